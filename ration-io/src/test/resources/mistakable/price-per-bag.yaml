format: 1
currency: EUR
basis: as-fed
nutrients: {CP: "%"}
feeds:
  - {name: Barley, price: 0.21, contents: {CP: 11}}
  - {name: Peas, price: 0.33, contents: {CP: 21}}
  - {name: Soya meal, price: 11, quoted-per: 25 kg, contents: {CP: 46}}
limits:
  - {of: as-fed, min: 500 kg, max: 500 kg}
  - {of: CP, per: as-fed, min: 17 %}
