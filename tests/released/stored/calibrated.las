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
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated where no curve gave it
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
SW_EST      .v/v       : [rpvs] Water saturation, estimated where no curve gave it
TOC_EST     .w/w       : [rpvs] Total organic carbon, estimated where no curve gave it
VDOL_EST    .v/v       : [rpvs] Volume of dolomite, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run e5e5afe6ae1ed944f562f925f4ee839a
rpvs| format: 1
rpvs| description: auto, calibrated to 2 well(s)
rpvs| extends: base
rpvs| model: auto
rpvs| solver: posterior
rpvs| parameters:
rpvs|   carbonate_from: 0.4
rpvs|   carbonate_to: 0.8
rpvs|   organic_from: 0.03
rpvs|   organic_to: 0.1
rpvs|   clastic_trend_weight: 0.4289
rpvs|   carbonate_trend_weight: {value: 0.5, porosity_slope: -15.0}
rpvs|   organic_trend_weight: 0.5
rpvs| members:
rpvs|   clastic:
rpvs|     model: hou-pride
rpvs|     parameters:
rpvs|       sand_aspect: {value: 0.228, bounds: [0.02, 1.0], spread: 0.3}
rpvs|       clay_aspect: {value: 0.1234, bounds: [0.01, 1.0], spread: 0.5}
rpvs|       consolidation:
rpvs|         value: 5.077
rpvs|         bounds: [0.0, 60.0]
rpvs|         spread: 0.3
rpvs|         stress_exponent: -1.243
rpvs|         porosity_slope: 6.835
rpvs|       stiffness: {value: 1.0, bounds: [0.3, 3.0], spread: 0.2}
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
rpvs|       sandstone_vs_at_2: {value: 0.7339, stress_exponent: 0.4245}
rpvs|       sandstone_vs_at_4: {value: 2.621, porosity_slope: -0.4573}
rpvs|       sandstone_vs_at_6: 3.815
rpvs|       shale_vs_at_2: {value: 0.35, stress_exponent: 0.3585}
rpvs|       shale_vs_at_4: 2.031
rpvs|       shale_vs_at_6: 3.426
rpvs|       limestone_vs_at_2: 0.7536
rpvs|       limestone_vs_at_4: 2.189
rpvs|       limestone_vs_at_6: 3.174
rpvs|       dolomite_vs_at_4: 2.25
rpvs|       dolomite_vs_at_6: 3.3
rpvs|       compliant_porosity: 0.03
rpvs|       kerogen_effect: 4.225
rpvs|       organic_vp_vs: 1.6
rpvs|       vp_smoothing: 0.5
rpvs| minerals:
rpvs|   quartz: {bulk: 37.0, shear: 44.0, density: 2.65, neutron: -0.03, pe: 1.81, solve: true}
rpvs|   calcite: {bulk: 70.55, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 87.5, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 21.85, shear: 10.18, density: 2.58, neutron: 0.3319, pe: 3.3, solve: true}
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
rpvs|   gamma_shale: 136.4
rpvs|   gamma_from_well: 0.4781
rpvs|   gamma_error: 0.2343
rpvs|   clay_per_shale: 0.7
rpvs|   clay_density: 2.752
rpvs|   bound_water_per_clay: 0.1
rpvs|   density_error: 0.03
rpvs|   neutron_error: 0.03
rpvs|   pe_error: 0.5
rpvs|   carbonate_gamma: 42.15
rpvs|   carbonate_gamma_exponent: 1.723
rpvs|   carbonate_vp_slope: 1.022
rpvs|   carbonate_crossover: 2.467
rpvs|   carbonate_error: 0.2819
rpvs|   dolomite_share: 0.5
rpvs|   dolomite_error: 0.33999999999999997
rpvs|   saturation_from: logs
rpvs|   wet_resistivity: 5.723
rpvs|   wet_resistivity_from_well: 0.3
rpvs|   saturation_exponent: 2.0
rpvs|   carbonate_saturation_share: 0.5
rpvs|   toc_from: resistivity
rpvs|   toc_per_decade: 0.01931
rpvs|   toc_in_hot_shale: 0.04004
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
rpvs|   scale: 0.645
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
rpvs| calibration:
rpvs|   wells: [SYNTHETIC A, SYNTHETIC B]
rpvs|   rows: 59
rpvs|   error_before: 5.25
rpvs|   error_after: 2.64
rpvs|   range:
rpvs|     vp: [2179.969, 5456.484]
rpvs|     porosity: [0.04, 0.298]
rpvs|     clay: [0.0, 0.728]
rpvs|     carbonate: [0.0, 1.093]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
rpvs| zones:
rpvs| - name: Chalk
rpvs|   top: 2430.0
rpvs|   base: 2470.0
rpvs|   parameters:
rpvs|     clastic_trend_weight: {value: 0.8572}
rpvs|     carbonate_trend_weight: {value: 0.6866}
rpvs|   members:
rpvs|     clastic:
rpvs|       parameters:
rpvs|         sand_aspect: {value: 0.1928}
rpvs|         clay_aspect: {value: 0.07074}
rpvs|         consolidation: {value: 0.1, stress_exponent: -1.563, porosity_slope: 9.335}
rpvs|         stiffness: {spread: 0.2232}
rpvs|     carbonate:
rpvs|       parameters:
rpvs|         pore_shift: {spread: 0.3197}
rpvs|     trend:
rpvs|       parameters:
rpvs|         sandstone_vs_at_2: {value: 0.7152, stress_exponent: 0.4145}
rpvs|         sandstone_vs_at_4: {value: 2.43, porosity_slope: -0.9815}
rpvs|         sandstone_vs_at_6: {value: 3.826}
rpvs|         shale_vs_at_2: {value: 0.7347, stress_exponent: 0.4278}
rpvs|         shale_vs_at_4: {value: 2.047}
rpvs|         shale_vs_at_6: {value: 3.207}
rpvs|         limestone_vs_at_2: {value: 0.9289}
rpvs|         limestone_vs_at_4: {value: 2.068}
rpvs|         limestone_vs_at_6: {value: 3.019}
rpvs|         dolomite_vs_at_4: {value: 2.237}
rpvs|         dolomite_vs_at_6: {value: 3.276}
rpvs|         kerogen_effect: {value: 7.5}
rpvs|   minerals:
rpvs|     calcite: {bulk: 76.8}
rpvs|     dolomite: {bulk: 88.48}
rpvs|     clay: {bulk: 31.15, shear: 7.555, neutron: 0.3426}
rpvs|   fluids:
rpvs|     water: {salinity_ppm: 90000.0}
rpvs|   petrophysics:
rpvs|     gamma_shale: 124.8
rpvs|     gamma_from_well: 0.4808
rpvs|     gamma_error: 0.1963
rpvs|     clay_density: 2.655
rpvs|     carbonate_gamma: 44.82
rpvs|     carbonate_gamma_exponent: 1.642
rpvs|     carbonate_vp_slope: 1.117
rpvs|     carbonate_crossover: 2.504
rpvs|     carbonate_error: 0.2719
rpvs|     dolomite_share: 0.4349
rpvs|     dolomite_error: 0.4219
rpvs|     wet_resistivity: 4.5
rpvs|     toc_per_decade: 0.0325
rpvs|     toc_in_hot_shale: 0.04
rpvs|   calibration:
rpvs|     wells: []
rpvs|     rows: null
rpvs|     error_before: null
rpvs|     error_after: null
rpvs|     range: {porosity: [0.037, 0.291], clay: [0.0, 0.8], carbonate: [0.0, 1.091]}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1302.67 233.981 1222.84 1387.70 2882.68 1 0.42890 1.08114 0.23202 0.13990 4.07131  -999.25 -999.25 -999.25 -999.25 -999.25 0.30112 0.03885 0.47856 0.18147 1.00000 0.00000 0.00000 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 908.88  335.357  830.90  994.18 2279.97 1 0.42890 1.02996 0.22974 0.13486 4.85933  -999.25 -999.25 -999.25 -999.25 -999.25 0.17072 0.07722 0.52214 0.22121 0.78575 0.00388 0.00000 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 958.10  318.130  879.67 1043.53 2415.52 1 0.42890 0.99833 0.22791 0.12289 4.63240  -999.25 -999.25 -999.25 -999.25 -999.25 0.18876 0.08273 0.51410 0.20979 0.90608 0.00204 0.00000 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1677.33 181.717 1600.14 1758.25 3210.58 1 0.42890 1.24942 0.25865 0.15121 4.22073  -999.25 -999.25 -999.25 -999.25 -999.25 0.55264 0.03476 0.17938 0.23321 1.00000 0.00000 0.00000 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1086.75 280.468 1006.59 1173.30 2638.28 1 0.42890 1.01194 0.22854 0.12635 4.26108  -999.25 -999.25 -999.25 -999.25 -999.25 0.23064 0.05505 0.51503 0.19496 1.00000 0.00189 0.00000 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1268.35 240.311 1192.60 1348.92 2811.63 1 0.42890 1.01156 0.22871 0.12570 4.24982  -999.25 -999.25 -999.25 -999.25 -999.25 0.34812 0.04392 0.41999 0.18797 1.00000 0.00000 0.00000 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1572.25 193.863 1498.10 1650.06 3091.94 1 0.85720 0.85168 0.17995 0.04726 0.08218  -999.25 -999.25 -999.25 -999.25 -999.25 0.22362 0.30910 0.27596 0.19133 1.00000 0.00000 0.00000 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2270.81 134.225 2167.55 2378.99 4297.01 2 0.68660 0.99891 -999.25 -999.25 -999.25 -0.01306 0.03074 0.12289 0.01023 0.00812 0.00000 0.78893 0.03909 0.17198 1.00000 0.00000 0.00000 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2114.35 144.158 2018.45 2214.81 4009.31 2 0.68660 0.99795 -999.25 -999.25 -999.25 -0.02740 0.03184 0.13728 0.01392 0.00957 0.00000 0.76728 0.04012 0.19261 1.00000 0.00000 0.00000 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2262.11 134.741 2159.11 2370.02 4278.44 2 0.68660 0.99788 -999.25 -999.25 -999.25 -0.02652 0.02935 0.12591 0.01262 0.00458 0.00000 0.80554 0.02199 0.17246 1.00000 0.00000 0.00000 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2432.92 125.282 2325.24 2545.58 4613.64 2 0.68660 0.98665 -999.25 -999.25 -999.25 -0.07089 0.01013 0.05728 0.00896 0.01413 0.03635 0.73117 0.14199 0.09050 1.00000 0.00000 0.00000 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2725.80 111.820 2600.91 2856.70 5214.00 2 0.68660 0.99333 -999.25 -999.25 -999.25 -0.04063 0.01289 0.05988 0.00707 0.00269 0.00000 0.88762 0.02985 0.08253 1.00000 0.00000 0.00000 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2771.12 109.992 2644.47 2903.83 5308.99 2 0.68660 0.99000 -999.25 -999.25 -999.25 -0.05284 0.01029 0.05149 0.00688 0.00265 0.00000 0.87952 0.03453 0.07131 1.00000 0.00000 0.01464 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2729.29 111.678 2605.55 2858.89 5190.56 2 0.68660 0.98417 -999.25 -999.25 -999.25 -0.09341 0.00845 0.05693 0.01053 0.00124 0.00000 0.82349 0.01484 0.07714 1.00000 0.00000 0.08453 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 1947.17 156.535 1860.94 2037.38 3674.02 1 0.42890 1.10247 0.23376 0.13338 3.90258  -999.25 -999.25 -999.25 -999.25 -999.25 0.35720 0.20187 0.31360 0.12734 1.00000 0.00000 0.00000 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1287.53 236.732 1206.81 1373.65 2869.38 1 0.42890 1.04753 0.22998 0.13334 4.03392  -999.25 -999.25 -999.25 -999.25 -999.25 0.25980 0.05701 0.51168 0.16943 0.98913 0.00089 0.00000 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1632.87 186.665 1552.79 1717.09 3275.41 1 0.42890 1.07709 0.23137 0.13423 3.95090  -999.25 -999.25 -999.25 -999.25 -999.25 0.34634 0.07674 0.43755 0.13937 1.00000 0.00000 0.00000 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1569.59 194.191 1491.95 1651.26 3177.22 1 0.42890 1.07714 0.23234 0.13551 3.92049  -999.25 -999.25 -999.25 -999.25 -999.25 0.36367 0.07933 0.39643 0.16057 1.00000 0.00000 0.00000 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1383.64 220.288 1301.80 1470.63 2997.82 1 0.42890 1.00328 0.22811 0.12393 4.14406  -999.25 -999.25 -999.25 -999.25 -999.25 0.27025 0.05142 0.53687 0.13811 1.00000 0.00141 0.00000 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1780.28 171.209 1699.75 1864.62 3308.76 1 0.42890 1.25831 0.26255 0.14731 4.03852  -999.25 -999.25 -999.25 -999.25 -999.25 0.57144 0.05148 0.14235 0.23447 0.98263 0.00012 0.00000 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1907.70 159.774 1822.38 1997.01 3233.13 1 0.42890 1.40941 0.30049 0.13748 4.31384  -999.25 -999.25 -999.25 -999.25 -999.25 0.68130 0.00000 0.03752 0.27759 0.55102 0.00171 0.00000 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1983.86 153.640 1894.92 2076.98 3302.31 1 0.42890 1.41389 0.30115 0.13493 4.16123  -999.25 -999.25 -999.25 -999.25 -999.25 0.69273 0.00000 0.03056 0.27304 0.57928 0.00175 0.00000 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1904.97 160.003 1819.83 1994.09 3252.38 1 0.42890 1.38703 0.29448 0.13969 4.24298  -999.25 -999.25 -999.25 -999.25 -999.25 0.67701 0.00000 0.04830 0.27077 0.57339 0.00187 0.00000 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2094.41 145.530 2008.43 2184.07 3764.08 1 0.42890 1.15663 0.23605 0.13688 3.68090  -999.25 -999.25 -999.25 -999.25 -999.25 0.54480 0.02327 0.30611 0.12581 1.00000 0.00000 0.00000 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1805.06 168.858 1725.14 1888.69 3426.68 1 0.42890 1.08567 0.23292 0.13327 3.83627  -999.25 -999.25 -999.25 -999.25 -999.25 0.46492 0.05425 0.33689 0.14393 1.00000 0.00000 0.00000 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1885.15 161.685 1799.92 1974.42 3411.15 1 0.42890 1.23447 0.26064 0.13848 3.98393  -999.25 -999.25 -999.25 -999.25 -999.25 0.64041 0.02824 0.10014 0.23120 1.00000 0.00000 0.00000 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1985.91 153.481 1895.14 2081.03 3529.37 1 0.42890 1.31348 0.27299 0.13943 3.90282  -999.25 -999.25 -999.25 -999.25 -999.25 0.66427 0.01857 0.07694 0.24022 1.00000 0.00000 0.00000 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2102.26 144.987 2006.92 2202.12 3659.37 1 0.42890 1.25720 0.26182 0.13639 3.56568  -999.25 -999.25 -999.25 -999.25 -999.25 0.67727 0.01968 0.08616 0.21688 1.00000 0.00000 0.00000 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2074.27 146.943 1981.23 2171.68 3629.82 1 0.42890 1.29493 0.26609 0.14077 3.56238  -999.25 -999.25 -999.25 -999.25 -999.25 0.67542 0.00264 0.09971 0.22223 1.00000 0.00000 0.00000 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 2003.62 152.124 1913.01 2098.53 3532.68 1 0.42890 1.24524 0.26121 0.13684 3.75819  -999.25 -999.25 -999.25 -999.25 -999.25 0.68530 0.00038 0.08955 0.22476 1.00000 0.00000 0.00000 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2120.78 143.721 2023.48 2222.75 3648.25 1 0.42890 1.18396 0.25253 0.13070 3.59514  -999.25 -999.25 -999.25 -999.25 -999.25 0.72130 0.00000 0.06950 0.20920 1.00000 0.00000 0.00000 0
