"""The papers' method: minerals and porosity first, then pore shape from the sonic."""
