# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Xu-White with a consolidation term; for sandstone and shale, soft or hard
extends: joint
model: hou-pride
options: {frame: keys-xu}
minerals:
  clay: {bulk: 31.86, shear: 6.711}
parameters:
  sand_aspect: {value: 0.1697, bounds: [0.02, 0.9], spread: 0.3}
  clay_aspect: {value: 0.144, bounds: [0.01, 0.9], spread: 0.3}
  consolidation: {value: 1.302, bounds: [0, 200], spread: 0.4729, stress_exponent: -0.3, porosity_slope: 5.812, clay_factor: 0.6865, diagenesis_factor: 0.4817}
  slip: {value: 0.6797, stress_exponent: -0.25, porosity_slope: 1.757, clay_factor: 1.82, diagenesis_factor: 0.5251}
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 1.895}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.042
  softness_exponent: 2.576
  posterior_weight: 0.867
  roughness_weight: 3
  poor_log_error: 0.043
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1890, 6000], porosity: [0.0, 0.46], clay: [0.0, 0.82], carbonate: [0.0, 1]}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.clay_shear.diagenesis_factor: [0.7, 4]
  parameters.sand_aspect.value: [0.08, 0.4]
  parameters.clay_aspect.value: [0.03, 0.35]
  parameters.consolidation.value: [0.3, 8]
  parameters.consolidation.spread: [0.15, 1.2]
  parameters.consolidation.diagenesis_factor: [0.3, 1.5]
  parameters.slip.value: [0, 4]
  parameters.slip.porosity_slope: [-5, 10]
  parameters.slip.clay_factor: [0.2, 3]
  parameters.slip.diagenesis_factor: [0.2, 1.5]
  parameters.consolidation.porosity_slope: [-8, 20]
  parameters.consolidation.clay_factor: [0.05, 1.5]
