format: 1
basis: as-fed
nutrients: {CP: g}
feeds:
  - {name: A, dry-matter: 47 %, price: 0.18, contents: {CP: 23}}
  - {name: B, dry-matter: 51 %, price: 0.15, contents: {CP: 7}}
  - {name: C, dry-matter: 90 %, price: 0.46, contents: {CP: 24}}
limits:
  - {of: CP, min: 304}
  - {of: {feed: A}, step: 1}
  - {of: {feed: C}, step: 0.1}
