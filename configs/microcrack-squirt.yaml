# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Stress-dependent cracks with squirt flow; for sandstone, and for changing frequency
extends: joint
model: microcrack-squirt
minerals:
  clay: {bulk: 32.92, shear: 7.866}
parameters:
  frequency: 10000     # Hz, of the sonic tool
  second_frequency: 0  # Hz; above 0, it adds VP_F2, VS_F2, INVQP_F2 and INVQS_F2
  shape_slope: {value: 18.63, porosity_slope: 2.981}
  shape_intercept: {value: 1.54, clay_factor: 0.7873, diagenesis_factor: 1.041}
  shape_shear_ratio: {value: 1.762, porosity_slope: 2.308, clay_factor: 0.4829, diagenesis_factor: 0.854}
  closure_rate: 0.02554
  closure_slope: 0
  crack_shear_compliance: {value: 1.606, porosity_slope: 1.269, diagenesis_factor: 0.703}
  crack_density: {bounds: [0, 30], spread: 0.4711, clay_factor: 0.4758, diagenesis_factor: 0.4353}
  clay: {bounds: [0, 1]}
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 1.403}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.047
  softness_exponent: 2.494
  posterior_weight: 0.337
  roughness_weight: 2.854
  poor_log_error: 0.041
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1890, 6000], porosity: [0.0, 0.51], clay: [0.0, 0.82], carbonate: [0.0, 1]}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.clay_shear.diagenesis_factor: [0.7, 4]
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
