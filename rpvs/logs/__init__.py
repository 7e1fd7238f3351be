"""Well logs in memory: curves, roles, units, and the table of output curves."""
