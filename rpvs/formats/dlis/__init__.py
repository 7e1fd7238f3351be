"""DLIS and LIS, the binary formats that logging companies record in."""
