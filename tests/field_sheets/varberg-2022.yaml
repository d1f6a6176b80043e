format: 1
utility:
  key: varberg
  name: Varberg Energi
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: 2022
valid_from: 2022-01-01
valid_to: 2022-12-31
vat_percent: 25
prices_include_vat: true
source: {sv: Delvis uppgift i andra hand, en: Partly reported second-hand}
not_included:
  - {sv: Nätavgift, en: The network fee}
notes:
  - sv: Årsvärden fördelas efter södra Finlands normalår, eftersom prislistan saknar en egen profil.
    en: Yearly figures are spread by southern Finland's normal year, as the sheet has no profile.
profile: {climate: southern_finland}
billing_power: {per: month}
charges:
  - key: energy
    kind: fee
    label: {sv: Energi, en: Energy}
    quantity: energy
    unit: kWh
    monthly_prices: [0.55, 0.55, 0.55, 0.55, 0.33, 0.33, 0.33, 0.33, 0.33, 0.55, 0.55, 0.55]
  - key: peak
    kind: fee
    label: {sv: Effektavgift, en: Peak fee}
    quantity: power
    period: month
    price: 74
