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
STIFFNESS   .          : [rpvs] Factor on both moduli of the solid
CRACK_DENS  .          : [rpvs] Crack density
VQTZ_EST    .v/v       : [rpvs] Volume of quartz, estimated where no curve gave it
VCAL_EST    .v/v       : [rpvs] Volume of calcite, estimated where no curve gave it
VDOL_EST    .v/v       : [rpvs] Volume of dolomite, estimated where no curve gave it
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated where no curve gave it
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
SW_EST      .v/v       : [rpvs] Water saturation, estimated where no curve gave it
PEFF_EST    .MPa       : [rpvs] Effective stress, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run 0da33cc041b314d4b2cc36b83e28fe86
rpvs| format: 1
rpvs| description: Stress-dependent cracks with squirt flow; for sandstone, and for changing frequency
rpvs| extends: base
rpvs| model: microcrack-squirt
rpvs| solver: posterior
rpvs| parameters:
rpvs|   frequency: 10000.0
rpvs|   second_frequency: 0.0
rpvs|   shape_slope: 15.0
rpvs|   shape_intercept: 4.75
rpvs|   shape_shear_ratio: {value: 1.35, porosity_slope: 5.0}
rpvs|   closure_rate: 0.08
rpvs|   closure_slope: 0.0
rpvs|   crack_shear_compliance: 2.6
rpvs|   crack_density: {bounds: [0.0, 30.0], spread: 1.15}
rpvs|   clay: {bounds: [0.0, 1.0], spread: 0.15}
rpvs|   stiffness: {value: 1.0, bounds: [0.3, 4.0], spread: 0.16499999999999998}
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 24.0, shear: 10.5, density: 2.58, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: true}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: true}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: true}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {salinity_ppm: 50000.0}
rpvs|   hydrocarbon: {type: logs, api: 35.0, gor: 80.0, gas_gravity: 0.65}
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
rpvs|   gamma_shale: 130.0
rpvs|   gamma_from_well: 0.5
rpvs|   gamma_error: 0.15
rpvs|   clay_per_shale: 0.75
rpvs|   clay_density: 2.75
rpvs|   bound_water_per_clay: 0.1
rpvs|   density_error: 0.03
rpvs|   neutron_error: 0.03
rpvs|   pe_error: 0.5
rpvs|   carbonate_gamma: 20.0
rpvs|   carbonate_gamma_exponent: 1.5
rpvs|   carbonate_vp_slope: 0.7
rpvs|   carbonate_crossover: 2.0
rpvs|   carbonate_error: 0.25
rpvs|   dolomite_share: 0.5
rpvs|   dolomite_error: 0.3
rpvs|   saturation_from: logs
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
rpvs| tunable:
rpvs|   minerals.clay.bulk: [12.0, 36.0]
rpvs|   minerals.clay.shear: [4.0, 17.0]
rpvs|   petrophysics.gamma_shale: [80.0, 180.0]
rpvs|   petrophysics.clay_per_shale: [0.5, 1.0]
rpvs|   parameters.shape_slope.value: [0.0, 30.0]
rpvs|   parameters.shape_intercept.value: [1.5, 8.0]
rpvs|   parameters.shape_shear_ratio.value: [0.7, 2.0]
rpvs|   parameters.shape_shear_ratio.porosity_slope: [0.0, 10.0]
rpvs|   parameters.closure_rate.value: [0.01, 0.15]
rpvs|   parameters.crack_shear_compliance.value: [1.2, 4.0]
rpvs|   parameters.crack_density.spread: [0.3, 2.0]
rpvs|   parameters.stiffness.spread: [0.03, 0.3]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1425.10 213.880 1316.41 1542.77 2882.68 0.69838 0.89762 0.13181 0.29506 0.01262 0.00000 0.51350 0.17882 0.91363 28.32 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 996.17  305.972  906.59 1094.60 2279.97 0.83716 0.85239 0.49161 0.17095 0.05006 0.00000 0.55362 0.22537 0.62852 28.38 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1084.27 281.112  990.36 1187.08 2415.52 0.81980 0.85114 0.37713 0.18613 0.05285 0.00000 0.55052 0.21049 0.72679 28.44 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1686.51 180.728 1569.54 1812.20 3210.58 0.30956 0.97455 0.09048 0.54481 0.00000 0.00000 0.22534 0.22985 1.00000 28.50 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1246.77 244.473 1145.40 1357.10 2638.28 0.78872 0.86731 0.18330 0.22625 0.02550 0.00000 0.55287 0.19538 0.82968 28.56 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1376.57 221.419 1270.11 1491.96 2811.63 0.66795 0.86025 0.19685 0.34063 0.01132 0.00000 0.46331 0.18474 0.93378 28.62 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1450.27 210.168 1334.13 1576.52 3091.94 0.46840 0.86343 0.19742 0.24067 0.27044 0.00000 0.28656 0.20233 1.00000 28.67 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2022.88 150.676 1863.20 2196.25 4297.01 0.07915 0.97456 0.07999 0.04997 0.73430 0.00000 0.04360 0.17213 1.00000 28.73 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 1850.95 164.673 1700.65 2014.52 4009.31 0.11267 0.94149 0.10112 0.03835 0.72418 0.00000 0.04417 0.19330 1.00000 28.79 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 1988.23 153.302 1828.29 2162.17 4278.44 0.07190 0.95746 0.08824 0.02117 0.78313 0.00000 0.02266 0.17304 1.00000 28.85 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2297.88 132.644 2130.04 2478.95 4613.64 0.18353 0.98057 0.06260 0.11212 0.64305 0.00000 0.15058 0.09426 1.00000 28.91 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2586.33 117.850 2396.53 2791.16 5214.00 0.03884 0.99660 0.05502 0.06075 0.82406 0.00083 0.03237 0.08199 1.00000 28.97 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2648.99 115.063 2456.07 2857.06 5308.99 0.04507 0.99470 0.05353 0.05829 0.80800 0.02542 0.03665 0.07164 1.00000 29.03 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2571.10 118.549 2381.74 2775.51 5190.56 0.05046 0.96917 0.06386 0.04468 0.76706 0.09584 0.01529 0.07713 1.00000 29.09 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1936.93 157.362 1804.92 2078.59 3674.02 0.43840 0.95124 0.07782 0.36745 0.15525 0.00000 0.35327 0.12403 1.00000 29.15 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1429.09 213.283 1321.60 1545.32 2869.38 0.73022 0.90305 0.11749 0.25524 0.02906 0.00000 0.54743 0.16827 0.79197 29.21 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1684.71 180.921 1564.10 1814.63 3275.41 0.60707 0.91978 0.09404 0.34345 0.04487 0.00000 0.47523 0.13646 1.00000 29.26 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1618.28 188.349 1500.96 1744.76 3177.22 0.58781 0.90720 0.10531 0.35944 0.04305 0.00000 0.44027 0.15724 1.00000 29.32 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1512.59 201.508 1400.48 1633.68 2997.82 0.73571 0.90122 0.11313 0.26654 0.02453 0.00000 0.57089 0.13804 0.82877 29.38 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1839.49 165.698 1721.15 1965.96 3308.76 0.23592 1.04006 0.06746 0.56774 0.00000 0.00000 0.20206 0.23021 0.78334 29.44 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1850.42 164.719 1727.08 1982.57 3233.13 0.03009 1.09554 0.06725 0.64124 0.00000 0.00000 0.08076 0.27800 0.43953 29.50 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1932.60 157.715 1803.47 2070.97 3302.31 0.01282 1.11166 0.06337 0.64515 0.00000 0.00000 0.08176 0.27309 0.46207 29.56 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1848.92 164.853 1726.69 1979.80 3252.38 0.05671 1.08963 0.06655 0.63426 0.00000 0.00000 0.09446 0.27127 0.45738 29.62 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2126.24 143.351 1990.03 2271.78 3764.08 0.38924 0.99592 0.05895 0.53779 0.00000 0.00000 0.33886 0.12335 1.00000 29.68 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1843.99 165.293 1720.26 1976.63 3426.68 0.48374 0.93558 0.08296 0.46319 0.01778 0.00000 0.37829 0.14074 1.00000 29.74 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1874.63 162.592 1751.86 2006.00 3411.15 0.17296 0.99107 0.07704 0.64280 0.00000 0.00000 0.12827 0.22893 1.00000 29.80 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1961.46 155.394 1834.01 2097.76 3529.37 0.11323 1.04994 0.06596 0.64720 0.00000 0.00000 0.11508 0.23771 1.00000 29.85 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2091.92 145.704 1956.88 2236.28 3659.37 0.12986 1.03411 0.06398 0.66353 0.00000 0.00000 0.12202 0.21445 1.00000 29.91 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2058.11 148.097 1925.13 2200.28 3629.82 0.13216 1.04855 0.06246 0.64819 0.00000 0.00000 0.13143 0.22038 1.00000 29.97 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1980.94 153.867 1852.99 2117.72 3532.68 0.14497 1.01287 0.06957 0.65683 0.00000 0.00000 0.12012 0.22305 1.00000 30.03 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2094.95 145.493 1959.98 2239.20 3648.25 0.13978 0.99938 0.06975 0.68256 0.00000 0.00000 0.11046 0.20697 1.00000 30.09 0
