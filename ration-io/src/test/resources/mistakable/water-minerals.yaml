format: 1
name: Sulphur from feed and well water
currency: EUR
basis: dry-matter
nutrients: {S: "%", CP: "%"}
feeds:
  - {name: Maize, dry-matter: 88 %, price: 0.22, contents: {S: 0.12, CP: 9}}
  - {name: Distillers grains, dry-matter: 90 %, price: 0.15, contents: {S: 0.8, CP: 30}}
  - {name: Hay, dry-matter: 88 %, price: 0.12, contents: {S: 0.18, CP: 10}}
  - {name: Well water, dry-matter: 0 %, price: 0, contents: {S: 300 mg/kg}}
limits:
  - {of: DM, min: 10 kg, max: 10 kg}
  - {of: {feed: Hay, in: DM}, per: DM, min: 10 %, max: 10 %}
  - {of: {feed: Well water}, min: 45 kg, max: 45 kg}
  - {of: S, per: DM, max: 0.4 %}
