"""Many files: finding them, naming outputs, workers, resuming and run records."""
