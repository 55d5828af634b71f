# Three groups share too little corn silage for a winter. The mixer weighs forages to 0.5 kg a head.
format: 1
name: A herd in winter
currency: EUR
feeds: feeds.csv
limits:
  - {of: {feed: Corn silage}, step: 0.5 kg}
  - {of: {feed: Grass silage}, step: 0.5 kg}
  - {of: {feed: Legume silage}, step: 0.5 kg}
periods:
  - name: High
    days: 180
    head: 60
    animal: {model: NASEM 2021, weight: 700, milk: 42, milk-fat: 3.8 %, milk-protein: 3.1 %, days-in-milk: 90,
             also: [trace minerals, vitamins], milk-price: 0.45}
  - name: Low
    days: 180
    head: 40
    animal: {model: NASEM 2021, weight: 720, milk: 26, milk-fat: 4.2 %, milk-protein: 3.4 %, days-in-milk: 240,
             days-pregnant: 150, reserve-gain: 0.3, also: [trace minerals, vitamins], milk-price: 0.45}
  - name: Dry
    days: 180
    head: 15
    animal: {model: NASEM 2021, weight: 750, days-pregnant: 265, also: [trace minerals, vitamins]}
stocks: {Corn silage: 250 t}
