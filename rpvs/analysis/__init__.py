"""Uses of a prediction: scores, elastic curves, fluid substitution and forward modelling."""
