"""Fluid substitution: what is asked, which rows, Gassmann's equation, and the AVO response."""
