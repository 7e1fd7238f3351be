"""Rock-physics equations on arrays. Units: GPa, g/cm3, km/s, MPa and fractions."""
