# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Xu-White with a consolidation term; for sandstone and shale, soft or hard
extends: base
model: hou-pride
options: {frame: keys-xu}
minerals:
  clay: {bulk: 32.1, shear: 11.2}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  gamma_shale: 137.4
  clay_per_shale: 0.6806
  carbonate_gamma: 20
  saturation_from: logs
parameters:
  sand_aspect: {value: 0.222, bounds: [0.02, 1], spread: 0.3}
  clay_aspect: {value: 0.04865, bounds: [0.01, 1], spread: 0.5}
  consolidation: {value: 2.249, bounds: [0, 60], spread: 0.15, stress_exponent: -1.563, porosity_slope: 12.63}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1701}
uncertainty:
  model_error: 0.067
  softness_exponent: 0.496
  posterior_weight: 2
  poor_log_error: 0.098
tunable:
  minerals.clay.bulk: [12, 36]
  minerals.clay.shear: [4, 17]
  petrophysics.gamma_shale: [80, 180]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.sand_aspect.value: [0.08, 0.4]
  parameters.clay_aspect.value: [0.02, 0.2]
  parameters.consolidation.value: [0.1, 10]
  parameters.consolidation.spread: [0.15, 1.5]
  parameters.consolidation.stress_exponent: [-2.5, 0]
  parameters.consolidation.porosity_slope: [0, 20]
  parameters.stiffness.spread: [0.03, 0.3]
