format: 1
utility:
  key: jamtkraft
  name: Jämtkraft
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: flow
vat_percent: 25
notes:
  - sv: Värmebolagets prislista anger inte hur året fördelas på månader. Utan dina egna månader använder vi ett normalår för södra Finland.
    en: The utility's sheet does not say how a year is spread over its months. Without your own months, we use southern Finland's normal year.
profile: {climate: southern_finland}
not_included:
  - {sv: Energi och effekt, en: Energy and power}
charges:
  - key: flow_item
    kind: adjustment
    label: {sv: Flödespremie, en: Flow item}
    measure: volume_per_mwh
    effect: price
    months: [10, 11, 12, 1, 2, 3, 4]
    rule:
      reference: 19
      rebate: {rate: 3}
      surcharge: {rate: 3}
examples:
  - label: {sv: En månad med lågt flöde, en: A month of low flow}
    readings: {energy_01: 118, volume_01: 2006, energy_02: 0, volume_02: 0, energy_03: 0, volume_03: 0, energy_04: 0, volume_04: 0, energy_05: 0, volume_05: 0, energy_06: 0, volume_06: 0, energy_07: 0, volume_07: 0, energy_08: 0, volume_08: 0, energy_09: 0, volume_09: 0, energy_10: 0, volume_10: 0, energy_11: 0, volume_11: 0, energy_12: 0, volume_12: 0}
    figures: [{printed: -708}]
  - label: {sv: En månad med högt flöde, en: A month of high flow}
    readings: {energy_01: 235.567, volume_01: 5418.041, energy_02: 0, volume_02: 0, energy_03: 0, volume_03: 0, energy_04: 0, volume_04: 0, energy_05: 0, volume_05: 0, energy_06: 0, volume_06: 0, energy_07: 0, volume_07: 0, energy_08: 0, volume_08: 0, energy_09: 0, volume_09: 0, energy_10: 0, volume_10: 0, energy_11: 0, volume_11: 0, energy_12: 0, volume_12: 0}
    figures: [{printed: 2826.80}]
