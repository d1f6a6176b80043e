format: 1
utility:
  key: oulu
  name: Oulun Energia
  language: fi
  currency: EUR
  time_zone: Europe/Helsinki
  demonstration: true
sheet: 2024
valid_from: 2024-01-01
valid_to: 2024-12-31
vat_percent: 25.5
not_included:
  - {fi: Energiamaksu, en: Energy}
charges:
  - key: fixed
    kind: fee
    label: {fi: Perusmaksu, en: Fixed fee}
    quantity: flow
    bands:
      - {up_to: 0.2, fixed: 138}
      - {up_to: 5, fixed: 34, price: 520}
      - {fixed: 1134, price: 300}
    factor: 2.973
examples:
  - label: {fi: "Vesivirta 0,8 m³/h", en: A flow of 0.8 m³/h}
    readings: {flow: 0.8}
    figures: [{vat: with, printed: 1679.00}]
  - label: {fi: "Vesivirta 2,8 m³/h", en: A flow of 2.8 m³/h}
    readings: {flow: 2.8}
    figures: [{vat: with, printed: 5559.36}]
