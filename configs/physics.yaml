# The constants here were fitted to real wells by benchmarks/tune.py.
format: 1
description: The default's models, tuned to do without its empirical trend
extends: auto
minerals:
  calcite: {bulk: 67, shear: 33.2}
  clay: {bulk: 23, shear: 7.8}
parameters:
  clastic_trend_weight: 0
  carbonate_trend_weight: 0
  organic_trend_weight: 0
  granular_trend_weight: 0
  clay_shear: {diagenesis_factor: 1.76}
members:
  clastic:
    parameters:
      sand_aspect: {value: 0.149}
      clay_aspect: {value: 0.094}
      consolidation: {value: 1.04, clay_factor: 0.53}
      slip: {value: 1.08, porosity_slope: 2.3, clay_factor: 2.6, diagenesis_factor: 0.46}
      shear_factor: {value: 0.954, stress_exponent: 0.04}  # cracks, which stress closes
  carbonate:
    parameters:
      consolidation: {value: 2.07}
      interparticle_aspect: 0.27
  organic:
    parameters:
      bulk_factor: 0.82  # kerogen lies along the bedding, and softens it across
uncertainty:
  model_error: 0.051
  softness_exponent: 1.625
  roughness_weight: 2
  posterior_weight: 0.5
  poor_log_error: 0.098
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1600, 7000], porosity: [0, 0.5]}
tunable:
  parameters.clastic_trend_weight.value: null
  parameters.carbonate_trend_weight.value: null
  members.clastic.parameters.slip.porosity_slope: [-6, 8]
  members.clastic.parameters.shear_factor.value: [0.8, 1.2]
  members.clastic.parameters.shear_factor.stress_exponent: [-0.1, 0.3]
  members.organic.parameters.bulk_factor.value: [0.5, 1.3]
