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
G_FACTOR    .          : [rpvs] Factor on the solid's shear modulus
STIFFNESS   .          : [rpvs] Factor on both moduli of the solid
AR_SAND     .          : [rpvs] Aspect ratio of effective pores
PHI_EFF     .v/v       : [rpvs] Effective porosity
PHI_BOUND   .v/v       : [rpvs] Bound water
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
rpvs| # Run 6d029fe265c7d03f1fc2dd3fd4826cf9
rpvs| format: 1
rpvs| description: Bound water in a self-consistent solid; for shaly sand, and needs no clay curve
rpvs| extends: base
rpvs| model: sca-pore
rpvs| solver: posterior
rpvs| parameters:
rpvs|   clay: {bounds: [0.0, 1.0], spread: 0.2}
rpvs|   sand_aspect: {value: 0.19, bounds: [0.02, 0.8], spread: 0.2}
rpvs|   shear_factor: {value: 0.9, bounds: [0.05, 1.5], spread: 0.1, porosity_slope: -10.0}
rpvs|   stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.16499999999999998}
rpvs|   effective_porosity: {porosity_slope: -7.5}
rpvs|   bound_water_aspect: 0.25
rpvs|   most_bound_water: 0.25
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
rpvs|   parameters.sand_aspect.value: [0.08, 0.3]
rpvs|   parameters.shear_factor.value: [0.7, 1.1]
rpvs|   parameters.shear_factor.porosity_slope: [-20.0, 0.0]
rpvs|   parameters.stiffness.spread: [0.03, 0.3]
rpvs|   parameters.effective_porosity.porosity_slope: [-15.0, 0.0]
rpvs|   parameters.bound_water_aspect.value: [0.1, 0.4]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1549.03 196.768 1445.35 1660.16 2882.68 0.81410 0.87551 0.87736 0.17932 0.15026 0.02856 0.29506 0.01262 0.00000 0.51350 0.17882 0.91363 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1146.41 265.874 1062.83 1236.56 2279.97 0.95163 0.67053 0.84190 0.17270 0.15600 0.06936 0.17095 0.05006 0.00000 0.55362 0.22537 0.62852 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1250.00 243.841 1162.61 1343.94 2415.52 0.94806 0.77729 0.83720 0.17196 0.16474 0.04575 0.18613 0.05285 0.00000 0.55052 0.21049 0.72679 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1774.71 171.746 1661.07 1896.14 3210.58 0.38681 0.65900 0.94342 0.18421 0.18009 0.04976 0.54481 0.00000 0.00000 0.22534 0.22985 1.00000 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1399.82 217.742 1305.08 1501.45 2638.28 0.90596 0.86948 0.85788 0.17536 0.16416 0.03122 0.22625 0.02550 0.00000 0.55287 0.19538 0.82968 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1500.21 203.172 1398.96 1608.78 2811.63 0.81214 0.86843 0.84560 0.17555 0.16135 0.02339 0.34063 0.01132 0.00000 0.46331 0.18474 0.93378 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1683.63 181.037 1574.95 1799.81 3091.94 0.58298 0.85076 0.87852 0.17402 0.19809 0.00424 0.24067 0.27044 0.00000 0.28656 0.20233 1.00000 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2430.65 125.399 2276.74 2594.96 4297.01 0.11628 0.88978 0.96014 0.18440 0.17213 0.00000 0.04997 0.73430 0.00000 0.04360 0.17213 1.00000 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2280.96 133.628 2136.42 2435.28 4009.31 0.14718 0.88470 0.94383 0.18104 0.19330 0.00000 0.03835 0.72418 0.00000 0.04417 0.19330 1.00000 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2412.25 126.355 2259.31 2575.55 4278.44 0.10400 0.88732 0.95162 0.18302 0.17160 0.00143 0.02117 0.78313 0.00000 0.02266 0.17304 1.00000 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2525.02 120.712 2361.48 2699.89 4613.64 0.24809 0.89075 0.95131 0.18668 0.09322 0.00103 0.11212 0.64305 0.00000 0.15058 0.09426 1.00000 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2814.35 108.302 2627.78 3014.16 5214.00 0.08456 0.89437 0.96957 0.18801 0.08199 0.00000 0.06075 0.82406 0.00083 0.03237 0.08199 1.00000 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2848.82 106.992 2658.07 3053.26 5308.99 0.09092 0.89446 0.96863 0.18821 0.07164 0.00000 0.05829 0.80800 0.02542 0.03665 0.07164 1.00000 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2788.41 109.310 2602.15 2987.99 5190.56 0.10550 0.89023 0.94684 0.18663 0.07713 0.00000 0.04468 0.76706 0.09584 0.01529 0.07713 1.00000 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2063.78 147.690 1932.10 2204.44 3674.02 0.54095 0.88424 0.91800 0.18465 0.11247 0.01156 0.36745 0.15525 0.00000 0.35327 0.12403 1.00000 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1555.54 195.945 1452.79 1665.55 2869.38 0.83717 0.87639 0.88395 0.17991 0.13660 0.03168 0.25524 0.02906 0.00000 0.54743 0.16827 0.79197 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1785.44 170.715 1667.25 1912.01 3275.41 0.71338 0.88099 0.89418 0.18363 0.11450 0.02196 0.34345 0.04487 0.00000 0.47523 0.13646 1.00000 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1732.96 175.884 1619.05 1854.89 3177.22 0.70406 0.87830 0.88590 0.18142 0.13859 0.01865 0.35944 0.04305 0.00000 0.44027 0.15724 1.00000 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1608.85 189.452 1500.04 1725.56 2997.82 0.84579 0.87695 0.87476 0.18204 0.10607 0.03197 0.26654 0.02453 0.00000 0.57089 0.13804 0.82877 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1920.20 158.733 1798.38 2050.27 3308.76 0.30553 0.66123 0.97456 0.18711 0.17723 0.05298 0.56774 0.00000 0.00000 0.20206 0.23021 0.78334 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1824.53 167.056 1707.55 1949.53 3233.13 0.01418 0.41872 1.05939 0.19673 0.14399 0.13401 0.64124 0.00000 0.00000 0.08076 0.27800 0.43953 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1899.20 160.489 1777.44 2029.29 3302.31 0.00876 0.44028 1.06312 0.19733 0.14461 0.12848 0.64515 0.00000 0.00000 0.08176 0.27309 0.46207 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1844.39 165.258 1726.43 1970.41 3252.38 0.05279 0.44634 1.04551 0.19527 0.15025 0.12102 0.63426 0.00000 0.00000 0.09446 0.27127 0.45738 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2196.64 138.757 2054.49 2348.63 3764.08 0.49489 0.88707 0.93214 0.18610 0.10704 0.01632 0.53779 0.00000 0.00000 0.33886 0.12335 1.00000 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1930.42 157.893 1805.95 2063.48 3426.68 0.60347 0.88081 0.89903 0.18318 0.12412 0.01661 0.46319 0.01778 0.00000 0.37829 0.14074 1.00000 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1947.20 156.533 1823.71 2079.05 3411.15 0.26151 0.66459 0.94080 0.18376 0.18363 0.04530 0.64280 0.00000 0.00000 0.12827 0.22893 1.00000 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 2018.62 150.995 1890.56 2155.35 3529.37 0.17724 0.61490 0.98330 0.18830 0.17915 0.05856 0.64720 0.00000 0.00000 0.11508 0.23771 1.00000 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2171.57 140.359 2034.26 2318.15 3659.37 0.23859 0.76923 0.94709 0.18414 0.19242 0.02203 0.66353 0.00000 0.00000 0.12202 0.21445 1.00000 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2135.03 142.762 1999.91 2279.27 3629.82 0.22743 0.72773 0.96274 0.18596 0.18915 0.03123 0.64819 0.00000 0.00000 0.13143 0.22038 1.00000 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2055.37 148.295 1925.22 2194.32 3532.68 0.24130 0.70559 0.94541 0.18411 0.18764 0.03541 0.65683 0.00000 0.00000 0.12012 0.22305 1.00000 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2178.79 139.894 2041.12 2325.73 3648.25 0.26964 0.82347 0.92001 0.18071 0.19643 0.01055 0.68256 0.00000 0.00000 0.11046 0.20697 1.00000 0
