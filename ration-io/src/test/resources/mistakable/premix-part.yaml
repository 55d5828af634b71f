format: 1
name: House premix
currency: EUR
basis: as-fed
nutrients: {CP: "%", Ca: "%", Na: "%"}
feeds:
  - {name: Salt, price: 0.12, contents: {CP: 0, Ca: 0, Na: 39}}
  - {name: Limestone, price: 0.06, contents: {CP: 0, Ca: 38, Na: 0}}
  - {name: Vitamins, price: 4, contents: {CP: 0, Ca: 0, Na: 0}}
limits:
  - {of: as-fed, min: 100 kg, max: 100 kg}
  - {of: Na, per: as-fed, min: 5.85 %}
  - {of: {feed: Vitamins}, min: 10 kg}
