format: 1
utility:
  key: goteborg
  name: Göteborg Energi
  language: sv
  currency: SEK
  time_zone: Europe/Stockholm
  demonstration: true
sheet: 2024
valid_from: 2024-01-01
valid_to: 2024-12-31
vat_percent: 25
readings:
  - key: power
    kind: number
    help:
      sv: Medelvärdet av de tre högsta dygnsmedeleffekterna på tolv månader.
      en: The mean of the three highest daily means in twelve months.
  - key: network_return_temp
    kind: number
    label: {sv: Nätets returtemperatur, en: The network's return temperature}
    unit: °C
    help: {sv: Står på fakturan., en: It is on your invoice.}
    typical: 41
    usual_from: 25
    usual_to: 60
    maximum: 150
notes:
  - sv: Värmebolagets prislista anger inte hur året fördelas på månader. Utan dina egna månader använder vi ett normalår för södra Finland.
    en: The utility's sheet does not say how a year is spread over its months. Without your own months, we use southern Finland's normal year.
profile: {climate: southern_finland}
billing_power: {top_days: 3}
charges:
  - key: power
    kind: fee
    label: {sv: Effekt, en: Power}
    quantity: power
    bands:
      - {up_to: 100, fixed: 10360, price: 1089}
      - {up_to: 250, fixed: 15260, price: 1040}
      - {up_to: 500, fixed: 28260, price: 988}
      - {up_to: 1000, fixed: 55260, price: 934}
      - {up_to: 2500, fixed: 110260, price: 879}
      - {fixed: 252760, price: 822}
  - key: energy
    kind: fee
    label: {sv: Energi, en: Energy}
    quantity: energy
    monthly_prices: [531, 531, 531, 366, 167, 102, 102, 102, 148, 366, 422, 531]
  - key: efficiency
    kind: adjustment
    label: {sv: Effektivitet, en: Efficiency}
    effect: price
    months: [10, 11, 12, 1, 2, 3, 4]
    rule:
      reference_reading: network_return_temp
      rebate: {rate: 7}
      surcharge: {rate: 7}
