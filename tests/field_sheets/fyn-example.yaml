format: 1
utility:
  key: fyn
  name: Fjernvarme Fyn
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: example
vat_percent: 25
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    unit: GJ
    price: 87
  - key: water
    kind: fee
    label: {da: Vandmængde, en: Water}
    quantity: volume
    price: 2.80
  - key: subscription
    kind: fee
    label: {da: Abonnement, en: Subscription}
    price: 260
  - key: area
    kind: fee
    label: {da: Arealbidrag, en: Area charge}
    quantity: area
    tiers:
      - {up_to: 1000, price: 10}
      - {up_to: 3000, price: 9}
      - {up_to: 7000, price: 8}
      - {price: 7}
