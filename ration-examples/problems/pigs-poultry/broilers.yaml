# The feeds and their prices are made up.
format: 1
name: Broilers to six weeks
currency: EUR
feeds: feeds.csv
animal: {model: Brazilian Tables 2024, species: broiler, sex: mixed}
programme: {from: 0, to: 42 days, head: 20000}
limits:
  - {of: {feed: Premix}, per: as-fed, min: 0.3 %, max: 0.3 %}
