# Written by rpvs calibrate. The constants that moved:
#   minerals.clay.bulk: 23.5 -> 21.85
#   minerals.clay.shear: 10.5 -> 10.18
#   minerals.clay.neutron: 0.35 -> 0.3319
#   minerals.calcite.bulk: 71 -> 70.55
#   petrophysics.gamma_shale: 130 -> 136.4
#   petrophysics.gamma_from_well: 0.5 -> 0.4781
#   petrophysics.gamma_error: 0.225 -> 0.2343
#   petrophysics.clay_density: 2.725 -> 2.752
#   petrophysics.carbonate_gamma: 42.5 -> 42.15
#   petrophysics.carbonate_gamma_exponent: 1.75 -> 1.723
#   petrophysics.carbonate_error: 0.29 -> 0.2819
#   petrophysics.carbonate_vp_slope: 1 -> 1.022
#   petrophysics.carbonate_crossover: 2.5 -> 2.467
#   petrophysics.wet_resistivity: 4.5 -> 5.723
#   petrophysics.toc_per_decade: 0.0325 -> 0.01931
#   petrophysics.toc_in_hot_shale: 0.04 -> 0.04004
#   parameters.clastic_trend_weight.value: 0.5 -> 0.4289
#   members.clastic.parameters.sand_aspect.value: 0.24 -> 0.228
#   members.clastic.parameters.clay_aspect.value: 0.11 -> 0.1234
#   members.clastic.parameters.consolidation.value: 4.05 -> 5.077
#   members.clastic.parameters.consolidation.stress_exponent: -1.25 -> -1.243
#   members.clastic.parameters.consolidation.porosity_slope: 10 -> 6.835
#   members.clastic.parameters.stiffness.spread: 0.215 -> 0.2
#   members.trend.parameters.sandstone_vs_at_2.value: 0.65 -> 0.7339
#   members.trend.parameters.sandstone_vs_at_2.stress_exponent: 0.4 -> 0.4245
#   members.trend.parameters.sandstone_vs_at_4.value: 2.375 -> 2.621
#   members.trend.parameters.sandstone_vs_at_4.porosity_slope: -1 -> -0.4573
#   members.trend.parameters.sandstone_vs_at_6.value: 3.85 -> 3.815
#   members.trend.parameters.shale_vs_at_2.value: 0.6 -> 0.35
#   members.trend.parameters.shale_vs_at_2.stress_exponent: 0.4 -> 0.3585
#   members.trend.parameters.shale_vs_at_4.value: 2.15 -> 2.031
#   members.trend.parameters.shale_vs_at_6.value: 3.375 -> 3.426
#   members.trend.parameters.limestone_vs_at_2.value: 0.75 -> 0.7536
#   members.trend.parameters.limestone_vs_at_4.value: 2.175 -> 2.189
#   members.trend.parameters.limestone_vs_at_6.value: 3.175 -> 3.174
#   members.trend.parameters.kerogen_effect.value: 7.5 -> 4.225
#   Chalk: minerals.clay.bulk: 23.5 -> 31.15
#   Chalk: minerals.clay.shear: 10.5 -> 7.555
#   Chalk: minerals.clay.neutron: 0.35 -> 0.3426
#   Chalk: minerals.calcite.bulk: 71 -> 76.8
#   Chalk: minerals.dolomite.bulk: 87.5 -> 88.48
#   Chalk: petrophysics.gamma_shale: 130 -> 124.8
#   Chalk: petrophysics.gamma_from_well: 0.5 -> 0.4808
#   Chalk: petrophysics.gamma_error: 0.225 -> 0.1963
#   Chalk: petrophysics.clay_density: 2.725 -> 2.655
#   Chalk: petrophysics.carbonate_gamma: 42.5 -> 44.82
#   Chalk: petrophysics.carbonate_gamma_exponent: 1.75 -> 1.642
#   Chalk: petrophysics.carbonate_error: 0.29 -> 0.2719
#   Chalk: petrophysics.carbonate_vp_slope: 1 -> 1.117
#   Chalk: petrophysics.carbonate_crossover: 2.5 -> 2.504
#   Chalk: petrophysics.dolomite_share: 0.5 -> 0.4349
#   Chalk: petrophysics.dolomite_error: 0.34 -> 0.4219
#   Chalk: parameters.clastic_trend_weight.value: 0.5 -> 0.8572
#   Chalk: parameters.carbonate_trend_weight.value: 0.5 -> 0.6866
#   Chalk: members.clastic.parameters.sand_aspect.value: 0.24 -> 0.1928
#   Chalk: members.clastic.parameters.clay_aspect.value: 0.11 -> 0.07074
#   Chalk: members.clastic.parameters.consolidation.value: 4.05 -> 0.1
#   Chalk: members.clastic.parameters.consolidation.stress_exponent: -1.25 -> -1.563
#   Chalk: members.clastic.parameters.consolidation.porosity_slope: 10 -> 9.335
#   Chalk: members.clastic.parameters.stiffness.spread: 0.215 -> 0.2232
#   Chalk: members.carbonate.parameters.pore_shift.spread: 0.315 -> 0.3197
#   Chalk: members.trend.parameters.sandstone_vs_at_2.value: 0.65 -> 0.7152
#   Chalk: members.trend.parameters.sandstone_vs_at_2.stress_exponent: 0.4 -> 0.4145
#   Chalk: members.trend.parameters.sandstone_vs_at_4.value: 2.375 -> 2.43
#   Chalk: members.trend.parameters.sandstone_vs_at_4.porosity_slope: -1 -> -0.9815
#   Chalk: members.trend.parameters.sandstone_vs_at_6.value: 3.85 -> 3.826
#   Chalk: members.trend.parameters.shale_vs_at_2.value: 0.6 -> 0.7347
#   Chalk: members.trend.parameters.shale_vs_at_2.stress_exponent: 0.4 -> 0.4278
#   Chalk: members.trend.parameters.shale_vs_at_4.value: 2.15 -> 2.047
#   Chalk: members.trend.parameters.shale_vs_at_6.value: 3.375 -> 3.207
#   Chalk: members.trend.parameters.limestone_vs_at_2.value: 0.75 -> 0.9289
#   Chalk: members.trend.parameters.limestone_vs_at_4.value: 2.175 -> 2.068
#   Chalk: members.trend.parameters.limestone_vs_at_6.value: 3.175 -> 3.019
#   Chalk: members.trend.parameters.dolomite_vs_at_4.value: 2.25 -> 2.237
#   Chalk: members.trend.parameters.dolomite_vs_at_6.value: 3.3 -> 3.276
format: 1
description: auto, calibrated to 2 well(s)
extends: base
model: auto
solver: posterior
parameters:
  carbonate_from: 0.4
  carbonate_to: 0.8
  organic_from: 0.03
  organic_to: 0.1
  clastic_trend_weight: 0.4289
  carbonate_trend_weight: {value: 0.5, porosity_slope: -15.0}
  organic_trend_weight: 0.5
members:
  clastic:
    model: hou-pride
    parameters:
      sand_aspect: {value: 0.228, bounds: [0.02, 1.0], spread: 0.3}
      clay_aspect: {value: 0.1234, bounds: [0.01, 1.0], spread: 0.5}
      consolidation:
        value: 5.077
        bounds: [0.0, 60.0]
        spread: 0.3
        stress_exponent: -1.243
        porosity_slope: 6.835
      stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.2}
  carbonate:
    model: carbonate-four-pore
    parameters:
      pore_shift: {value: 0.0, bounds: [-1.0, 1.0], spread: 0.315}
      stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.15}
      clay_aspect: 0.05
      vug_aspect: 0.8
      interparticle_aspect: 0.15
      crack_aspect: 0.02
      vug_share: 0.2
      crack_share: 0.05
  organic:
    model: kerogen-shale
    parameters:
      kerogen_fill: 0.5
      clay_aspect: {value: 0.05, bounds: [0.005, 0.99], spread: 0.5}
      stiffness: {value: 1.0, bounds: [0.25, 4.0], spread: 0.25}
  trend:
    model: greenberg-castagna
    parameters:
      sandstone_vs_at_2: {value: 0.7339, stress_exponent: 0.4245}
      sandstone_vs_at_4: {value: 2.621, porosity_slope: -0.4573}
      sandstone_vs_at_6: 3.815
      shale_vs_at_2: {value: 0.35, stress_exponent: 0.3585}
      shale_vs_at_4: 2.031
      shale_vs_at_6: 3.426
      limestone_vs_at_2: 0.7536
      limestone_vs_at_4: 2.189
      limestone_vs_at_6: 3.174
      dolomite_vs_at_4: 2.25
      dolomite_vs_at_6: 3.3
      compliant_porosity: 0.03
      kerogen_effect: 4.225
      organic_vp_vs: 1.6
      vp_smoothing: 0.5
minerals:
  quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
  calcite: {bulk: 70.55, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
  dolomite: {bulk: 87.5, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
  clay: {bulk: 21.85, shear: 10.18, density: 2.58, neutron: 0.3319, pe: 3.3, solve: true}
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
  smoothing_length: 1.6
  gamma_clean: 10.0
  gamma_shale: 136.4
  gamma_from_well: 0.4781
  gamma_error: 0.2343
  clay_per_shale: 0.7
  clay_density: 2.752
  bound_water_per_clay: 0.1
  density_error: 0.03
  neutron_error: 0.03
  pe_error: 0.5
  carbonate_gamma: 42.15
  carbonate_gamma_exponent: 1.723
  carbonate_vp_slope: 1.022
  carbonate_crossover: 2.467
  carbonate_error: 0.2819
  dolomite_share: 0.5
  dolomite_error: 0.33999999999999997
  saturation_from: logs
  wet_resistivity: 5.723
  wet_resistivity_from_well: 0.3
  saturation_exponent: 2.0
  carbonate_saturation_share: 0.5
  toc_from: resistivity
  toc_per_decade: 0.01931
  toc_in_hot_shale: 0.04004
  hot_shale_gamma: 110.0
  lean_shale_density: 2.6
  kerogen_carbon: 0.8
uncertainty:
  model_error: 0.05
  softness_exponent: 1.5
  clastic_error: 0.0
  roughness_weight: 0.0
  posterior_weight: 0.5
  disagreement_weight: 0.5
  poor_log_error: 0.05
  fallback_error: 0.04
  scale: 0.645
search: {seed: 0, population: 24, generations: 200}
tunable:
  minerals.clay.bulk: [12.0, 35.0]
  minerals.clay.shear: [5.0, 16.0]
  minerals.clay.neutron: [0.25, 0.45]
  minerals.calcite.bulk: [62.0, 80.0]
  minerals.dolomite.bulk: [75.0, 100.0]
  petrophysics.gamma_shale: [80.0, 180.0]
  petrophysics.gamma_from_well: [0.0, 1.0]
  petrophysics.gamma_error: [0.05, 0.4]
  petrophysics.clay_density: [2.6, 2.85]
  petrophysics.carbonate_gamma: [15.0, 70.0]
  petrophysics.carbonate_gamma_exponent: [0.5, 3.0]
  petrophysics.carbonate_error: [0.08, 0.5]
  petrophysics.carbonate_vp_slope: [0.0, 2.0]
  petrophysics.carbonate_crossover: [0.0, 5.0]
  petrophysics.dolomite_share: [0.1, 0.9]
  petrophysics.dolomite_error: [0.08, 0.6]
  petrophysics.wet_resistivity: [1.0, 8.0]
  petrophysics.toc_per_decade: [0.005, 0.06]
  petrophysics.toc_in_hot_shale: [0.0, 0.08]
  parameters.clastic_trend_weight.value: [0.1, 0.9]
  parameters.carbonate_trend_weight.value: [0.1, 0.9]
  parameters.organic_trend_weight.value: [0.1, 0.9]
  members.clastic.parameters.sand_aspect.value: [0.08, 0.4]
  members.clastic.parameters.clay_aspect.value: [0.02, 0.2]
  members.clastic.parameters.consolidation.value: [0.1, 8.0]
  members.clastic.parameters.consolidation.stress_exponent: [-2.5, 0.0]
  members.clastic.parameters.consolidation.porosity_slope: [0.0, 20.0]
  members.clastic.parameters.stiffness.spread: [0.03, 0.4]
  members.carbonate.parameters.pore_shift.spread: [0.03, 0.6]
  members.organic.parameters.kerogen_fill.value: [0.0, 1.0]
  members.trend.parameters.sandstone_vs_at_2.value: [0.4, 0.9]
  members.trend.parameters.sandstone_vs_at_2.stress_exponent: [0.0, 0.8]
  members.trend.parameters.sandstone_vs_at_4.value: [2.1, 2.65]
  members.trend.parameters.sandstone_vs_at_4.porosity_slope: [-2.0, 0.0]
  members.trend.parameters.sandstone_vs_at_6.value: [3.6, 4.1]
  members.trend.parameters.shale_vs_at_2.value: [0.35, 0.85]
  members.trend.parameters.shale_vs_at_2.stress_exponent: [0.0, 0.8]
  members.trend.parameters.shale_vs_at_4.value: [1.9, 2.4]
  members.trend.parameters.shale_vs_at_6.value: [3.0, 3.75]
  members.trend.parameters.limestone_vs_at_2.value: [0.5, 1.0]
  members.trend.parameters.limestone_vs_at_4.value: [2.0, 2.35]
  members.trend.parameters.limestone_vs_at_6.value: [3.0, 3.35]
  members.trend.parameters.dolomite_vs_at_4.value: [2.1, 2.4]
  members.trend.parameters.dolomite_vs_at_6.value: [3.1, 3.5]
  members.trend.parameters.kerogen_effect.value: [0.0, 15.0]
  members.trend.parameters.vp_smoothing.value: [0.0, 1.0]
calibration:
  wells: [SYNTHETIC A, SYNTHETIC B]
  rows: 59
  error_before: 5.25
  error_after: 2.64
  range:
    vp: [2179.969, 5456.484]
    porosity: [0.04, 0.298]
    clay: [0.0, 0.728]
    carbonate: [0.0, 1.093]
quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
zones:
- name: Chalk
  top: 2430.0
  base: 2470.0
  parameters:
    clastic_trend_weight: {value: 0.8572}
    carbonate_trend_weight: {value: 0.6866}
  members:
    clastic:
      parameters:
        sand_aspect: {value: 0.1928}
        clay_aspect: {value: 0.07074}
        consolidation: {value: 0.1, stress_exponent: -1.563, porosity_slope: 9.335}
        stiffness: {spread: 0.2232}
    carbonate:
      parameters:
        pore_shift: {spread: 0.3197}
    trend:
      parameters:
        sandstone_vs_at_2: {value: 0.7152, stress_exponent: 0.4145}
        sandstone_vs_at_4: {value: 2.43, porosity_slope: -0.9815}
        sandstone_vs_at_6: {value: 3.826}
        shale_vs_at_2: {value: 0.7347, stress_exponent: 0.4278}
        shale_vs_at_4: {value: 2.047}
        shale_vs_at_6: {value: 3.207}
        limestone_vs_at_2: {value: 0.9289}
        limestone_vs_at_4: {value: 2.068}
        limestone_vs_at_6: {value: 3.019}
        dolomite_vs_at_4: {value: 2.237}
        dolomite_vs_at_6: {value: 3.276}
        kerogen_effect: {value: 7.5}
  minerals:
    calcite: {bulk: 76.8}
    dolomite: {bulk: 88.48}
    clay: {bulk: 31.15, shear: 7.555, neutron: 0.3426}
  fluids:
    water: {salinity_ppm: 90000.0}
  petrophysics:
    gamma_shale: 124.8
    gamma_from_well: 0.4808
    gamma_error: 0.1963
    clay_density: 2.655
    carbonate_gamma: 44.82
    carbonate_gamma_exponent: 1.642
    carbonate_vp_slope: 1.117
    carbonate_crossover: 2.504
    carbonate_error: 0.2719
    dolomite_share: 0.4349
    dolomite_error: 0.4219
    wet_resistivity: 4.5
    toc_per_decade: 0.0325
    toc_in_hot_shale: 0.04
  calibration:
    wells: []
    rows: null
    error_before: null
    error_after: null
    range: {porosity: [0.037, 0.291], clay: [0.0, 0.8], carbonate: [0.0, 1.091]}
