# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Vugs, interparticle pores, cracks and clay pores; for limestone, dolomite and chalk
extends: joint
model: carbonate-four-pore
fluids: {mixing: patchy}
minerals:
  calcite: {bulk: 65.71, shear: 33.4}
  clay: {bulk: 35.87, shear: 10.34}
parameters:
  pore_shift: {value: -0.08, bounds: [-1, 1], spread: 0.05218}
  consolidation: {value: 2.014, bounds: [0, 200], spread: 0.4563, stress_exponent: -0.25, porosity_slope: -10.09, diagenesis_factor: 0.7262}
  clay_aspect: 0.2008
  vug_aspect: 0.8
  interparticle_aspect: 0.1243
  crack_aspect: 0.01632
  vug_share: 0.07614
  crack_share: 0
  bulk_factor: {value: 1, bounds: [0.5, 2], spread: 0.02}
  shear_factor: {value: 1, bounds: [0.5, 2], spread: 0.02}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.049
  softness_exponent: 1.502
  posterior_weight: 1.416
  roughness_weight: 2
  poor_log_error: 0.21
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1600, 7000], porosity: [0, 0.5]}
tunable:
  minerals.calcite.bulk: [63, 77]
  minerals.calcite.shear: [28, 35]
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.clay_aspect.value: [0.05, 0.3]
  parameters.interparticle_aspect.value: [0.12, 0.4]
  parameters.consolidation.value: [0.1, 5]
  parameters.consolidation.spread: [0.15, 1]
  parameters.consolidation.porosity_slope: [-15, 5]
  parameters.consolidation.diagenesis_factor: [0.3, 1.5]
  parameters.pore_shift.spread: [0.03, 0.15]
  parameters.crack_aspect.value: [0.015, 0.08]
  parameters.vug_share.value: [0.02, 0.5]
