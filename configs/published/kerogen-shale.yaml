format: 1
description: Qiao, Fang, Du and Xu (2023), with the paper's constants and its swarm solver
extends: base
model: kerogen-shale
conditions: {datum_from: header}
solver: swarm
minerals:
  quartz: {bulk: 37, shear: 44, density: 2.65}
  calcite: {bulk: 76.8, shear: 32, density: 2.71}
  clay: {bulk: 25, shear: 9, density: 2.55}
  pyrite: {bulk: 147.4, shear: 132.5, density: 4.93}
  kerogen: {bulk: 2.9, shear: 2.7, density: 1.30}
  dolomite: {solve: false}
  anhydrite: {solve: false}
  salt: {solve: false}
  coal: {solve: false}
fluids:
  oil_at_pressure: true
  water: {bulk: 2.21, density: 1.09}
  hydrocarbon: {type: gas, bulk: 0.18, density: 0.26}
petrophysics: {toc_from: logs}
parameters:
  kerogen_fill: 0.5
  clay_aspect: {value: 0.035, bounds: [0.001, 0.99]}
uncertainty: {model_error: 0.1}
