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
STIFFNESS   .          : [rpvs] Factor on both moduli of the solid
AR_SAND     .          : [rpvs] Aspect ratio of sand pores
AR_CLAY     .          : [rpvs] Aspect ratio of clay pores
CONSOL      .          : [rpvs] Consolidation parameter, 0 if fully cemented
VQTZ_EST    .v/v       : [rpvs] Volume of quartz, estimated where no curve gave it
VCAL_EST    .v/v       : [rpvs] Volume of calcite, estimated where no curve gave it
VDOL_EST    .v/v       : [rpvs] Volume of dolomite, estimated where no curve gave it
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated where no curve gave it
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
SW_EST      .v/v       : [rpvs] Water saturation, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run 6bbceed7fd04c4a4392a8a5a6be8bda5
rpvs| format: 1
rpvs| description: Xu-White with a consolidation term; for sandstone and shale, soft or hard
rpvs| extends: base
rpvs| model: hou-pride
rpvs| options: {frame: keys-xu}
rpvs| solver: posterior
rpvs| parameters:
rpvs|   sand_aspect: {value: 0.24000000000000002, bounds: [0.02, 1.0], spread: 0.3}
rpvs|   clay_aspect: {value: 0.11, bounds: [0.01, 1.0], spread: 0.5}
rpvs|   consolidation:
rpvs|     value: 5.05
rpvs|     bounds: [0.0, 60.0]
rpvs|     spread: 0.825
rpvs|     stress_exponent: -1.25
rpvs|     porosity_slope: 10.0
rpvs|   stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.16499999999999998}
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
rpvs|   parameters.sand_aspect.value: [0.08, 0.4]
rpvs|   parameters.clay_aspect.value: [0.02, 0.2]
rpvs|   parameters.consolidation.value: [0.1, 10.0]
rpvs|   parameters.consolidation.spread: [0.15, 1.5]
rpvs|   parameters.consolidation.stress_exponent: [-2.5, 0.0]
rpvs|   parameters.consolidation.porosity_slope: [0.0, 20.0]
rpvs|   parameters.stiffness.spread: [0.03, 0.3]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1471.33 207.159 1357.33 1594.90 2882.68 1.04650 0.24333 0.12651 2.87853 0.29506 0.01262 0.00000 0.51350 0.17882 0.91363 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1126.74 270.515 1030.00 1232.56 2279.97 1.03941 0.24342 0.13494 3.48579 0.17095 0.05006 0.00000 0.55362 0.22537 0.62852 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1189.32 256.281 1088.37 1299.64 2415.52 1.03166 0.24257 0.12750 3.37962 0.18613 0.05285 0.00000 0.55052 0.21049 0.72679 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1718.51 177.363 1598.28 1847.79 3210.58 1.08446 0.25493 0.12822 2.55117 0.54481 0.00000 0.00000 0.22534 0.22985 1.00000 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1325.07 230.025 1218.15 1441.38 2638.28 1.03995 0.24284 0.12842 2.92255 0.22625 0.02550 0.00000 0.55287 0.19538 0.82968 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1393.71 218.697 1281.35 1515.92 2811.63 1.02069 0.24170 0.11703 3.48201 0.34063 0.01132 0.00000 0.46331 0.18474 0.93378 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1506.32 202.347 1381.96 1641.88 3091.94 1.02338 0.24371 0.11650 3.38743 0.24067 0.27044 0.00000 0.28656 0.20233 1.00000 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2219.29 137.341 2052.61 2399.52 4297.01 1.07260 0.25914 0.11338 2.35669 0.04997 0.73430 0.00000 0.04360 0.17213 1.00000 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2047.72 148.849 1889.75 2218.90 4009.31 1.05618 0.25712 0.11314 2.52815 0.03835 0.72418 0.00000 0.04417 0.19330 1.00000 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2179.04 139.878 2010.95 2361.17 4278.44 1.05742 0.25641 0.11147 2.57775 0.02117 0.78313 0.00000 0.02266 0.17304 1.00000 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2376.64 128.248 2200.56 2566.81 4613.64 1.05368 0.24582 0.11355 3.07025 0.11212 0.64305 0.00000 0.15058 0.09426 1.00000 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2668.84 114.207 2471.07 2882.43 5214.00 1.05670 0.24683 0.11078 3.08622 0.06075 0.82406 0.00083 0.03237 0.08199 1.00000 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2714.63 112.280 2513.57 2931.78 5308.99 1.04694 0.24486 0.11061 3.27108 0.05829 0.80800 0.02542 0.03665 0.07164 1.00000 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2614.50 116.581 2415.34 2830.08 5190.56 1.01368 0.24162 0.11008 3.83224 0.04468 0.76706 0.09584 0.01529 0.07713 1.00000 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1957.31 155.724 1816.89 2108.58 3674.02 1.04295 0.24331 0.11679 3.06139 0.36745 0.15525 0.00000 0.35327 0.12403 1.00000 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1505.26 202.490 1392.43 1627.24 2869.38 1.05011 0.24342 0.12875 2.73645 0.25524 0.02906 0.00000 0.54743 0.16827 0.79197 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1692.74 180.063 1564.25 1831.79 3275.41 1.03381 0.24199 0.11737 3.22502 0.34345 0.04487 0.00000 0.47523 0.13646 1.00000 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1629.43 187.059 1504.68 1764.53 3177.22 1.03418 0.24255 0.11841 3.13409 0.35944 0.04305 0.00000 0.44027 0.15724 1.00000 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1560.32 195.345 1442.75 1687.46 2997.82 1.03205 0.24163 0.11960 3.20037 0.26654 0.02453 0.00000 0.57089 0.13804 0.82877 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1897.32 160.648 1773.42 2029.87 3308.76 1.10650 0.26154 0.13266 2.04298 0.56774 0.00000 0.00000 0.20206 0.23021 0.78334 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1918.96 158.836 1795.83 2050.53 3233.13 1.12691 0.27886 0.12567 2.12813 0.64124 0.00000 0.00000 0.08076 0.27800 0.43953 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1989.58 153.198 1862.18 2125.70 3302.31 1.13308 0.28028 0.12636 1.98170 0.64515 0.00000 0.00000 0.08176 0.27309 0.46207 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1919.16 158.820 1795.75 2051.05 3252.38 1.12435 0.27621 0.12703 2.11196 0.63426 0.00000 0.00000 0.09446 0.27127 0.45738 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2128.09 143.227 1986.48 2279.79 3764.08 1.06851 0.24512 0.11959 2.60948 0.53779 0.00000 0.00000 0.33886 0.12335 1.00000 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1842.54 165.424 1711.98 1983.05 3426.68 1.03752 0.24291 0.11693 3.03963 0.46319 0.01778 0.00000 0.37829 0.14074 1.00000 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1884.18 161.768 1759.40 2017.81 3411.15 1.07470 0.25565 0.11958 2.56540 0.64280 0.00000 0.00000 0.12827 0.22893 1.00000 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1986.83 153.411 1857.04 2125.68 3529.37 1.10362 0.26280 0.12253 2.19717 0.64720 0.00000 0.00000 0.11508 0.23771 1.00000 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2092.71 145.649 1956.19 2238.75 3659.37 1.08781 0.25733 0.11980 2.13360 0.66353 0.00000 0.00000 0.12202 0.21445 1.00000 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2070.59 147.204 1935.47 2215.15 3629.82 1.09906 0.25972 0.12226 2.05689 0.64819 0.00000 0.00000 0.13143 0.22038 1.00000 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1986.70 153.420 1856.65 2125.86 3532.68 1.08007 0.25654 0.11931 2.35567 0.65683 0.00000 0.00000 0.12012 0.22305 1.00000 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2079.07 146.604 1943.22 2224.42 3648.25 1.06432 0.25256 0.11627 2.36876 0.68256 0.00000 0.00000 0.11046 0.20697 1.00000 0
