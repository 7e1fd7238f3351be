"""Recipes: their schema, loading, inheritance and zones."""
