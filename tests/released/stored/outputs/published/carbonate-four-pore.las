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
K_CALCITE   .GPa       : [rpvs] Bulk modulus of calcite
G_CALCITE   .GPa       : [rpvs] Shear modulus of calcite
K_DOLOMITE  .GPa       : [rpvs] Bulk modulus of dolomite
G_DOLOMITE  .GPa       : [rpvs] Shear modulus of dolomite
K_CLAY      .GPa       : [rpvs] Bulk modulus of clay
G_CLAY      .GPa       : [rpvs] Shear modulus of clay
AR_VUG      .          : [rpvs] Aspect ratio of vugs
AR_INTER    .          : [rpvs] Aspect ratio of interparticle pores
AR_CRACK    .          : [rpvs] Aspect ratio of cracks
PORE_SHIFT  .          : [rpvs] Porosity moved into cracks (to -1) or vugs (to 1)
PHI_VUG     .v/v       : [rpvs] Porosity in vugs
PHI_INTER   .v/v       : [rpvs] Interparticle porosity
PHI_CRACK   .v/v       : [rpvs] Porosity in cracks
PHI_CLAY    .v/v       : [rpvs] Porosity in clay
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
rpvs| # Run 822cabfd960535b643a2c453532fdad4
rpvs| format: 1
rpvs| description: Liu, Yin and Zhang, with the paper's constants; mineral moduli by the genetic solver
rpvs| extends: base
rpvs| model: carbonate-four-pore
rpvs| solver: posterior
rpvs| second_solver: genetic
rpvs| parameters:
rpvs|   pore_shift: {value: 0.0, bounds: [-1.0, 1.0]}
rpvs|   calcite_bulk: {bounds: [60.0, 85.0], stage: 2}
rpvs|   calcite_shear: {bounds: [26.0, 35.0], stage: 2}
rpvs|   dolomite_bulk: {bounds: [69.0, 100.0], stage: 2}
rpvs|   dolomite_shear: {bounds: [40.0, 53.0], stage: 2}
rpvs|   clay_bulk: {bounds: [12.0, 35.0], stage: 2}
rpvs|   clay_shear: {bounds: [4.0, 15.0], stage: 2}
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: false}
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 21.0, shear: 7.0, density: 2.6, neutron: 0.33, pe: 3.3, solve: true}
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: false}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: false}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: false}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {salinity_ppm: 50000.0}
rpvs|   hydrocarbon: {type: gas, api: 35.0, gor: 80.0, gas_gravity: 0.65}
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
rpvs| search: {seed: 0, population: 24, generations: 60}
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1347.02 226.278 1239.64 1463.69 2882.68 73.214 32.106 98.982 45.160 25.925 5.988 1.00000 0.18801 0.01000 1.00000 0.08733 0.00000 0.00000 0.11563 0.16599 0.17695 0.45410 0.20296 8
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 864.79  352.455  771.93  968.82 2279.97 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.22969 0.01000 0.42343 0.03157 0.03127 0.01172 0.16222 0.17692 0.06340 0.52289 0.23678 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1017.64 299.516  923.53 1121.34 2415.52 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.22076 0.01000 0.49779 0.03720 0.03134 0.00619 0.14815 0.19307 0.06747 0.51657 0.22288 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1723.73 176.826 1611.30 1844.01 3210.58 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.14336 0.01000 0.57176 0.11658 0.08551 0.00181 0.06339 0.28840 0.27055 0.17377 0.26729 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1207.14 252.497 1107.96 1315.20 2638.28 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.20993 0.01000 0.77752 0.05925 0.01695 0.00000 0.13638 0.17220 0.11006 0.50515 0.21259 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1373.03 221.991 1270.32 1484.05 2811.63 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.17661 0.01000 0.55794 0.05784 0.04347 0.00235 0.10731 0.20424 0.18345 0.40132 0.21098 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1593.34 191.296 1483.06 1711.83 3091.94 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.15612 0.01000 0.55077 0.07763 0.05911 0.00421 0.07054 0.52551 0.00000 0.26300 0.21148 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2405.67 126.701 2256.35 2564.87 4297.01 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.11616 0.01000 0.55069 0.09087 0.06920 0.00494 0.00853 0.78584 0.00000 0.04062 0.17354 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2239.20 136.120 2100.22 2387.39 4009.31 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.11954 0.01000 0.54266 0.10006 0.07732 0.00700 0.00984 0.76496 0.00000 0.04081 0.19423 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2400.11 126.994 2251.14 2558.94 4278.44 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.11444 0.01000 0.54119 0.09148 0.07089 0.00667 0.00444 0.80537 0.00000 0.02115 0.17348 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2515.75 121.157 2355.31 2687.12 4613.64 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.11840 0.01000 0.55430 0.04587 0.03470 0.00218 0.01528 0.76140 0.00000 0.14056 0.09804 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2872.84 106.097 2692.37 3065.40 5214.00 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.10221 0.01000 0.54300 0.04538 0.03505 0.00315 0.00278 0.84150 0.04269 0.02945 0.08636 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2914.28 104.588 2730.22 3110.76 5308.99 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.10102 0.01000 0.53943 0.03945 0.03067 0.00301 0.00276 0.82429 0.06626 0.03356 0.07589 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2863.87 106.430 2684.32 3055.42 5190.56 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.10000 0.01000 0.51522 0.04073 0.03315 0.00517 0.00120 0.78021 0.12582 0.01372 0.08025 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1959.14 155.579 1830.08 2097.29 3674.02 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.14342 0.01000 0.57282 0.05545 0.04060 0.00076 0.05263 0.38161 0.16939 0.29956 0.14944 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1315.07 231.775 1207.28 1432.48 2869.38 72.321 31.586 98.769 45.569 26.584 5.786 1.00000 0.19735 0.01000 1.00000 0.07325 0.00000 0.00000 0.11502 0.17787 0.13794 0.49592 0.18827 8
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1673.12 182.174 1555.83 1799.26 3275.41 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.16617 0.01000 0.74527 0.06234 0.02131 0.00000 0.08015 0.22907 0.19795 0.40919 0.16380 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1622.15 187.899 1508.35 1744.53 3177.22 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.16438 0.01000 0.61543 0.06101 0.03813 0.00000 0.08519 0.25173 0.18697 0.37698 0.18432 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1466.92 207.782 1357.50 1585.16 2997.82 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.19277 0.01000 0.63592 0.03976 0.02276 0.00000 0.09758 0.16992 0.15805 0.51193 0.16010 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1791.40 170.146 1675.97 1914.78 3308.76 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.14083 0.01000 0.57243 0.12014 0.08802 0.00172 0.05600 0.34812 0.23139 0.15461 0.26588 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1769.60 172.242 1657.36 1889.45 3233.13 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.13597 0.01000 0.55549 0.15818 0.11942 0.00716 0.02869 0.41016 0.21356 0.06283 0.31345 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1814.64 167.967 1700.20 1936.79 3302.31 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.13540 0.01000 0.55838 0.15571 0.11694 0.00621 0.02857 0.43780 0.19041 0.06437 0.30742 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1780.27 171.210 1667.36 1900.82 3252.38 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.13630 0.01000 0.55794 0.15310 0.11507 0.00623 0.03252 0.40236 0.21727 0.07344 0.30692 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2044.84 149.058 1913.72 2184.94 3764.08 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.13452 0.01000 0.57900 0.06723 0.04869 0.00019 0.05175 0.21416 0.36143 0.25655 0.16786 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1818.79 167.584 1698.17 1947.97 3426.68 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.14606 0.01000 0.56979 0.06381 0.04696 0.00122 0.06512 0.24740 0.27292 0.30256 0.17711 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1886.47 161.572 1768.60 2012.20 3411.15 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.13069 0.01000 0.55738 0.13192 0.09925 0.00551 0.03506 0.30350 0.33081 0.09396 0.27173 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1961.96 155.355 1840.18 2091.80 3529.37 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.13158 0.01000 0.56664 0.13822 0.10229 0.00342 0.03286 0.36994 0.26742 0.08586 0.27679 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2044.90 149.054 1917.97 2180.22 3659.37 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.12755 0.01000 0.56563 0.12755 0.09457 0.00339 0.03072 0.35379 0.30082 0.08917 0.25622 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2026.12 150.436 1900.35 2160.20 3629.82 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.12936 0.01000 0.57009 0.13067 0.09612 0.00242 0.03463 0.30670 0.33285 0.09661 0.26384 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1967.24 154.938 1845.13 2097.43 3532.68 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.12872 0.01000 0.56102 0.13138 0.09820 0.00459 0.03196 0.31999 0.32573 0.08814 0.26614 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2038.21 149.543 1911.70 2173.10 3648.25 76.800 32.000 94.900 45.000 21.000 7.000 1.00000 0.12501 0.01000 0.55720 0.12373 0.09312 0.00521 0.02670 0.38195 0.28866 0.08063 0.24875 0
