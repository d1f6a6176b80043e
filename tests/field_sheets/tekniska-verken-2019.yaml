format: 1
utility:
  key: tekniska-verken
  name: Tekniska verken
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: 2019
valid_from: 2019-01-01
valid_to: 2019-12-31
vat_percent: 25
prices_include_vat: true
notes:
  - sv: Årsvärden fördelas efter södra Finlands normalår, eftersom prislistan saknar en egen profil.
    en: Yearly figures are spread by southern Finland's normal year, as the sheet has no profile.
profile: {climate: southern_finland}
readings:
  - key: winter_use
    kind: sum
    label: {sv: Vinterförbrukning, en: Winter use}
    unit: kWh
    terms: [{reading: energy, months: [12, 1, 2], weight: 1000}]
charges:
  - key: energy
    kind: fee
    label: {sv: Energi, en: Energy}
    quantity: energy
    unit: kWh
    monthly_prices: [0.677, 0.677, 0.535, 0.535, 0.098, 0.098, 0.098, 0.098, 0.098, 0.535, 0.535, 0.677]
  - key: yearly
    kind: fee
    label: {sv: Årsavgift, en: Yearly fee}
    quantity: winter_use
    bands: [{fixed: 1500, price: 0.30}]
    min_amount: 6000
