format: 1
currency: EUR
basis: as-fed
feeds:
  - {name: Hay, price: 0.1, contents: {CP: 10 %}}
  - {name: Oats, price: 0.2, contents: {CP: 11 %}}
limits:
  - {name: intake, of: as-fed, min: 10 kg}
stocks: {Hay: 30 Mg}
