"""Deviation surveys."""
