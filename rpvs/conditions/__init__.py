"""Vertical depth, temperature, pressure, stress, and the pore fluids under them."""
