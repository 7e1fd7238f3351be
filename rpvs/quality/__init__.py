"""Quality control: which samples of the sonic, density and shear logs are rejected, and why."""
