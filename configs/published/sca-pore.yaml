format: 1
description: Xiong, Li, Liu and Jian (2017), with the paper's constants; clay is fitted, not read
extends: base
model: sca-pore
conditions: {datum_from: header}
minerals:
  quartz: {bulk: 37, shear: 44, density: 2.65}
  feldspar: {bulk: 37.5, shear: 15, density: 2.62}
  clay: {bulk: 22.9, shear: 10.6, density: 2.60}
  calcite: {solve: false}
  dolomite: {solve: false}
  anhydrite: {solve: false}
  salt: {solve: false}
  coal: {solve: false}
fluids:
  oil_at_pressure: true
  water: {bulk: 2.25, density: 1.09}
parameters:
  clay: {value: 0.25, bounds: [0, 1]}
  sand_aspect: {value: 0.12, bounds: [0.01, 0.8], stage: 2}
  bound_water_aspect: 0.035
uncertainty: {model_error: 0.1}
