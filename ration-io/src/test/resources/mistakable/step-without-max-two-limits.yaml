format: 1
basis: as-fed
nutrients: {Aa: g, Bb: g}
feeds:
- name: f0
  dry-matter: 56 %
  price: 0.14
  contents: {Aa: 6, Bb: 17}
- name: f1
  dry-matter: 50 %
  price: 0.21
  contents: {Aa: 19, Bb: 17}
- name: f2
  dry-matter: 29 %
  price: 0.18
  contents: {Aa: 11, Bb: 10}
- name: f3
  dry-matter: 40 %
  price: 0.47
  contents: {Aa: 55, Bb: 28}
limits:
- {of: Aa, min: 219}
- {of: Bb, min: 315}
- of: {feed: f0}
  step: 0.25
- of: {feed: f1}
  step: 0.5
- of: {feed: f2}
  step: 0.25
- of: {feed: f3}
  step: 0.1
