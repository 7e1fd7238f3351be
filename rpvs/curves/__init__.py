"""What curves mean: the Log, roles, units and the output curves."""
