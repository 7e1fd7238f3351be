"""Formation tops."""
