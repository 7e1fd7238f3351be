format: 1
description: The hybrid of Hou, Kang and Cheng (2019), with the paper's constants and bounds
extends: base
model: hou-pride
conditions: {datum_from: header}
options: {frame: keys-xu}
minerals:
  quartz: {bulk: 38, shear: 44, density: 2.65}
  clay: {bulk: 21, shear: 7, density: 2.58}
  calcite: {solve: false}
  dolomite: {solve: false}
  anhydrite: {solve: false}
  salt: {solve: false}
  coal: {solve: false}
fluids:
  oil_at_pressure: true
  water: {bulk: 2.29, density: 1.0}
petrophysics: {clay_per_shale: 1, clay_density: null}
parameters:
  sand_aspect: {value: 0.12, bounds: [0.10, 0.15]}
  clay_aspect: {value: 0.03, bounds: [0.02, 0.05]}
  consolidation: {value: 10, bounds: [2, 20]}
uncertainty: {model_error: 0.1}
