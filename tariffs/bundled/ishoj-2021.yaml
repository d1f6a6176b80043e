format: 1
utility:
  key: ishoj
  name: Ishøj Varmeværk
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  colour: "#8a3b12"
  demonstration: true
sheet: 2021
title: {da: Takster 2021, en: Rates 2021}
product: {da: Almindelig fjernvarme, en: Standard district heating}
valid_from: 2021-01-01
valid_to: 2021-12-31
vat_percent: 25
source:
  da: Værkets prisfastsættelsesinstruks fra 2020, med satserne fra takstbladet 2021
  en: The utility's 2020 method for setting prices, with the rates of its 2021 sheet
notes:
  - da: Kilden siger ikke, om satserne er med moms. Vi regner dem som uden moms.
    en: The source does not say whether the rates include VAT. We take them as before VAT.
not_included:
  - {da: Tilslutningsbidrag og m²-tillæg, en: Connection charges and the supplement per m²}
readings:
  - {key: energy, kind: number, usual_from: 5, usual_to: 10000}
  - {key: volume, kind: number, usual_from: 100, usual_to: 300000}
cooling: {constant: 860.4}
profile: {climate: denmark}
charges:
  - key: energy
    kind: fee
    label: {da: Energipris, en: Energy}
    quantity: energy
    price: 246.00
  - key: capacity
    kind: fee
    label: {da: Effektbetaling, en: Capacity charge}
    quantity: energy
    price: 278.70
  - key: administration
    kind: fee
    label: {da: Administrationsbidrag, en: Administration}
    price: 3180.00
  - key: cooling
    kind: adjustment
    label: {da: Afkølingstarif, en: Cooling tariff}
    note:
      da: Afkølingen måles mod hele nettets gennemsnit i hele grader, her 30 °C.
      en: Cooling is measured against the whole network's mean in whole degrees, here 30 °C.
    measure: cooling
    round_to: 0.1
    effect: price
    rule:
      reference: 30
      rebate: {rate: 16.20}
      surcharge: {rate: 16.20}
