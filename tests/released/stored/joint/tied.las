~Version
VERS. 2.0 : CWLS log ASCII standard
WRAP. NO : One line a depth
~Well
STRT.M 2400.00 : First depth
STOP.M 2549.75 : Last depth
STEP.M 0.25 : Step
NULL. -999.25 : Null value
COMP. : Company
WELL. SYNTHETIC A : Well
FLD . : Field
LOC . : Location
CTRY. : Country
SRVC. : Service company
DATE. : Log date
UWI . : Unique well identifier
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
K_CLAY      .GPa       : [rpvs] Bulk modulus of clay
G_CLAY      .GPa       : [rpvs] Shear modulus of clay
AR_SAND     .          : [rpvs] Aspect ratio of sand pores
AR_CLAY     .          : [rpvs] Aspect ratio of clay pores
CONSOL      .          : [rpvs] Consolidation parameter, 0 if fully cemented
PORE_SHIFT  .          : [rpvs] Porosity moved into cracks (to -1) or vugs (to 1)
PHI_VUG     .v/v       : [rpvs] Porosity in vugs
PHI_INTER   .v/v       : [rpvs] Interparticle porosity
PHI_CRACK   .v/v       : [rpvs] Porosity in cracks
PHI_CLAY    .v/v       : [rpvs] Porosity in clay
RHOB_FIT    .g/cm3     : [rpvs] Density of the fitted rock
NPHI_FIT    .v/v       : [rpvs] Neutron porosity of the fitted rock, limestone scale
TIE_FACTOR  .          : [rpvs] VS_PRED over the Vs of the fitted rock
VQTZ_EST    .v/v       : [rpvs] Volume of quartz, estimated
VCAL_EST    .v/v       : [rpvs] Volume of calcite, estimated
VDOL_EST    .v/v       : [rpvs] Volume of dolomite, estimated
VCL_EST     .v/v       : [rpvs] Volume of clay, estimated
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated
SW_EST      .v/v       : [rpvs] Water saturation, estimated
SG_EST      .v/v       : [rpvs] Gas saturation, estimated
TOC_EST     .w/w       : [rpvs] Total organic carbon, estimated
DIAGEN_EST  .          : [rpvs] Index of clay diagenesis, from 0 to 1, estimated
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 default used, 64 outside calibration, 128 modelled sonic, 256 deviated shale
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.2.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options --tie
rpvs| # Values fe23cfb2
rpvs| # Run a9efb5565bd3c37a37e7090db0efb048
rpvs| format: 1
rpvs| description: Finds one rock from all the logs, with the frames that suit it (default)
rpvs| extends: base
rpvs| model: auto
rpvs| solver: posterior
rpvs| parameters:
rpvs|   carbonate_from: 0.3
rpvs|   carbonate_to: 0.8
rpvs|   organic_from: 0.04
rpvs|   organic_to: 0.14
rpvs|   clastic_trend_weight: 0.275
rpvs|   carbonate_trend_weight: {value: 0.275, porosity_slope: -15.0}
rpvs|   organic_trend_weight: 0.275
rpvs|   clay_bulk: {bounds: [1.0, 80.0], spread: 0.1, diagenesis_factor: 0.765}
rpvs|   clay_shear: {bounds: [0.5, 35.0], spread: 0.19, diagenesis_factor: 1.25}
rpvs| inversion: joint
rpvs| members:
rpvs|   clastic:
rpvs|     model: hou-pride
rpvs|     parameters:
rpvs|       sand_aspect: {value: 0.24000000000000002, bounds: [0.02, 0.9], spread: 0.15}
rpvs|       clay_aspect: {value: 0.19, bounds: [0.01, 0.9], spread: 0.15}
rpvs|       consolidation:
rpvs|         value: 4.15
rpvs|         bounds: [0.0, 200.0]
rpvs|         spread: 0.6749999999999999
rpvs|         stress_exponent: -0.3
rpvs|         porosity_slope: 12.5
rpvs|         clay_factor: 0.775
rpvs|         diagenesis_factor: 0.9
rpvs|       slip: {value: 1.5, porosity_slope: 5.0, clay_factor: 1.6, diagenesis_factor: 0.85}
rpvs|       stiffness: {value: 1.0, bounds: [0.5, 2.0], spread: 0.04}
rpvs|   carbonate:
rpvs|     model: carbonate-four-pore
rpvs|     options: {frame: keys-xu}
rpvs|     parameters:
rpvs|       pore_shift: {value: -0.08, bounds: [-1.0, 1.0], spread: 0.05}
rpvs|       stiffness: {value: 1.0, bounds: [0.5, 2.0], spread: 0.04}
rpvs|       consolidation:
rpvs|         value: 2.55
rpvs|         bounds: [0.0, 200.0]
rpvs|         spread: 0.4
rpvs|         stress_exponent: -0.25
rpvs|         diagenesis_factor: 0.9
rpvs|       clay_aspect: 0.16499999999999998
rpvs|       vug_aspect: 0.8
rpvs|       interparticle_aspect: 0.215
rpvs|       crack_aspect: 0.04
rpvs|       vug_share: 0.2
rpvs|       crack_share: 0.0
rpvs|   organic:
rpvs|     model: kerogen-shale
rpvs|     parameters:
rpvs|       kerogen_fill: 0.5
rpvs|       clay_aspect: {value: 0.19, bounds: [0.01, 0.9], spread: 0.5}
rpvs|       stiffness: {value: 1.0, bounds: [0.5, 2.0], spread: 0.04}
rpvs|   trend:
rpvs|     model: greenberg-castagna
rpvs|     parameters:
rpvs|       sandstone_vs_at_2: 0.65
rpvs|       sandstone_vs_at_4: 2.375
rpvs|       sandstone_vs_at_6: 3.8499999999999996
rpvs|       shale_vs_at_2: 0.6
rpvs|       shale_vs_at_4: 2.15
rpvs|       shale_vs_at_6: 3.375
rpvs|       limestone_vs_at_2: 0.78
rpvs|       limestone_vs_at_4: 2.175
rpvs|       limestone_vs_at_6: 3.175
rpvs|       dolomite_vs_at_4: 2.255
rpvs|       dolomite_vs_at_6: 3.35
rpvs|       kerogen_effect: 7.5
rpvs|       organic_vp_vs: 1.6
rpvs| minerals:
rpvs|   quartz:
rpvs|     bulk: 37.0
rpvs|     shear: 44.0
rpvs|     density: 2.65
rpvs|     neutron: -0.034999999999999996
rpvs|     pe: 1.81
rpvs|     solve: true
rpvs|   calcite: {bulk: 70.0, shear: 31.5, density: 2.71, neutron: 0.0, pe: 5.08, solve: true}
rpvs|   dolomite: {bulk: 90.0, shear: 45.0, density: 2.87, neutron: 0.04, pe: 3.14, solve: true}
rpvs|   clay: {bulk: 27.0, shear: 10.0, density: 2.58, neutron: 0.345, pe: 3.2, solve: true}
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
rpvs|   oil_at_pressure: true
rpvs|   brie_exponent: 3.0
rpvs| conditions:
rpvs|   surface_temperature: 10.0
rpvs|   temperature_gradient: 30.0
rpvs|   overburden_gradient: 22.0
rpvs|   pore_pressure_gradient: 10.2
rpvs|   datum_from: header
rpvs|   seabed_depth: 0.0
rpvs| petrophysics:
rpvs|   volumes_of: rock
rpvs|   smoothing_length: 0.6
rpvs|   gamma_clean: 17.5
rpvs|   gamma_shale: 112.5
rpvs|   gamma_from_well: 0.5
rpvs|   gamma_error: 0.12000000000000001
rpvs|   clay_per_shale: 0.6
rpvs|   clay_density: 2.725
rpvs|   bound_water_per_clay: 0.1
rpvs|   density_error: 0.045000000000000005
rpvs|   neutron_error: 0.0375
rpvs|   pe_error: 0.725
rpvs|   carbonate_gamma: 37.5
rpvs|   carbonate_gamma_exponent: 2.15
rpvs|   carbonate_vp_slope: 0.0
rpvs|   carbonate_crossover: 4.0
rpvs|   carbonate_error: 0.325
rpvs|   dolomite_share: 0.47500000000000003
rpvs|   dolomite_error: 0.2
rpvs|   saturation_from: logs
rpvs|   wet_resistivity: 3.35
rpvs|   wet_resistivity_from_well: 0.3
rpvs|   saturation_exponent: 2.0
rpvs|   carbonate_saturation_share: 1.0
rpvs|   toc_from: resistivity
rpvs|   toc_per_decade: 0.0425
rpvs|   toc_in_hot_shale: 0.045
rpvs|   hot_shale_gamma: 145.0
rpvs|   lean_shale_density: 2.6
rpvs|   kerogen_carbon: 0.8
rpvs| joint:
rpvs|   sonic_error: 0.01
rpvs|   sonic_smoothing: 0.4
rpvs|   porosity_error: 0.005
rpvs|   volume_error: 0.02
rpvs|   shale_error: 0.04
rpvs|   porosity_spread: 0.175
rpvs|   gamma_curvature: 1.6
rpvs|   gamma_from_sand: 0.5
rpvs|   usual_sand_gamma: 40.0
rpvs|   streak_cleanness: 5.0
rpvs|   neutron_from_well: 0.5
rpvs|   clay_neutron_from_well: 0.5
rpvs|   carbonate_under_sand: 2.5
rpvs|   carbonate_separation: 25.0
rpvs|   carbonate_density: 12.5
rpvs|   carbonate_pe: 2.0
rpvs|   carbonate_fast: 7.0
rpvs|   carbonate_streak: 7.5
rpvs|   kerogen_error: 0.3
rpvs|   diagenesis_from_temperature: 0.5
rpvs|   diagenesis_from_resistivity: 0.5
rpvs|   diagenesis_from_separation: 1.5
rpvs|   wet_rock_factor: 1.65
rpvs|   clay_resistivity: 10.0
rpvs|   cementation: 2.0
rpvs|   carbonate_cementation: 2.2
rpvs|   saturation_error: 0.1
rpvs|   source_rock_hydrocarbon: 0.225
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
rpvs|   minerals.quartz.neutron: [-0.06, -0.01]
rpvs|   minerals.calcite.bulk: [63.0, 77.0]
rpvs|   minerals.calcite.shear: [28.0, 35.0]
rpvs|   minerals.clay.bulk: [18.0, 36.0]
rpvs|   minerals.clay.shear: [5.0, 15.0]
rpvs|   minerals.clay.neutron: [0.24, 0.45]
rpvs|   petrophysics.gamma_clean: [0.0, 35.0]
rpvs|   petrophysics.gamma_shale: [75.0, 150.0]
rpvs|   petrophysics.gamma_from_well: [0.0, 1.0]
rpvs|   petrophysics.gamma_error: [0.04, 0.2]
rpvs|   petrophysics.clay_per_shale: [0.45, 0.75]
rpvs|   petrophysics.clay_density: [2.6, 2.85]
rpvs|   petrophysics.density_error: [0.02, 0.07]
rpvs|   petrophysics.neutron_error: [0.015, 0.06]
rpvs|   petrophysics.pe_error: [0.25, 1.2]
rpvs|   petrophysics.carbonate_gamma: [5.0, 70.0]
rpvs|   petrophysics.carbonate_gamma_exponent: [0.3, 4.0]
rpvs|   petrophysics.carbonate_crossover: [0.0, 8.0]
rpvs|   petrophysics.carbonate_error: [0.05, 0.6]
rpvs|   petrophysics.dolomite_share: [0.05, 0.9]
rpvs|   petrophysics.wet_resistivity: [0.7, 6.0]
rpvs|   petrophysics.toc_per_decade: [0.005, 0.08]
rpvs|   petrophysics.toc_in_hot_shale: [0.01, 0.08]
rpvs|   petrophysics.hot_shale_gamma: [100.0, 190.0]
rpvs|   joint.sonic_error: [0.005, 0.015]
rpvs|   joint.sonic_smoothing: [0.0, 0.8]
rpvs|   joint.porosity_spread: [0.05, 0.3]
rpvs|   joint.gamma_curvature: [0.7, 2.5]
rpvs|   joint.gamma_from_sand: [0.0, 1.0]
rpvs|   joint.usual_sand_gamma: [20.0, 60.0]
rpvs|   joint.streak_cleanness: [0.0, 10.0]
rpvs|   joint.neutron_from_well: [0.0, 1.0]
rpvs|   joint.clay_neutron_from_well: [0.0, 1.0]
rpvs|   joint.carbonate_under_sand: [0.0, 5.0]
rpvs|   joint.carbonate_separation: [0.0, 50.0]
rpvs|   joint.carbonate_density: [0.0, 25.0]
rpvs|   joint.carbonate_pe: [0.0, 4.0]
rpvs|   joint.carbonate_fast: [5.0, 9.0]
rpvs|   joint.carbonate_streak: [0.0, 15.0]
rpvs|   joint.diagenesis_from_temperature: [0.0, 1.0]
rpvs|   joint.diagenesis_from_resistivity: [0.0, 1.0]
rpvs|   joint.diagenesis_from_separation: [0.0, 3.0]
rpvs|   joint.wet_rock_factor: [0.8, 2.5]
rpvs|   joint.source_rock_hydrocarbon: [0.0, 0.45]
rpvs|   parameters.clay_bulk.diagenesis_factor: [0.33, 1.2]
rpvs|   parameters.clay_shear.spread: [0.03, 0.35]
rpvs|   parameters.clay_shear.diagenesis_factor: [0.5, 2.0]
rpvs|   members.clastic.parameters.sand_aspect.value: [0.08, 0.4]
rpvs|   members.clastic.parameters.clay_aspect.value: [0.03, 0.35]
rpvs|   members.clastic.parameters.consolidation.value: [0.3, 8.0]
rpvs|   members.clastic.parameters.consolidation.spread: [0.15, 1.2]
rpvs|   members.clastic.parameters.consolidation.porosity_slope: [0.0, 25.0]
rpvs|   members.clastic.parameters.consolidation.clay_factor: [0.05, 1.5]
rpvs|   members.clastic.parameters.consolidation.diagenesis_factor: [0.3, 1.5]
rpvs|   members.carbonate.parameters.consolidation.diagenesis_factor: [0.3, 1.5]
rpvs|   members.clastic.parameters.slip.value: [0.0, 3.0]
rpvs|   members.clastic.parameters.slip.porosity_slope: [0.0, 10.0]
rpvs|   members.clastic.parameters.slip.clay_factor: [0.2, 3.0]
rpvs|   members.clastic.parameters.slip.diagenesis_factor: [0.2, 1.5]
rpvs|   members.carbonate.parameters.clay_aspect.value: [0.03, 0.3]
rpvs|   members.carbonate.parameters.interparticle_aspect.value: [0.08, 0.35]
rpvs|   members.carbonate.parameters.consolidation.value: [0.1, 5.0]
rpvs|   members.organic.parameters.kerogen_fill.value: [0.0, 1.0]
rpvs|   members.organic.parameters.clay_aspect.value: [0.03, 0.35]
rpvs|   parameters.clastic_trend_weight.value: [0.05, 0.5]
rpvs|   parameters.carbonate_trend_weight.value: [0.05, 0.5]
rpvs|   parameters.organic_trend_weight.value: [0.05, 0.5]
rpvs|   members.trend.parameters.sandstone_vs_at_2.value: [0.4, 0.9]
rpvs|   members.trend.parameters.sandstone_vs_at_4.value: [2.1, 2.65]
rpvs|   members.trend.parameters.sandstone_vs_at_6.value: [3.6, 4.1]
rpvs|   members.trend.parameters.shale_vs_at_2.value: [0.35, 0.85]
rpvs|   members.trend.parameters.shale_vs_at_4.value: [1.9, 2.4]
rpvs|   members.trend.parameters.shale_vs_at_6.value: [3.0, 3.75]
rpvs|   members.trend.parameters.limestone_vs_at_4.value: [2.0, 2.35]
rpvs|   members.trend.parameters.limestone_vs_at_6.value: [3.0, 3.35]
rpvs|   members.trend.parameters.kerogen_effect.value: [0.0, 15.0]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1301.70 234.156 1276.91 1326.96 2892.71 1 0.00000 0.99317 26.902 10.034 0.23794 0.18602 2.21086  -999.25 -999.25 -999.25 -999.25 -999.25 2.38991 0.3214 1.00182 0.28965 0.00000 0.00000 0.52617 0.17968 1.00000 0.00000 0.00196 0.37463 0
2402.500   85.053    2.349    0.280    2.705    1.274   99.445  195.688 1557.58 195.688 1527.92 1587.81 3117.70 1 0.00000 0.96592 25.847  9.991 0.22147 0.17518 1.47017  -999.25 -999.25 -999.25 -999.25 -999.25 2.35770 0.2703 1.01043 0.46301 0.00000 0.00000 0.34232 0.19467 1.00000 0.00000 0.00000 0.25045 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 880.23  346.275  863.47  897.31 2316.23 1 0.00000 0.96394 22.521  9.674 0.23408 0.16008 1.59360  -999.25 -999.25 -999.25 -999.25 -999.25 2.33450 0.4257 1.00740 0.07439 0.00000 0.00000 0.70000 0.22380 1.00000 0.00000 0.00080 0.54521 0
2407.500  101.802    2.361    0.312    2.675    1.349  105.473  228.424 1334.36 228.424 1308.95 1360.26 2911.71 1 0.00000 0.98542 26.652  9.881 0.23350 0.18138 2.05440  -999.25 -999.25 -999.25 -999.25 -999.25 2.36030 0.3066 1.00375 0.36396 0.00000 0.00000 0.43855 0.19749 1.00000 0.00000 0.00000 0.32484 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 964.13  316.141  945.77  982.84 2442.89 1 0.00000 0.97246 23.848  9.826 0.23547 0.16926 2.05750  -999.25 -999.25 -999.25 -999.25 -999.25 2.34594 0.3993 1.00386 0.12769 0.00000 0.00000 0.65482 0.21006 1.00000 0.00000 0.00330 0.48188 0
2412.500  124.625    2.356    0.361    2.923    1.084  122.384  313.999 970.70  313.999  952.22  989.55 2504.50 1 0.00000 0.98604 25.728  9.838 0.23712 0.17973 2.79705  -999.25 -999.25 -999.25 -999.25 -999.25 2.34832 0.3819 1.00189 0.17054 0.00000 0.00000 0.61504 0.20580 1.00000 0.00000 0.00381 0.44816 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1673.25 182.161 1641.39 1705.72 3246.77 1 0.00000 0.95970 27.400  9.950 0.21174 0.18037 1.76793  -999.25 -999.25 -999.25 -999.25 -999.25 2.31675 0.2194 1.01831 0.64154 0.00000 0.00000 0.14767 0.21078 1.00000 0.00000 0.00000 0.15765 0
2417.500   76.045    2.308    0.274    2.269    1.111   97.571  191.392 1592.54 191.392 1562.22 1623.45 3158.83 1 0.00000 0.97216 27.052  9.929 0.22158 0.17995 1.37825  -999.25 -999.25 -999.25 -999.25 -999.25 2.34742 0.2676 1.01514 0.48111 0.00000 0.00000 0.31902 0.19987 1.00000 0.00000 0.00000 0.20706 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1076.32 283.187 1055.83 1097.21 2643.66 1 0.00000 0.99540 26.889  9.942 0.23911 0.18683 2.68821  -999.25 -999.25 -999.25 -999.25 -999.25 2.37361 0.3662 1.00085 0.18359 0.00000 0.00000 0.61706 0.18880 1.00000 0.00000 0.00462 0.42426 0
2422.500  137.121    2.401    0.352    2.952    1.484  119.198  295.456 1031.63 295.456 1011.98 1051.65 2569.58 1 0.00000 0.98623 25.400  9.984 0.23817 0.18175 2.82196  -999.25 -999.25 -999.25 -999.25 -999.25 2.37803 0.3766 1.00166 0.14701 0.00000 0.00000 0.65365 0.18297 1.00000 0.00000 0.00716 0.48788 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1273.13 239.410 1248.89 1297.84 2832.58 1 0.00000 0.98310 25.998  9.982 0.23387 0.18005 2.10962  -999.25 -999.25 -999.25 -999.25 -999.25 2.36749 0.3232 1.00346 0.31023 0.00000 0.00000 0.49373 0.19344 1.00000 0.00000 0.00114 0.37352 0
2427.500  108.887    2.370    0.319    2.629    1.267  107.231  238.115 1280.05 238.115 1255.68 1304.90 2858.79 1 0.00000 0.98849 26.804  9.869 0.23535 0.18255 2.16579  -999.25 -999.25 -999.25 -999.25 -999.25 2.36609 0.3192 1.00361 0.32413 0.00000 0.00000 0.48005 0.19582 1.00000 0.00000 0.00000 0.33556 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1590.41 191.649 1560.13 1621.28 3151.01 1 0.00000 0.96054 25.994  9.913 0.21376 0.17383 1.51044  -999.25 -999.25 -999.25 -999.25 -999.25 2.35534 0.2575 1.01166 0.49924 0.00000 0.00000 0.30634 0.19442 1.00000 0.00000 0.00000 0.24203 0
2432.500   17.034    2.424    0.188    5.010    1.513   72.675  137.451 2217.52 137.451 2175.30 2260.56 4187.83 2 0.00000 1.00740 29.558  9.304 -999.25 -999.25 2.10990 -0.05398 0.02401 0.13156 0.00888 0.00044 2.44100 0.1532 0.99969 0.00000 0.76877 0.06410 0.00224 0.16489 1.00000 0.00000 0.00000 0.16355 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2218.83 137.370 2176.58 2261.89 4278.95 2 0.00000 1.01033 29.539  9.275 -999.25 -999.25 2.45334 -0.02538 0.02808 0.12864 0.00408 0.00000 2.45030 0.1490 0.99769 0.00000 0.75995 0.07925 0.00000 0.16081 1.00000 0.00000 0.00000 0.16439 0
2437.500   18.322    2.389    0.191    4.986    1.501   75.022  139.195 2189.73 139.195 2148.04 2232.24 4062.90 2 0.00000 1.00788 29.534  9.282 -999.25 -999.25 1.78569 -0.06184 0.02506 0.14510 0.01122 0.00000 2.40959 0.1681 1.00101 0.00092 0.77476 0.04294 0.00000 0.18138 1.00000 0.00000 0.00000 0.16523 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2111.05 144.383 2070.86 2152.03 4001.23 2 0.00000 1.00790 29.534  9.296 -999.25 -999.25 2.11502 -0.04403 0.02898 0.14866 0.00818 0.00000 2.40084 0.1722 0.99933 0.00032 0.77872 0.03514 0.00000 0.18582 1.00000 0.00000 0.00000 0.16607 0
2442.500   24.533    2.398    0.193    4.812    1.377   74.451  142.734 2135.44 142.734 2094.78 2176.89 4082.98 2 0.00000 1.00804 29.548  9.310 -999.25 -999.25 2.28003 -0.04149 0.02726 0.13757 0.00714 0.00148 2.42372 0.1624 0.99878 0.00250 0.76980 0.04723 0.00703 0.17344 1.00000 0.00000 0.00000 0.16691 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2269.75 134.288 2226.53 2313.80 4270.37 2 0.00000 1.00943 29.516  9.291 -999.25 -999.25 2.00603 -0.04566 0.02533 0.13131 0.00749 0.00000 2.44451 0.1523 0.99958 0.00000 0.75739 0.07847 0.00000 0.16414 1.00000 0.00000 0.00000 0.16774 0
2447.500   41.330    2.552    0.141    4.812    5.501   66.839  126.275 2413.78 126.275 2367.82 2460.63 4566.78 2 0.00000 1.00159 28.741  9.621 -999.25 -999.25 2.10289 -0.08397 0.01155 0.07960 0.00836 0.00963 2.54602 0.1233 1.00146 0.01630 0.66664 0.12933 0.07859 0.10913 1.00000 0.00000 0.00000 0.25719 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2411.91 126.373 2365.98 2458.72 4610.87 2 0.00000 1.00321 28.671  9.557 -999.25 -999.25 2.36702 -0.07358 0.01256 0.07951 0.00731 0.00783 2.55147 0.1179 0.99988 0.00832 0.67794 0.14134 0.06519 0.10721 1.00000 0.00000 0.00000 0.27963 0
2452.500   16.025    2.560    0.110    4.972    6.115   60.595  116.295 2620.92 116.295 2571.02 2671.79 5013.94 2 0.00000 1.00676 29.129  9.383 -999.25 -999.25 2.70343 -0.05860 0.01313 0.07429 0.00544 0.00054 2.58927 0.0894 0.99794 0.00000 0.66731 0.23400 0.00527 0.09341 1.00000 0.00000 0.00000 0.21940 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2723.86 111.900 2672.00 2776.73 5194.86 2 0.00000 1.00822 28.940  9.438 -999.25 -999.25 2.68375 -0.05728 0.01198 0.06717 0.00481 0.00000 2.60941 0.0794 0.99766 0.00000 0.65570 0.26034 0.00000 0.08396 1.00000 0.00000 0.00000 0.24099 0
2457.500   14.549    2.579    0.078    4.947    8.476   58.302  110.730 2752.64 110.730 2700.23 2806.07 5217.71 2 0.00000 1.00497 28.723  9.498 -999.25 -999.25 2.54901 -0.06777 0.01087 0.06576 0.00557 0.00000 2.61374 0.0780 0.99883 0.00000 0.64906 0.26873 0.00000 0.08220 1.00000 0.00000 0.00000 0.26904 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2766.08 110.192 2713.41 2819.77 5288.19 2 0.00000 1.00704 28.601  9.531 -999.25 -999.25 2.85343 -0.05999 0.01066 0.06091 0.00457 0.00000 2.62589 0.0724 0.99727 0.00000 0.64341 0.28046 0.00000 0.07614 1.00000 0.00000 0.00000 0.28496 0
2462.500   15.737    2.552    0.103    5.161    5.939   60.830  115.890 2630.08 115.890 2580.00 2681.13 4999.76 2 0.00000 1.00561 29.113  9.392 -999.25 -999.25 2.54099 -0.06374 0.01312 0.07700 0.00613 0.00000 2.58280 0.0902 0.99873 0.00000 0.67959 0.22416 0.00000 0.09625 1.00000 0.00000 0.00000 0.21874 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2716.82 112.190 2665.09 2769.55 5178.73 2 0.00000 1.00334 28.383  9.592 -999.25 -999.25 2.75913 -0.06831 0.01081 0.06568 0.00561 0.00000 2.61404 0.0779 0.99834 0.00000 0.64826 0.26963 0.00000 0.08210 1.00000 0.00000 0.00000 0.31352 0
2467.500   18.364    2.571    0.077    5.094   10.964   57.779  108.874 2799.57 108.874 2746.26 2853.91 5267.92 2 0.00000 1.00673 28.311  9.613 -999.25 -999.25 2.29002 -0.06800 0.01086 0.06581 0.00559 0.00000 2.61394 0.0781 0.99956 0.00000 0.64703 0.27071 0.00000 0.08226 1.00000 0.00000 0.00000 0.32303 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2006.58 151.900 1968.38 2045.53 3701.02 1 0.00000 0.98610 26.878 10.386 0.23559 0.18708 1.80930  -999.25 -999.25 -999.25 -999.25 -999.25 2.47080 0.1934 1.00488 0.54584 0.00000 0.00000 0.32940 0.12476 1.00000 0.00000 0.00000 0.30032 0
2472.500   98.333    2.440    0.256    2.540    2.654   94.517  177.805 1714.24 177.805 1681.60 1747.51 3275.01 1 0.00000 0.96678 24.203 10.987 0.22796 0.17763 1.21527  -999.25 -999.25 -999.25 -999.25 -999.25 2.42182 0.2683 1.00967 0.39862 0.00000 0.00000 0.44126 0.15868 1.00000 0.00000 0.00062 0.38403 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1320.37 230.844 1295.23 1346.00 2882.04 1 0.00000 0.98976 25.794 10.343 0.23825 0.18529 2.13421  -999.25 -999.25 -999.25 -999.25 -999.25 2.41073 0.3311 1.00218 0.23160 0.00000 0.00000 0.59179 0.15906 1.00000 0.00000 0.00757 0.46336 0
2477.500  110.030    2.428    0.279    2.752    1.952   99.091  203.863 1495.12 203.863 1466.65 1524.14 3097.64 1 0.00000 0.98474 25.963 10.285 0.23516 0.18273 1.84763  -999.25 -999.25 -999.25 -999.25 -999.25 2.41838 0.2919 1.00383 0.34062 0.00000 0.00000 0.49495 0.16443 1.00000 0.00000 0.00000 0.36472 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 1613.79 188.872 1583.06 1645.11 3286.61 1 0.00000 0.99333 27.132 10.092 0.23826 0.18755 2.24941  -999.25 -999.25 -999.25 -999.25 -999.25 2.46115 0.2620 1.00203 0.37420 0.00000 0.00000 0.48788 0.13793 1.00000 0.00000 0.00000 0.33596 0
2482.500  105.607    2.454    0.254    2.548    2.708   93.185  181.298 1681.21 181.298 1649.20 1713.84 3299.28 1 0.00000 0.98144 25.484 10.599 0.23444 0.18317 1.67578  -999.25 -999.25 -999.25 -999.25 -999.25 2.44470 0.2634 1.00518 0.38812 0.00000 0.00000 0.46494 0.14694 1.00000 0.00000 0.00000 0.37839 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 1585.97 192.185 1555.77 1616.76 3199.97 1 0.00000 0.98550 26.227 10.338 0.23491 0.18363 1.69918  -999.25 -999.25 -999.25 -999.25 -999.25 2.42010 0.2768 1.00451 0.37895 0.00000 0.00000 0.45931 0.16173 1.00000 0.00000 0.00000 0.34002 0
2487.500  120.959    2.477    0.279    2.960    2.972   97.262  208.684 1460.58 208.684 1432.77 1488.93 3135.26 1 0.00000 0.99924 27.250  9.976 0.23991 0.18979 3.00987  -999.25 -999.25 -999.25 -999.25 -999.25 2.48274 0.2898 1.00029 0.26405 0.00512 0.00000 0.59872 0.11993 1.00000 0.00000 0.00510 0.44101 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 1382.73 220.433 1356.41 1409.57 3006.11 1 0.00000 0.99252 26.280 10.157 0.23905 0.18717 2.66929  -999.25 -999.25 -999.25 -999.25 -999.25 2.46532 0.3135 1.00131 0.22310 0.00000 0.00000 0.63253 0.13082 1.00000 0.00000 0.00572 0.44797 0
2492.500  117.114    2.494    0.280    2.804    3.007   96.244  199.317 1529.22 199.317 1500.11 1558.90 3176.55 1 0.00000 0.99216 26.319 10.210 0.23891 0.18757 2.59750  -999.25 -999.25 -999.25 -999.25 -999.25 2.48458 0.2851 1.00157 0.27997 0.00000 0.00000 0.58988 0.11933 1.00000 0.00000 0.00453 0.43502 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1786.42 170.621 1752.40 1821.09 3317.93 1 0.00000 1.00156 27.045 10.271 0.24054 0.19012 1.68926  -999.25 -999.25 -999.25 -999.25 -999.25 2.31326 0.2153 1.00208 0.63777 0.00000 0.00000 0.15468 0.19968 0.78427 0.00000 0.00354 0.47292 0
2497.500   38.306    2.213    0.224    1.811   13.814   90.254  148.087 2058.25 148.087 2019.06 2098.20 3428.58 1 0.00000 0.96456 25.067 10.896 0.19716 0.18730 1.52612  -999.25 -999.25 -999.25 -999.25 -999.25 2.27034 0.1647 1.02868 0.78664 0.00000 0.00000 0.00000 0.19811 0.32284 0.00000 0.00699 0.70786 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1940.05 157.109 1903.11 1977.71 3317.28 1 0.00000 0.96203 24.980 10.910 0.19243 0.18719 1.61926  -999.25 -999.25 -999.25 -999.25 -999.25 2.25483 0.1738 1.01799 0.77933 0.00000 0.00000 0.00000 0.20924 0.31351 0.00000 0.00527 0.72551 0
2502.500   37.378    2.218    0.226    1.768   15.195   91.322  156.339 1949.61 156.339 1912.49 1987.45 3375.16 1 0.00000 0.98602 25.002 10.903 0.22277 0.18836 1.61387  -999.25 -999.25 -999.25 -999.25 -999.25 2.26452 0.1835 1.00871 0.74139 0.00000 0.00000 0.04095 0.20279 0.30544 0.00000 0.00683 0.74087 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1929.65 157.956 1892.91 1967.11 3348.08 1 0.00000 0.98274 25.280 10.778 0.21768 0.18840 1.67977  -999.25 -999.25 -999.25 -999.25 -999.25 2.24636 0.1797 1.01019 0.76418 0.00000 0.00000 0.01171 0.21235 0.32476 0.01680 0.00544 0.70543 0
2507.500   34.989    2.211    0.224    2.037   13.320   91.241  149.808 2034.60 149.808 1995.86 2074.10 3385.26 1 0.00000 0.95587 25.049 10.853 0.18647 0.18743 1.51911  -999.25 -999.25 -999.25 -999.25 -999.25 2.26943 0.1655 1.03199 0.78701 0.00000 0.00000 0.00000 0.20064 0.31852 0.00000 0.00566 0.71309 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1920.41 158.716 1883.85 1957.69 3316.00 1 0.00000 0.97257 25.036 10.923 0.20556 0.18699 1.57903  -999.25 -999.25 -999.25 -999.25 -999.25 2.25652 0.1831 1.01439 0.75271 0.00000 0.00000 0.02552 0.20845 0.33041 0.00000 0.00614 0.71150 0
2512.500   33.546    2.163    0.242    1.861   10.322   97.803  167.533 1819.34 167.533 1784.70 1854.66 3189.28 1 0.00000 0.96671 25.033 10.859 0.19772 0.18739 1.89936  -999.25 -999.25 -999.25 -999.25 -999.25 2.24421 0.1828 1.01566 0.76555 0.00000 0.00000 0.00722 0.21570 0.33718 0.00252 0.00534 0.72497 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2084.76 146.204 2045.06 2125.22 3790.15 1 0.00000 0.98869 27.353 10.308 0.23643 0.18804 1.71990  -999.25 -999.25 -999.25 -999.25 -999.25 2.46326 0.1786 1.00484 0.59303 0.00000 0.00000 0.27990 0.12706 1.00000 0.00000 0.00000 0.27622 0
2517.500   73.625    2.415    0.197    2.251    1.988   81.357  147.753 2062.90 147.753 2023.62 2102.94 3764.86 1 0.00000 0.99498 28.484  9.989 0.23821 0.18923 1.60877  -999.25 -999.25 -999.25 -999.25 -999.25 2.42199 0.1768 1.00393 0.64201 0.00000 0.00000 0.20895 0.14904 1.00000 0.00000 0.00000 0.20447 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 1821.25 167.358 1786.57 1856.60 3460.37 1 0.00000 0.97975 26.131 10.479 0.23237 0.18428 1.63169  -999.25 -999.25 -999.25 -999.25 -999.25 2.43346 0.2288 1.00638 0.49179 0.00000 0.00000 0.35928 0.14892 1.00000 0.00000 0.00000 0.32702 0
2522.500   54.974    2.275    0.245    2.105    0.952   93.911  175.494 1736.81 175.494 1703.74 1770.52 3266.05 1 0.00000 0.95466 27.347 10.041 0.20755 0.18182 1.34550  -999.25 -999.25 -999.25 -999.25 -999.25 2.33763 0.2372 1.03758 0.57181 0.00000 0.00000 0.22674 0.20145 1.00000 0.00000 0.00000 0.19331 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1907.61 159.781 1871.29 1944.64 3490.18 1 0.00000 0.95170 28.016  9.930 0.20669 0.18531 1.66176  -999.25 -999.25 -999.25 -999.25 -999.25 2.31031 0.1790 1.01731 0.75517 0.00000 0.00000 0.03545 0.20938 1.00000 0.00000 0.00000 0.19412 0
2527.500   33.371    2.240    0.237    1.948    0.818   90.864  164.561 1852.20 164.561 1816.93 1888.15 3435.89 1 0.00000 0.95689 28.201  9.914 0.20941 0.18564 1.55706  -999.25 -999.25 -999.25 -999.25 -999.25 2.30026 0.1916 1.01765 0.73247 0.00000 0.00000 0.05129 0.21624 1.00000 0.00000 0.00000 0.19493 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1978.68 154.042 1941.01 2017.09 3596.89 1 0.00000 0.97457 28.487  9.854 0.22340 0.18724 1.52178  -999.25 -999.25 -999.25 -999.25 -999.25 2.30902 0.1797 1.01234 0.75474 0.00000 0.00000 0.03511 0.21014 1.00000 0.00000 0.00000 0.19574 0
2532.500   37.521    2.259    0.224    1.916    0.845   87.955  160.862 1894.79 160.862 1858.71 1931.57 3512.70 1 0.00000 0.97439 28.536  9.803 0.22340 0.18752 1.85207  -999.25 -999.25 -999.25 -999.25 -999.25 2.30001 0.1789 1.00989 0.76648 0.00000 0.00000 0.01862 0.21489 1.00000 0.00000 0.00000 0.19655 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 2014.69 151.289 1976.33 2053.79 3680.14 1 0.00000 0.99952 29.112  9.636 0.24109 0.19009 1.62334  -999.25 -999.25 -999.25 -999.25 -999.25 2.31073 0.1755 1.00189 0.76404 0.00000 0.00000 0.02723 0.20873 1.00000 0.00000 0.00000 0.19735 0
2537.500   38.318    2.268    0.233    1.987    0.959   86.307  157.546 1934.67 157.546 1897.84 1972.22 3561.22 1 0.00000 0.98382 28.660  9.785 0.22896 0.18802 1.70036  -999.25 -999.25 -999.25 -999.25 -999.25 2.30605 0.1816 1.01110 0.75282 0.00000 0.00000 0.03523 0.21195 1.00000 0.00000 0.00000 0.19816 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 2070.19 147.233 2030.77 2110.37 3652.60 1 0.00000 0.96994 28.397  9.855 0.22046 0.18718 1.77982  -999.25 -999.25 -999.25 -999.25 -999.25 2.31462 0.1623 1.02837 0.79491 0.00000 0.00000 0.00000 0.20509 1.00000 0.00000 0.00000 0.19896 0
2542.500   36.910    2.247    0.250    1.966    0.852   89.720  162.205 1879.10 162.205 1843.32 1915.58 3467.49 1 0.00000 0.96364 28.111  9.971 0.21178 0.18489 1.29577  -999.25 -999.25 -999.25 -999.25 -999.25 2.30641 0.2005 1.01749 0.70239 0.00000 0.00000 0.08367 0.21394 1.00000 0.00000 0.00000 0.19976 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1998.33 152.527 1960.29 2037.12 3604.39 1 0.00000 0.96118 28.348  9.853 0.21480 0.18708 1.64135  -999.25 -999.25 -999.25 -999.25 -999.25 2.31725 0.1696 1.01262 0.77271 0.00000 0.00000 0.02278 0.20452 1.00000 0.00000 0.00000 0.20057 0
2547.500   29.903    2.281    0.228    1.902    1.059   84.848  148.771 2048.79 148.771 2009.78 2088.55 3655.51 1 0.00000 0.96552 28.424  9.841 0.21442 0.18697 1.51416  -999.25 -999.25 -999.25 -999.25 -999.25 2.31546 0.1680 1.01434 0.77882 0.00000 0.00000 0.01589 0.20529 1.00000 0.00000 0.00000 0.20137 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 2153.59 141.531 2112.59 2195.39 3721.25 1 0.00000 0.94517 29.032  9.504 0.20644 0.18944 1.71159  -999.25 -999.25 -999.25 -999.25 -999.25 2.33993 0.1462 1.02966 0.81040 0.00000 0.00000 0.00000 0.18960 1.00000 0.00000 0.00000 0.20209 0
