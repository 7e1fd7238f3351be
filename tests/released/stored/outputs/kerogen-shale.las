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
TOC_EST     .w/w       : [rpvs] Total organic carbon, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run d9e49310031275e2403dbf969a28421a
rpvs| format: 1
rpvs| description: Kerogen as both solid and pore fill; for organic shale
rpvs| extends: base
rpvs| model: kerogen-shale
rpvs| solver: posterior
rpvs| parameters:
rpvs|   kerogen_fill: 0.5
rpvs|   clay_aspect: {value: 0.11, bounds: [0.005, 0.99], spread: 0.65}
rpvs|   stiffness: {value: 1.0, bounds: [0.25, 4.0], spread: 0.25}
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
rpvs|   saturation_from: logs
rpvs|   wet_resistivity: 3.0
rpvs|   wet_resistivity_from_well: 0.3
rpvs|   saturation_exponent: 2.0
rpvs|   carbonate_saturation_share: 0.5
rpvs|   toc_from: logs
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
rpvs|   parameters.kerogen_fill.value: [0.2, 0.8]
rpvs|   parameters.clay_aspect.value: [0.02, 0.2]
rpvs|   parameters.clay_aspect.spread: [0.1, 1.2]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1633.55 186.588 1531.66 1742.21 2882.68 0.90400 0.13024 0.07913 0.29046 0.02084 0.00000 0.50826 0.17555 0.91405 0.00212 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1291.60 235.986 1211.41 1377.10 2279.97 0.92978 0.12086 0.07308 0.15432 0.05590 0.00000 0.55808 0.20429 0.62975 0.01222 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1354.78 224.981 1270.68 1444.45 2415.52 0.91745 0.12388 0.07111 0.17403 0.05994 0.00000 0.55063 0.19519 0.72792 0.00892 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1882.88 161.880 1765.77 2007.76 3210.58 0.93697 0.11593 0.09875 0.53942 0.01154 0.00000 0.21849 0.23055 1.00000 0.00000 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1482.56 205.591 1390.38 1580.84 2638.28 0.91741 0.12707 0.07720 0.21796 0.03516 0.00000 0.54756 0.18468 0.83064 0.00640 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1570.20 194.116 1471.50 1675.52 2811.63 0.86743 0.12843 0.06687 0.33668 0.02062 0.00000 0.45653 0.18252 0.93415 0.00160 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1737.12 175.462 1629.30 1852.08 3091.94 0.84549 0.12288 0.07264 0.23293 0.28787 0.00000 0.27596 0.20325 1.00000 0.00000 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2536.41 120.170 2378.84 2704.43 4297.01 1.03675 0.12896 0.11109 0.01343 0.77202 0.00000 0.04132 0.17322 1.00000 0.00000 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2391.51 127.451 2242.91 2549.96 4009.31 1.02665 0.12379 0.11091 0.00125 0.76263 0.00000 0.04176 0.19437 1.00000 0.00000 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2523.33 120.793 2366.66 2690.36 4278.44 1.00235 0.12876 0.11004 0.00000 0.80492 0.00000 0.02150 0.17358 1.00000 0.00000 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2579.47 118.164 2419.11 2750.46 4613.64 0.89100 0.14842 0.10448 0.07474 0.68594 0.00000 0.14371 0.09561 1.00000 0.00000 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2884.45 105.670 2704.29 3076.61 5214.00 0.92054 0.15050 0.10918 0.02077 0.83549 0.02870 0.03015 0.08490 1.00000 0.00000 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2915.63 104.540 2731.59 3112.08 5308.99 0.90896 0.15304 0.10907 0.01814 0.81914 0.05388 0.03423 0.07460 1.00000 0.00000 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2856.44 106.706 2676.68 3048.27 5190.56 0.84608 0.15172 0.10927 0.00946 0.77734 0.11960 0.01400 0.07961 1.00000 0.00000 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2142.04 142.295 2009.01 2283.87 3674.02 0.84695 0.14225 0.08852 0.35629 0.17483 0.00000 0.34391 0.12497 1.00000 0.00000 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1660.01 183.613 1556.96 1769.88 2869.38 0.91528 0.13372 0.08241 0.24479 0.03653 0.00000 0.54655 0.15665 0.79284 0.00664 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1872.68 162.761 1755.39 1997.82 3275.41 0.84893 0.13991 0.07903 0.33961 0.05605 0.00000 0.46719 0.13715 1.00000 0.00000 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1808.83 168.507 1695.49 1929.75 3177.22 0.85617 0.13468 0.07653 0.35582 0.05464 0.00000 0.43156 0.15798 1.00000 0.00000 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1723.80 176.819 1616.50 1838.22 2997.82 0.87214 0.14104 0.07637 0.25678 0.03306 0.00000 0.56837 0.12729 0.82956 0.00609 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 2044.67 149.071 1917.74 2180.00 3308.76 1.03279 0.11605 0.11551 0.55374 0.01921 0.00000 0.19454 0.22653 0.78574 0.00274 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 2091.27 145.749 1961.44 2229.70 3233.13 1.29013 0.10405 0.13206 0.64198 0.00000 0.00000 0.07792 0.27186 0.43953 0.00394 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 2161.47 141.015 2027.26 2304.55 3302.31 1.31944 0.10527 0.13365 0.64632 0.00000 0.00000 0.07836 0.26667 0.46207 0.00413 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 2086.09 146.111 1956.58 2224.17 3252.38 1.23564 0.10583 0.13123 0.63505 0.00000 0.00000 0.09133 0.26441 0.45738 0.00438 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2280.50 133.655 2138.66 2431.75 3764.08 0.88585 0.14245 0.09633 0.53529 0.00756 0.00000 0.33326 0.12390 1.00000 0.00000 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 2016.40 151.160 1890.55 2150.63 3426.68 0.84099 0.13834 0.08254 0.45559 0.03324 0.00000 0.36959 0.14158 1.00000 0.00000 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 2044.66 149.071 1917.64 2180.09 3411.15 0.93403 0.11561 0.10348 0.62804 0.01831 0.00000 0.12395 0.22970 1.00000 0.00000 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 2133.41 142.870 2000.92 2274.66 3529.37 1.03707 0.11353 0.11343 0.65082 0.00000 0.00000 0.11123 0.23794 1.00000 0.00000 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2234.96 136.378 2096.17 2382.95 3659.37 0.98777 0.11922 0.10896 0.66408 0.00304 0.00000 0.11811 0.21478 1.00000 0.00000 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2210.52 137.886 2073.24 2356.89 3629.82 1.01860 0.11784 0.11178 0.65124 0.00000 0.00000 0.12812 0.22064 1.00000 0.00000 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2140.69 142.384 2007.72 2282.46 3532.68 0.96072 0.11713 0.10649 0.65991 0.00000 0.00000 0.11680 0.22329 1.00000 0.00000 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2233.37 136.475 2094.66 2381.27 3648.25 0.92257 0.12100 0.10428 0.68663 0.00000 0.00000 0.10614 0.20722 1.00000 0.00000 0
