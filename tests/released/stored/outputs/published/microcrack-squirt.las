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
CRACK_DENS  .          : [rpvs] Crack density
PHIT_EST    .v/v       : [rpvs] Total porosity, estimated where no curve gave it
PEFF_EST    .MPa       : [rpvs] Effective stress, estimated where no curve gave it
RP_FLAG     .          : [rpvs] Sum of 1 no prediction, 2 input clipped, 4 Vp not reached, 8 parameter at bound, 16 poor log quality, 32 input fallback, 64 outside calibration
~Other
SYNTHETIC data from sample_logs/make.py. This is not a real well.
rpvs| # Written by rpvs 0.1.0. Give this file to --recipe to repeat the run.
rpvs| # Well "SYNTHETIC A"
rpvs| # Curves depth=DEPT (m), sonic=DT (us/ft), density=RHOB (g/cm3), neutron=NPHI (v/v), gamma=GR (gAPI), pe=PEF (b/e), resistivity=RT (ohm.m)
rpvs| # Options none
rpvs| # Run ae12246f2f7d762213103ef61cae029b
rpvs| format: 1
rpvs| description: Xiao et al. (2018), run forward as in the paper; needs no sonic
rpvs| extends: base
rpvs| model: microcrack-squirt
rpvs| solver: posterior
rpvs| parameters:
rpvs|   frequency: 10000.0
rpvs|   shape_slope: 20.0
rpvs|   shape_intercept: 5.75
rpvs|   crack_slope: 3.0
rpvs|   crack_intercept: 1.0
rpvs|   closure_rate: 0.05
rpvs|   closure_slope: 0.003
rpvs|   crack_bulk_compliance: 2.46
rpvs|   crack_shear_compliance: 1.59
rpvs|   crack_aspect: 0.001
rpvs| minerals:
rpvs|   quartz:
rpvs|     bulk: 30.0
rpvs|     shear: 28.0
rpvs|     density: 2.65
rpvs|     neutron: -0.03
rpvs|     pe: 1.81
rpvs|     fraction: 1.0
rpvs|     solve: true
rpvs|   calcite: {bulk: 76.8, shear: 32.0, density: 2.71, neutron: 0.0, pe: 5.08, solve: false}
rpvs|   dolomite: {bulk: 94.9, shear: 45.0, density: 2.87, neutron: 0.02, pe: 3.14, solve: false}
rpvs|   clay:
rpvs|     bulk: 21.0
rpvs|     shear: 7.0
rpvs|     density: 2.58
rpvs|     neutron: 0.33
rpvs|     pe: 3.3
rpvs|     fraction: 0.0
rpvs|     solve: true
rpvs|   anhydrite: {bulk: 62.1, shear: 31.0, density: 2.96, neutron: -0.02, pe: 5.05, solve: false}
rpvs|   salt: {bulk: 25.8, shear: 14.9, density: 2.16, neutron: -0.03, pe: 4.65, solve: false}
rpvs|   coal: {bulk: 5.6, shear: 2.0, density: 1.4, neutron: 0.55, pe: 0.2, solve: false}
rpvs|   feldspar: {bulk: 37.5, shear: 15.0, density: 2.62, neutron: -0.02, pe: 2.3, solve: false}
rpvs|   pyrite: {bulk: 147.4, shear: 132.5, density: 4.93, neutron: -0.03, pe: 17.0, solve: false}
rpvs|   kerogen: {bulk: 2.9, shear: 2.7, density: 1.3, neutron: 0.6, pe: 0.2, solve: false}
rpvs| fluids:
rpvs|   water: {bulk: 2.25, density: 1.0, viscosity: 1.0, salinity_ppm: 50000.0}
rpvs|   hydrocarbon:
rpvs|     bulk: 0.05
rpvs|     density: 0.15
rpvs|     viscosity: 0.02
rpvs|     type: gas
rpvs|     api: 35.0
rpvs|     gor: 80.0
rpvs|     gas_gravity: 0.65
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
rpvs|   minerals.quartz.bulk: [20.0, 40.0]
rpvs|   minerals.quartz.shear: [12.0, 44.0]
rpvs|   parameters.shape_slope.value: [0.0, 40.0]
rpvs|   parameters.shape_intercept.value: [1.5, 10.0]
rpvs|   parameters.crack_slope.value: [0.0, 6.0]
rpvs|   parameters.crack_intercept.value: [0.0, 2.0]
rpvs|   parameters.closure_rate.value: [0.0, 0.1]
rpvs|   parameters.closure_slope.value: [0.0, 0.006]
rpvs| quality: {flat_length: 1.5, spike: 0.15, washout: 0.065, density_correction: 0.15}
~ASCII
2400.000  109.616    2.403    0.327    2.712    1.696  105.735  234.156 1943.26 156.850 1822.65 2071.86 3292.34 0.03541 0.20600 28.32 0
2405.000  118.589    2.333    0.390    2.985    1.019  133.686  346.275 1776.17 171.605 1665.92 1893.71 3063.01 0.03805 0.25382 28.38 0
2410.000  122.524    2.356    0.372    3.001    1.067  126.184  316.141 1825.45 166.973 1712.14 1946.25 3130.67 0.03659 0.23872 28.44 0
2415.000   58.960    2.282    0.263    2.131    0.885   94.936  182.161 1842.31 165.444 1727.96 1964.23 3163.21 0.03632 0.24190 28.50 0
2420.000  126.283    2.379    0.356    2.867    1.316  115.530  283.187 1874.87 162.571 1758.50 1998.94 3198.25 0.03475 0.22436 28.56 0
2425.000  109.105    2.385    0.310    2.654    1.435  108.407  239.410 1937.15 157.345 1816.91 2065.35 3285.68 0.03337 0.20927 28.62 0
2430.000   72.926    2.346    0.262    3.707    1.222   98.579  191.649 1943.77 156.808 1823.12 2072.41 3299.56 0.03307 0.21144 28.67 0
2435.000   20.291    2.410    0.178    4.945    1.802   70.933  137.370 2177.01 140.009 2022.57 2343.24 3618.84 0.02944 0.15801 28.73 0
2440.000   20.122    2.377    0.203    4.959    1.344   76.023  144.383 2080.69 146.490 1938.13 2233.74 3488.40 0.03032 0.17946 28.79 0
2445.000   16.392    2.418    0.186    4.965    1.943   71.241  134.288 2181.06 139.748 2027.72 2346.01 3623.46 0.02860 0.15668 28.85 0
2450.000   36.547    2.544    0.136    4.730    6.297   66.065  126.373 2547.82 119.632 2388.29 2718.00 4112.31 0.02426 0.08786 28.91 0
2455.000   18.322    2.564    0.087    5.018    7.424   58.458  111.900 2705.90 112.643 2520.50 2904.92 4324.27 0.02264 0.06496 28.97 0
2460.000   18.958    2.586    0.079    4.989    9.466   57.412  110.192 2786.77 109.374 2598.96 2988.15 4430.64 0.02168 0.05315 29.03 0
2465.000   15.573    2.590    0.082    4.839   10.087   58.722  112.190 2790.55 109.226 2608.90 2984.86 4435.19 0.02136 0.05246 29.09 0
2470.000   77.296    2.482    0.214    3.108    3.085   82.961  151.900 2250.21 135.454 2110.54 2399.13 3711.51 0.02582 0.13936 29.15 0
2475.000  119.156    2.424    0.328    2.856    2.222  106.225  230.844 1978.91 154.024 1856.08 2109.87 3339.88 0.02858 0.19688 29.21 0
2480.000  103.249    2.469    0.269    2.803    2.249   93.057  188.872 2137.92 142.569 2005.22 2279.40 3557.18 0.02629 0.16084 29.26 0
2485.000  102.624    2.429    0.274    2.765    1.992   95.933  192.185 2058.54 148.066 1930.76 2194.76 3451.02 0.02694 0.17980 29.32 0
2490.000  122.787    2.476    0.306    2.861    2.495  101.674  220.433 2098.05 145.278 1967.82 2236.89 3500.75 0.02597 0.16801 29.38 0
2495.000   59.703    2.273    0.246    2.188    4.313   92.119  170.621 1852.08 164.571 1737.12 1974.65 3177.91 0.02936 0.24102 29.44 0
2500.000   33.063    2.175    0.239    1.860   12.405   94.274  157.109 1737.55 175.420 1624.38 1858.60 3025.71 0.03105 0.28236 29.50 0
2505.000   35.360    2.179    0.228    1.891   12.293   92.299  157.956 1753.14 173.859 1636.91 1877.63 3047.63 0.03040 0.27751 29.56 0
2510.000   36.400    2.188    0.238    1.885   11.754   93.716  158.716 1753.70 173.803 1640.03 1875.26 3047.34 0.02993 0.27637 29.62 0
2515.000   74.636    2.475    0.206    2.258    2.826   80.976  146.204 2243.45 135.862 2104.20 2391.92 3702.84 0.02300 0.14147 29.68 0
2520.000   86.112    2.449    0.235    2.514    2.455   88.949  167.358 2149.81 141.780 2016.37 2292.07 3575.96 0.02360 0.16057 29.74 0
2525.000   36.444    2.277    0.232    1.900    0.962   89.354  159.781 1872.47 162.780 1754.20 1998.71 3206.35 0.02684 0.23578 29.80 0
2530.000   36.913    2.253    0.224    1.982    0.878   86.361  154.042 1849.84 164.771 1724.91 1983.83 3177.00 0.02685 0.24389 29.85 0
2535.000   37.499    2.294    0.206    1.962    1.291   83.293  151.289 1927.53 158.130 1798.28 2066.07 3282.42 0.02544 0.22100 29.91 0
2540.000   38.870    2.288    0.219    1.831    0.979   83.971  147.233 1902.95 160.172 1774.47 2040.73 3248.28 0.02539 0.22741 29.97 0
2545.000   36.645    2.282    0.217    1.841    0.901   86.280  152.527 1896.88 160.685 1773.17 2029.21 3240.37 0.02514 0.22949 30.03 0
2549.750   37.641    2.300    0.186    1.912    1.112   83.547  141.531 1960.74 155.452 1833.04 2097.33 3328.62 0.02409 0.21292 30.09 0
