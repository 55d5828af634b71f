format: 1
name: Pig feeds for one week
currency: EUR
nutrients: {CP: g, Ca: g, Lys: g, ME: MJ, P: g}
feeds:
  - {name: Barley, price: 0.18, groups: [cereal], contents: {CP: {mean: 10.5 % as fed, sd: 0.8 %}, Ca: 0.6 g/kg as fed, Lys: 3.8 g/kg as fed, ME: 12.6 MJ/kg as fed, P: 3.4 g/kg as fed}}
  - {name: Wheat, price: 0.205, groups: [cereal], contents: {CP: {mean: 11.5 % as fed, sd: 1 %}, Ca: 0.5 g/kg as fed, Lys: 3.2 g/kg as fed, ME: 13.8 MJ/kg as fed, P: 3.2 g/kg as fed}}
  - {name: Soya meal, price: 0.42, contents: {CP: {mean: 45 % as fed, sd: 1 %}, Ca: 3.2 g/kg as fed, Lys: 28 g/kg as fed, ME: 13 MJ/kg as fed, P: 6.3 g/kg as fed}}
  - {name: Peas, price: 0.26, contents: {CP: {mean: 21 % as fed, sd: 1.2 %}, Ca: 0.9 g/kg as fed, Lys: 15 g/kg as fed, ME: 13.5 MJ/kg as fed, P: 4 g/kg as fed}}
  - {name: Premix, price: 0.9, contents: {CP: 0 % as fed, Ca: 220 g/kg as fed, Lys: 60 g/kg as fed, ME: 0 MJ/kg as fed, P: 40 g/kg as fed}}
max-feeds: 4
limits:
  - {name: batch, of: as-fed, min: 1 t, max: 1 t, firm: true}
  - {of: {feed: Premix}, step: 12.5 kg}
  - {of: {feed: Peas}, max: 250 kg, min-if-used: 50 kg}
  - {of: Ca, per: as-fed, min: 0.6 %}
goals:
  - {name: energy, of: ME, per: as-fed, target: 12.8 MJ/kg, weight: 29.69613312124974, under: [{to: 1 %, slope: 1}, {to: 4 %, slope: 5}], over: [{to: 2 %, slope: 1}, {to: 6 %, slope: 5}]}
preferences:
  - {name: least P, least: P, priority: 2}
cost-goal: {weight: 16.342411856642794, over: [{to: 2 %, slope: 1}, {to: 6 %, slope: 5}]}
periods:
  - name: grower
    days: 1
    head: 12
    limits:
      - {name: protein, of: CP, per: as-fed, min: 16 %, confidence: 90 %}
    goals:
      - {name: lysine, of: Lys, per: as-fed, target: 1 %, weight: 53.961455022107465, under: [{to: 1 %, slope: 1}, {to: 5 %, slope: 5}]}
  - name: finisher
    days: 1
    head: 20
    goals:
      - {name: lysine, of: Lys, per: as-fed, target: 0.8 %, weight: 53.961455022107465, under: [{to: 1 %, slope: 1}, {to: 5 %, slope: 5}]}
stocks: {Barley: {amount: 8 t, then-buy-at: 0.195}}
