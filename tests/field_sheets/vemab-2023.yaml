format: 1
utility:
  key: vemab
  name: VEMAB
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: 2023
valid_from: 2023-01-01
valid_to: 2023-12-31
vat_percent: 25
prices_include_vat: true
not_included:
  - {sv: Flödesavgift, en: The flow item}
charges:
  - key: heat
    kind: fee
    label: {sv: Årsavgift och energi, en: Yearly fee and energy}
    quantity: energy
    bands:
      - {up_to: 35, fixed: 5663, price: 791}
      - {up_to: 65, fixed: 10931, price: 724}
      - {up_to: 100, fixed: 18440, price: 711}
      - {up_to: 200, fixed: 30293, price: 698}
      - {up_to: 300, fixed: 54000, price: 692}
      - {up_to: 400, fixed: 76391, price: 684}
      - {up_to: 600, fixed: 102732, price: 678}
      - {up_to: 800, fixed: 151464, price: 672}
      - {up_to: 1000, fixed: 181757, price: 665}
      - {fixed: 289757, price: 656}
examples:
  - label: {sv: 15 MWh om året, en: 15 MWh a year}
    readings: {energy: 15}
    figures: [{printed: 17528}]
  - label: {sv: 193 MWh om året, en: 193 MWh a year}
    readings: {energy: 193}
    figures: [{printed: 165007}]
