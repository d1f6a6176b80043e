format: 1
utility:
  key: refa
  name: REFA
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2012
valid_from: 2012-01-01
valid_to: 2012-12-31
vat_percent: 25
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    note:
      da: "Satsen er anslået: Vi kender ikke værkets egen pris."
      en: "This rate is an estimate: we do not know the utility's own price."
    status: stand_in
    price: 500
  - key: cooling
    kind: adjustment
    label: {da: Afkølingstarif, en: Cooling tariff}
    when: [{reading: return_temp, above: 40}]
    measure: cooling
    effect: percent
    charges: [energy]
    rule:
      neutral_from: 23
      surcharge: {rate: 1}
