format: 1
utility:
  key: hofor
  name: HOFOR
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2024-09
vat_percent: 25
valid_from: 2024-09-01
valid_to: 2024-12-31
cooling: {constant: 860}
profile: {climate: denmark}
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 564.30
  - key: capacity
    kind: fee
    label: {da: Effektbetaling, en: Capacity charge}
    quantity: power
    price: 200.87
  - key: cooling
    kind: adjustment
    label: {da: Afkølingstarif, en: Cooling tariff}
    measure: cooling
    effect: price
    rule:
      neutral_from: 25
      neutral_to: 35
      rebate: {rate: 4.51}
      surcharge: {rate: 4.51}
