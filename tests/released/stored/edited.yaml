extends: auto
fluids: {hydrocarbon: {type: oil, gor: 60}}
petrophysics: {gamma_shale: 110}
parameters: {clastic_trend_weight: 0.6}
members:
  clastic: {parameters: {consolidation: {value: 3}}}
  trend: {parameters: {shale_vs_at_4: 2.1}}
zones:
  - {name: Chalk, top: 2430, base: 2470, extends: carbonate-four-pore, parameters: {vug_share: 0.3}}
