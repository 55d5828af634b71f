format: 1
currency: EUR
basis: as-fed
feeds:
  - {name: Whey, price: -0.01, contents: {CP: 1 %}}
  - {name: Soya, price: 0.5, contents: {CP: 45 %}}
objective: {of: cost, per: as-fed}
limits:
  - {of: as-fed, min: 10 kg, max: 10 kg}
goals:
  - {of: CP, target: 2000 g, under: [{slope: 1}], least-cost: none}
cost-goal: {weight: 90, over: [4 %, 10 %]}
