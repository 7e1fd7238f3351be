format: 1
description: The default recipe with no empirical trend
extends: auto
parameters:
  clastic_trend_weight: 0
  carbonate_trend_weight: 0
  organic_trend_weight: 0
uncertainty:  # fitted to real wells by benchmarks/tune.py
  model_error: 0.05
  softness_exponent: 1.3
  roughness_weight: 0.9
  posterior_weight: 1
  poor_log_error: 0.08
