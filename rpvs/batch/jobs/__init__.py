"""Each command's work on one input file."""
