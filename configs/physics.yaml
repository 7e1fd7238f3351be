format: 1
description: The default recipe with no empirical trend
extends: auto
parameters:
  clastic_trend_weight: 0
  carbonate_trend_weight: 0
  organic_trend_weight: 0
uncertainty:  # fitted to real wells by benchmarks/tune.py
  model_error: 0.051
  softness_exponent: 1.625
  roughness_weight: 2
  posterior_weight: 0.5
  poor_log_error: 0.098
