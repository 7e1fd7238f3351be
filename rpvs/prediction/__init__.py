"""One well, from its measurements to its output curves."""
