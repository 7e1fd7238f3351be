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
AR_SAND     .          : [rpvs] Aspect ratio of sand pores
AR_CLAY     .          : [rpvs] Aspect ratio of clay pores
VQTZ_EST    .v/v       : [rpvs] Volume of quartz, estimated where no curve gave it
VCAL_EST    .v/v       : [rpvs] Volume of calcite, estimated where no curve gave it
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated where no curve gave it
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
TOC_EST     .w/w       : [rpvs] Total organic carbon, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run fb8bec50a06f164bd7da174ce23c0ead
rpvs| format: 1
rpvs| description: Qiao, Fang, Du and Xu (2023), with the paper's constants and its swarm solver
rpvs| extends: base
rpvs| model: kerogen-shale
rpvs| solver: swarm
rpvs| parameters:
rpvs|   kerogen_fill: 0.5
rpvs|   clay_aspect: {value: 0.035, bounds: [0.001, 0.99]}
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: false}
rpvs|   clay: {bulk: 25.0, shear: 9.0, density: 2.55, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: false}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: false}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: false}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {bulk: 2.21, density: 1.09, salinity_ppm: 50000.0}
rpvs|   hydrocarbon: {bulk: 0.18, density: 0.26, type: gas, api: 35.0, gor: 80.0, gas_gravity: 0.65}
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
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1627.60 187.269 1526.58 1735.32 2882.68 0.13024 0.07237 0.29046 0.02084 0.50826 0.17555 0.00212  0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1101.75 276.651 1018.07 1192.31 2279.97 0.12086 0.05180 0.15432 0.05590 0.55808 0.20429 0.01222  0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1230.08 247.789 1143.46 1323.26 2415.52 0.12388 0.05509 0.17403 0.05994 0.55063 0.19519 0.00892  0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1930.62 157.877 1810.78 2058.38 3210.58 0.11593 0.10601 0.53942 0.01154 0.21849 0.23055 0.00000  0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1430.94 213.007 1338.97 1529.22 2638.28 0.12707 0.06715 0.21796 0.03516 0.54756 0.18468 0.00640  0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1576.53 193.336 1478.67 1680.86 2811.63 0.12843 0.05871 0.33668 0.02062 0.45653 0.18252 0.00160  0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1812.74 168.143 1700.22 1932.70 3091.94 0.12288 0.06517 0.23293 0.28787 0.27596 0.20325 0.00000  0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2564.29 118.863 2405.12 2733.99 4193.38 0.12895 0.99000 0.01155 0.77396 0.04122 0.17326 0.00000 12
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2429.12 125.477 2278.35 2589.88 3921.39 0.12379 0.99000 0.00087 0.76301 0.04174 0.19437 0.00000 12
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2563.62 118.894 2404.50 2733.27 4216.96 0.12877 0.99000 0.00000 0.80502 0.02143 0.17356 0.00000 12
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2622.59 116.221 2459.80 2796.14 4613.64 0.14838 0.05089 0.06970 0.69146 0.14309 0.09576 0.00000  0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2926.87 104.139 2745.20 3120.56 5214.00 0.15088 0.01984 0.01126 0.87512 0.03026 0.08336 0.00000  0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2959.10 103.004 2775.43 3154.93 5308.99 0.15384 0.01619 0.01631 0.87710 0.03525 0.07134 0.00000  0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2939.41 103.694 2756.96 3133.94 5190.56 0.15367 0.00437 0.03740 0.87408 0.01682 0.07170 0.00000  0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2161.53 141.011 2027.36 2304.57 3674.02 0.14225 0.05956 0.35629 0.17483 0.34391 0.12497 0.00000  0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1595.98 190.980 1496.91 1701.59 2869.38 0.13372 0.06789 0.24479 0.03653 0.54655 0.15665 0.00664  0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1892.08 161.093 1774.64 2017.29 3275.41 0.13991 0.06349 0.33961 0.05605 0.46719 0.13715 0.00000  0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1841.64 165.505 1727.33 1963.51 3177.22 0.13468 0.06570 0.35582 0.05464 0.43156 0.15798 0.00000  0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1663.00 183.284 1559.55 1773.30 2997.82 0.14104 0.05713 0.25678 0.03306 0.56837 0.12729 0.00609  0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 2003.12 152.163 1878.78 2135.68 3308.76 0.11605 0.12950 0.55374 0.01921 0.19454 0.22653 0.00274  0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1946.58 156.582 1825.75 2075.40 3146.17 0.10405 0.99000 0.64198 0.00000 0.07792 0.27186 0.00394 12
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1996.27 152.685 1872.36 2128.38 3197.75 0.10527 0.99000 0.64632 0.00000 0.07836 0.26667 0.00413 12
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1967.71 154.901 1845.58 2097.93 3203.26 0.10583 0.99000 0.63505 0.00000 0.09133 0.26441 0.00438 12
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2281.71 133.584 2140.08 2432.70 3764.08 0.14245 0.06935 0.53529 0.00756 0.33326 0.12390 0.00000  0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 2030.41 150.118 1904.38 2164.77 3426.68 0.13834 0.05932 0.45559 0.03324 0.36959 0.14158 0.00000  0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 2086.91 146.053 1957.38 2225.02 3411.15 0.11561 0.10182 0.62804 0.01831 0.12395 0.22970 0.00000  0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 2179.04 139.878 2043.78 2323.24 3526.38 0.11353 0.99000 0.65082 0.00000 0.11123 0.23794 0.00000  8
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2270.48 134.245 2129.55 2420.74 3659.37 0.11922 0.16950 0.66408 0.00304 0.11811 0.21478 0.00000  0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2248.54 135.555 2108.97 2397.34 3629.82 0.11784 0.27445 0.65124 0.00000 0.12812 0.22064 0.00000  0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2179.19 139.868 2043.93 2323.41 3532.68 0.11713 0.12521 0.65991 0.00000 0.11680 0.22329 0.00000  0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2264.10 134.623 2123.56 2413.93 3648.25 0.12100 0.08245 0.68663 0.00000 0.10614 0.20722 0.00000  0
