# The feeds and their prices are made up.
format: 1
name: Brown hens in lay
currency: EUR
feeds: feeds.csv
animal: {model: Brazilian Tables 2024, species: hen, strain: brown, age: 40 weeks, weight: 1.9 kg, gain: 0.5 g, egg-mass: 58 g}
limits:
  - {of: {feed: Premix}, per: as-fed, min: 0.3 %, max: 0.3 %}
