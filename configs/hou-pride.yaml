# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Xu-White with a consolidation term; for sandstone and shale, soft or hard
extends: joint
model: hou-pride
options: {frame: keys-xu}
minerals:
  clay: {bulk: 29, shear: 12}
parameters:
  sand_aspect: {value: 0.22, bounds: [0.02, 0.9], spread: 0.15}
  clay_aspect: {value: 0.2, bounds: [0.01, 0.9], spread: 0.15}
  consolidation: {value: 3, bounds: [0, 200], spread: 0.4, stress_exponent: -0.3, porosity_slope: 8, clay_factor: 0.3, diagenesis_factor: 0.8}
  slip: {value: 0.7, porosity_slope: 1, clay_factor: 1.3, diagenesis_factor: 0.7}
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
  parameters.sand_aspect.value: [0.08, 0.4]
  parameters.clay_aspect.value: [0.03, 0.35]
  parameters.consolidation.value: [0.3, 8]
  parameters.consolidation.spread: [0.15, 1.2]
  parameters.consolidation.diagenesis_factor: [0.3, 1.5]
  parameters.slip.value: [0, 3]
  parameters.slip.porosity_slope: [0, 10]
  parameters.slip.clay_factor: [0.2, 3]
  parameters.slip.diagenesis_factor: [0.2, 1.5]
  parameters.consolidation.porosity_slope: [0, 25]
  parameters.consolidation.clay_factor: [0.05, 1.5]
