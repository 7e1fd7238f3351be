# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
extends: joint
model: sca-pore
minerals:
  clay: {bulk: 32.67, shear: 11.55}
parameters:
  clay: {bounds: [0, 1]}
  sand_aspect: {value: 0.2031, bounds: [0.02, 0.8], spread: 0.1979, porosity_slope: -1.747}
  shear_factor: {value: 1, bounds: [0.5, 1.5], spread: 0.04}
  effective_porosity: {porosity_slope: -3.389, clay_factor: 0.5044}
  bound_water_aspect: 0.2344
  most_bound_water: 0.25
  slip: {value: 1.497, bounds: [0, 20], spread: 0.2364, stress_exponent: -0.25, porosity_slope: 0.8356, clay_factor: 0.82, diagenesis_factor: 0.6292}
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 0.64}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.057
  softness_exponent: 1.363
  posterior_weight: 0.5
  roughness_weight: 2
  poor_log_error: 0.112
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1600, 7000], porosity: [0, 0.5]}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.clay_shear.diagenesis_factor: [0.7, 4]
  parameters.sand_aspect.value: [0.05, 0.3]
  parameters.sand_aspect.spread: [0.05, 0.6]
  parameters.sand_aspect.porosity_slope: [-8, 6]
  parameters.effective_porosity.porosity_slope: [-15, 0]
  parameters.effective_porosity.clay_factor: [0.05, 1]
  parameters.bound_water_aspect.value: [0.1, 0.5]
  parameters.slip.value: [0.1, 5]
  parameters.slip.spread: [0.05, 1]
  parameters.slip.porosity_slope: [0, 12]
  parameters.slip.clay_factor: [0.05, 1.5]
  parameters.slip.diagenesis_factor: [0.2, 1.5]
