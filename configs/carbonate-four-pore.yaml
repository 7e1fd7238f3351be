# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Vugs, interparticle pores, cracks and clay pores; for limestone, dolomite and chalk
extends: joint
model: carbonate-four-pore
fluids: {mixing: patchy}
minerals:
  calcite: {bulk: 65.29, shear: 33.61}
  clay: {bulk: 36.47, shear: 10.35}
parameters:
  pore_shift: {value: -0.08, bounds: [-1, 1], spread: 0.05234}
  consolidation: {value: 2.036, bounds: [0, 200], spread: 0.4669, stress_exponent: -0.25, porosity_slope: -9.137, diagenesis_factor: 0.6429}
  clay_aspect: 0.198
  vug_aspect: 0.8
  interparticle_aspect: 0.1272
  crack_aspect: 0.01697
  vug_share: 0.07719
  crack_share: 0
  bulk_factor: {value: 1, bounds: [0.5, 2], spread: 0.02}
  shear_factor: {value: 1, bounds: [0.5, 2], spread: 0.02}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
uncertainty:
  model_error: 0.052
  softness_exponent: 0
  posterior_weight: 1.504
  roughness_weight: 2
  poor_log_error: 0.221
tunable:
  minerals.calcite.bulk: [63, 77]
  minerals.calcite.shear: [28, 35]
  minerals.clay.bulk: [15, 45]
  minerals.clay.shear: [5, 18]
  parameters.clay_aspect.value: [0.05, 0.3]
  parameters.interparticle_aspect.value: [0.12, 0.4]
  parameters.consolidation.value: [0.1, 5]
  parameters.consolidation.spread: [0.15, 1]
  parameters.consolidation.porosity_slope: [-15, 5]
  parameters.consolidation.diagenesis_factor: [0.3, 1.5]
  parameters.pore_shift.spread: [0.03, 0.15]
  parameters.crack_aspect.value: [0.015, 0.08]
  parameters.vug_share.value: [0.02, 0.5]
