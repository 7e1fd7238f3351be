"""Which curve has which role, and in which unit."""
