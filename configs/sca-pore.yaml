# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
extends: base
model: sca-pore
conditions: {datum_from: header}
minerals:
  clay: {bulk: 31.78, shear: 12.48}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  gamma_shale: 115.9
  clay_per_shale: 0.8161
  carbonate_gamma: 20
  saturation_from: logs
# Past a porosity of 0.2, more of the water counts as bound and the grains slip.
parameters:
  clay: {bounds: [0, 1], spread: 0.2}
  sand_aspect: {value: 0.231, bounds: [0.02, 0.8], spread: 0.2}
  shear_factor: {value: 0.989, bounds: [0.05, 1.5], spread: 0.1, porosity_slope: -8.544}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1516}
  effective_porosity: {porosity_slope: -5.986}
  bound_water_aspect: 0.2464
  most_bound_water: 0.25
uncertainty:
  model_error: 0.071
  softness_exponent: 1.548
  posterior_weight: 0.1
  poor_log_error: 0.115
tunable:
  minerals.clay.bulk: [12, 36]
  minerals.clay.shear: [4, 17]
  petrophysics.gamma_shale: [80, 180]
  petrophysics.clay_per_shale: [0.5, 1]
  parameters.sand_aspect.value: [0.08, 0.3]
  parameters.shear_factor.value: [0.7, 1.1]
  parameters.shear_factor.porosity_slope: [-20, 0]
  parameters.stiffness.spread: [0.03, 0.3]
  parameters.effective_porosity.porosity_slope: [-15, 0]
  parameters.bound_water_aspect.value: [0.1, 0.4]
