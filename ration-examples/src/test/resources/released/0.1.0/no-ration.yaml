format: 1
feeds: [{name: hay, price: 1, contents: {CP: 10 % as fed}}]
limits: [{of: CP, min: 1 kg}, {of: as-fed, max: 5 kg}]
