"""What only recipes stored by version 0.2 need: a rock decided by empirical indicators."""
