# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
extends: joint
model: sca-pore
minerals:
  clay: {bulk: 32.26, shear: 6.945}
parameters:
  clay: {bounds: [0, 1]}
  sand_aspect: {value: 0.1865, bounds: [0.02, 0.8], spread: 0.1768, porosity_slope: -0.491}
  shear_factor: {value: 1, bounds: [0.5, 1.5], spread: 0.04}
  effective_porosity: {porosity_slope: -4.382, clay_factor: 0.4374}
  bound_water_aspect: 0.3203
  most_bound_water: 0.25
  slip: {value: 1.638, bounds: [0, 20], spread: 0.1903, stress_exponent: -0.25, porosity_slope: 0.1476, clay_factor: 0.7321, diagenesis_factor: 0.658}
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 2.16}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.041
  softness_exponent: 2.443
  posterior_weight: 0.845
  roughness_weight: 3
  poor_log_error: 0.043
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1890, 6000], porosity: [0.0, 0.51], clay: [0.0, 0.85], carbonate: [0.0, 1]}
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
