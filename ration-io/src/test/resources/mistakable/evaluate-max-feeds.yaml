format: 1
basis: as-fed
nutrients: {CP: g}
feeds:
  - {name: Hay, dry-matter: 86 %, price: 0.1, contents: {CP: 80}}
  - {name: Barley, dry-matter: 88 %, price: 0.2, contents: {CP: 110}}
  - {name: Soya, dry-matter: 88 %, price: 0.45, contents: {CP: 440}}
limits: [{of: CP, min: 800}, {of: DM, max: 10}]
max-feeds: 2
ration: {Hay: 5, Barley: 2, Soya: 1}
