"""Which samples of the sonic, the density and the shear log to believe."""
