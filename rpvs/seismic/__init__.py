"""From logs to seismic: two-way time, wavelets, angle gathers, AVO and well ties."""
