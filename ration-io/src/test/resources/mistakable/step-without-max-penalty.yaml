format: 1
basis: as-fed
nutrients: {Aa: g}
feeds:
- name: f0
  dry-matter: 77 %
  price: 0.08
  contents: {Aa: 18}
- name: f1
  dry-matter: 66 %
  price: 0.42
  contents: {Aa: 25}
- name: f2
  dry-matter: 95 %
  price: 0.42
  contents: {Aa: 49}
- name: f3
  dry-matter: 37 %
  price: 0.38
  contents: {Aa: 5}
limits:
- of: {feed: f0}
  step: 0.5
- of: {feed: f1}
  step: 0.5
- of: {feed: f2}
  step: 0.1
- of: {feed: f3}
  step: 1
goals:
- of: Aa
  target: 302
  weight: 70
  under: [2 %, 15 %]
  over:
  - {slope: 1}
cost-goal: {weight: 10}
