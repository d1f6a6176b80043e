format: 1
utility:
  key: kraftringen
  name: Kraftringen
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: 2024
valid_from: 2024-01-01
valid_to: 2024-12-31
vat_percent: 25
notes:
  - sv: Årsvärden fördelas efter södra Finlands normalår, eftersom prislistan saknar en egen profil.
    en: Yearly figures are spread by southern Finland's normal year, as the sheet has no profile.
profile: {climate: southern_finland}
readings:
  - key: flow_factor
    kind: sum
    label: {sv: Flödesfaktor, en: Flow factor}
    constant: 0.2
    terms: [{reading: supply_temp, above: 60, weight: 0.02}]
charges:
  - key: power
    kind: fee
    label: {sv: Effekt, en: Power}
    quantity: power
    bands:
      - {up_to: 100, price: 1068}
      - {up_to: 650, price: 1028}
      - {up_to: 1000, price: 986}
      - {price: 945}
  - key: energy
    kind: fee
    label: {sv: Energi, en: Energy}
    quantity: energy
    monthly_prices: [653, 653, 653, 485, 485, 315, 315, 315, 485, 485, 653, 653]
  - key: flow
    kind: fee
    label: {sv: Flöde, en: Flow}
    quantity: volume
    period: month
    price: 8.70
    follows: {reading: flow_factor}
