format: 1
name: Growing steers
currency: cent
nutrients: {CP: g, Ca: g, Fat: g, NDF: g, NEg: Mcal, NEm: Mcal, P: g, RUP: g, TDN: g, peNDF: g}
feeds:
  - {name: Alfalfa hay, dry-matter: 88 %, price: 21, groups: [forage], contents: {CP: 19 % DM, Ca: 1.3 % DM, Fat: 2 % DM, NDF: 43 % DM, NEg: 0.64 Mcal/kg DM, NEm: 1.21 Mcal/kg DM, P: 0.26 % DM, RUP: 4.18 % DM, TDN: 57 % DM, peNDF: 38 % DM}}
  - {name: Grass hay, dry-matter: 89 %, price: 15, groups: [forage], contents: {CP: 9 % DM, Ca: 0.5 % DM, Fat: 2 % DM, NDF: 64 % DM, NEg: 0.52 Mcal/kg DM, NEm: 1.07 Mcal/kg DM, P: 0.2 % DM, RUP: 2.6999999999999997 % DM, TDN: 53 % DM, peNDF: 61 % DM}}
  - {name: Wheat straw, dry-matter: 90 %, price: 8, groups: [forage], contents: {CP: 4.5 % DM, Ca: 0.3 % DM, Fat: 1.5 % DM, NDF: 76 % DM, NEg: 0.29 Mcal/kg DM, NEm: 0.83 Mcal/kg DM, P: 0.1 % DM, RUP: 1.7999999999999998 % DM, TDN: 46 % DM, peNDF: 74 % DM}}
  - {name: Corn silage, dry-matter: 34 %, price: 5.5, groups: [forage], contents: {CP: 8 % DM, Ca: 0.27 % DM, Fat: 3 % DM, NDF: 44 % DM, NEg: 1 Mcal/kg DM, NEm: 1.6 Mcal/kg DM, P: 0.22 % DM, RUP: 2.24 % DM, TDN: 69 % DM, peNDF: 36 % DM}}
  - {name: Corn grain, dry-matter: 88 %, price: 19, groups: [concentrate], contents: {CP: 9 % DM, Ca: 0.03 % DM, Fat: 4 % DM, NDF: 10 % DM, NEg: 1.5 Mcal/kg DM, NEm: 2.18 Mcal/kg DM, P: 0.3 % DM, RUP: 5.3999999999999995 % DM, TDN: 88 % DM, peNDF: 3 % DM}}
  - {name: Barley grain, dry-matter: 88 %, price: 21, groups: [concentrate], contents: {CP: 12 % DM, Ca: 0.08 % DM, Fat: 2 % DM, NDF: 19 % DM, NEg: 1.37 Mcal/kg DM, NEm: 2.03 Mcal/kg DM, P: 0.37 % DM, RUP: 4.2 % DM, TDN: 83 % DM, peNDF: 6 % DM}}
  - {name: Canola meal, dry-matter: 90 %, price: 31, groups: [concentrate], contents: {CP: 40 % DM, Ca: 0.75 % DM, Fat: 4 % DM, NDF: 29 % DM, NEg: 1.08 Mcal/kg DM, NEm: 1.7 Mcal/kg DM, P: 1.1 % DM, RUP: 14 % DM, TDN: 72 % DM, peNDF: 7 % DM}}
  - {name: Soybean meal, dry-matter: 89 %, price: 40, groups: [concentrate], contents: {CP: 52 % DM, Ca: 0.35 % DM, Fat: 1.5 % DM, NDF: 12 % DM, NEg: 1.35 Mcal/kg DM, NEm: 2 Mcal/kg DM, P: 0.7 % DM, RUP: 17.16 % DM, TDN: 82 % DM, peNDF: 3 % DM}}
  - {name: Urea, dry-matter: 99 %, price: 65, groups: [additive], contents: {CP: 281 % DM, Ca: 0 % DM, Fat: 0 % DM, NDF: 0 % DM, NEg: 0 Mcal/kg DM, NEm: 0 Mcal/kg DM, P: 0 % DM, RUP: 0 % DM, TDN: 0 % DM, peNDF: 0 % DM}}
  - {name: Limestone, dry-matter: 100 %, price: 12, groups: [mineral], contents: {CP: 0 % DM, Ca: 36 % DM, Fat: 0 % DM, NDF: 0 % DM, NEg: 0 Mcal/kg DM, NEm: 0 Mcal/kg DM, P: 0 % DM, RUP: 0 % DM, TDN: 0 % DM, peNDF: 0 % DM}}
  - {name: Dicalcium phosphate, dry-matter: 100 %, price: 95, groups: [mineral], contents: {CP: 0 % DM, Ca: 23 % DM, Fat: 0 % DM, NDF: 0 % DM, NEg: 0 Mcal/kg DM, NEm: 0 Mcal/kg DM, P: 18 % DM, RUP: 0 % DM, TDN: 0 % DM, peNDF: 0 % DM}}
animal: {model: NRC 2000, sex: steer, age: calf, weight: 300 kg, finish-weight: 555 kg, gain: 1.1 kg}
limits:
  - {of: {of: DM, feed: Urea, name: DM from Urea}, per: DM, max: 1 %}
  - {of: Ca, per: P, min: 1.5}
  - {of: {of: as-fed, feed: Grass hay, name: Grass hay}, per: live-weight, min: 0.2 %}
ration: {Grass hay: 1, Corn silage: 12, Corn grain: 2, Canola meal: 1, Limestone: 0.06}
