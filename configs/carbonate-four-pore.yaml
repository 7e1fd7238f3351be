# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Vugs, interparticle pores, cracks and clay pores; for limestone, dolomite and chalk
extends: base
model: carbonate-four-pore
conditions: {datum_from: header}
minerals:
  calcite: {bulk: 80, shear: 28.32}
  dolomite: {bulk: 92.53, shear: 45.91}
  clay: {bulk: 26.22, shear: 10.29}
fluids: {mixing: patchy}
petrophysics:
  carbonate_gamma: 66.5
# The solid's stiffness is fitted with the pores, not after them: in tight rock the misfit is
# the minerals'. Stage 2 is left with what neither could reach.
parameters:
  pore_shift: {value: 0, bounds: [-1, 1], spread: 0.1989}
  stiffness: {value: 1, bounds: [0.4, 1.5], spread: 0.15}
  bulk_factor: {value: 1, bounds: [0.3, 4], spread: 0.3, stage: 2}
  shear_factor: {value: 1, bounds: [0.3, 4], spread: 0.3, stage: 2}
  clay_aspect: 0.1455
  vug_share: 0.07037
  crack_share: 0.05124
uncertainty:
  model_error: 0.07
  softness_exponent: 1.635
  posterior_weight: 1.041
  poor_log_error: 0.082
tunable:
  minerals.calcite.bulk: [62, 80]
  minerals.calcite.shear: [26, 35]
  minerals.dolomite.bulk: [70, 100]
  minerals.dolomite.shear: [38, 52]
  minerals.clay.bulk: [12, 36]
  minerals.clay.shear: [4, 17]
  petrophysics.carbonate_gamma: [30, 120]
  parameters.clay_aspect.value: [0.02, 0.2]
  parameters.vug_share.value: [0, 0.7]
  parameters.crack_share.value: [0, 0.3]
  parameters.pore_shift.spread: [0.05, 0.6]
