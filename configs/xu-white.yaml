format: 1
description: Sand and clay pores; for sandstone and shale
extends: base
model: xu-white
options: {frame: keys-xu}
minerals:
  clay: {bulk: 21, shear: 7}
petrophysics:
  clay_per_shale: 0.7
  carbonate_gamma: 20
parameters:
  sand_aspect: {value: 0.12, bounds: [0.02, 1], spread: 0.3}
  clay_aspect: {value: 0.05, bounds: [0.01, 1], spread: 0.5}
  clay: {bounds: [0, 1], spread: 0.15}
  shear_factor: {value: 1, bounds: [0.1, 1.5], spread: 0.2, stress_exponent: 0}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1}
uncertainty: {model_error: 0.05}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 20]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.sand_aspect.value: [0.06, 0.3]
  parameters.clay_aspect.value: [0.02, 0.2]
  parameters.sand_aspect.spread: [0.05, 1]
  parameters.clay_aspect.spread: [0.05, 1.2]
  parameters.clay.spread: [0.03, 0.3]
  parameters.shear_factor.value: [0.7, 1.1]
  parameters.shear_factor.spread: [0.02, 0.4]
  parameters.shear_factor.stress_exponent: [0, 0.6]
  parameters.stiffness.spread: [0.03, 0.3]
