# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Sand and clay pores of two shapes; for sandstone and shale
extends: base
model: xu-white
conditions: {datum_from: header}
options: {frame: dem}  # keys-xu is quicker, but cannot reach the Vp/Vs of soft rock
minerals:
  clay: {bulk: 36, shear: 15.8, neutron: 0.25}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  gamma_shale: 142.3
  clay_per_shale: 0.8286
  clay_density: 2.739
  carbonate_gamma: 20
  saturation_from: logs
# Loose grains slip, so the solid's shear modulus is lowered as porosity passes 0.2.
parameters:
  sand_aspect: {value: 0.13, bounds: [0.02, 1], spread: 0.15, porosity_slope: 5}
  clay_aspect: {value: 0.15, bounds: [0.01, 1], spread: 0.3, porosity_slope: 15}
  shear_factor: {value: 0.8802, porosity_slope: -11.92}
  stiffness: {value: 1, bounds: [0.3, 3], spread: 0.13}
uncertainty:
  model_error: 0.06
  softness_exponent: 2.171
  posterior_weight: 1.381
  poor_log_error: 0.116
tunable:
  minerals.clay.bulk: [12, 36]
  minerals.clay.shear: [4, 17]
  minerals.clay.neutron: [0.25, 0.5]
  petrophysics.gamma_shale: [80, 180]
  petrophysics.clay_per_shale: [0.5, 1]
  petrophysics.clay_density: [2.45, 2.85]
  parameters.sand_aspect.value: [0.13, 0.3]  # thinner pores cost DEM more steps, and gain little
  parameters.clay_aspect.value: [0.15, 0.3]
  parameters.shear_factor.value: [0.7, 1.1]
  parameters.shear_factor.porosity_slope: [-20, 0]
  parameters.stiffness.spread: [0.13, 0.3]
