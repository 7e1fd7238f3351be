# The constants under tunable and uncertainty were fitted to real wells by benchmarks/tune.py.
format: 1
description: Finds the rock from all the logs, and uses the model for that rock type (default)
extends: joint
model: auto
parameters:
  # Between _from and _to, one model hands over smoothly to the next.
  carbonate_from: 0.3
  carbonate_to: 0.8
  organic_from: 0.04
  organic_to: 0.14
  granular_from: 0.3
  granular_to: 0.6
  clastic_trend_weight: 0.7034
  carbonate_trend_weight: 0.3713
  organic_trend_weight: 0.25
  granular_trend_weight: 0.6
  clay_bulk: {bounds: [1, 80], spread: 0.1}
  clay_shear: {bounds: [0.5, 35], spread: 0.1, diagenesis_factor: 1.569}
members:
  clastic:
    model: hou-pride
    parameters:
      sand_aspect: {value: 0.1969, bounds: [0.02, 0.9], spread: 0.3}
      clay_aspect: {value: 0.09521, bounds: [0.01, 0.9], spread: 0.3}
      consolidation: {value: 2.596, bounds: [0, 200], spread: 0.6, stress_exponent: -0.3, clay_factor: 0.2694}
      slip: {value: 1.388, clay_factor: 1.034, diagenesis_factor: 0.3143}
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
  carbonate:
    model: carbonate-four-pore
    options: {frame: keys-xu}
    parameters:
      pore_shift: {value: -0.08, bounds: [-1, 1], spread: 0.05}
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
      consolidation: {value: 2.415, bounds: [0, 200], spread: 0.4, stress_exponent: -0.3}
      clay_aspect: 0.08
      vug_aspect: 0.8
      interparticle_aspect: 0.2658
      crack_aspect: 0.04
      vug_share: 0.2
      crack_share: 0
  organic:
    model: kerogen-shale
    parameters:
      kerogen_fill: 0.4
      clay_aspect: {value: 0.08, bounds: [0.01, 0.9], spread: 0.5}
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
  granular:
    model: soft-sand
    parameters:
      coordination: {value: 9, bounds: [0.5, 100], spread: 0.7}
      friction: 0.5
      stiffness: {value: 1, bounds: [0.5, 2], spread: 0.06}
  trend:  # each trend is the parabola through its Vs at a Vp of 2, 4 and 6 km/s
    model: greenberg-castagna
    parameters:
      sandstone_vs_at_2: {value: 0.75244, stress_exponent: 0.06}
      sandstone_vs_at_4: {value: 2.394, stress_exponent: 0.06907}
      sandstone_vs_at_6: 3.96908
      shale_vs_at_2: {value: 0.6298, diagenesis_factor: 1.384}
      shale_vs_at_4: 2.14
      shale_vs_at_6: 3.333
      limestone_vs_at_2: 0.78273
      limestone_vs_at_4: 2.15531
      limestone_vs_at_6: 3.08725
      dolomite_vs_at_4: 2.25509
      dolomite_vs_at_6: 3.42151
      kerogen_effect: 11.98
      organic_vp_vs: 1.6
uncertainty:
  model_error: 0.03
  softness_exponent: 2.562
  roughness_weight: 3.101
  posterior_weight: 1.378
  disagreement_weight: 0
  poor_log_error: 0.031
calibration:  # the rock that it was tuned on; other rock gets flag 64
  range: {vp: [1920, 6350], porosity: [0.0, 0.45], clay: [0.0, 0.91], carbonate: [0.0, 1]}
# What calibration may move, and how far.
tunable:
  minerals.clay.bulk: [12, 40]
  minerals.clay.shear: [4, 15]
  minerals.calcite.bulk: [62, 78]
  minerals.calcite.shear: [27, 36]
  petrophysics.toc_per_decade: [0.005, 0.08]
  petrophysics.toc_in_hot_shale: [0.003, 0.08]
  joint.diagenesis_from_temperature: [0, 1.2]
  joint.diagenesis_from_resistivity: [0, 1.2]
  joint.diagenesis_from_separation: [0, 3]
  parameters.clay_shear.diagenesis_factor: [0.7, 4]
  parameters.clastic_trend_weight.value: [0.05, 0.8]
  parameters.carbonate_trend_weight.value: [0.05, 0.8]
  members.clastic.parameters.sand_aspect.value: [0.08, 0.3]
  members.clastic.parameters.clay_aspect.value: [0.02, 0.15]
  members.clastic.parameters.consolidation.value: [0.3, 8]
  members.clastic.parameters.consolidation.clay_factor: [0.03, 1.5]
  members.clastic.parameters.slip.value: [0, 4]
  members.clastic.parameters.slip.clay_factor: [0.3, 4]
  members.clastic.parameters.slip.diagenesis_factor: [0.1, 1.5]
  members.carbonate.parameters.interparticle_aspect.value: [0.08, 0.35]
  members.carbonate.parameters.consolidation.value: [0.1, 6]
  members.trend.parameters.shale_vs_at_2.value: [0.45, 0.85]
  members.trend.parameters.shale_vs_at_4.value: [1.9, 2.4]
  members.trend.parameters.shale_vs_at_6.value: [3, 3.8]
  members.trend.parameters.sandstone_vs_at_4.value: [2.1, 2.65]
  members.trend.parameters.kerogen_effect.value: [0, 20]
  members.trend.parameters.sandstone_vs_at_4.stress_exponent: [-0.05, 0.1]
  members.trend.parameters.shale_vs_at_2.diagenesis_factor: [0.6, 2]
  # These keep their published values until a calibration moves them.
  members.trend.parameters.sandstone_vs_at_2.value: [0.45, 0.95]
  members.trend.parameters.sandstone_vs_at_6.value: [3.6, 4.1]
  members.trend.parameters.limestone_vs_at_4.value: [2, 2.35]
  members.trend.parameters.limestone_vs_at_6.value: [2.95, 3.35]
  members.granular.parameters.friction.value: [0, 1]
