# The feeds and their prices are made up.
format: 1
name: Growing gilts
currency: EUR
feeds: feeds.csv
animal: {model: Brazilian Tables 2024, species: pig, sex: gilt, weight: 45 kg, gain: 0.85 kg}
limits:
  - {of: {feed: Premix}, per: as-fed, min: 0.3 %, max: 0.3 %}
