# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Sand and clay pores of two shapes; for sandstone and shale
extends: joint
model: xu-white
options: {frame: keys-xu}
minerals:
  clay: {bulk: 35.33, shear: 6.877}
parameters:
  sand_aspect: {value: 0.1538, bounds: [0.02, 0.9], spread: 0.2721, porosity_slope: -1.357}
  clay_aspect: {value: 0.15, bounds: [0.01, 0.9], spread: 0.3438, porosity_slope: 5.58}
  slip: {value: 1.516, bounds: [0, 20], spread: 0.4225, stress_exponent: -0.25, porosity_slope: 2.007, clay_factor: 1.108, diagenesis_factor: 0.4937}
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 1.989}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.049
  softness_exponent: 2.432
  posterior_weight: 0
  roughness_weight: 3
  poor_log_error: 0.051
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1890, 6000], porosity: [0.0, 0.48], clay: [0.0, 0.82], carbonate: [0.0, 1]}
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
