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
CONSOL      .          : [rpvs] Consolidation parameter, 0 if fully cemented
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
rpvs| # Run 817e998df114958d8fcd7961cc63e328
rpvs| format: 1
rpvs| description: The hybrid of Hou, Kang and Cheng (2019), with the paper's constants and bounds
rpvs| extends: base
rpvs| model: hou-pride
rpvs| options: {frame: keys-xu}
rpvs| solver: posterior
rpvs| parameters:
rpvs|   sand_aspect: {value: 0.12, bounds: [0.1, 0.15]}
rpvs|   clay_aspect: {value: 0.03, bounds: [0.02, 0.05]}
rpvs|   consolidation: {value: 10.0, bounds: [2.0, 20.0]}
rpvs| minerals:
rpvs|   quartz: {bulk: 38.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: false}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: false}
rpvs|   clay: {bulk: 21.0, shear: 7.0, density: 2.58, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: false}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: false}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: false}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {bulk: 2.29, density: 1.0, salinity_ppm: 50000.0}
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
rpvs|   clay_per_shale: 1.0
rpvs|   clay_density: null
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
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1321.42 230.661 1212.32 1440.34 2648.42 0.15000 0.05000 2.00000 0.17519 0.70954 0.11527 12
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 871.91  349.577  779.06  975.82 2264.08 0.15000 0.05000 2.00000 0.07087 0.77431 0.15481 12
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 975.92  312.320  879.68 1082.69 2365.78 0.15000 0.05000 2.00000 0.08758 0.77248 0.13994 12
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1583.35 192.503 1464.81 1711.49 2582.03 0.15000 0.05000 2.00000 0.46702 0.33378 0.19920 12
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1121.63 271.748 1018.65 1235.02 2475.34 0.15000 0.05000 2.00000 0.10991 0.76333 0.12676 12
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1309.29 232.798 1203.46 1424.42 2645.02 0.15000 0.05000 2.00000 0.22249 0.65156 0.12595 12
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1524.28 199.963 1410.39 1647.38 2717.15 0.15000 0.05000 2.00000 0.36850 0.48167 0.14983 12
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2531.18 120.418 2373.69 2699.13 3715.19 0.15000 0.05000 2.00000 0.76126 0.09258 0.14616 12
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2322.67 131.229 2178.01 2476.92 3507.07 0.15000 0.05000 2.00000 0.74058 0.09170 0.16773 12
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2558.16 119.148 2399.10 2727.76 3835.77 0.15000 0.05000 2.00000 0.79679 0.05335 0.14986 12
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2756.77 110.564 2585.47 2939.42 4246.79 0.15000 0.05000 2.00000 0.67290 0.27433 0.05277 12
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 3295.33  92.495 3090.74 3513.46 4838.02 0.15000 0.05000 2.00000 0.87053 0.07396 0.05550 12
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 3373.89  90.341 3164.45 3597.20 4978.45 0.15000 0.05000 2.00000 0.87527 0.08208 0.04265 12
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 3335.99  91.367 3128.90 3556.79 5076.02 0.15000 0.05000 2.00000 0.90818 0.04512 0.04670 12
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1996.06 152.701 1867.43 2133.54 3435.81 0.15000 0.05000 2.00000 0.39587 0.53293 0.07120 12
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1315.86 231.635 1207.41 1434.06 2713.34 0.15000 0.05000 2.00000 0.13969 0.76070 0.09962 12
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1668.49 182.680 1550.38 1795.60 3125.45 0.15000 0.05000 2.00000 0.25428 0.67064 0.07508 12
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1583.74 192.456 1467.78 1708.86 2935.94 0.15000 0.05000 2.00000 0.27056 0.63024 0.09920 12
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1449.15 210.331 1338.65 1568.76 2997.82 0.12085 0.05000 2.00843 0.14623 0.78630 0.06747  8
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1649.03 184.836 1527.43 1780.30 2614.79 0.15000 0.05000 2.00000 0.48656 0.31239 0.20105 12
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1646.06 185.170 1528.77 1772.34 2590.18 0.15000 0.05000 2.00000 0.59825 0.13694 0.26480 12
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1685.66 180.819 1565.98 1814.49 2610.01 0.15000 0.05000 2.00000 0.59654 0.14448 0.25898 12
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1649.89 184.739 1531.61 1777.31 2585.89 0.15000 0.05000 2.00000 0.58533 0.15863 0.25604 12
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2063.37 147.720 1932.01 2203.65 3433.69 0.15000 0.05000 2.00000 0.44417 0.47513 0.08070 12
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1806.84 168.692 1684.95 1937.56 3183.29 0.15000 0.05000 2.00000 0.37055 0.53764 0.09181 12
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1802.56 169.093 1680.86 1933.08 2818.09 0.15000 0.05000 2.00000 0.59980 0.18856 0.21164 12
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1853.60 164.437 1727.32 1989.11 2778.25 0.15000 0.05000 2.00000 0.60031 0.17867 0.22101 12
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 1970.19 154.706 1840.87 2108.59 2946.78 0.15000 0.05000 2.00000 0.61649 0.18638 0.19713 12
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 1930.82 157.860 1801.72 2069.17 2871.40 0.15000 0.05000 2.00000 0.59980 0.19816 0.20204 12
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1886.28 161.588 1760.92 2020.57 2883.23 0.15000 0.05000 2.00000 0.61192 0.18188 0.20620 12
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 1989.34 153.216 1861.30 2126.20 3037.75 0.15000 0.05000 2.00000 0.63337 0.17629 0.19034 12
