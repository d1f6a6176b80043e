format: 1
utility:
  key: skive
  name: Skive Fjernvarme
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2014
valid_from: 2014-01-01
valid_to: 2014-12-31
vat_percent: 25
prices_include_vat: true
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 545
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    supply_rounding: nearest
    effect: percent
    charges: [energy]
    rule:
      margin_above: 5
      table:
        - {supply: 55, reference: 42}
        - {supply: 56, reference: 41.7}
        - {supply: 57, reference: 41.3}
        - {supply: 58, reference: 41}
        - {supply: 59, reference: 40.7}
        - {supply: 60, reference: 40.3}
        - {supply: 61, reference: 40}
        - {supply: 62, reference: 39.7}
        - {supply: 63, reference: 39.3}
        - {supply: 64, reference: 39}
        - {supply: 65, reference: 38.7}
        - {supply: 66, reference: 38.3}
        - {supply: 67, reference: 38}
        - {supply: 68, reference: 37.7}
        - {supply: 69, reference: 37.3}
        - {supply: 70, reference: 37}
        - {supply: 71, reference: 36.8}
        - {supply: 72, reference: 36.6}
        - {supply: 73, reference: 36.4}
        - {supply: 74, reference: 36.2}
        - {supply: 75, reference: 36}
        - {supply: 76, reference: 35.8}
        - {supply: 77, reference: 35.6}
        - {supply: 78, reference: 35.4}
        - {supply: 79, reference: 35.2}
        - {supply: 80, reference: 35}
      rebate: {rate: 2}
      surcharge: {rate: 1, count_from: reference}
examples:
  - label: {da: Retur 38 °C, en: Return 38 °C}
    readings: {energy: 18, supply_temp: 59, return_temp: 38}
    figures: [{of: adjustment, printed: -530}]
  - label: {da: Retur 43 °C, en: Return 43 °C}
    readings: {energy: 18, supply_temp: 59, return_temp: 43}
    figures: [{of: adjustment, printed: 0}]
  - label: {da: Retur 48 °C, en: Return 48 °C}
    readings: {energy: 18, supply_temp: 59, return_temp: 48}
    figures: [{of: adjustment, printed: 716}]
