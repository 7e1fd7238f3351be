format: 1
description: The empirical baseline, with the published trends and the hydrocarbon correction
extends: base
model: greenberg-castagna
fluids: {oil_at_pressure: true}
conditions: {datum_from: header}
# Each trend is the parabola through its Vs at a Vp of 2, 4 and 6 km/s.
parameters:
  sandstone_vs_at_2: 0.75244
  sandstone_vs_at_4: 2.36076
  sandstone_vs_at_6: 3.96908
  shale_vs_at_2: 0.67203
  shale_vs_at_4: 2.21141
  shale_vs_at_6: 3.75079
  limestone_vs_at_2: 0.78273
  limestone_vs_at_4: 2.15531
  limestone_vs_at_6: 3.08725
  dolomite_vs_at_2: 1.08867
  dolomite_vs_at_4: 2.25509
  dolomite_vs_at_6: 3.42151
uncertainty: {model_error: 0.06}
tunable:
  parameters.sandstone_vs_at_2.value: [0.35, 1.1]
  parameters.sandstone_vs_at_4.value: [2.1, 2.7]
  parameters.sandstone_vs_at_6.value: [3.5, 4.1]
  parameters.shale_vs_at_2.value: [0.3, 1.0]
  parameters.shale_vs_at_4.value: [1.8, 2.5]
  parameters.shale_vs_at_6.value: [2.9, 3.9]
  parameters.limestone_vs_at_2.value: [0.5, 1.1]
  parameters.limestone_vs_at_4.value: [1.95, 2.35]
  parameters.limestone_vs_at_6.value: [2.95, 3.35]
  parameters.dolomite_vs_at_4.value: [2.05, 2.45]
  parameters.dolomite_vs_at_6.value: [3.1, 3.55]
