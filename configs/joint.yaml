# What the working recipes share. The constants that auto lists under tunable were fitted to real
# wells by benchmarks/tune.py.
format: 1
extends: base
inversion: joint
minerals:
  quartz: {neutron: -0.02041}
  calcite: {bulk: 68.92, shear: 32.36}
  dolomite: {bulk: 90, neutron: 0.04}
  clay: {bulk: 25.86, shear: 10.23, neutron: 0.2624, pe: 3.2}
fluids:
  hydrocarbon: {type: logs}
  oil_at_pressure: true
conditions: {datum_from: header}
petrophysics:
  smoothing_length: 0.6
  gamma_clean: 14.76
  gamma_shale: 83.25
  gamma_from_well: 0.7943
  gamma_error: 0.08556
  clay_per_shale: 0.5983
  clay_density: 2.849
  density_error: 0.02
  neutron_error: 0.02082
  pe_error: 0.7031
  carbonate_gamma: 5
  carbonate_gamma_exponent: 0.7231
  carbonate_vp_slope: 0
  carbonate_crossover: 5.086
  carbonate_error: 0.05
  dolomite_share: 0.5301
  dolomite_error: 0.2
  saturation_from: logs
  carbonate_saturation_share: 1
  wet_resistivity: 2.387
  toc_from: resistivity
  toc_per_decade: 0.02471
  toc_in_hot_shale: 0.03292
  hot_shale_gamma: 139.1
joint:
  sonic_error: 0.01481
  sonic_smoothing: 0.4557
  porosity_spread: 0.0598
  gamma_curvature: 1.674
  gamma_from_sand: 0.7386
  streak_cleanness: 2.392
  neutron_from_well: 0.2394
  clay_neutron_from_well: 0.5787
  carbonate_under_sand: 5
  carbonate_separation: 31.23
  carbonate_density: 9.898
  carbonate_pe: 2.263
  carbonate_fast: 2.436
  carbonate_streak: 3.518
  diagenesis_from_temperature: 0.4513
  diagenesis_from_resistivity: 0.5505
  diagenesis_from_separation: 0.5899
  wet_rock_factor: 1.378
  source_rock_hydrocarbon: 0.3534
