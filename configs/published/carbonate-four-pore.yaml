format: 1
description: Liu, Yin and Zhang, with the paper's constants; mineral moduli by the genetic solver
extends: base
model: carbonate-four-pore
conditions: {datum_from: header}
second_solver: genetic
minerals:
  calcite: {bulk: 76.8, shear: 32, density: 2.71}
  dolomite: {bulk: 94.9, shear: 45, density: 2.87}
  clay: {bulk: 21, shear: 7, density: 2.60}
  quartz: {solve: false}
  anhydrite: {solve: false}
  salt: {solve: false}
  coal: {solve: false}
fluids:
  oil_at_pressure: true
  hydrocarbon: {type: gas}
  mixing: patchy
# The paper bounds the moduli by their empirical ranges, but does not print them.
parameters:
  pore_shift: {value: 0, bounds: [-1, 1]}
  calcite_bulk: {bounds: [60, 85], stage: 2}
  calcite_shear: {bounds: [26, 35], stage: 2}
  dolomite_bulk: {bounds: [69, 100], stage: 2}
  dolomite_shear: {bounds: [40, 53], stage: 2}
  clay_bulk: {bounds: [12, 35], stage: 2}
  clay_shear: {bounds: [4, 15], stage: 2}
search: {generations: 60}
uncertainty: {model_error: 0.07}
