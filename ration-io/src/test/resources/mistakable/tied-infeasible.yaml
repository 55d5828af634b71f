format: 1
basis: as-fed
nutrients: {Aa: g, Bb: g, Cc: g, Dd: g}
feeds:
- name: f0
  dry-matter: 76 %
  price: 0.3643
  groups: [u]
  contents: {Aa: 0.00536, Bb: 0.006895, Cc: 0.07535, Dd: 0.7989}
- name: f1
  dry-matter: 50 %
  price: 0.9554
  groups: [u, v]
  contents: {Aa: 0.003585, Bb: 0.04285, Cc: 0.4129, Dd: 0.9805}
- name: f2
  dry-matter: 43 %
  price: 0.2816
  groups: [u, v]
  contents: {Aa: 0.0007548, Bb: 0.02053, Cc: 0.05911, Dd: 1.509}
- name: f3
  dry-matter: 83 %
  price: 0.5388
  groups: [v]
  contents: {Aa: 0.001633, Bb: 0.01615, Cc: 0.0, Dd: 0.0}
- name: f4
  dry-matter: 36 %
  price: 0.7483
  groups: [u]
  contents: {Aa: 0.00164, Bb: 0.03145, Cc: 0.0, Dd: 0.9723}
max-feeds: 2
limits:
- {of: as-fed, min: 1000, max: 1000}
- of: {feed: f0}
  step: 25.0
  min-if-used: 20.0
- of: {feed: f1}
  step: 30.0
  min-if-used: 50.0
- of: {feed: f2}
  step: 25.0
  min-if-used: 200.0
- of: {feed: f3}
  step: 7.0
  min-if-used: 50.0
- of: {feed: f4}
  step: 25.0
  min-if-used: 50.0
  max: 560.0
- of: {group: v}
  max-feeds: 1
periods:
- name: p0
  batches: 9
  limits:
  - {of: Aa, min: 0.8924, max: 1.244}
  - {of: Bb, per: DM, min: 0.054950000000000 g/kg}
  - {of: Cc, per: DM, min: 0.097300000000000 g/kg}
  - {of: Dd, per: DM, min: 3.138000000000000 g/kg}
- name: p1
  head: 3
  limits:
  - {of: Aa, min: 1.202, max: 1.473}
  - {of: Bb, min: 23.41}
  - {of: Cc, min: 70.64, max: 79.97}
  - {of: Dd, min: 1146.0, max: 1467.0}
- name: p2
  head: 7
  limits:
  - {of: Aa, min: 1.193, max: 1.436}
  - {of: Bb, per: as-fed, min: 0.023360000000000 g/kg}
  - {of: Cc, per: as-fed, min: 0.056570000000000 g/kg}
  - {of: Dd, per: DM, min: 2.770000000000000 g/kg}
stocks:
  f2: {amount: 1900.0, then-buy-at: 0.37608}
  f0: {amount: 1900.0, then-buy-at: 0.48359}
