# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
extends: joint
model: sca-pore
minerals:
  clay: {bulk: 31.48, shear: 11.75}
parameters:
  clay: {bounds: [0, 1]}
  sand_aspect: {value: 0.2036, bounds: [0.02, 0.8], spread: 0.1914, porosity_slope: -1.532}
  shear_factor: {value: 1, bounds: [0.5, 1.5], spread: 0.04}
  effective_porosity: {porosity_slope: -2.687, clay_factor: 0.4638}
  bound_water_aspect: 0.2392
  most_bound_water: 0.25
  slip: {value: 1.525, bounds: [0, 20], spread: 0.2298, stress_exponent: -0.25, porosity_slope: 0.5981, clay_factor: 0.8996, diagenesis_factor: 0.5948}
  clay_bulk: {bounds: [1, 80], spread: 0.1, diagenesis_factor: 0.461}
  clay_shear: {bounds: [0.5, 35], spread: 0.1197, diagenesis_factor: 0.6562}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
uncertainty:
  model_error: 0.052
  softness_exponent: 1.568
  posterior_weight: 0.5
  roughness_weight: 2
  poor_log_error: 0.127
tunable:
  minerals.clay.bulk: [18, 36]
  minerals.clay.shear: [5, 16]
  parameters.clay_bulk.diagenesis_factor: [0.33, 1.2]
  parameters.clay_shear.diagenesis_factor: [0.5, 2]
  parameters.clay_shear.spread: [0.03, 0.35]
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
