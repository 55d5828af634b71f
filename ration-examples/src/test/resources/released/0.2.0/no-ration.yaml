format: 1
nutrients: {CP: g}
feeds:
  - {name: hay, id: H-1, price: 1, contents: {CP: 10 % as fed}}
limits:
  - {of: CP, min: 1 kg}
  - {of: as-fed, max: 5 kg}
  - {of: {feed: hay}, per: as-fed, max: 15}
ration: {hay: 6}
