"""The joint inversion: minerals, porosity and pore shape from all the logs at once."""
