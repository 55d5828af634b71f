format: 1
currency: EUR
basis: as-fed
feeds:
  - {name: Hay, price: 0.1, contents: {CP: 10 %}}
  - {name: Soya, price: 0.5, contents: {CP: 45 %}}
objective: {of: cost, per: as-fed}
limits:
  - {of: as-fed, min: 10 kg, max: 10 kg, firm: true}
  - {of: CP, min: 2000 g, stage: goals, firm: true}
cost-goal: {weight: 90, over: [4 %, 10 %]}
