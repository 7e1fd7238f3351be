# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Sand and clay pores of two shapes; for sandstone and shale
extends: joint
model: xu-white
options: {frame: keys-xu}
minerals:
  clay: {bulk: 32.82, shear: 10.63}
parameters:
  sand_aspect: {value: 0.1573, bounds: [0.02, 0.9], spread: 0.2588, porosity_slope: -1.281}
  clay_aspect: {value: 0.1876, bounds: [0.01, 0.9], spread: 0.2227, porosity_slope: 3.938}
  slip: {value: 1.721, bounds: [0, 20], spread: 0.4021, stress_exponent: -0.25, porosity_slope: 1.617, clay_factor: 0.8672, diagenesis_factor: 0.4628}
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 0.5966}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.049
  softness_exponent: 0.908
  posterior_weight: 0.765
  roughness_weight: 2
  poor_log_error: 0.113
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1600, 7000], porosity: [0, 0.5]}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.clay_shear.diagenesis_factor: [0.7, 4]
  parameters.sand_aspect.value: [0.05, 0.3]
  parameters.sand_aspect.spread: [0.05, 0.6]
  parameters.sand_aspect.porosity_slope: [-8, 6]
  parameters.clay_aspect.value: [0.03, 0.35]
  parameters.clay_aspect.spread: [0.05, 0.8]
  parameters.clay_aspect.porosity_slope: [-10, 6]
  parameters.slip.value: [0.1, 5]
  parameters.slip.spread: [0.05, 1]
  parameters.slip.porosity_slope: [0, 12]
  parameters.slip.clay_factor: [0.05, 1.5]
  parameters.slip.diagenesis_factor: [0.2, 1.5]
