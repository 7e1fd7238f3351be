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
VQTZ_EST    .v/v       : [rpvs] Volume of quartz, estimated where no curve gave it
VCAL_EST    .v/v       : [rpvs] Volume of calcite, estimated where no curve gave it
VDOL_EST    .v/v       : [rpvs] Volume of dolomite, estimated where no curve gave it
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated where no curve gave it
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run 3212d41aa71dc06d13ab5c22528ea675
rpvs| format: 1
rpvs| description: The empirical baseline, with the published trends and the hydrocarbon correction
rpvs| extends: base
rpvs| model: greenberg-castagna
rpvs| solver: posterior
rpvs| parameters:
rpvs|   sandstone_vs_at_2: 0.7250000000000001
rpvs|   sandstone_vs_at_4: 2.4000000000000004
rpvs|   sandstone_vs_at_6: 3.8
rpvs|   shale_vs_at_2: 0.65
rpvs|   shale_vs_at_4: 2.15
rpvs|   shale_vs_at_6: 3.4
rpvs|   limestone_vs_at_2: 0.8
rpvs|   limestone_vs_at_4: 2.15
rpvs|   limestone_vs_at_6: 3.1500000000000004
rpvs|   dolomite_vs_at_2: 1.08867
rpvs|   dolomite_vs_at_4: 2.25
rpvs|   dolomite_vs_at_6: 3.325
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 21.0, shear: 7.0, density: 2.58, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: true}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: true}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: true}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {salinity_ppm: 50000.0}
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
rpvs| tunable:
rpvs|   parameters.sandstone_vs_at_2.value: [0.35, 1.1]
rpvs|   parameters.sandstone_vs_at_4.value: [2.1, 2.7]
rpvs|   parameters.sandstone_vs_at_6.value: [3.5, 4.1]
rpvs|   parameters.shale_vs_at_2.value: [0.3, 1.0]
rpvs|   parameters.shale_vs_at_4.value: [1.8, 2.5]
rpvs|   parameters.shale_vs_at_6.value: [2.9, 3.9]
rpvs|   parameters.limestone_vs_at_2.value: [0.5, 1.1]
rpvs|   parameters.limestone_vs_at_4.value: [1.95, 2.35]
rpvs|   parameters.limestone_vs_at_6.value: [2.95, 3.35]
rpvs|   parameters.dolomite_vs_at_4.value: [2.05, 2.45]
rpvs|   parameters.dolomite_vs_at_6.value: [3.1, 3.55]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1359.96 224.124 1253.03 1476.01 2882.68 0.29341 0.02088 0.00000 0.50631 0.17940 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 875.03  348.333  782.62  978.34 2279.97 0.17106 0.05627 0.00000 0.54679 0.22587 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 984.22  309.687  888.76 1089.93 2415.52 0.18639 0.06028 0.00000 0.54222 0.21111 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1693.27 180.007 1579.94 1814.74 3210.58 0.53942 0.01154 0.00000 0.21849 0.23055 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1160.55 262.634 1059.66 1271.05 2638.28 0.22690 0.03542 0.00000 0.54146 0.19622 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1317.17 231.406 1212.55 1430.80 2811.63 0.33888 0.02064 0.00000 0.45507 0.18540 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1560.15 195.366 1448.82 1680.03 3091.94 0.23293 0.28787 0.00000 0.27596 0.20325 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2327.39 130.962 2177.50 2487.59 4297.01 0.01343 0.77202 0.00000 0.04132 0.17322 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2155.90 141.380 2015.59 2305.97 4009.31 0.00125 0.76263 0.00000 0.04176 0.19437 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2311.25 131.876 2161.84 2470.99 4278.44 0.00000 0.80492 0.00000 0.02150 0.17358 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2535.09 120.233 2375.20 2705.74 4613.64 0.07474 0.68594 0.00000 0.14371 0.09561 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2818.71 108.134 2636.69 3013.30 5214.00 0.02077 0.83549 0.02870 0.03015 0.08490 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2867.67 106.288 2682.26 3065.90 5308.99 0.01814 0.81914 0.05388 0.03423 0.07460 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2809.24 108.499 2628.13 3002.84 5190.56 0.00946 0.77734 0.11960 0.01400 0.07961 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1990.36 153.138 1862.22 2127.32 3674.02 0.35629 0.17483 0.00000 0.34391 0.12497 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1342.78 226.992 1235.97 1458.82 2869.38 0.25421 0.03681 0.00000 0.54015 0.16884 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1672.82 182.207 1555.52 1798.97 3275.41 0.33961 0.05605 0.00000 0.46719 0.13715 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1606.13 189.773 1491.83 1729.19 3177.22 0.35582 0.05464 0.00000 0.43156 0.15798 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1439.66 211.716 1329.33 1559.15 2997.82 0.26560 0.03337 0.00000 0.56233 0.13871 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1778.06 171.422 1662.24 1901.96 3308.76 0.55708 0.01873 0.00000 0.19301 0.23118 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1760.65 173.118 1648.15 1880.83 3233.13 0.64501 0.00000 0.00000 0.07676 0.27823 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1816.47 167.798 1702.08 1938.54 3302.31 0.64961 0.00000 0.00000 0.07704 0.27335 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1771.46 172.061 1658.30 1892.34 3252.38 0.63860 0.00000 0.00000 0.08987 0.27153 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2086.95 146.050 1957.03 2225.49 3764.08 0.53529 0.00756 0.00000 0.33326 0.12390 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1817.10 167.740 1696.43 1946.35 3426.68 0.45559 0.03324 0.00000 0.36959 0.14158 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1883.94 161.789 1765.99 2009.75 3411.15 0.62804 0.01831 0.00000 0.12395 0.22970 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1984.60 153.582 1861.42 2115.94 3529.37 0.65082 0.00000 0.00000 0.11123 0.23794 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2083.65 146.282 1954.31 2221.54 3659.37 0.66408 0.00304 0.00000 0.11811 0.21478 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2056.94 148.181 1929.27 2193.07 3629.82 0.65124 0.00000 0.00000 0.12812 0.22064 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1985.82 153.488 1862.56 2117.24 3532.68 0.65991 0.00000 0.00000 0.11680 0.22329 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2081.12 146.460 1951.94 2218.84 3648.25 0.68663 0.00000 0.00000 0.10614 0.20722 0
