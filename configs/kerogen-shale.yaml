# The constants under tunable were fitted to one real well by benchmarks/tune.py.
format: 1
description: Kerogen as both solid and pore fill; for organic shale
extends: base
model: kerogen-shale
conditions: {datum_from: header}
minerals:
  clay: {bulk: 21.04, shear: 11.99}
  kerogen: {bulk: 2.9, shear: 2.7}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  saturation_from: logs
  toc_from: logs
parameters:
  kerogen_fill: 0.4626
  clay_aspect: {value: 0.09092, bounds: [0.005, 0.99], spread: 0.4856}
  stiffness: {value: 1, bounds: [0.25, 4], spread: 0.25}
uncertainty: {model_error: 0.05}
tunable:
  minerals.clay.bulk: [12, 36]
  minerals.clay.shear: [4, 17]
  parameters.kerogen_fill.value: [0.2, 0.8]
  parameters.clay_aspect.value: [0.02, 0.2]
  parameters.clay_aspect.spread: [0.1, 1.2]
