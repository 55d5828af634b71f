format: 1
name: A bull of 400 kg
currency: EUR
feeds: feeds.csv
limits:
  - {name: intake, of: DM, max: 8.5 kg}
  - {name: fibre, of: NDF, per: DM, min: 35 %}
  - {of: {feed: Hay}, min: 0.5 kg}
  - {of: {feed: Mineral feed}, min: 80 g}
goals:
  - {of: ME, target: 88 MJ, weight: 100, under: [1 %, 5 %], over: [1 %, 10 %]}
  - {of: CP, target: 1080 g, weight: 70, under: [1 %, 5 %], over: [5 %, 15 %]}
  - {of: P, target: 24 g, weight: 20, under: [2 %, 10 %], over: [10 %, 50 %]}
  - {of: Ca, target: 45 g, weight: 10, under: [2 %, 10 %], over: [20 %, 50 %]}
cost-goal: {weight: 50, over: [4 %, 10 %]}
