format: 1
utility:
  key: trefor
  name: TREFOR Varme
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2023
valid_from: 2023-01-01
valid_to: 2023-12-31
vat_percent: 25
prices_include_vat: true
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 786.50
  - key: fixed
    kind: fee
    label: {da: Fast bidrag, en: Fixed charge}
    bands:
      - {up_to: 70, fixed: 2018.75}
      - {fixed: 2812.50}
    by: area
examples:
  - label: {da: Standardhus, en: Standard house}
    readings: {energy: 18.1, area: 130}
    figures: [{printed: 17048}]
