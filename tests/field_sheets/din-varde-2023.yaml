format: 1
utility:
  key: din
  name: DIN Forsyning
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: varde-2023
valid_from: 2023-01-01
valid_to: 2023-12-31
vat_percent: 25
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 641.94
  - key: area
    kind: fee
    label: {da: Arealbidrag, en: Area charge}
    quantity: area
    price: 15.42
  - key: subscription
    kind: fee
    label: {da: Abonnement, en: Subscription}
    price: 1287.61
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    effect: percent
    charges: [energy]
    rule:
      neutral_from: 30
      neutral_to: 41
      reference: 35
      rebate: {rate: 1, count_from: reference}
      surcharge:
        rate: 1
        count_from: reference
        steps: [{past: 51, rate: 1.5}]
