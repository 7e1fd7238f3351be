~Version
VERS. 2.0 : CWLS log ASCII standard
WRAP. NO : One line a depth
~Well
STRT.M 2400.00 : First depth
STOP.M 2549.75 : Last depth
STEP.M 0 : Step
NULL. -999.25 : Null value
WELL. SYNTHETIC A : Well
~Curve
DEPT.M    : Synthetic
GR  .GAPI : Synthetic
RHOB.G/C3 : Synthetic
NPHI.V/V  : Synthetic
PEF .B/E  : Synthetic
RT  .OHMM : Synthetic
DT  .US/F : Synthetic
DTS .US/F : Synthetic
VS_PRED     .m/s       : [rpvs] Predicted shear velocity
DTS_PRED    .us/ft     : [rpvs] Predicted shear slowness
VS_LOW      .m/s       : [rpvs] Low end of the 80 % interval of Vs
VS_HIGH     .m/s       : [rpvs] High end of the 80 % interval of Vs
VP_FIT      .m/s       : [rpvs] Vp of the model
VCL_FIT     .v/v       : [rpvs] Clay share of the solid
AR_SAND     .          : [rpvs] Aspect ratio of effective pores
PHI_EFF     .v/v       : [rpvs] Effective porosity
PHI_BOUND   .v/v       : [rpvs] Bound water
VQTZ_EST    .v/v       : [rpvs] Volume of quartz, estimated where no curve gave it
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated where no curve gave it
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run bc6613e18312433b9c6c04398fca04c8
rpvs| format: 1
rpvs| description: Xiong, Li, Liu and Jian (2017), with the paper's constants; clay is fitted, not read
rpvs| extends: base
rpvs| model: sca-pore
rpvs| solver: posterior
rpvs| parameters:
rpvs|   clay: {value: 0.25, bounds: [0.0, 1.0]}
rpvs|   sand_aspect: {value: 0.12, bounds: [0.01, 0.8], stage: 2}
rpvs|   bound_water_aspect: 0.035
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: false}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: false}
rpvs|   clay: {bulk: 22.9, shear: 10.6, density: 2.6, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: false}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: false}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: false}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {bulk: 2.25, density: 1.09, salinity_ppm: 50000.0}
rpvs|   hydrocarbon: {type: oil, api: 35.0, gor: 80.0, gas_gravity: 0.65}
rpvs|   mixing: wood
rpvs|   brie_exponent: 3.0
rpvs| conditions:
rpvs|   surface_temperature: 10.0
rpvs|   temperature_gradient: 30.0
rpvs|   overburden_gradient: 22.0
rpvs|   pore_pressure_gradient: 10.2
rpvs|   seabed_depth: 0.0
rpvs| petrophysics:
rpvs|   volumes_of: rock
rpvs|   smoothing_length: 0.0
rpvs|   gamma_clean: 10.0
rpvs|   gamma_shale: 120.0
rpvs|   gamma_from_well: 0.5
rpvs|   gamma_error: 0.15
rpvs|   clay_per_shale: 0.7
rpvs|   clay_density: 2.75
rpvs|   bound_water_per_clay: 0.1
rpvs|   density_error: 0.03
rpvs|   neutron_error: 0.03
rpvs|   pe_error: 0.5
rpvs|   carbonate_gamma: 35.0
rpvs|   carbonate_gamma_exponent: 1.5
rpvs|   carbonate_vp_slope: 0.7
rpvs|   carbonate_crossover: 2.0
rpvs|   carbonate_error: 0.25
rpvs|   dolomite_share: 0.5
rpvs|   dolomite_error: 0.3
rpvs|   saturation_from: none
rpvs|   wet_resistivity: 3.0
rpvs|   wet_resistivity_from_well: 0.3
rpvs|   saturation_exponent: 2.0
rpvs|   carbonate_saturation_share: 0.5
rpvs|   toc_from: none
rpvs|   toc_per_decade: 0.03
rpvs|   toc_in_hot_shale: 0.03
rpvs|   hot_shale_gamma: 110.0
rpvs|   lean_shale_density: 2.6
rpvs|   kerogen_carbon: 0.8
rpvs| uncertainty:
rpvs|   model_error: 0.05
rpvs|   softness_exponent: 1.5
rpvs|   clastic_error: 0.0
rpvs|   roughness_weight: 0.0
rpvs|   posterior_weight: 0.5
rpvs|   disagreement_weight: 0.5
rpvs|   poor_log_error: 0.05
rpvs|   fallback_error: 0.04
rpvs|   scale: 1.0
rpvs| search: {seed: 0, population: 24, generations: 200}
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1609.36 189.392 1509.47 1715.87 2882.68 0.71927 0.12000 0.15833 0.02031 0.31011 0.51125 0.17865 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1124.16 271.136 1041.22 1213.70 2279.97 1.00000 0.09085 0.20321 0.02062 0.21546 0.56072 0.22382 8
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1236.31 246.539 1149.89 1329.23 2415.52 1.00000 0.10655 0.18846 0.02044 0.23382 0.55727 0.20891 8
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1929.83 157.942 1810.04 2057.54 3210.58 0.37392 0.12000 0.23016 0.00000 0.55063 0.21922 0.23016 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1415.91 215.268 1323.50 1514.77 2638.28 0.86896 0.12000 0.17372 0.02120 0.25479 0.55028 0.19492 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1556.25 195.856 1459.13 1659.83 2811.63 0.77985 0.12000 0.16987 0.01479 0.35541 0.45993 0.18466 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1805.07 168.858 1693.03 1924.52 3091.94 0.59930 0.12000 0.19363 0.00000 0.47385 0.33252 0.19363 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2763.72 110.286 2592.18 2946.62 4297.01 0.09028 0.12000 0.15385 0.00010 0.77047 0.07558 0.15395 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2542.15 119.899 2384.36 2710.38 4009.31 0.14232 0.12000 0.17500 0.00041 0.74915 0.07544 0.17541 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2754.17 110.668 2583.22 2936.44 4278.44 0.06299 0.12000 0.14872 0.00541 0.79816 0.04771 0.15413 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2960.27 102.964 2776.52 3156.17 4613.64 0.20407 0.12000 0.06795 0.00847 0.71000 0.21358 0.07642 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 3464.89  87.968 3249.83 3694.19 5214.00 0.02143 0.12000 0.05513 0.00647 0.87561 0.06279 0.06160 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 3536.24  86.193 3316.74 3770.26 5308.99 0.01980 0.12000 0.04103 0.00840 0.88106 0.06952 0.04942 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 3437.71  88.664 3224.33 3665.21 5190.56 0.04403 0.12000 0.03846 0.01176 0.90791 0.04187 0.05022 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2207.29 138.088 2070.29 2353.37 3674.02 0.48180 0.12000 0.10769 0.01136 0.50163 0.37931 0.11906 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1582.61 192.594 1483.34 1688.52 2869.38 0.77394 0.12000 0.14487 0.02263 0.28324 0.54926 0.16750 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1889.14 161.343 1771.88 2014.16 3275.41 0.62143 0.12000 0.11603 0.01912 0.38458 0.48027 0.13515 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1833.55 166.235 1719.74 1954.89 3177.22 0.62304 0.12000 0.14167 0.01436 0.39970 0.44427 0.15603 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1650.44 184.677 1546.65 1761.21 2997.82 0.79239 0.12000 0.11154 0.02595 0.29189 0.57062 0.13749 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 2007.10 151.861 1882.52 2139.92 3308.76 0.31415 0.12000 0.23056 0.00000 0.57436 0.19508 0.23056 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1957.50 155.709 1836.00 2087.04 3233.13 0.15908 0.12000 0.27822 0.00000 0.64513 0.07665 0.27822 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 2009.73 151.663 1884.98 2142.72 3302.31 0.13752 0.12000 0.27335 0.00000 0.64972 0.07693 0.27335 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1972.19 154.549 1849.78 2102.71 3252.38 0.17667 0.12000 0.27152 0.00000 0.63871 0.08977 0.27152 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2291.59 133.008 2149.35 2443.24 3764.08 0.41383 0.12000 0.11218 0.01145 0.54312 0.33325 0.12363 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 2025.37 150.491 1899.65 2159.40 3426.68 0.53937 0.12000 0.12885 0.01159 0.48336 0.37621 0.14043 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 2087.85 145.988 1958.25 2226.02 3411.15 0.25672 0.12000 0.22909 0.00000 0.64642 0.12449 0.22909 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 2182.61 139.649 2047.14 2327.05 3529.37 0.14995 0.12000 0.23793 0.00000 0.65112 0.11096 0.23793 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2277.82 133.812 2136.43 2428.56 3659.37 0.17561 0.12000 0.21466 0.00000 0.66743 0.11791 0.21466 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2257.22 135.034 2117.11 2406.59 3629.82 0.16492 0.12000 0.22058 0.00000 0.65230 0.12712 0.22058 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2181.06 139.749 2045.68 2325.40 3532.68 0.21117 0.12000 0.22324 0.00000 0.66058 0.11618 0.22324 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2264.54 134.597 2123.98 2414.41 3648.25 0.21706 0.12000 0.20721 0.00000 0.68683 0.10596 0.20721 0
