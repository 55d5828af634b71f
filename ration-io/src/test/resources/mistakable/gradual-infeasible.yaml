format: 1
basis: as-fed
nutrients: {Aa: g, Bb: g, Cc: g}
feeds:
- name: f0
  dry-matter: 82 %
  price: 2
  groups: [u]
  contents: {Aa: 5.541, Bb: 71.16, Cc: 227.2}
- name: f1
  dry-matter: 25 %
  price: 2
  groups: [u, v]
  contents: {Aa: 8.206, Bb: 406.4, Cc: 438.2}
- name: f2
  dry-matter: 59 %
  price: -0.1
  groups: [u]
  contents: {Aa: 15.17, Bb: 147.3, Cc: 1427.0}
- name: f3
  dry-matter: 41 %
  price: 3
  groups: [u]
  contents: {Aa: 32.41, Bb: 131.9, Cc: 0.0}
- name: f4
  dry-matter: 91 %
  price: 2
  groups: []
  contents: {Aa: 13.19, Bb: 601.2, Cc: 1441.0}
max-feeds: 2
limits:
- {of: as-fed, min: 10, max: 10}
- of: {feed: f0}
  step: 0.05
  min-if-used: 2.0
- of: {feed: f1}
  step: 0.05
  min-if-used: 0.5
  max: 3.7
- of: {feed: f2}
  step: 0.05
- of: {feed: f3}
  step: 0.05
  stage: least-cost
- of: {feed: f4}
  step: 0.05
  min-if-used: 2.0
cost-goal:
  weight: 90
  over: [4 %, 20 %]
periods:
- name: p0
  head: 1
  limits: []
  goals:
  - of: Aa
    target: 94.04
    weight: 1
    under: [2 %, 15 %]
    over: [3 %, 25 %]
  - of: Bb
    target: 3636.0
    weight: 70
    under:
    - {slope: 1}
    over:
    - {slope: 2}
  - of: Cc
    target: 6666.0
    weight: 1
    under: [2 %, 15 %]
    over: free
- name: p1
  head: 2
  limits:
  - {of: Bb, min: 2637.0, max: 3055.0}
  goals:
  - of: Aa
    target: 137.7
    weight: 10
    under: [2 %, 15 %]
    over: [3 %, 25 %]
  - of: Cc
    target: 6971.0
    weight: 1
    under: [2 %, 15 %]
    over:
    - {slope: 2}
stocks:
  f2: {amount: 3.0, then-buy-at: 0.14}
  f0: 7.56
gradual: {within: 1.5 kg}
