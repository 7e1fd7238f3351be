# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Vugs, interparticle pores, cracks and clay pores; for limestone, dolomite and chalk
extends: joint
model: carbonate-four-pore
fluids: {mixing: patchy}
minerals:
  calcite: {bulk: 64.65, shear: 34.95}
  clay: {bulk: 32.52, shear: 8.744}
parameters:
  pore_shift: {value: -0.08, bounds: [-1, 1], spread: 0.0497}
  consolidation: {value: 2.355, bounds: [0, 200], spread: 0.4429, stress_exponent: -0.25, porosity_slope: -8.363, diagenesis_factor: 0.8067}
  clay_aspect: 0.1907
  vug_aspect: 0.8
  interparticle_aspect: 0.1813
  crack_aspect: 0.01792
  vug_share: 0.1823
  crack_share: 0
  bulk_factor: {value: 1, bounds: [0.5, 2], spread: 0.02}
  shear_factor: {value: 1, bounds: [0.5, 2], spread: 0.02}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty:
  model_error: 0.052
  softness_exponent: 3.599
  posterior_weight: 0.778
  roughness_weight: 2.505
  poor_log_error: 0.157
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [2270, 6300], porosity: [0.0, 0.44], clay: [0.0, 0.74], carbonate: [0.0, 1]}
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
