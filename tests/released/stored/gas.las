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
RP_MODEL    .          : [rpvs] Leading model; 1 hou-pride, 2 carbonate-four-pore, 3 kerogen-shale, 4 greenberg-castagna
W_TREND     .          : [rpvs] Weight of the empirical trend in VS_PRED
STIFFNESS   .          : [rpvs] Factor on both moduli of the solid
AR_SAND     .          : [rpvs] Aspect ratio of sand pores
AR_CLAY     .          : [rpvs] Aspect ratio of clay pores
CONSOL      .          : [rpvs] Consolidation parameter, 0 if fully cemented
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
TOC_EST     .w/w       : [rpvs] Total organic carbon, estimated where no curve gave it
VP_SUB      .m/s       : [rpvs] Vp with gas
VS_SUB      .m/s       : [rpvs] Vs with gas
RHOB_SUB    .g/cm3     : [rpvs] Density with gas
SW_SUB      .v/v       : [rpvs] Water saturation with gas
FLUID_SUB   .          : [rpvs] 0 brine, 1 oil, 2 gas, 3 patchy oil, 4 patchy gas
SUB_FLAG    .          : [rpvs] Sum of 1 no result, 2 unphysical frame, 4 predicted shear, 8 modelled density, 16 negative poisson ratio
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options --to gas --sw 0.2
rpvs| # Run 7c3118bef8e1f53cc01c60c283407ee8
rpvs| format: 1
rpvs| description: Decides what the rock is at each depth, and blends the models that suit it (default)
rpvs| extends: base
rpvs| curves:
rpvs|   sw: {name: null}
rpvs| model: auto
rpvs| solver: posterior
rpvs| parameters:
rpvs|   carbonate_from: 0.4
rpvs|   carbonate_to: 0.8
rpvs|   organic_from: 0.03
rpvs|   organic_to: 0.1
rpvs|   clastic_trend_weight: 0.5
rpvs|   carbonate_trend_weight: {value: 0.5, porosity_slope: -15.0}
rpvs|   organic_trend_weight: 0.5
rpvs| members:
rpvs|   clastic:
rpvs|     model: hou-pride
rpvs|     parameters:
rpvs|       sand_aspect: {value: 0.24000000000000002, bounds: [0.02, 1.0], spread: 0.3}
rpvs|       clay_aspect: {value: 0.11, bounds: [0.01, 1.0], spread: 0.5}
rpvs|       consolidation:
rpvs|         value: 4.05
rpvs|         bounds: [0.0, 60.0]
rpvs|         spread: 0.3
rpvs|         stress_exponent: -1.25
rpvs|         porosity_slope: 10.0
rpvs|       stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.21500000000000002}
rpvs|   carbonate:
rpvs|     model: carbonate-four-pore
rpvs|     parameters:
rpvs|       pore_shift: {value: 0.0, bounds: [-1.0, 1.0], spread: 0.315}
rpvs|       stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.15}
rpvs|       clay_aspect: 0.05
rpvs|       vug_aspect: 0.8
rpvs|       interparticle_aspect: 0.15
rpvs|       crack_aspect: 0.02
rpvs|       vug_share: 0.2
rpvs|       crack_share: 0.05
rpvs|   organic:
rpvs|     model: kerogen-shale
rpvs|     parameters:
rpvs|       kerogen_fill: 0.5
rpvs|       clay_aspect: {value: 0.05, bounds: [0.005, 0.99], spread: 0.5}
rpvs|       stiffness: {value: 1.0, bounds: [0.25, 4.0], spread: 0.25}
rpvs|   trend:
rpvs|     model: greenberg-castagna
rpvs|     parameters:
rpvs|       sandstone_vs_at_2: {value: 0.65, stress_exponent: 0.4}
rpvs|       sandstone_vs_at_4: {value: 2.375, porosity_slope: -1.0}
rpvs|       sandstone_vs_at_6: 3.8499999999999996
rpvs|       shale_vs_at_2: {value: 0.6, stress_exponent: 0.4}
rpvs|       shale_vs_at_4: 2.15
rpvs|       shale_vs_at_6: 3.375
rpvs|       limestone_vs_at_2: 0.75
rpvs|       limestone_vs_at_4: 2.175
rpvs|       limestone_vs_at_6: 3.175
rpvs|       dolomite_vs_at_4: 2.25
rpvs|       dolomite_vs_at_6: 3.3
rpvs|       compliant_porosity: 0.03
rpvs|       kerogen_effect: 7.5
rpvs|       organic_vp_vs: 1.6
rpvs|       vp_smoothing: 0.5
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 71.0, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 87.5, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 23.5, shear: 10.5, density: 2.58, neutron: 0.35, pe: 3.3, solve: true}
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
rpvs|   smoothing_length: 1.6
rpvs|   gamma_clean: 10.0
rpvs|   gamma_shale: 130.0
rpvs|   gamma_from_well: 0.5
rpvs|   gamma_error: 0.225
rpvs|   clay_per_shale: 0.7
rpvs|   clay_density: 2.725
rpvs|   bound_water_per_clay: 0.1
rpvs|   density_error: 0.03
rpvs|   neutron_error: 0.03
rpvs|   pe_error: 0.5
rpvs|   carbonate_gamma: 42.5
rpvs|   carbonate_gamma_exponent: 1.75
rpvs|   carbonate_vp_slope: 1.0
rpvs|   carbonate_crossover: 2.5
rpvs|   carbonate_error: 0.29
rpvs|   dolomite_share: 0.5
rpvs|   dolomite_error: 0.33999999999999997
rpvs|   saturation_from: none
rpvs|   wet_resistivity: 4.5
rpvs|   wet_resistivity_from_well: 0.3
rpvs|   saturation_exponent: 2.0
rpvs|   carbonate_saturation_share: 0.5
rpvs|   toc_from: resistivity
rpvs|   toc_per_decade: 0.0325
rpvs|   toc_in_hot_shale: 0.04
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
rpvs|   minerals.clay.bulk: [12.0, 35.0]
rpvs|   minerals.clay.shear: [5.0, 16.0]
rpvs|   minerals.clay.neutron: [0.25, 0.45]
rpvs|   minerals.calcite.bulk: [62.0, 80.0]
rpvs|   minerals.dolomite.bulk: [75.0, 100.0]
rpvs|   petrophysics.gamma_shale: [80.0, 180.0]
rpvs|   petrophysics.gamma_from_well: [0.0, 1.0]
rpvs|   petrophysics.gamma_error: [0.05, 0.4]
rpvs|   petrophysics.clay_density: [2.6, 2.85]
rpvs|   petrophysics.carbonate_gamma: [15.0, 70.0]
rpvs|   petrophysics.carbonate_gamma_exponent: [0.5, 3.0]
rpvs|   petrophysics.carbonate_error: [0.08, 0.5]
rpvs|   petrophysics.carbonate_vp_slope: [0.0, 2.0]
rpvs|   petrophysics.carbonate_crossover: [0.0, 5.0]
rpvs|   petrophysics.dolomite_share: [0.1, 0.9]
rpvs|   petrophysics.dolomite_error: [0.08, 0.6]
rpvs|   petrophysics.wet_resistivity: [1.0, 8.0]
rpvs|   petrophysics.toc_per_decade: [0.005, 0.06]
rpvs|   petrophysics.toc_in_hot_shale: [0.0, 0.08]
rpvs|   parameters.clastic_trend_weight.value: [0.1, 0.9]
rpvs|   parameters.carbonate_trend_weight.value: [0.1, 0.9]
rpvs|   parameters.organic_trend_weight.value: [0.1, 0.9]
rpvs|   members.clastic.parameters.sand_aspect.value: [0.08, 0.4]
rpvs|   members.clastic.parameters.clay_aspect.value: [0.02, 0.2]
rpvs|   members.clastic.parameters.consolidation.value: [0.1, 8.0]
rpvs|   members.clastic.parameters.consolidation.stress_exponent: [-2.5, 0.0]
rpvs|   members.clastic.parameters.consolidation.porosity_slope: [0.0, 20.0]
rpvs|   members.clastic.parameters.stiffness.spread: [0.03, 0.4]
rpvs|   members.carbonate.parameters.pore_shift.spread: [0.03, 0.6]
rpvs|   members.organic.parameters.kerogen_fill.value: [0.0, 1.0]
rpvs|   members.trend.parameters.sandstone_vs_at_2.value: [0.4, 0.9]
rpvs|   members.trend.parameters.sandstone_vs_at_2.stress_exponent: [0.0, 0.8]
rpvs|   members.trend.parameters.sandstone_vs_at_4.value: [2.1, 2.65]
rpvs|   members.trend.parameters.sandstone_vs_at_4.porosity_slope: [-2.0, 0.0]
rpvs|   members.trend.parameters.sandstone_vs_at_6.value: [3.6, 4.1]
rpvs|   members.trend.parameters.shale_vs_at_2.value: [0.35, 0.85]
rpvs|   members.trend.parameters.shale_vs_at_2.stress_exponent: [0.0, 0.8]
rpvs|   members.trend.parameters.shale_vs_at_4.value: [1.9, 2.4]
rpvs|   members.trend.parameters.shale_vs_at_6.value: [3.0, 3.75]
rpvs|   members.trend.parameters.limestone_vs_at_2.value: [0.5, 1.0]
rpvs|   members.trend.parameters.limestone_vs_at_4.value: [2.0, 2.35]
rpvs|   members.trend.parameters.limestone_vs_at_6.value: [3.0, 3.35]
rpvs|   members.trend.parameters.dolomite_vs_at_4.value: [2.1, 2.4]
rpvs|   members.trend.parameters.dolomite_vs_at_6.value: [3.1, 3.5]
rpvs|   members.trend.parameters.kerogen_effect.value: [0.0, 15.0]
rpvs|   members.trend.parameters.vp_smoothing.value: [0.0, 1.0]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1377.42 221.283 1269.41 1494.62 2882.68 1 0.50000 0.99861 0.23994 0.10975 3.46868  -999.25 -999.25 -999.25 -999.25 -999.25 0.30831 0.03838 0.00000 0.48001 0.17331 0.00000 2451.18 1334.69 2.28566 0.20000       2 0 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 900.92  338.320  803.95 1009.59 2279.97 1 0.50000 0.81275 0.23483 0.06579 4.02001  -999.25 -999.25 -999.25 -999.25 -999.25 0.17121 0.07711 0.00000 0.52833 0.20333 0.00892 -999.25 -999.25 -999.25 -999.25 -999.25 3 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1009.65 301.887  913.39 1116.05 2415.52 1 0.50000 0.85087 0.23510 0.07536 3.80524  -999.25 -999.25 -999.25 -999.25 -999.25 0.19113 0.08278 0.00000 0.51879 0.19473 0.00555 1437.24  992.27 2.22423 0.20000       2 0 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1646.89 185.076 1531.27 1771.24 3210.58 1 0.50000 1.19765 0.26114 0.12994 3.91521  -999.25 -999.25 -999.25 -999.25 -999.25 0.55548 0.03154 0.00000 0.18313 0.22986 0.00000 2946.54 1733.34 2.12651 0.20000       2 0 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1189.76 256.186 1088.90 1299.97 2638.28 1 0.50000 0.93073 0.23743 0.09567 3.59455  -999.25 -999.25 -999.25 -999.25 -999.25 0.23625 0.05493 0.00000 0.51763 0.18365 0.00330 2024.94 1105.57 2.25480 0.20000       2 0 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1331.64 228.890 1225.92 1446.48 2811.63 1 0.50000 0.93651 0.23659 0.09941 3.58074  -999.25 -999.25 -999.25 -999.25 -999.25 0.35427 0.04318 0.00000 0.42178 0.18076 0.00000 2284.76 1307.06 2.26280 0.20000       2 0 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1530.09 199.204 1415.55 1653.90 3091.94 1 0.49990 0.98748 0.23864 0.10828 3.54198  -999.25 -999.25 -999.25 -999.25 -999.25 0.23117 0.33233 0.00000 0.23379 0.20272 0.00000 2563.47 1638.99 2.20899 0.20000       2 0 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2389.90 127.537 2239.52 2550.39 4297.01 2 0.50000 0.99972 -999.25 -999.25 -999.25 -0.00329 0.03275 0.12475 0.00884 0.00720 0.00000 0.79219 0.00000 0.03428 0.17353 0.00000 4089.09 2274.85 2.29275 0.20000       2 0 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2218.00 137.421 2077.41 2368.11 4009.31 2 0.50000 0.99865 -999.25 -999.25 -999.25 -0.01766 0.03398 0.13907 0.01238 0.00868 0.00000 0.76987 0.00000 0.03603 0.19411 0.00000 3735.43 2171.80 2.24589 0.20000       2 0 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2379.17 128.112 2229.45 2538.94 4278.44 2 0.50000 0.99878 -999.25 -999.25 -999.25 -0.01481 0.03138 0.12657 0.01081 0.00441 0.00000 0.80575 0.00000 0.02107 0.17318 0.00000 4039.75 2326.71 2.30106 0.20000       2 0 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2569.38 118.628 2409.29 2740.11 4613.64 2 0.50000 0.99228 -999.25 -999.25 -999.25 -0.04150 0.01309 0.06116 0.00729 0.01380 0.04312 0.73062 0.00000 0.13092 0.09534 0.00000 4401.39 2443.01 2.47964 0.20000       2 0 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2875.28 106.007 2693.23 3069.65 5214.00 2 0.50000 0.99700 -999.25 -999.25 -999.25 -0.01811 0.01519 0.06234 0.00559 0.00236 0.00000 0.86064 0.02868 0.02520 0.08547 0.00000 5080.41 2755.03 2.50632 0.20000       2 0 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2921.25 104.339 2735.89 3119.16 5308.99 2 0.50000 0.99522 -999.25 -999.25 -999.25 -0.02533 0.01277 0.05443 0.00538 0.00237 0.00000 0.84346 0.05238 0.02921 0.07495 0.00000 5182.29 2793.53 2.53544 0.20000       2 0 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2868.40 106.261 2687.46 3061.53 5190.56 2 0.50000 0.98850 -999.25 -999.25 -999.25 -0.06691 0.01071 0.05887 0.00891 0.00103 0.00000 0.79460 0.11400 0.01188 0.07952 0.00000 5003.02 2745.39 2.53637 0.20000       2 0 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1969.18 154.786 1838.87 2108.71 3674.02 1 0.50000 1.01603 0.24078 0.11135 3.31291  -999.25 -999.25 -999.25 -999.25 -999.25 0.36067 0.20154 0.00000 0.31589 0.12190 0.00000 3329.83 2040.66 2.39981 0.20000       2 0 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1374.13 221.814 1267.32 1489.93 2869.38 1 0.50000 0.94192 0.23798 0.10046 3.45856  -999.25 -999.25 -999.25 -999.25 -999.25 0.26396 0.05672 0.00000 0.51540 0.15633 0.00326 2317.60 1350.04 2.31863 0.20000       2 0 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1682.99 181.107 1564.88 1810.01 3275.41 1 0.50000 0.98574 0.23946 0.10832 3.35384  -999.25 -999.25 -999.25 -999.25 -999.25 0.35260 0.07633 0.00000 0.43919 0.13188 0.00000 2938.48 1643.64 2.38013 0.20000       2 0 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1614.68 188.768 1499.55 1738.65 3177.22 1 0.50000 0.99303 0.23966 0.10908 3.33279  -999.25 -999.25 -999.25 -999.25 -999.25 0.36918 0.07874 0.00000 0.39834 0.15375 0.00000 2788.08 1620.91 2.32542 0.20000       2 0 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1472.52 206.993 1362.04 1591.96 2997.82 1 0.50000 0.89905 0.23725 0.09691 3.50225  -999.25 -999.25 -999.25 -999.25 -999.25 0.27630 0.05127 0.00000 0.53941 0.12640 0.00278 2471.33 1407.13 2.39087 0.20000       2 0 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1730.50 176.134 1612.39 1857.27 3308.76 1 0.50000 1.19321 0.26221 0.12616 3.77039  -999.25 -999.25 -999.25 -999.25 -999.25 0.57216 0.04795 0.00000 0.14744 0.22985 0.00119 3049.94 1850.52 2.11825 0.20000       2 0 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1643.36 185.473 1526.45 1769.23 3233.13 1 0.50000 1.31437 0.28628 0.11945 5.06647  -999.25 -999.25 -999.25 -999.25 -999.25 0.67680 0.00000 0.00000 0.04217 0.27398 0.00337 2901.51 2027.93 1.99059 0.20000       2 0 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1703.16 178.962 1584.55 1830.64 3302.31 1 0.50000 1.30710 0.28506 0.11768 4.87261  -999.25 -999.25 -999.25 -999.25 -999.25 0.68757 0.00000 0.00000 0.03574 0.26938 0.00349 3022.91 2015.29 1.99774 0.20000       2 0 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1667.75 182.762 1550.69 1793.64 3252.38 1 0.50000 1.28903 0.28138 0.12058 4.82377  -999.25 -999.25 -999.25 -999.25 -999.25 0.67234 0.00000 0.00000 0.05321 0.26664 0.00371 2936.06 2004.32 2.00863 0.20000       2 0 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2093.40 145.601 1962.38 2233.16 3764.08 1 0.50000 1.06891 0.24306 0.11515 3.14596  -999.25 -999.25 -999.25 -999.25 -999.25 0.55032 0.02035 0.00000 0.30893 0.12039 0.00000 3591.86 2119.72 2.39404 0.20000       2 0 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1824.13 167.093 1702.56 1954.39 3426.68 1 0.50000 1.00054 0.24003 0.11005 3.25937  -999.25 -999.25 -999.25 -999.25 -999.25 0.47000 0.05256 0.00000 0.33938 0.13805 0.00000 3109.09 1856.77 2.35619 0.20000       2 0 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1820.66 167.412 1700.04 1949.84 3411.15 1 0.50000 1.18810 0.26296 0.12104 3.70071  -999.25 -999.25 -999.25 -999.25 -999.25 0.64267 0.02480 0.00000 0.10331 0.22921 0.00000 3174.82 1975.61 2.12295 0.20000       2 0 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1902.81 160.184 1778.62 2035.67 3529.37 1 0.50000 1.28315 0.27550 0.12334 3.73112  -999.25 -999.25 -999.25 -999.25 -999.25 0.66545 0.01521 0.00000 0.08076 0.23858 0.00000 3360.75 2053.07 2.09270 0.20000       2 0 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2036.92 149.638 1909.62 2172.70 3659.37 1 0.50000 1.19836 0.26305 0.11929 3.20624  -999.25 -999.25 -999.25 -999.25 -999.25 0.67896 0.01609 0.00000 0.08987 0.21509 0.00000 3530.97 2081.29 2.14952 0.20000       2 0 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2007.22 151.852 1880.95 2141.96 3629.82 1 0.50000 1.24061 0.26741 0.12301 3.25441  -999.25 -999.25 -999.25 -999.25 -999.25 0.67664 0.00000 0.00000 0.10311 0.22025 0.00000 3477.52 2140.53 2.14010 0.20000       2 0 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1931.67 157.791 1808.11 2063.67 3532.68 1 0.50000 1.19332 0.26310 0.11973 3.44627  -999.25 -999.25 -999.25 -999.25 -999.25 0.68442 0.00000 0.00000 0.09254 0.22304 0.00000 3343.02 2067.31 2.13227 0.20000       2 0 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2051.24 148.593 1923.06 2187.97 3648.25 1 0.50000 1.11775 0.25429 0.11440 3.15367  -999.25 -999.25 -999.25 -999.25 -999.25 0.71916 0.00000 0.00000 0.07305 0.20778 0.00000 3433.21 2222.01 2.16055 0.20000       2 0 0
