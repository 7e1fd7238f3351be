"""The jobs that rpvs does: predict, score, calibrate, substitute, and many wells at once."""
