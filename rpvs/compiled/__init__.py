"""Record numpy arithmetic once, and run it in C on a block of rows at a time."""
