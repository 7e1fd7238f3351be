# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Xu-White with a consolidation term; for sandstone and shale, soft or hard
extends: base
model: hou-pride
conditions: {datum_from: header}
options: {frame: keys-xu}
minerals:
  clay: {bulk: 31.05, shear: 12.07}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  gamma_shale: 123.9
  clay_per_shale: 0.7443
  carbonate_gamma: 20
  saturation_from: logs
parameters:
  sand_aspect: {value: 0.2023, bounds: [0.02, 1], spread: 0.3}
  clay_aspect: {value: 0.04551, bounds: [0.01, 1], spread: 0.5}
  consolidation: {value: 2.48, bounds: [0, 60], spread: 0.15, stress_exponent: -1.413, porosity_slope: 12.43}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1475}
uncertainty:
  model_error: 0.058
  softness_exponent: 1.756
  posterior_weight: 1.292
  poor_log_error: 0.132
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
