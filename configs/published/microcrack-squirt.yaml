format: 1
description: Xiao et al. (2018), run forward as in the paper; needs no sonic
extends: base
model: microcrack-squirt
conditions: {datum_from: header}
# The paper's sandstone is one solid, so a clay curve changes nothing.
minerals:
  quartz: {bulk: 34.1, shear: 31.6, density: 2.65, fraction: 1}
  clay: {fraction: 0}
  calcite: {solve: false}
  dolomite: {solve: false}
  anhydrite: {solve: false}
  salt: {solve: false}
  coal: {solve: false}
fluids:
  oil_at_pressure: true
  water: {bulk: 2.25, density: 1.0, viscosity: 1}
  hydrocarbon: {type: gas, bulk: 0.05, density: 0.15, viscosity: 0.02}
parameters:
  frequency: 10000
  shape_slope: 15.3
  shape_intercept: 3.61
  crack_slope: 1.8
  crack_intercept: 0.4
  closure_rate: 0.02
  closure_slope: 0.003
  crack_bulk_compliance: 2.46
  crack_shear_compliance: 1.59
  crack_aspect: 0.001
uncertainty: {model_error: 0.2}
tunable:
  minerals.quartz.bulk: [20, 40]
  minerals.quartz.shear: [12, 44]
  parameters.shape_slope.value: [0, 40]
  parameters.shape_intercept.value: [1.5, 10]
  parameters.crack_slope.value: [0, 6]
  parameters.crack_intercept.value: [0, 2]
  parameters.closure_rate.value: [0, 0.1]
  parameters.closure_slope.value: [0, 0.006]
