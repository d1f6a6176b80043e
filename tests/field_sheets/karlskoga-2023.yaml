format: 1
utility:
  key: karlskoga
  name: Karlskoga Energi
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: 2023
valid_from: 2023-01-01
valid_to: 2023-12-31
vat_percent: 25
charges:
  - key: energy
    kind: fee
    label: {sv: Energi, en: Energy}
    quantity: energy
    price: 588
  - key: power
    kind: fee
    label: {sv: Effekt, en: Power}
    quantity: power
    bands:
      - {up_to: 100, fixed: 2140, price: 419}
      - {up_to: 500, fixed: 8560, price: 407}
      - {up_to: 2000, fixed: 42800, price: 358}
      - {fixed: 214000, price: 342}
