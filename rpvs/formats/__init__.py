"""From a file's bytes to a Log, and back."""
