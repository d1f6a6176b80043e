format: 1
utility:
  key: verdo
  name: Verdo
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2023
valid_from: 2023-01-01
valid_to: 2023-12-31
vat_percent: 25
readings:
  - key: basement_area
    kind: number
    label: {da: Kælderareal, en: Basement area}
    unit: m²
    help: {da: Ifølge BBR., en: As in the building register (BBR).}
    default: 0
  - key: charged_area
    kind: sum
    label: {da: Afregnet areal, en: Chargeable area}
    unit: m²
    terms: [{reading: area}, {reading: basement_area, weight: 0.25}]
  - key: system
    kind: choice
    label: {da: Varmeanlæg, en: Heating system}
    options:
      - {key: two-pipe, label: {da: Tostrenget, en: Two-pipe}}
      - {key: one-pipe, label: {da: Etstrenget, en: One-pipe}}
    default: two-pipe
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    unit: kWh
    price: 0.4505
  - key: area
    kind: fee
    label: {da: Arealbidrag, en: Area charge}
    quantity: charged_area
    price: 8.00
  - key: subscription
    kind: fee
    label: {da: Abonnement, en: Subscription}
    price: 400
  - key: cooling_two_pipe
    kind: adjustment
    label: {da: Afkølingstarif, en: Cooling tariff}
    when: [{reading: system, one_of: [two-pipe]}]
    measure: cooling
    effect: percent
    charges: [energy]
    rule:
      neutral_from: 25
      surcharge: {rate: 1}
  - key: cooling_one_pipe
    kind: adjustment
    label: {da: Afkølingstarif, en: Cooling tariff}
    when: [{reading: system, one_of: [one-pipe]}]
    measure: cooling
    effect: percent
    charges: [energy]
    rule:
      neutral_from: 20
      surcharge: {rate: 1}
examples:
  - label: {da: Standardhus, en: Standard house}
    readings: {energy: 18.1, area: 130, supply_temp: 70, return_temp: 35}
    figures: [{vat: with, printed: 11993}]
