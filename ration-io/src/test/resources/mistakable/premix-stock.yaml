format: 1
name: Mash with a house premix
currency: EUR
basis: as-fed
nutrients: {CP: "%", Ca: "%", Na: "%"}
feeds:
  - {name: Maize, price: 0.24, contents: {CP: 8, Ca: 0, Na: 0}}
  - {name: Soya, price: 0.45, contents: {CP: 46, Ca: 0.3, Na: 0}}
  - {name: Limestone, price: 0.06, contents: {CP: 0, Ca: 38, Na: 0}}
  - {name: Premix, formula: premix-part.yaml}
limits:
  - {of: as-fed, min: 1 t, max: 1 t}
  - {of: CP, per: as-fed, min: 17 %}
  - {of: Ca, per: as-fed, min: 3.8 %, max: 3.8 %}
  - {of: {feed: Premix}, min: 25 kg, max: 25 kg}
periods: [{name: Layers, batches: 40}]
stocks: {Limestone: 3.5 t}
