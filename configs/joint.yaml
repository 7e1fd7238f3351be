# What the working recipes share. The constants that auto lists under tunable were fitted to real
# wells by benchmarks/tune.py.
format: 1
extends: base
inversion: joint
minerals:
  quartz: {neutron: -0.04}
  feldspar: {bulk: 55.4, shear: 28.1, density: 2.58, pe: 2.86, solve: true}  # microcline
  calcite: {bulk: 70.01, shear: 33.74}
  dolomite: {neutron: 0.04}
  clay: {bulk: 25.17, shear: 7.825, neutron: 0.36, pe: 3.2}
  salt: {log_density: 2.04}
  anhydrite: {log_density: 2.98}
fluids:
  hydrocarbon: {type: logs}
  oil_at_pressure: true
conditions: {datum_from: header}
petrophysics:
  smoothing_length: 0.6
  gamma_clean: 40
  gamma_shale: 100
  gamma_from_well: 0.5
  gamma_error: 0.05
  clay_per_shale: 0.6
  clay_density: 2.78
  density_error: 0.02
  neutron_error: 0.015
  pe_error: 0.4
  saturation_from: logs
  carbonate_saturation_share: 1
  toc_from: resistivity
  toc_per_decade: 0.02405
  toc_in_hot_shale: 0.0167
  hot_shale_gamma: 140
joint:
  method: rock_types
  fabric_length: 5
  vp_vs_length: 5
  largest_depth_shift: 1.5
  sonic_error: 0.013
  sonic_smoothing: 0.35
  porosity_spread: 0.1
  diagenesis_from_temperature: 0.5573
  diagenesis_from_resistivity: 0.663
  diagenesis_from_separation: 0.6744
  source_rock_hydrocarbon: 0.3
