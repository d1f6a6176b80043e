format: 1
utility:
  key: langaa
  name: Langå Varmeværk
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2024
valid_from: 2024-01-01
valid_to: 2024-12-31
vat_percent: 25
prices_include_vat: true
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 760
  - key: area
    kind: fee
    label: {da: Arealbidrag, en: Area charge}
    quantity: area
    price: 39.25
  - key: subscription
    kind: fee
    label: {da: Abonnement, en: Subscription}
    price: 520
  - key: fixed
    kind: fee
    label: {da: Fast bidrag, en: Fixed charge}
    price: 612.50
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    effect: percent
    charges: [energy]
    rule:
      neutral_from: 25
      neutral_to: 35
      rebate: {rate: 0.12}
      surcharge: {rate: 0.4}
examples:
  - label: {da: Retur 48 °C, en: Return 48 °C}
    readings: {energy: 18.1, area: 130, return_temp: 48}
    figures: [{of: adjustment, printed: 715.31}]
