"""LAS files and tables in and out, curve roles and units."""
