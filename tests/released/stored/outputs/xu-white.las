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
rpvs| # Run e62f243eac3ab4f496b257c161c32a37
rpvs| format: 1
rpvs| description: Sand and clay pores of two shapes; for sandstone and shale
rpvs| extends: base
rpvs| model: xu-white
rpvs| options: {frame: dem}
rpvs| solver: posterior
rpvs| parameters:
rpvs|   sand_aspect: {value: 0.215, bounds: [0.02, 1.0], spread: 0.15, porosity_slope: 5.0}
rpvs|   clay_aspect: {value: 0.22499999999999998, bounds: [0.01, 1.0], spread: 0.3, porosity_slope: 15.0}
rpvs|   shear_factor: {value: 0.9, porosity_slope: -10.0}
rpvs|   stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.215}
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 24.0, shear: 10.5, density: 2.58, neutron: 0.375, pe: 3.3, solve: true}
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
rpvs|   clay_density: 2.6500000000000004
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
rpvs|   minerals.clay.neutron: [0.25, 0.5]
rpvs|   petrophysics.gamma_shale: [80.0, 180.0]
rpvs|   petrophysics.clay_per_shale: [0.5, 1.0]
rpvs|   petrophysics.clay_density: [2.45, 2.85]
rpvs|   parameters.sand_aspect.value: [0.13, 0.3]
rpvs|   parameters.clay_aspect.value: [0.15, 0.3]
rpvs|   parameters.shear_factor.value: [0.7, 1.1]
rpvs|   parameters.shear_factor.porosity_slope: [-20.0, 0.0]
rpvs|   parameters.stiffness.spread: [0.13, 0.3]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1616.67 188.535 1516.26 1723.74 2882.68 0.59970 0.20980 0.19298 0.30883 0.01202 0.00000 0.53114 0.14801 0.91358 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1230.20 247.765 1150.41 1315.52 2279.97 0.49570 0.20880 0.14323 0.18573 0.04892 0.00000 0.57328 0.19207 0.62790 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1308.15 233.001 1223.78 1398.33 2415.52 0.50195 0.20916 0.15920 0.20072 0.05135 0.00000 0.57061 0.17731 0.72625 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1835.52 166.057 1721.56 1957.02 3210.58 0.70128 0.22353 0.27245 0.55176 0.00000 0.00000 0.23176 0.21648 1.00000 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1450.62 210.117 1359.13 1548.26 2638.28 0.55571 0.20997 0.17927 0.24081 0.02373 0.00000 0.57345 0.16200 0.82941 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1581.69 192.705 1483.40 1686.49 2811.63 0.55091 0.20858 0.18998 0.35293 0.01029 0.00000 0.47992 0.15686 0.93372 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1677.48 181.701 1569.68 1792.67 3091.94 0.56977 0.20330 0.19798 0.24840 0.27056 0.00000 0.29583 0.18521 1.00000 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2323.34 131.190 2173.13 2483.93 4297.01 0.80203 0.20696 0.22319 0.05108 0.73520 0.00000 0.04407 0.16964 1.00000 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2159.55 141.141 2019.17 2309.67 4009.31 0.74526 0.20307 0.22218 0.03951 0.72513 0.00000 0.04457 0.19079 1.00000 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2299.65 132.542 2149.65 2460.11 4278.44 0.77804 0.20535 0.22390 0.02174 0.78373 0.00000 0.02277 0.17177 1.00000 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2476.29 123.087 2314.65 2649.22 4613.64 0.81588 0.21180 0.22246 0.11620 0.64558 0.00000 0.15258 0.08563 1.00000 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2769.29 110.064 2585.67 2965.94 5214.00 0.88067 0.21266 0.22466 0.06065 0.82347 0.00299 0.03258 0.08031 1.00000 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2808.90 108.512 2621.64 3009.53 5308.99 0.88282 0.21300 0.22467 0.05815 0.80733 0.02791 0.03686 0.06975 1.00000 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2748.68 110.890 2565.65 2944.76 5190.56 0.82123 0.21144 0.22476 0.04463 0.76679 0.09685 0.01539 0.07633 1.00000 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2099.09 145.206 1968.80 2238.01 3674.02 0.70763 0.21117 0.21480 0.37713 0.15630 0.00000 0.36349 0.10308 1.00000 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1611.86 189.098 1511.81 1718.54 2869.38 0.60302 0.21043 0.19269 0.26979 0.02784 0.00000 0.56704 0.13533 0.79171 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1862.22 163.675 1746.61 1985.49 3275.41 0.65012 0.21175 0.20888 0.35621 0.04454 0.00000 0.49128 0.10798 1.00000 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1804.90 168.873 1692.83 1924.40 3177.22 0.62939 0.21047 0.20472 0.37116 0.04237 0.00000 0.45568 0.13079 1.00000 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1689.64 180.393 1584.76 1801.46 2997.82 0.60609 0.21166 0.20057 0.28169 0.02322 0.00000 0.59141 0.10368 0.82857 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1946.92 156.555 1826.07 2075.77 3308.76 0.77116 0.22706 0.28393 0.57318 0.00000 0.00000 0.20870 0.21812 0.78334 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1819.37 167.531 1706.13 1940.13 3233.13 0.96786 0.30814 0.67392 0.64348 0.00000 0.00000 0.08334 0.27318 0.43953 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1886.63 161.558 1769.18 2011.87 3302.31 0.98652 0.30154 0.62523 0.64701 0.00000 0.00000 0.08483 0.26816 0.46207 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1837.50 165.878 1723.21 1959.37 3252.38 0.93592 0.29502 0.60098 0.63686 0.00000 0.00000 0.09750 0.26563 0.45738 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2253.94 135.230 2114.03 2403.11 3764.08 0.76100 0.21205 0.21764 0.54823 0.00000 0.00000 0.34852 0.10325 1.00000 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 2006.44 151.911 1881.88 2139.25 3426.68 0.67393 0.21052 0.21118 0.47345 0.01815 0.00000 0.39023 0.11818 1.00000 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1986.93 153.402 1863.59 2118.44 3411.15 0.74284 0.22923 0.30283 0.64789 0.00000 0.00000 0.13065 0.22146 1.00000 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 2034.23 149.835 1907.97 2168.86 3529.37 0.83300 0.24425 0.35357 0.65118 0.00000 0.00000 0.11788 0.23094 1.00000 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2206.20 138.156 2069.24 2352.24 3659.37 0.78175 0.21511 0.24523 0.66790 0.00000 0.00000 0.12481 0.20729 1.00000 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2161.90 140.987 2027.70 2304.99 3629.82 0.80463 0.22199 0.26650 0.65299 0.00000 0.00000 0.13434 0.21267 1.00000 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2090.11 145.829 1960.36 2228.45 3532.68 0.76555 0.22396 0.27976 0.66129 0.00000 0.00000 0.12270 0.21602 1.00000 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2229.86 136.690 2091.40 2377.48 3648.25 0.73238 0.20576 0.22006 0.68610 0.00000 0.00000 0.11347 0.20044 1.00000 0
