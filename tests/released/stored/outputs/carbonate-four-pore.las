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
K_FACTOR    .          : [rpvs] Factor on the solid's bulk modulus
G_FACTOR    .          : [rpvs] Factor on the solid's shear modulus
STIFFNESS   .          : [rpvs] Factor on both moduli of the solid
AR_VUG      .          : [rpvs] Aspect ratio of vugs
AR_INTER    .          : [rpvs] Aspect ratio of interparticle pores
AR_CRACK    .          : [rpvs] Aspect ratio of cracks
PORE_SHIFT  .          : [rpvs] Porosity moved into cracks (to -1) or vugs (to 1)
PHI_VUG     .v/v       : [rpvs] Porosity in vugs
PHI_INTER   .v/v       : [rpvs] Interparticle porosity
PHI_CRACK   .v/v       : [rpvs] Porosity in cracks
PHI_CLAY    .v/v       : [rpvs] Porosity in clay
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
rpvs| # Run 29834aa654a715e6254617d75ea92228
rpvs| format: 1
rpvs| description: Vugs, interparticle pores, cracks and clay pores; for limestone, dolomite and chalk
rpvs| extends: base
rpvs| model: carbonate-four-pore
rpvs| solver: posterior
rpvs| parameters:
rpvs|   pore_shift: {value: 0.0, bounds: [-1.0, 1.0], spread: 0.325}
rpvs|   stiffness: {value: 1.0, bounds: [0.4, 1.5], spread: 0.15}
rpvs|   bulk_factor: {value: 1.0, bounds: [0.3, 4.0], spread: 0.3, stage: 2}
rpvs|   shear_factor: {value: 1.0, bounds: [0.3, 4.0], spread: 0.3, stage: 2}
rpvs|   clay_aspect: 0.11
rpvs|   vug_share: 0.35
rpvs|   crack_share: 0.15
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 71.0, shear: 30.5, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 85.0, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 24.0, shear: 10.5, density: 2.58, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: true}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: true}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: true}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {salinity_ppm: 50000.0}
rpvs|   hydrocarbon: {type: oil, api: 35.0, gor: 80.0, gas_gravity: 0.65}
rpvs|   mixing: patchy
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
rpvs|   carbonate_gamma: 75.0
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
rpvs|   minerals.calcite.bulk: [62.0, 80.0]
rpvs|   minerals.calcite.shear: [26.0, 35.0]
rpvs|   minerals.dolomite.bulk: [70.0, 100.0]
rpvs|   minerals.dolomite.shear: [38.0, 52.0]
rpvs|   minerals.clay.bulk: [12.0, 36.0]
rpvs|   minerals.clay.shear: [4.0, 17.0]
rpvs|   petrophysics.carbonate_gamma: [30.0, 120.0]
rpvs|   parameters.clay_aspect.value: [0.02, 0.2]
rpvs|   parameters.vug_share.value: [0.0, 0.7]
rpvs|   parameters.crack_share.value: [0.0, 0.3]
rpvs|   parameters.pore_shift.spread: [0.05, 0.6]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1429.96 213.154 1302.55 1569.82 2882.68 1.00000 1.00000 0.97630 1.00000 0.16121 0.01000 -0.11015 0.01777 0.03465 0.01688 0.11051 0.28373 0.03238 0.00000 0.50408 0.17981 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 814.46  374.238  682.52  971.89 2279.97 1.00000 1.00000 0.83196 1.00000 0.18697 0.01000 -0.42180 0.00000 0.03284 0.03398 0.15927 0.16663 0.06209 0.00000 0.54520 0.22609 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 931.30  327.285  797.31 1087.80 2415.52 1.00000 1.00000 0.87714 1.00000 0.18050 0.01000 -0.36332 0.00274 0.03326 0.03052 0.14483 0.18138 0.06684 0.00000 0.54043 0.21135 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1827.24 166.809 1710.38 1952.08 3210.58 1.00000 1.00000 1.00944 1.00000 0.12896 0.01000  0.12229 0.07144 0.08317 0.01173 0.06536 0.50593 0.04564 0.00000 0.21672 0.23171 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1178.52 258.629 1047.94 1325.37 2638.28 1.00000 1.00000 0.93845 1.00000 0.17427 0.01000 -0.23029 0.00995 0.03226 0.02231 0.13197 0.22099 0.04284 0.00000 0.53968 0.19649 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1337.38 227.908 1210.34 1477.75 2811.63 1.00000 1.00000 0.97607 1.00000 0.15260 0.01000 -0.13440 0.01946 0.04127 0.02181 0.10333 0.32815 0.03338 0.00000 0.45261 0.18586 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1597.33 190.818 1481.09 1722.69 3091.94 1.00000 1.00000 1.00330 1.00000 0.13572 0.01000  0.03364 0.05027 0.06760 0.01732 0.06909 0.20765 0.31896 0.00000 0.26910 0.20428 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2414.73 126.225 2264.50 2574.93 4297.01 1.00000 1.00000 1.00977 1.00000 0.11702 0.01000  0.18714 0.07783 0.08251 0.00468 0.00855 0.00000 0.78570 0.00000 0.04073 0.17356 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2245.47 135.740 2106.01 2394.16 4009.31 1.00000 1.00000 1.00922 1.00000 0.12045 0.01000  0.17307 0.08528 0.09219 0.00691 0.00988 0.00000 0.76478 0.00000 0.04096 0.19426 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2405.02 126.735 2255.44 2564.53 4278.44 1.00000 1.00000 1.00911 1.00000 0.11607 0.01000  0.18038 0.07899 0.08452 0.00554 0.00445 0.00000 0.80531 0.00000 0.02120 0.17349 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2565.09 118.826 2405.87 2734.84 4613.64 1.00000 1.00000 1.01782 1.00000 0.11346 0.01000  0.14589 0.03639 0.04091 0.00451 0.01516 0.03200 0.72986 0.00000 0.14116 0.09697 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2890.42 105.452 2709.14 3083.82 5214.00 1.00000 1.00000 1.01796 1.00000 0.10291 0.01000  0.18714 0.03942 0.04179 0.00237 0.00279 0.00000 0.84145 0.04271 0.02948 0.08637 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2935.13 103.846 2750.43 3132.22 5308.99 1.00000 1.00000 1.02009 1.00000 0.10141 0.01000  0.18092 0.03420 0.03657 0.00237 0.00276 0.00000 0.82425 0.06627 0.03359 0.07589 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2881.16 105.791 2701.61 3072.65 5190.56 1.00000 1.00000 1.01727 1.00000 0.10000 0.01000  0.15374 0.03557 0.03953 0.00396 0.00120 0.00000 0.78018 0.12584 0.01373 0.08025 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2067.73 147.408 1932.68 2212.22 3674.02 1.00000 1.00000 1.00728 1.00000 0.12591 0.01000  0.04187 0.02915 0.03864 0.00949 0.04888 0.32580 0.20947 0.00000 0.33857 0.12616 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1398.72 217.914 1268.66 1542.10 2869.38 1.00000 1.00000 0.95742 1.00000 0.16603 0.01000 -0.16216 0.01265 0.02982 0.01717 0.10955 0.24619 0.04669 0.00000 0.53793 0.16920 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1756.27 173.550 1625.43 1897.63 3275.41 1.00000 1.00000 0.98916 1.00000 0.14449 0.01000 -0.05328 0.01941 0.03184 0.01244 0.07412 0.32397 0.07450 0.00000 0.46373 0.13780 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1688.97 180.465 1562.40 1825.79 3177.22 1.00000 1.00000 0.99366 1.00000 0.14273 0.01000 -0.03347 0.02506 0.03896 0.01390 0.08071 0.34021 0.07307 0.00000 0.42808 0.15863 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1497.58 203.529 1365.23 1642.75 2997.82 1.00000 1.00000 0.93730 1.00000 0.16318 0.01000 -0.19921 0.00878 0.02430 0.01552 0.09048 0.25706 0.04382 0.00000 0.56003 0.13909 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1914.70 159.190 1793.32 2044.29 3308.76 1.00000 1.00000 1.00997 1.00000 0.12571 0.01000  0.13952 0.07694 0.08730 0.01035 0.05777 0.52324 0.05356 0.00000 0.19085 0.23236 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1893.02 161.012 1774.27 2019.73 3233.13 1.00000 1.00000 1.00723 1.00000 0.12175 0.01000  0.15847 0.11254 0.12421 0.01167 0.02986 0.64426 0.00000 0.00000 0.07745 0.27829 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1950.65 156.256 1828.37 2081.09 3302.31 1.00000 1.00000 1.00756 1.00000 0.12051 0.01000  0.16342 0.11139 0.12208 0.01069 0.02925 0.64886 0.00000 0.00000 0.07774 0.27341 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1905.91 159.924 1786.22 2033.61 3252.38 1.00000 1.00000 1.00757 1.00000 0.12187 0.01000  0.15714 0.10753 0.11892 0.01138 0.03374 0.63793 0.00000 0.00000 0.09050 0.27158 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2218.42 137.395 2075.18 2371.55 3764.08 1.00000 1.00000 1.01362 1.00000 0.12143 0.01000  0.08000 0.03125 0.03886 0.00762 0.04736 0.50192 0.04175 0.00000 0.33124 0.12508 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1917.43 158.962 1788.76 2055.37 3426.68 1.00000 1.00000 1.00163 1.00000 0.12960 0.01000  0.00967 0.02909 0.04082 0.01173 0.06088 0.43114 0.06007 0.00000 0.36627 0.14252 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 2007.09 151.862 1880.83 2141.82 3411.15 1.00000 1.00000 1.00867 1.00000 0.11879 0.01000  0.14609 0.08636 0.09704 0.01068 0.03705 0.58512 0.06050 0.00000 0.12325 0.23113 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 2122.21 143.624 1989.25 2264.06 3529.37 1.00000 1.00000 1.00948 1.00000 0.11800 0.01000  0.16962 0.09409 0.10222 0.00813 0.03441 0.62280 0.02869 0.00000 0.10967 0.23885 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2217.57 137.448 2078.61 2365.82 3659.37 1.00000 1.00000 1.01034 1.00000 0.11445 0.01000  0.16701 0.08429 0.09191 0.00762 0.03209 0.62926 0.03829 0.00000 0.11654 0.21591 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2198.61 138.633 2060.83 2345.60 3629.82 1.00000 1.00000 1.00945 1.00000 0.11694 0.01000  0.17162 0.08544 0.09255 0.00712 0.03655 0.62145 0.02854 0.00000 0.12835 0.22166 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2118.92 143.847 1985.86 2260.91 3532.68 1.00000 1.00000 1.00939 1.00000 0.11618 0.01000  0.15655 0.08602 0.09521 0.00919 0.03373 0.63449 0.02460 0.00000 0.11677 0.22415 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2214.93 137.612 2075.80 2363.39 3648.25 1.00000 1.00000 1.00962 1.00000 0.11128 0.01000  0.15328 0.08064 0.08967 0.00903 0.02800 0.68392 0.00168 0.00000 0.10706 0.20734 0
