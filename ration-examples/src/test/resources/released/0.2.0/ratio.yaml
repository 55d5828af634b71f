format: 1
name: The cheapest energy for a horse
currency: EUR
nutrients: {CP: g, DE: MJ, Na: g, P: g}
feeds:
  - {name: Hay, dry-matter: 88 %, price: 0.16, contents: {CP: 85 g/kg as fed, DE: 7.5 MJ/kg as fed, Na: 0.5 g/kg as fed, P: 2.2 g/kg as fed}}
  - {name: Oats, dry-matter: 88 %, price: 0.22, contents: {CP: 105 g/kg as fed, DE: 11.5 MJ/kg as fed, Na: 0.2 g/kg as fed, P: 3.2 g/kg as fed}}
  - {name: Phytase, dry-matter: 95 %, price: 8, matrix: true, contents: {CP: 0 g/kg as fed, DE: 0 MJ/kg as fed, Na: 0 g/kg as fed, P: 15000 g/kg as fed}}
  - {name: Water, dry-matter: 0 %, price: 0.002}
live-weight: 500 kg
objective: {of: cost, per: DE}
limits:
  - {of: DE, min: 70 MJ, max: 90 MJ}
  - {of: {of: as-fed, feed: Hay, name: Hay}, per: live-weight, min: 1.5 %}
  - {of: {feed: Water}, min: 25 kg}
  - {name: cations, of: {nutrient: Na, times: 43500, counted-in: mEq, name: "43.5 mEq/g × Na"}, min: 100 mEq}
ration: {Hay: 8, Oats: 1.5, Water: 25}
