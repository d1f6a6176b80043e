format: 1
utility:
  key: ishoj
  name: Ishøj Varmeværk
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  colour: "#8a3b12"
  demonstration: true
sheet: gas-linked-2021
title: {da: Naturgaskoblet takst 2021, en: Gas-linked rates 2021}
product: {da: Naturgaskoblet fjernvarme, en: Gas-linked district heating}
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
  - {key: energy, kind: number, usual_from: 5, usual_to: 1650}
profile: {climate: denmark}
charges:
  - key: energy
    kind: fee
    label: {da: Varme, en: Heat}
    note:
      da: Trinnene over 1.650 MWh kendes ikke.
      en: The steps above 1,650 MWh are not known.
    quantity: energy
    tiers:
      - {up_to: 70, price: 692.50}
      - {up_to: 225, price: 596.71}
      - {up_to: 825, price: 582.20}
      - {up_to: 1650, price: 527.21}
