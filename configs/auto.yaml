# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Decides what the rock is at each depth, and blends the models that suit it (default)
extends: base
model: auto

minerals:
  clay: {bulk: 22.89, shear: 13.61, neutron: 0.3064}
  calcite: {bulk: 74.44}
  dolomite: {bulk: 90.75}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  smoothing_length: 1.6
  gamma_shale: 104.5
  gamma_from_well: 0.4317
  gamma_error: 0.1383
  clay_density: 2.754
  carbonate_gamma: 38.54
  carbonate_gamma_exponent: 1.128
  carbonate_vp_slope: 0.6883
  carbonate_crossover: 2.951
  carbonate_error: 0.2941
  dolomite_share: 0.3731
  dolomite_error: 0.1846
  saturation_from: logs
  wet_resistivity: 2.453
  toc_from: resistivity
  toc_per_decade: 0.0147
  toc_in_hot_shale: 0.0133

# Between _from and _to, one model hands over smoothly to the next.
parameters:
  carbonate_from: 0.4
  carbonate_to: 0.8
  organic_from: 0.03
  organic_to: 0.1
  clastic_trend_weight: 0.7447
  carbonate_trend_weight: {value: 0.9, porosity_slope: -15}  # the trend knows no porous chalk
  organic_trend_weight: 0.4539

members:
  clastic:
    model: hou-pride
    parameters:
      sand_aspect: {value: 0.1686, bounds: [0.02, 1], spread: 0.3}
      clay_aspect: {value: 0.03757, bounds: [0.01, 1], spread: 0.5}
      consolidation: {value: 2.94, bounds: [0, 60], spread: 0.3, stress_exponent: -1.647, porosity_slope: 10.82}
      stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1902}
  carbonate:
    model: carbonate-four-pore
    parameters:
      pore_shift: {value: 0, bounds: [-1, 1], spread: 0.24}
      stiffness: {value: 1, bounds: [0.3, 3], spread: 0.15}
      clay_aspect: 0.05
      vug_aspect: 0.8
      interparticle_aspect: 0.15
      crack_aspect: 0.02
      vug_share: 0.2
      crack_share: 0.05
  organic:
    model: kerogen-shale
    parameters:
      kerogen_fill: 0.4161
      clay_aspect: {value: 0.05, bounds: [0.005, 0.99], spread: 0.5}
      stiffness: {value: 1, bounds: [0.25, 4], spread: 0.25}
  trend:  # each trend is the parabola through its Vs at a Vp of 2, 4 and 6 km/s
    model: greenberg-castagna
    parameters:
      sandstone_vs_at_2: {value: 0.5469, stress_exponent: 0.08614}
      sandstone_vs_at_4: {value: 2.529, porosity_slope: -0.4063}
      sandstone_vs_at_6: 3.953
      shale_vs_at_2: {value: 0.4001, stress_exponent: 0.2533}
      shale_vs_at_4: 2.147
      shale_vs_at_6: 3.067
      limestone_vs_at_2: 0.6613
      limestone_vs_at_4: 2.035
      limestone_vs_at_6: 3.153
      dolomite_vs_at_4: 2.256
      dolomite_vs_at_6: 3.305
      compliant_porosity: 0.03
      kerogen_effect: 7.977
      organic_vp_vs: 1.6
      vp_smoothing: 0.5971

uncertainty:
  model_error: 0.056
  softness_exponent: 1.263
  clastic_error: 0.02
  roughness_weight: 0.959
  posterior_weight: 0.1
  disagreement_weight: 0.57
  poor_log_error: 0.081

# What calibration may move, and how far.
tunable:
  minerals.clay.bulk: [12, 35]
  minerals.clay.shear: [5, 16]
  minerals.clay.neutron: [0.25, 0.45]
  minerals.calcite.bulk: [62, 80]
  minerals.dolomite.bulk: [75, 100]
  petrophysics.gamma_shale: [80, 180]
  petrophysics.gamma_from_well: [0, 1]
  petrophysics.gamma_error: [0.05, 0.4]
  petrophysics.clay_density: [2.6, 2.85]
  petrophysics.carbonate_gamma: [15, 70]
  petrophysics.carbonate_gamma_exponent: [0.5, 3]
  petrophysics.carbonate_error: [0.08, 0.5]
  petrophysics.carbonate_vp_slope: [0, 2]
  petrophysics.carbonate_crossover: [0, 5]
  petrophysics.dolomite_share: [0.1, 0.9]
  petrophysics.dolomite_error: [0.08, 0.6]
  petrophysics.wet_resistivity: [1, 8]
  petrophysics.toc_per_decade: [0.005, 0.06]
  petrophysics.toc_in_hot_shale: [0, 0.08]
  parameters.clastic_trend_weight.value: [0.1, 0.9]
  parameters.carbonate_trend_weight.value: [0.1, 0.9]
  parameters.organic_trend_weight.value: [0.1, 0.9]
  members.clastic.parameters.sand_aspect.value: [0.08, 0.4]
  members.clastic.parameters.clay_aspect.value: [0.02, 0.2]
  members.clastic.parameters.consolidation.value: [0.1, 8]
  members.clastic.parameters.consolidation.stress_exponent: [-2.5, 0]
  members.clastic.parameters.consolidation.porosity_slope: [0, 20]
  members.clastic.parameters.stiffness.spread: [0.03, 0.4]
  members.carbonate.parameters.pore_shift.spread: [0.03, 0.6]
  members.organic.parameters.kerogen_fill.value: [0, 1]
  members.trend.parameters.sandstone_vs_at_2.value: [0.4, 0.9]
  members.trend.parameters.sandstone_vs_at_2.stress_exponent: [0, 0.8]
  members.trend.parameters.sandstone_vs_at_4.value: [2.1, 2.65]
  members.trend.parameters.sandstone_vs_at_4.porosity_slope: [-2, 0]
  members.trend.parameters.sandstone_vs_at_6.value: [3.6, 4.1]
  members.trend.parameters.shale_vs_at_2.value: [0.35, 0.85]
  members.trend.parameters.shale_vs_at_2.stress_exponent: [0, 0.8]
  members.trend.parameters.shale_vs_at_4.value: [1.9, 2.4]
  members.trend.parameters.shale_vs_at_6.value: [3.0, 3.75]
  members.trend.parameters.limestone_vs_at_2.value: [0.5, 1.0]
  members.trend.parameters.limestone_vs_at_4.value: [2.0, 2.35]
  members.trend.parameters.limestone_vs_at_6.value: [3.0, 3.35]
  members.trend.parameters.dolomite_vs_at_4.value: [2.1, 2.4]
  members.trend.parameters.dolomite_vs_at_6.value: [3.1, 3.5]
  members.trend.parameters.kerogen_effect.value: [0, 15]
  members.trend.parameters.vp_smoothing.value: [0, 1]
