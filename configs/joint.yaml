# What the working recipes share. The constants that auto lists under tunable were fitted to real
# wells by benchmarks/tune.py.
format: 1
extends: base
inversion: joint
minerals:
  quartz: {neutron: -0.03}
  calcite: {bulk: 72, shear: 32}
  dolomite: {bulk: 90, neutron: 0.04}
  clay: {bulk: 29, shear: 12, neutron: 0.3, pe: 3.2}
fluids:
  hydrocarbon: {type: logs}
  oil_at_pressure: true
conditions: {datum_from: header}
petrophysics:
  smoothing_length: 0.6
  gamma_clean: 15
  gamma_shale: 100
  gamma_from_well: 0.7
  gamma_error: 0.1
  clay_per_shale: 0.6
  clay_density: 2.75
  density_error: 0.03
  neutron_error: 0.03
  pe_error: 0.5
  carbonate_gamma: 25
  carbonate_gamma_exponent: 1
  carbonate_vp_slope: 0
  carbonate_crossover: 3
  carbonate_error: 0.1
  dolomite_share: 0.4
  dolomite_error: 0.2
  saturation_from: logs
  carbonate_saturation_share: 1
  wet_resistivity: 2
  toc_from: resistivity
  toc_per_decade: 0.03
  toc_in_hot_shale: 0.03
  hot_shale_gamma: 135
joint:
  sonic_error: 0.01
  sonic_smoothing: 0.5
  porosity_spread: 0.08
  gamma_curvature: 1.5
  gamma_from_sand: 0.7
  streak_cleanness: 1
  neutron_from_well: 0.3
  clay_neutron_from_well: 0.3
  carbonate_under_sand: 2
  carbonate_separation: 20
  carbonate_density: 5
  carbonate_pe: 1.5
  carbonate_fast: 4
  carbonate_streak: 3
  diagenesis_from_temperature: 0.4
  diagenesis_from_resistivity: 0.5
  diagenesis_from_separation: 0.5
  wet_rock_factor: 1.2
  source_rock_hydrocarbon: 0.25
