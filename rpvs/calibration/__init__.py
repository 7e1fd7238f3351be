"""Tuning a recipe's constants to measured shear."""
