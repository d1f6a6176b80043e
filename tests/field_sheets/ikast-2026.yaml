format: 1
utility:
  key: ikast
  name: Ikast Værkerne
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2026
valid_from: 2026-01-01
valid_to: 2026-12-31
vat_percent: 25
prices_include_vat: true
source: {da: Oplyst på anden hånd, en: Reported second-hand}
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 596.25
  - key: area
    kind: fee
    label: {da: Arealbidrag, en: Area charge}
    quantity: area
    price: 25
  - key: subscription
    kind: fee
    label: {da: Abonnement, en: Subscription}
    price: 875
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    effect: price
    charges: [energy]
    rule:
      table:
        - {supply: 50, neutral_to: 42}
        - {supply: 70, neutral_to: 32}
      interpolate: true
      surcharge: {rate: 3.75, max_percent: 10}
