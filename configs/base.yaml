# The values that every recipe starts from. Moduli are in GPa and densities in g/cm3.
format: 1
inversion: sequential             # or joint, as the working recipes are
solver: posterior
search: {seed: 0, population: 24, generations: 200}

# neutron (limestone scale) and pe are what the tools read in the pure mineral.
minerals:
  quartz: {bulk: 37, shear: 44, density: 2.65, neutron: -0.03, pe: 1.81}
  calcite: {bulk: 76.8, shear: 32, density: 2.71, neutron: 0, pe: 5.08}
  dolomite: {bulk: 94.9, shear: 45, density: 2.87, neutron: 0.02, pe: 3.14}
  clay: {bulk: 21, shear: 7, density: 2.58, neutron: 0.33, pe: 3.3}
  anhydrite: {bulk: 62.1, shear: 31, density: 2.96, neutron: -0.02, pe: 5.05}
  salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65}
  coal: {bulk: 5.6, shear: 2, density: 1.4, neutron: 0.55, pe: 0.2}
  feldspar: {bulk: 37.5, shear: 15, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
  pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17, solve: false}
  kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}

fluids:
  water: {salinity_ppm: 50000}
  hydrocarbon: {type: oil, api: 35, gor: 80, gas_gravity: 0.65}
  mixing: wood
  oil_at_pressure: false          # true: live oil is compressed, and holds only the gas that dissolves
  brie_exponent: 3

conditions:
  surface_temperature: 10
  temperature_gradient: 30
  overburden_gradient: 22
  pore_pressure_gradient: 10.2
  datum_from: recipe              # or header: the log's elevations and water depth
  seabed_depth: 0

petrophysics:
  volumes_of: rock                # volume curves are shares of the rock, or of the solid
  smoothing_length: 0             # m over which raw logs are averaged before they are interpreted
  gamma_clean: 10                 # gAPI
  gamma_shale: 120
  gamma_from_well: 0.5            # how far those two move to the well's 5th and 95th percentiles
  gamma_error: 0.15               # of the clay volume that the gamma ray gives, in shale
  clay_per_shale: 0.7
  clay_density: 2.75              # dry, as the density tool sees it; null takes the mineral's
  bound_water_per_clay: 0.1       # from effective to total porosity
  density_error: 0.03
  neutron_error: 0.03
  pe_error: 0.5
  carbonate_gamma: 35             # gAPI at which carbonate and quartz are equally likely, at 4 km/s
  carbonate_gamma_exponent: 1.5
  carbonate_vp_slope: 0.7         # growth of the log odds of carbonate with each km/s
  carbonate_crossover: 2          # their fall where density and neutron cross as in sandstone
  carbonate_error: 0.25           # how far the other logs may overrule that expectation
  dolomite_share: 0.5             # of fast carbonate, where the logs cannot tell
  dolomite_error: 0.3
  saturation_from: none           # without an Sw curve: none (brine) or logs
  wet_resistivity: 3              # ohm.m of wet, lean rock at 100 us/ft
  wet_resistivity_from_well: 0.3
  saturation_exponent: 2
  carbonate_saturation_share: 0.5
  toc_from: none                  # without a TOC curve: none, density, resistivity, or logs for either
  toc_per_decade: 0.03            # of excess resistivity
  toc_in_hot_shale: 0.03          # at twice hot_shale_gamma
  hot_shale_gamma: 110
  lean_shale_density: 2.6
  kerogen_carbon: 0.8

joint:
  method: indicators              # or rock_types, as the working recipes have
  mineral_spread: 0.1             # how far a mineral may leave what the rock types expect
  fabric_length: 0                # m over which pore shapes and the other parameters change
  vp_vs_length: 0                 # m over which Vp/Vs changes within a bed
  largest_depth_shift: 0          # m by which the nuclear logs may be moved to match the sonic
  sonic_error: 0.01               # as a share of Vp
  sonic_smoothing: 0              # the share of Vp that is taken from its running mean
  porosity_error: 0.005           # of an interpreted curve
  volume_error: 0.02              # of a mineral curve
  shale_error: 0.04               # of the clay volume that a shale curve gives
  porosity_spread: 0.08           # about the porosity that is expected of the rock
  # From here to carbonate_streak, only the indicators read these:
  gamma_curvature: 1.3            # clay goes as the gamma-ray index to this power
  usual_sand_gamma: 40            # gAPI, for a well that shows no sand of its own
  gamma_from_sand: 0.7            # how far the clean line moves up to the well's own sand
  streak_cleanness: 2             # fall of ln shaliness for each unit of ln Vp over the beds around
  neutron_from_well: 0.3          # the share of clean rock's excess separation that is tool offset
  clay_neutron_from_well: 0.3     # and of shale's that is clay type
  # Added to the log odds of carbonate:
  carbonate_under_sand: 1.5       # as the gamma ray falls by a factor e below the well's sand
  carbonate_separation: 15        # for each unit of neutron-density separation over the clastic line
  carbonate_density: 5            # for each unit of porosity under what is usual at that Vp
  carbonate_pe: 1.5               # for each b/e over 3.6
  carbonate_fast: 3               # as Vp goes from 4.7 to 5.8 km/s
  carbonate_streak: 3             # for each unit of ln Vp over the beds around
  # Added to the index of clay diagenesis:
  diagenesis_from_temperature: 0.4  # from 45 to 110 C
  diagenesis_from_resistivity: 0.4  # for each decade over what is usual at the rock's Vp
  diagenesis_from_separation: 0.5   # for each unit of the shale's neutron-density separation
  kerogen_error: 0.3              # as a share of the estimate
  wet_rock_factor: 1.2            # Rw over the low apparent Rw of the rock around
  clay_resistivity: 10            # ohm.m
  cementation: 2                  # Archie's m
  carbonate_cementation: 2.2
  saturation_error: 0.1           # as a share of the hydrocarbon that resistivity shows
  source_rock_hydrocarbon: 0.25   # 1 - Sw in rich source rock
quality:
  flat_length: 1.5                # m without change
  spike: 0.15                     # as a share of the neighbours' median
  washout: 0.065                  # m over bit size
  density_correction: 0.15        # g/cm3

# Standard deviations of ln Vs, added in quadrature.
uncertainty:
  model_error: 0.05
  softness_exponent: 1.5          # the model error grows as (Vp/Vs / 1.8) to this power
  clastic_error: 0                # in sand and shale, beyond that in carbonate
  roughness_weight: 0             # on the difference between Vp and its running mean
  posterior_weight: 0.5
  disagreement_weight: 0.5        # between auto's members
  poor_log_error: 0.05
  fallback_error: 0.04
  scale: 1
