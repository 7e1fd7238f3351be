format: 1
description: Stress-dependent cracks with squirt flow; for sandstone, and for moving between frequencies
extends: base
model: microcrack-squirt
minerals:
  clay: {bulk: 21, shear: 7}
petrophysics:
  clay_per_shale: 0.7
  carbonate_gamma: 20
parameters:
  frequency: 10000
  second_frequency: 0
  shape_slope: 15.3
  shape_intercept: 3.61
  shape_shear_ratio: 1
  closure_rate: 0.05
  closure_slope: 0
  crack_shear_compliance: 1.59
  crack_density: {bounds: [0, 30], spread: 1}
  clay: {bounds: [0, 1], spread: 0.15}
  stiffness: {value: 1, bounds: [0.3, 4], spread: 0.1}
uncertainty: {model_error: 0.05}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 20]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.shape_slope.value: [0, 30]
  parameters.shape_intercept.value: [1.5, 8]
  parameters.shape_shear_ratio.value: [0.7, 2]
  parameters.closure_rate.value: [0.01, 0.15]
  parameters.crack_shear_compliance.value: [1.2, 4]
  parameters.crack_density.spread: [0.3, 2]
  parameters.clay.spread: [0.03, 0.3]
  parameters.stiffness.spread: [0.03, 0.3]
