# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Stress-dependent cracks with squirt flow; for sandstone, and for changing frequency
extends: base
model: microcrack-squirt
conditions: {datum_from: header}
minerals:
  clay: {bulk: 33.93, shear: 17}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  gamma_shale: 80
  clay_per_shale: 0.9455
  carbonate_gamma: 20
  saturation_from: logs
parameters:
  frequency: 10000     # Hz, of the sonic tool
  second_frequency: 0  # Hz; above 0, it adds VP_F2, VS_F2, INVQP_F2 and INVQS_F2
  shape_slope: 11.53
  shape_intercept: 4.14
  shape_shear_ratio: {value: 0.9688, porosity_slope: 5.636}
  closure_rate: 0.08589
  closure_slope: 0
  crack_shear_compliance: 3.446
  crack_density: {bounds: [0, 30], spread: 0.452}
  clay: {bounds: [0, 1], spread: 0.15}
  stiffness: {value: 1, bounds: [0.3, 4], spread: 0.121}
uncertainty:
  model_error: 0.057
  softness_exponent: 2.118
  posterior_weight: 0.835
  poor_log_error: 0.079
tunable:
  minerals.clay.bulk: [12, 36]
  minerals.clay.shear: [4, 17]
  petrophysics.gamma_shale: [80, 180]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.shape_slope.value: [0, 30]
  parameters.shape_intercept.value: [1.5, 8]
  parameters.shape_shear_ratio.value: [0.7, 2]
  parameters.shape_shear_ratio.porosity_slope: [0, 10]
  parameters.closure_rate.value: [0.01, 0.15]
  parameters.crack_shear_compliance.value: [1.2, 4]
  parameters.crack_density.spread: [0.3, 2]
  parameters.stiffness.spread: [0.03, 0.3]
