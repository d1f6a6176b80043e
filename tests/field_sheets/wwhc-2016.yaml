format: 1
utility:
  key: wwhc
  name: WWHC
  language: en
  currency: GBP
  time_zone: Europe/London
  demonstration: true
sheet: 2016
valid_from: 2016-01-01
valid_to: 2017-03-31
vat_percent: 5
charges:
  - {key: energy, kind: fee, label: Heat, quantity: energy, unit: kWh, price: 0.09, printed: 0.0945}
  - {key: standing, kind: fee, label: Standing charge, period: day, price: 0.3945}
