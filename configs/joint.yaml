# What the working recipes share. The constants that auto lists under tunable were fitted to real
# wells by benchmarks/tune.py.
format: 1
extends: base
inversion: joint
minerals:
  quartz: {neutron: -0.02199}
  calcite: {bulk: 67.73, shear: 32.97}
  dolomite: {bulk: 90, neutron: 0.04}
  clay: {bulk: 27.65, shear: 10.52, neutron: 0.2782, pe: 3.2}
fluids:
  hydrocarbon: {type: logs}
  oil_at_pressure: true
conditions: {datum_from: header}
petrophysics:
  smoothing_length: 0.6
  gamma_clean: 14.59
  gamma_shale: 86.05
  gamma_from_well: 0.8104
  gamma_error: 0.08889
  clay_per_shale: 0.5734
  clay_density: 2.85
  density_error: 0.02
  neutron_error: 0.02318
  pe_error: 0.7041
  carbonate_gamma: 5
  carbonate_gamma_exponent: 0.9065
  carbonate_vp_slope: 0
  carbonate_crossover: 5.469
  carbonate_error: 0.05
  dolomite_share: 0.5651
  dolomite_error: 0.2
  saturation_from: logs
  carbonate_saturation_share: 1
  wet_resistivity: 2.635
  toc_from: resistivity
  toc_per_decade: 0.02628
  toc_in_hot_shale: 0.02874
  hot_shale_gamma: 139.5
joint:
  sonic_error: 0.014
  porosity_spread: 0.06083
  gamma_curvature: 1.726
  gamma_from_sand: 0.7174
  usual_sand_gamma: 44.13
  streak_cleanness: 2.161
  neutron_from_well: 0.2021
  clay_neutron_from_well: 0.5788
  carbonate_under_sand: 5
  carbonate_separation: 35.84
  carbonate_density: 11.4
  carbonate_pe: 2.745
  carbonate_fast: 5.2
  carbonate_streak: 4.271
  diagenesis_from_temperature: 0.4487
  diagenesis_from_resistivity: 0.5764
  diagenesis_from_separation: 0.6044
  wet_rock_factor: 1.224
  source_rock_hydrocarbon: 0.3509
