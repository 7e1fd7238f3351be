# The constants here were fitted to real wells by benchmarks/tune.py.
format: 1
description: The default's models, tuned to do without its empirical trend
extends: auto
minerals:
  calcite: {bulk: 65.28, shear: 34.52}
  clay: {bulk: 26.91, shear: 7.224}
parameters:
  clastic_trend_weight: 0
  carbonate_trend_weight: 0
  organic_trend_weight: 0
  granular_trend_weight: 0
  clay_shear: {diagenesis_factor: 1.65}
members:
  clastic:
    parameters:
      sand_aspect: {value: 0.1431}
      clay_aspect: {value: 0.09507}
      consolidation: {value: 1.354, clay_factor: 0.5769}
      slip: {value: 0.9857, porosity_slope: 2.336, clay_factor: 2.591, diagenesis_factor: 0.4343}
      shear_factor: {value: 0.9728, stress_exponent: 0.07064}  # cracks, which stress closes
  carbonate:
    parameters:
      consolidation: {value: 2.158}
      interparticle_aspect: 0.2995
  organic:
    parameters:
      bulk_factor: 0.7356  # kerogen lies along the bedding, and softens it across
uncertainty:
  model_error: 0.049
  softness_exponent: 2.403
  roughness_weight: 3
  posterior_weight: 0.181
  poor_log_error: 0.068
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1910, 6350], porosity: [0.0, 0.46], clay: [0.0, 0.92], carbonate: [0.0, 1]}
tunable:
  parameters.clastic_trend_weight.value: null
  parameters.carbonate_trend_weight.value: null
  members.clastic.parameters.slip.porosity_slope: [-6, 8]
  members.clastic.parameters.shear_factor.value: [0.8, 1.2]
  members.clastic.parameters.shear_factor.stress_exponent: [-0.1, 0.3]
  members.organic.parameters.bulk_factor.value: [0.5, 1.3]
