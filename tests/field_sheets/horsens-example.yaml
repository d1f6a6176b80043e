format: 1
utility:
  key: horsens
  name: Fjernvarme Horsens
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: example
vat_percent: 25
prices_include_vat: true
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 666
  - key: area
    kind: fee
    label: {da: Arealbidrag, en: Area charge}
    quantity: area
    price: 29.50
  - key: subscription
    kind: fee
    label: {da: Abonnement, en: Subscription}
    price: 800
  - key: fixed_cap
    kind: cap
    label: {da: Loft over faste bidrag, en: Cap on the fixed charges}
    charges: [area, subscription]
    max_percent: 70
    of: [energy]
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    supply_rounding: nearest
    effect: percent
    charges: [energy]
    rule:
      table:
        - {supply: 50, reference: 40}
        - {supply: 51, reference: 40}
        - {supply: 52, reference: 39}
        - {supply: 53, reference: 39}
        - {supply: 54, reference: 39}
        - {supply: 55, reference: 38}
        - {supply: 56, reference: 38}
        - {supply: 57, reference: 38}
        - {supply: 58, reference: 38}
        - {supply: 59, reference: 37}
        - {supply: 60, reference: 37}
        - {supply: 61, reference: 37}
        - {supply: 62, reference: 36}
        - {supply: 63, reference: 36}
        - {supply: 64, reference: 36}
        - {supply: 65, reference: 36}
        - {supply: 66, reference: 35}
        - {supply: 67, reference: 35}
        - {supply: 68, reference: 35}
        - {supply: 69, reference: 34}
        - {supply: 70, reference: 34}
        - {supply: 71, reference: 34}
        - {supply: 72, reference: 34}
        - {supply: 73, reference: 33}
        - {supply: 74, reference: 33}
        - {supply: 75, reference: 33}
      rebate: {rate: 1}
      surcharge: {rate: 1}
