# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Kerogen as both solid and pore fill; for organic shale
extends: joint
model: kerogen-shale
petrophysics: {toc_from: logs}
minerals:
  clay: {bulk: 18.84, shear: 10.43}
parameters:
  kerogen_fill: 0.3818
  clay_aspect: {value: 0.1235, bounds: [0.005, 0.9], spread: 0.4997, stress_exponent: 0.15}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.06
  softness_exponent: 1.5
  posterior_weight: 1
  roughness_weight: 0.5
  poor_log_error: 0.08
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [2480, 4420], porosity: [0.0, 0.27], clay: [0.26, 1], carbonate: [0.0, 0.79]}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.kerogen_fill.value: [0.2, 0.8]
  parameters.clay_aspect.value: [0.02, 0.3]
  parameters.clay_aspect.spread: [0.1, 1.2]
