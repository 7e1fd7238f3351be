# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Decides what the rock is at each depth, and blends the models that suit it (default)
extends: base
model: auto
conditions: {datum_from: header}

minerals:
  clay: {bulk: 27.93, shear: 12.53, neutron: 0.2642}
  calcite: {bulk: 75.72}
  dolomite: {bulk: 91.08}
fluids:
  hydrocarbon: {type: logs}
petrophysics:
  smoothing_length: 1.6
  gamma_shale: 105.8
  gamma_from_well: 0.3898
  gamma_error: 0.05
  clay_density: 2.811
  carbonate_gamma: 40.4
  carbonate_gamma_exponent: 1.621
  carbonate_vp_slope: 0.7592
  carbonate_crossover: 3.212
  carbonate_error: 0.3679
  dolomite_share: 0.3701
  dolomite_error: 0.1089
  saturation_from: logs
  wet_resistivity: 2.661
  toc_from: resistivity
  toc_per_decade: 0.008835
  toc_in_hot_shale: 0.01592

# Between _from and _to, one model hands over smoothly to the next.
parameters:
  carbonate_from: 0.4
  carbonate_to: 0.8
  organic_from: 0.03
  organic_to: 0.1
  clastic_trend_weight: 0.7171
  carbonate_trend_weight: {value: 0.655, porosity_slope: -15}  # the trend knows no porous chalk
  organic_trend_weight: 0.5057

members:
  clastic:
    model: hou-pride
    parameters:
      sand_aspect: {value: 0.1073, bounds: [0.02, 1], spread: 0.3}
      clay_aspect: {value: 0.02993, bounds: [0.01, 1], spread: 0.5}
      consolidation: {value: 3.071, bounds: [0, 60], spread: 0.3, stress_exponent: -1.141, porosity_slope: 11.88}
      stiffness: {value: 1, bounds: [0.3, 3], spread: 0.1787}
  carbonate:
    model: carbonate-four-pore
    parameters:
      pore_shift: {value: 0, bounds: [-1, 1], spread: 0.3331}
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
      kerogen_fill: 0.4079
      clay_aspect: {value: 0.05, bounds: [0.005, 0.99], spread: 0.5}
      stiffness: {value: 1, bounds: [0.25, 4], spread: 0.25}
  trend:  # each trend is the parabola through its Vs at a Vp of 2, 4 and 6 km/s
    model: greenberg-castagna
    parameters:
      sandstone_vs_at_2: {value: 0.5412, stress_exponent: 0.1395}
      sandstone_vs_at_4: {value: 2.497, porosity_slope: -0.2615}
      sandstone_vs_at_6: 4.063
      shale_vs_at_2: {value: 0.4026, stress_exponent: 0.1335}
      shale_vs_at_4: 2.182
      shale_vs_at_6: 3.068
      limestone_vs_at_2: 0.6374
      limestone_vs_at_4: 2
      limestone_vs_at_6: 3.07
      dolomite_vs_at_4: 2.229
      dolomite_vs_at_6: 3.299
      compliant_porosity: 0.03
      kerogen_effect: 9.018
      organic_vp_vs: 1.6
      vp_smoothing: 0.7915

uncertainty:
  model_error: 0.041
  softness_exponent: 1.792
  clastic_error: 0.032
  roughness_weight: 0.777
  posterior_weight: 2
  disagreement_weight: 0.598
  poor_log_error: 0.085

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
