"""What is made of a prediction: scores, elastic curves and other cases of the same rock."""
