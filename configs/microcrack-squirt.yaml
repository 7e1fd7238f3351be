# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Stress-dependent cracks with squirt flow; for sandstone, and for changing frequency
extends: joint
model: microcrack-squirt
minerals:
  clay: {bulk: 30.85, shear: 11}
parameters:
  frequency: 10000     # Hz, of the sonic tool
  second_frequency: 0  # Hz; above 0, it adds VP_F2, VS_F2, INVQP_F2 and INVQS_F2
  shape_slope: {value: 9.352, porosity_slope: 5.695}
  shape_intercept: {value: 2.747, clay_factor: 0.7861, diagenesis_factor: 1.134}
  shape_shear_ratio: {value: 1.879, porosity_slope: 1.409, clay_factor: 0.5079, diagenesis_factor: 0.7869}
  closure_rate: 0.05766
  closure_slope: 0
  crack_shear_compliance: {value: 2.322, porosity_slope: 3.79, diagenesis_factor: 0.7362}
  crack_density: {bounds: [0, 30], spread: 0.6113, clay_factor: 0.3434, diagenesis_factor: 0.3513}
  clay: {bounds: [0, 1]}
  clay_bulk: {bounds: [1, 80], spread: 0.1, diagenesis_factor: 0.5246}
  clay_shear: {bounds: [0.5, 35], spread: 0.1062, diagenesis_factor: 0.7355}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
uncertainty:
  model_error: 0.05
  softness_exponent: 1.941
  posterior_weight: 0.65
  roughness_weight: 2
  poor_log_error: 0.095
tunable:
  minerals.clay.bulk: [18, 36]
  minerals.clay.shear: [5, 16]
  parameters.clay_bulk.diagenesis_factor: [0.33, 1.2]
  parameters.clay_shear.diagenesis_factor: [0.5, 2]
  parameters.clay_shear.spread: [0.03, 0.35]
  parameters.shape_slope.value: [0, 30]
  parameters.shape_slope.porosity_slope: [0, 12]
  parameters.shape_intercept.value: [1.5, 8]
  parameters.shape_shear_ratio.value: [0.7, 2.6]
  parameters.shape_shear_ratio.porosity_slope: [0, 10]
  parameters.closure_rate.value: [0.01, 0.15]
  parameters.crack_shear_compliance.value: [1.2, 5]
  parameters.crack_density.spread: [0.3, 2]
  parameters.shape_intercept.clay_factor: [0.3, 1.5]
  parameters.shape_shear_ratio.clay_factor: [0.3, 1.5]
  parameters.crack_density.clay_factor: [0.05, 1.5]
  parameters.shape_shear_ratio.diagenesis_factor: [0.4, 1.2]
  parameters.shape_intercept.diagenesis_factor: [0.4, 2]
  parameters.crack_density.diagenesis_factor: [0.2, 2]
  parameters.crack_shear_compliance.porosity_slope: [-3, 8]
  parameters.crack_shear_compliance.diagenesis_factor: [0.3, 1.5]
