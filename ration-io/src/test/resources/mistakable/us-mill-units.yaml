format: 1
name: Grower mix with a medicated premix
currency: $
basis: as-fed
nutrients: {CP: "%", Ca: "%", P: "%", Drug: g}
missing: zero
feeds:
  - {name: Corn, price: 4.48 $/bu, contents: {CP: 8, Ca: 0.02, P: 0.28}}
  - {name: Soybean meal, price: 380 $/ton, contents: {CP: 46, Ca: 0.3, P: 0.65}}
  - {name: Dical, price: 42 $/cwt, contents: {Ca: 22, P: 18.5}}
  - {name: Limestone, price: 6 $/50 lb, contents: {Ca: 38}}
  - {name: Vitamin premix, price: 1.2 $/lb, contents: {}}
  - {name: Drug premix, price: 3 $/lb, contents: {Drug: 20 g/lb}}
limits:
  - {of: as-fed, min: 1 ton, max: 1 ton}
  - {of: CP, per: as-fed, min: 14 %}
  - {of: Ca, per: as-fed, min: 0.65 %}
  - {of: P, per: as-fed, min: 0.5 %}
  - {of: {feed: Vitamin premix}, per: as-fed, min: 5 lb/ton, max: 5 lb/ton}
  - {of: Drug, per: as-fed, min: 50 g/ton, max: 50 g/ton}
