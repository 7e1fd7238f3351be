"""Logging runs and tools merged on one depth axis."""
