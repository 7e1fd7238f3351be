format: 1
description: Grains in contact, with cement in the pores; for cemented, porous sandstone
extends: joint
model: stiff-sand
parameters:
  coordination: {value: 7, bounds: [2, 200], spread: 0.6}
  friction: 0.5
  critical_porosity: 0.38
  clay_shear: {bounds: [0.5, 35], spread: 0.1}
  stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
uncertainty: {model_error: 0.06}
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 17]
  parameters.coordination.value: [4, 30]
  parameters.friction.value: [0, 1]
  parameters.critical_porosity.value: [0.34, 0.45]
