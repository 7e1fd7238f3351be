"""Rock types compete for each depth, by how well their tool responses explain the logs."""
