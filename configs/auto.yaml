# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Finds one rock from all the logs, with the frames that suit it (default)
extends: joint
model: auto
joint:
  sonic_smoothing: 0.4565
parameters:
  # Between _from and _to, one model hands over smoothly to the next.
  carbonate_from: 0.3
  carbonate_to: 0.8
  organic_from: 0.04
  organic_to: 0.14
  clastic_trend_weight: 0.2824
  carbonate_trend_weight: {value: 0.2494, porosity_slope: -15}  # the trend knows no porous chalk
  organic_trend_weight: 0.2511
  clay_bulk: {bounds: [1, 80], spread: 0.1, diagenesis_factor: 0.4245}
  clay_shear: {bounds: [0.5, 35], spread: 0.08731, diagenesis_factor: 0.5887}
members:
  clastic:
    model: hou-pride
    parameters:
      sand_aspect: {value: 0.1567, bounds: [0.02, 0.9], spread: 0.15}
      clay_aspect: {value: 0.3114, bounds: [0.01, 0.9], spread: 0.15}
      consolidation: {value: 3.853, bounds: [0, 200], spread: 0.408, stress_exponent: -0.3, porosity_slope: 6.753, clay_factor: 0.1606, diagenesis_factor: 0.8158}
      slip: {value: 0.9026, porosity_slope: 0.7603, clay_factor: 1.358, diagenesis_factor: 0.4257}
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
  carbonate:
    model: carbonate-four-pore
    options: {frame: keys-xu}
    parameters:
      pore_shift: {value: -0.08, bounds: [-1, 1], spread: 0.05}
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
      consolidation: {value: 2.048, bounds: [0, 200], spread: 0.4, stress_exponent: -0.25, diagenesis_factor: 0.578}
      clay_aspect: 0.14
      vug_aspect: 0.8
      interparticle_aspect: 0.2003
      crack_aspect: 0.04
      vug_share: 0.2
      crack_share: 0
  organic:
    model: kerogen-shale
    parameters:
      kerogen_fill: 0.2923
      clay_aspect: {value: 0.1419, bounds: [0.01, 0.9], spread: 0.5}
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.04}
  trend:  # each trend is the parabola through its Vs at a Vp of 2, 4 and 6 km/s
    model: greenberg-castagna
    parameters:
      sandstone_vs_at_2: 0.7783
      sandstone_vs_at_4: 2.379
      sandstone_vs_at_6: 3.979
      shale_vs_at_2: 0.65
      shale_vs_at_4: 2.152
      shale_vs_at_6: 3.266
      limestone_vs_at_2: 0.78
      limestone_vs_at_4: 2.107
      limestone_vs_at_6: 3.149
      dolomite_vs_at_4: 2.255
      dolomite_vs_at_6: 3.35
      kerogen_effect: 13.92
      organic_vp_vs: 1.6
uncertainty:
  model_error: 0.048
  softness_exponent: 1.784
  roughness_weight: 2
  posterior_weight: 0.549
  disagreement_weight: 0
  poor_log_error: 0.107
# What calibration may move, and how far.
tunable:
  minerals.quartz.neutron: [-0.06, -0.01]
  minerals.calcite.bulk: [63, 77]
  minerals.calcite.shear: [28, 35]
  minerals.clay.bulk: [18, 36]
  minerals.clay.shear: [5, 15]
  minerals.clay.neutron: [0.24, 0.45]
  petrophysics.gamma_clean: [0, 35]
  petrophysics.gamma_shale: [75, 150]
  petrophysics.gamma_from_well: [0, 1]
  petrophysics.gamma_error: [0.04, 0.2]
  petrophysics.clay_per_shale: [0.45, 0.75]
  petrophysics.clay_density: [2.6, 2.85]
  petrophysics.density_error: [0.02, 0.07]
  petrophysics.neutron_error: [0.015, 0.06]
  petrophysics.pe_error: [0.25, 1.2]
  petrophysics.carbonate_gamma: [5, 70]
  petrophysics.carbonate_gamma_exponent: [0.3, 4]
  petrophysics.carbonate_crossover: [0, 8]
  petrophysics.carbonate_error: [0.05, 0.6]
  petrophysics.dolomite_share: [0.05, 0.9]
  petrophysics.wet_resistivity: [0.7, 6]
  petrophysics.toc_per_decade: [0.005, 0.08]
  petrophysics.toc_in_hot_shale: [0.01, 0.08]
  petrophysics.hot_shale_gamma: [100, 190]
  joint.sonic_error: [0.005, 0.015]
  joint.sonic_smoothing: [0, 0.8]
  joint.porosity_spread: [0.05, 0.3]
  joint.gamma_curvature: [0.7, 2.5]
  joint.gamma_from_sand: [0, 1]
  joint.usual_sand_gamma: [20, 60]
  joint.streak_cleanness: [0, 10]
  joint.neutron_from_well: [0, 1]
  joint.clay_neutron_from_well: [0, 1]
  joint.carbonate_under_sand: [0, 5]
  joint.carbonate_separation: [0, 50]
  joint.carbonate_density: [0, 25]
  joint.carbonate_pe: [0, 4]
  joint.carbonate_fast: [5, 9]
  joint.carbonate_streak: [0, 15]
  joint.diagenesis_from_temperature: [0, 1]
  joint.diagenesis_from_resistivity: [0, 1]
  joint.diagenesis_from_separation: [0, 3]
  joint.wet_rock_factor: [0.8, 2.5]
  joint.source_rock_hydrocarbon: [0, 0.45]
  parameters.clay_bulk.diagenesis_factor: [0.33, 1.2]
  parameters.clay_shear.spread: [0.03, 0.35]
  parameters.clay_shear.diagenesis_factor: [0.5, 2]
  members.clastic.parameters.sand_aspect.value: [0.08, 0.4]
  members.clastic.parameters.clay_aspect.value: [0.03, 0.35]
  members.clastic.parameters.consolidation.value: [0.3, 8]
  members.clastic.parameters.consolidation.spread: [0.15, 1.2]
  members.clastic.parameters.consolidation.porosity_slope: [0, 25]
  members.clastic.parameters.consolidation.clay_factor: [0.05, 1.5]
  members.clastic.parameters.consolidation.diagenesis_factor: [0.3, 1.5]
  members.carbonate.parameters.consolidation.diagenesis_factor: [0.3, 1.5]
  members.clastic.parameters.slip.value: [0, 3]
  members.clastic.parameters.slip.porosity_slope: [0, 10]
  members.clastic.parameters.slip.clay_factor: [0.2, 3]
  members.clastic.parameters.slip.diagenesis_factor: [0.2, 1.5]
  members.carbonate.parameters.clay_aspect.value: [0.03, 0.3]
  members.carbonate.parameters.interparticle_aspect.value: [0.08, 0.35]
  members.carbonate.parameters.consolidation.value: [0.1, 5]
  members.organic.parameters.kerogen_fill.value: [0, 1]
  members.organic.parameters.clay_aspect.value: [0.03, 0.35]
  parameters.clastic_trend_weight.value: [0.05, 0.5]
  parameters.carbonate_trend_weight.value: [0.05, 0.5]
  parameters.organic_trend_weight.value: [0.05, 0.5]
  members.trend.parameters.sandstone_vs_at_2.value: [0.4, 0.9]
  members.trend.parameters.sandstone_vs_at_4.value: [2.1, 2.65]
  members.trend.parameters.sandstone_vs_at_6.value: [3.6, 4.1]
  members.trend.parameters.shale_vs_at_2.value: [0.35, 0.85]
  members.trend.parameters.shale_vs_at_4.value: [1.9, 2.4]
  members.trend.parameters.shale_vs_at_6.value: [3.0, 3.75]
  members.trend.parameters.limestone_vs_at_4.value: [2.0, 2.35]
  members.trend.parameters.limestone_vs_at_6.value: [3.0, 3.35]
  members.trend.parameters.kerogen_effect.value: [0, 15]
