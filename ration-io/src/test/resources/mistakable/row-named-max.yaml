format: 1
currency: EUR
feeds: row-named-max.csv
limits:
  - {of: as-fed, min: 1000 kg, max: 1000 kg}
  - {of: CP, per: DM, min: 22 %}
  - {of: Ca, per: DM, min: 0.6 %}
