format: 1
utility:
  key: optimal-varme
  name: Optimal Värme
  language: sv
  currency: EUR
  time_zone: Europe/Helsinki
  colour: "#7a2e5c"
  demonstration: true
sheet: 2026
title: {sv: Prislista från 1.7.2026, en: Price list from 1 July 2026}
valid_from: 2026-07-01
vat_percent: 25.5
source: Hinnasto – Optimal Värme 1.7.2026
notes:
  - sv: Drifteffekten och returtemperaturen fastställs på nytt varje år den 1 juli.
    en: The power and the return temperature are reset each 1 July.
not_included:
  - {sv: Tidsbundna fjärrvärmeavtal, en: Fixed-term contracts}
readings:
  - key: power
    kind: number
    label: {sv: Drifteffekt, en: Billing power}
    help:
      sv: Högsta dygnsmedeleffekt 1.10–31.3 under de senaste 36 månaderna. Står på fakturan.
      en: The highest daily mean from October to March in the last 36 months. It is on your invoice.
  - key: return_temp
    kind: number
    help:
      sv: Medelvärdet 1.10–31.3 under de senaste 36 månaderna. Står på fakturan.
      en: The mean from October to March in the last 36 months. It is on your invoice.
profile: {climate: southern_finland}
billing_power: {months: [10, 11, 12, 1, 2, 3], look_back: 36}
mean_return: {months: [10, 11, 12, 1, 2, 3], look_back: 36, weighting: time}
charges:
  - key: energy
    kind: fee
    label: {sv: Energiavgift, en: Energy}
    note:
      sv: Pristabellen saknas i källan. I stället används Helens prislista 2024 för bostadsbolag.
      en: The price table is lost from the source. Helen's 2024 list for housing companies stands in for it.
    status: stand_in
    quantity: energy
    monthly_prices:
      - {price: 102.47}
      - {price: 100.64}
      - {price: 93.87}
      - {price: 80.61}
      - {price: 49.73}
      - {price: 36.73}
      - {price: 31.84, forecast: true}
      - {price: 33.71, forecast: true}
      - {price: 46.04, forecast: true}
      - {price: 69.06, forecast: true}
      - {price: 88.41, forecast: true}
      - {price: 95.81, forecast: true}
  - key: basic_fee
    kind: fee
    label: {sv: Grundavgift, en: Basic fee}
    note:
      sv: Faktureras månadsvis. Prislistan visar avrundade priser med moms; vi räknar med priserna utan moms, som ger listans egna summor.
      en: It is billed monthly. The list prints rounded prices with VAT; we use the prices before VAT, which give the list's own totals.
    quantity: power
    tiers:
      - {up_to: 87, price: 74, printed: 92.87}
      - {up_to: 210, price: 55, printed: 69.03}
      - {up_to: 650, price: 32, printed: 40.16}
      - {price: 24, printed: 30.12}
    min_amount: 706
  - key: efficiency
    kind: adjustment
    label: {sv: Energieffektivitetspåverkan, en: Energy-efficiency effect}
    erratum:
      sv: Över 40 °C har prislistan 1,00 – 0,024 × (T – 40), vilket skulle belöna en het retur och bli negativt vid 82 °C. Vi läser minustecknet som ett tryckfel för plus. Det är inte bekräftat.
      en: Above 40 °C the list prints 1.00 – 0.024 × (T – 40), which would reward a hot return and go negative at 82 °C. We read the minus as a misprint for a plus. This is unconfirmed.
    effect: multiplier
    charges: [basic_fee]
    round_effect_to: 0.01
    rule:
      reference: 40
      rebate: {rate: 0.015}
      surcharge: {rate: 0.024}
examples:
  - label: {sv: Lägsta grundavgift, en: The least basic fee}
    readings: {energy: 0, power: 5, return_temp: 40}
    figures: [{of: charges, charges: [basic_fee], vat: with, printed: 886.03}]
  - label: {sv: Grundavgift vid 87 kW, en: Basic fee at 87 kW}
    readings: {energy: 0, power: 87, return_temp: 40}
    figures: [{of: charges, charges: [basic_fee], vat: with, printed: 8079.69}]
  - label: {sv: Grundavgift vid 210 kW, en: Basic fee at 210 kW}
    readings: {energy: 0, power: 210, return_temp: 40}
    figures: [{of: charges, charges: [basic_fee], vat: with, printed: 16569.77}]
  - label: {sv: Grundavgift vid 650 kW, en: Basic fee at 650 kW}
    readings: {energy: 0, power: 650, return_temp: 40}
    figures: [{of: charges, charges: [basic_fee], vat: with, printed: 34240.17}]
