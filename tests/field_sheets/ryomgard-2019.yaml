format: 1
utility:
  key: ryomgard
  name: Ryomgård Fjernvarmeværk
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2019
valid_from: 2019-01-01
valid_to: 2019-12-31
vat_percent: 25
readings:
  - key: house
    kind: choice
    label: {da: Hustype, en: Kind of house}
    options:
      - {key: standard, label: {da: Almindeligt hus, en: Standard}, value: 1}
      - {key: low-energy, label: {da: Lavenergihus, en: Low-energy}, value: 0.5}
    default: standard
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 542
  - key: fixed
    kind: fee
    label: {da: Fast bidrag, en: Fixed charge}
    quantity: area
    bands:
      - {up_to: 90, fixed: 3033}
      - {up_to: 110, fixed: 3467}
      - {up_to: 200, fixed: 3900}
      - {up_to: 300, fixed: 4333}
      - {price: 19.50}
    follows: {reading: house}
