# Written by rpvs calibrate. The constants that moved:
#   minerals.clay.bulk: 31.4 -> 27.28
#   minerals.clay.shear: 10.92 -> 9.003
#   petrophysics.gamma_shale: 132 -> 134.9
#   petrophysics.clay_per_shale: 0.6532 -> 0.6218
#   parameters.sand_aspect.value: 0.2245 -> 0.1952
#   parameters.clay_aspect.value: 0.04903 -> 0.1726
#   parameters.consolidation.value: 2.282 -> 5.809
#   parameters.consolidation.spread: 0.15 -> 0.7314
#   parameters.consolidation.stress_exponent: -1.558 -> -1.831
#   parameters.consolidation.porosity_slope: 12.27 -> 4.343
#   parameters.stiffness.spread: 0.1602 -> 0.05555
#   Chalk: minerals.calcite.bulk: 75.54 -> 80
#   Chalk: minerals.calcite.shear: 32.21 -> 26.4
#   Chalk: minerals.dolomite.bulk: 93.19 -> 91.65
#   Chalk: minerals.dolomite.shear: 42.38 -> 43.44
#   Chalk: minerals.clay.bulk: 18.27 -> 23.66
#   Chalk: minerals.clay.shear: 6.351 -> 6.594
#   Chalk: petrophysics.carbonate_gamma: 75.22 -> 70.07
#   Chalk: parameters.clay_aspect.value: 0.1223 -> 0.1394
#   Chalk: parameters.vug_share.value: 0.1431 -> 0
#   Chalk: parameters.crack_share.value: 0.05159 -> 0.03178
#   Chalk: parameters.pore_shift.spread: 0.5025 -> 0.501
format: 1
description: hou-pride, calibrated to 2 well(s)
extends: base
model: hou-pride
options: {frame: keys-xu}
parameters:
  sand_aspect: {value: 0.1952, bounds: [0.02, 1.0], spread: 0.3}
  clay_aspect: {value: 0.1726, bounds: [0.01, 1.0], spread: 0.5}
  consolidation:
    value: 5.809
    bounds: [0.0, 60.0]
    spread: 0.7314
    stress_exponent: -1.831
    porosity_slope: 4.343
  stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.05555}
minerals:
  quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
  calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
  dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
  clay: {bulk: 27.28, shear: 9.003, density: 2.58, neutron: 0.33, pe: 3.3, solve: true}
  anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: true}
  salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: true}
  coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: true}
  feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
  pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
  kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
fluids:
  water: {salinity_ppm: 50000.0}
  hydrocarbon: {type: logs, api: 35.0, gor: 80.0, gas_gravity: 0.65}
  mixing: wood
  brie_exponent: 3.0
conditions:
  surface_temperature: 10.0
  temperature_gradient: 30.0
  overburden_gradient: 22.0
  pore_pressure_gradient: 10.2
  seabed_depth: 0.0
petrophysics:
  volumes_of: rock
  smoothing_length: 0.0
  gamma_clean: 10.0
  gamma_shale: 134.9
  gamma_from_well: 0.5
  gamma_error: 0.15
  clay_per_shale: 0.6218
  clay_density: 2.75
  bound_water_per_clay: 0.1
  density_error: 0.03
  neutron_error: 0.03
  pe_error: 0.5
  carbonate_gamma: 20.0
  carbonate_gamma_exponent: 1.5
  carbonate_vp_slope: 0.7
  carbonate_crossover: 2.0
  carbonate_error: 0.25
  dolomite_share: 0.5
  dolomite_error: 0.3
  saturation_from: logs
  wet_resistivity: 3.0
  wet_resistivity_from_well: 0.3
  saturation_exponent: 2.0
  carbonate_saturation_share: 0.5
  toc_from: none
  toc_per_decade: 0.03
  toc_in_hot_shale: 0.03
  hot_shale_gamma: 110.0
  lean_shale_density: 2.6
  kerogen_carbon: 0.8
uncertainty:
  model_error: 0.054
  softness_exponent: 1.55
  clastic_error: 0.0
  roughness_weight: 0.0
  posterior_weight: 2.0
  disagreement_weight: 0.5
  poor_log_error: 0.104
  fallback_error: 0.04
  scale: 0.5
search: {seed: 0, population: 24, generations: 200}
tunable:
  minerals.clay.bulk: [12.0, 36.0]
  minerals.clay.shear: [4.0, 17.0]
  petrophysics.gamma_shale: [80.0, 180.0]
  petrophysics.clay_per_shale: [0.5, 1.0]
  parameters.sand_aspect.value: [0.08, 0.4]
  parameters.clay_aspect.value: [0.02, 0.2]
  parameters.consolidation.value: [0.1, 10.0]
  parameters.consolidation.spread: [0.15, 1.5]
  parameters.consolidation.stress_exponent: [-2.5, 0.0]
  parameters.consolidation.porosity_slope: [0.0, 20.0]
  parameters.stiffness.spread: [0.03, 0.3]
calibration:
  wells: [SYNTHETIC A, SYNTHETIC B]
  rows: 1141
  error_before: 6.98
  error_after: 3.61
  range:
    vp: [2064.742, 5698.824]
    porosity: [0.023, 0.308]
    clay: [0.0, 0.84]
    carbonate: [0.0, 1.1]
quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
zones:
- name: Chalk
  top: 2430.0
  base: 2466.0
  extends: base
  model: carbonate-four-pore
  parameters:
    pore_shift: {value: 0.0, bounds: [-1.0, 1.0], spread: 0.501}
    stiffness: {value: 1.0, bounds: [0.4, 1.5], spread: 0.15}
    bulk_factor: {value: 1.0, bounds: [0.3, 4.0], spread: 0.3, stage: 2}
    shear_factor: {value: 1.0, bounds: [0.3, 4.0], spread: 0.3, stage: 2}
    clay_aspect: 0.1394
    vug_share: 0.0
    crack_share: 0.03178
  minerals:
    quartz:
      bulk: 37.0
      shear: 44.0
      density: 2.65
      neutron: -0.03
      pe: 1.81
      fraction: null
      solve: true
    calcite:
      bulk: 80.0
      shear: 26.4
      density: 2.71
      neutron: 0.0
      pe: 5.08
      fraction: null
      solve: true
    dolomite:
      bulk: 91.65
      shear: 43.44
      density: 2.87
      neutron: 0.02
      pe: 3.14
      fraction: null
      solve: true
    clay:
      bulk: 23.66
      shear: 6.594
      density: 2.58
      neutron: 0.33
      pe: 3.3
      fraction: null
      solve: true
    anhydrite:
      bulk: 62.1
      shear: 31.0
      density: 2.96
      neutron: -0.02
      pe: 5.05
      fraction: null
      solve: true
    salt:
      bulk: 25.8
      shear: 14.9
      density: 2.16
      neutron: -0.03
      pe: 4.65
      fraction: null
      solve: true
    coal:
      bulk: 5.6
      shear: 2.0
      density: 1.4
      neutron: 0.55
      pe: 0.2
      fraction: null
      solve: true
    feldspar:
      bulk: 37.5
      shear: 15.0
      density: 2.62
      neutron: -0.02
      pe: 2.3
      fraction: null
      solve: false
    pyrite:
      bulk: 147.4
      shear: 132.5
      density: 4.93
      neutron: -0.03
      pe: 17.0
      fraction: null
      solve: false
    kerogen:
      bulk: 2.9
      shear: 2.7
      density: 1.3
      neutron: 0.6
      pe: 0.2
      fraction: null
      solve: false
  fluids:
    water: {bulk: null, density: null, viscosity: null, salinity_ppm: 50000.0}
    hydrocarbon:
      bulk: null
      density: null
      viscosity: null
      type: oil
      api: 35.0
      gor: 80.0
      gas_gravity: 0.65
    mixing: patchy
    brie_exponent: 3.0
  conditions:
    surface_temperature: 10.0
    temperature_gradient: 30.0
    overburden_gradient: 22.0
    pore_pressure_gradient: 10.2
    seabed_depth: 0.0
  petrophysics:
    volumes_of: rock
    smoothing_length: 0.0
    gamma_clean: 10.0
    gamma_shale: 120.0
    gamma_from_well: 0.5
    gamma_error: 0.15
    clay_per_shale: 0.7
    clay_density: 2.75
    bound_water_per_clay: 0.1
    density_error: 0.03
    neutron_error: 0.03
    pe_error: 0.5
    carbonate_gamma: 70.07
    carbonate_gamma_exponent: 1.5
    carbonate_vp_slope: 0.7
    carbonate_crossover: 2.0
    carbonate_error: 0.25
    dolomite_share: 0.5
    dolomite_error: 0.3
    saturation_from: none
    wet_resistivity: 3.0
    wet_resistivity_from_well: 0.3
    saturation_exponent: 2.0
    carbonate_saturation_share: 0.5
    toc_from: none
    toc_per_decade: 0.03
    toc_in_hot_shale: 0.03
    hot_shale_gamma: 110.0
    lean_shale_density: 2.6
    kerogen_carbon: 0.8
  uncertainty:
    model_error: 0.085
    softness_exponent: 3.579
    clastic_error: 0.0
    roughness_weight: 0.0
    posterior_weight: 2.0
    disagreement_weight: 0.5
    poor_log_error: 0.044
    fallback_error: 0.04
    scale: 0.5
  search: {seed: 0, population: 24, generations: 200}
  tunable:
    minerals.calcite.bulk: [62.0, 80.0]
    minerals.calcite.shear: [26.0, 35.0]
    minerals.dolomite.bulk: [70.0, 100.0]
    minerals.dolomite.shear: [38.0, 52.0]
    minerals.clay.bulk: [12.0, 36.0]
    minerals.clay.shear: [4.0, 17.0]
    petrophysics.carbonate_gamma: [30.0, 120.0]
    parameters.clay_aspect.value: [0.02, 0.2]
    parameters.vug_share.value: [0.0, 0.7]
    parameters.crack_share.value: [0.0, 0.3]
    parameters.pore_shift.spread: [0.05, 0.6]
  calibration:
    range:
      vp: [2991.936, 5698.824]
      porosity: [0.027, 0.23]
      clay: [0.0, 0.624]
      carbonate: [0.0, 1.1]
