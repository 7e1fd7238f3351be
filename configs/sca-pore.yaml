format: 1
description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
extends: base
model: sca-pore
minerals:
  clay: {bulk: 22.9, shear: 10.6}
petrophysics:
  clay_per_shale: 0.7
  carbonate_gamma: 20
parameters:
  clay: {bounds: [0, 1], spread: 0.2}
  sand_aspect: {value: 0.12, bounds: [0.02, 0.8], spread: 0.3}
  shear_factor: {value: 1, bounds: [0.1, 1.5], spread: 0.15, stress_exponent: 0}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1}
  bound_water_aspect: 0.035
  most_bound_water: 0.08
uncertainty: {model_error: 0.05}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 20]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.sand_aspect.value: [0.06, 0.3]
  parameters.sand_aspect.spread: [0.05, 1]
  parameters.bound_water_aspect.value: [0.03, 0.2]
  parameters.clay.spread: [0.1, 0.4]
  parameters.shear_factor.value: [0.7, 1.1]
  parameters.shear_factor.spread: [0.02, 0.4]
  parameters.shear_factor.stress_exponent: [0, 0.6]
  parameters.stiffness.spread: [0.03, 0.3]
