format: 1
utility:
  key: neu-sw
  name: neu.sw
  language: en
  currency: EUR
  time_zone: Europe/Berlin
  demonstration: true
sheet: 2020
valid_from: 2020-01-01
valid_to: 2020-12-31
vat_percent: 19
readings:
  - {key: index, kind: value, label: Index, value: 104.0}
charges:
  - {key: energy, kind: fee, label: Heat, quantity: energy, unit: kWh, price: 0.0783}
  - {key: emissions, kind: fee, label: Emissions, quantity: energy, unit: kWh, price: 0.0037}
  - {key: meter, kind: fee, label: Meter, price: 33.23}
  - key: basic
    kind: fee
    label: Basic price
    price: 112.37
    follows: {reading: index, base: 99.2, round_to: 0.01}
examples:
  - label: 20,000 kWh
    readings: {energy: 20000, unit: kWh, index: 104.0}
    figures:
      - {of: charges, charges: [basic], printed: 117.81}
      - {printed: 1791.04}
