format: 1
utility:
  key: celsio
  name: Celsio
  language: en
  currency: NOK
  time_zone: Europe/Oslo
  demonstration: true
sheet: 2023-11
valid_from: 2023-11-01
valid_to: 2023-11-30
vat_percent: 25
prices_include_vat: true
readings:
  - {key: spot, kind: value, label: Spot price, unit: øre/kWh, value: 130.96}
  - key: after_support
    kind: sum
    label: Spot price after state support
    unit: øre/kWh
    terms:
      - {reading: spot}
      - {reading: spot, above: 87.5, weight: -0.9}
  - key: heat_price
    kind: sum
    label: Heat price
    unit: kr/kWh
    constant: 56.29
    terms:
      - {reading: after_support}
      - {reading: after_support, above: 62.5, up_to: 112.5, weight: -0.05}
      - {reading: after_support, above: 112.5, up_to: 312.5, weight: -0.3}
      - {reading: after_support, above: 312.5, weight: -0.6}
    divide_by: 100
    round_to: 0.0001
charges:
  - {key: energy, kind: fee, label: Heat, quantity: energy, unit: kWh, price_from: heat_price}
examples:
  - label: The price for November 2023
    readings: {energy: 2000, unit: kWh, spot: 130.96}
    figures: [{of: unit_price, charges: [energy], printed: 1.4667}]
