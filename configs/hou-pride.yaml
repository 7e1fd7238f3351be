format: 1
description: Xu-White with a consolidation term; for sandstone and shale, soft or hard
extends: base
model: hou-pride
options: {frame: keys-xu}
minerals:
  clay: {bulk: 21, shear: 7}
petrophysics:
  clay_per_shale: 0.7
  carbonate_gamma: 20
parameters:
  sand_aspect: {value: 0.15, bounds: [0.02, 1], spread: 0.3}
  clay_aspect: {value: 0.06, bounds: [0.01, 1], spread: 0.5}
  consolidation: {value: 2, bounds: [0, 60], spread: 0.8, stress_exponent: -0.5}
  clay: {bounds: [0, 1], spread: 0.15}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1}
uncertainty: {model_error: 0.05}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 20]
  minerals.quartz.shear: [32, 45]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.sand_aspect.value: [0.08, 0.5]
  parameters.clay_aspect.value: [0.02, 0.2]
  parameters.consolidation.value: [0.1, 10]
  parameters.consolidation.stress_exponent: [-2.5, 0]
  parameters.sand_aspect.spread: [0.05, 1]
  parameters.clay_aspect.spread: [0.05, 1.2]
  parameters.consolidation.spread: [0.1, 1.5]
  parameters.clay.spread: [0.03, 0.3]
  parameters.stiffness.spread: [0.03, 0.3]
