# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
extends: joint
model: sca-pore
minerals:
  clay: {bulk: 29, shear: 12}
parameters:
  clay: {bounds: [0, 1]}
  sand_aspect: {value: 0.18, bounds: [0.02, 0.8], spread: 0.2, porosity_slope: 0}
  shear_factor: {value: 1, bounds: [0.5, 1.5], spread: 0.04}
  effective_porosity: {porosity_slope: -5, clay_factor: 0.5}
  bound_water_aspect: 0.3
  most_bound_water: 0.25
  slip: {value: 1.5, bounds: [0, 20], spread: 0.3, stress_exponent: -0.25, porosity_slope: 3, clay_factor: 0.5, diagenesis_factor: 0.7}
  clay_bulk: {bounds: [12, 50], spread: 0.1, diagenesis_factor: 0.5}
  clay_shear: {bounds: [4, 20], spread: 0.1, diagenesis_factor: 0.8}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
uncertainty:
  model_error: 0.06
  softness_exponent: 1.5
  posterior_weight: 1
  roughness_weight: 0.5
  poor_log_error: 0.08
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
