format: 1
currency: EUR
feeds: limit-named-total.csv
limits:
  - {name: Total, of: as-fed, min: 1000 kg, max: 1000 kg}
  - {of: CP, per: DM, min: 22 %}
