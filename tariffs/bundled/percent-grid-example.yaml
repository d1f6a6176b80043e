format: 1
utility:
  key: percent-grid
  name: Eksempelværket (procentskema)
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  colour: "#3d4a8a"
  demonstration: true
sheet: example
title: {da: Motivationstarif i procent, en: Motivation tariff in percent}
vat_percent: 25
source:
  da: Udateret tarifskema med beregningseksempel, fra et værk, som kilden ikke nævner ved navn
  en: An undated tariff grid with a worked example, from a utility that the source does not name
notes:
  - da: Priserne er dem fra kildens beregningseksempel.
    en: The prices are those of the source's worked example.
  - da: Kilden nævner hverken afrunding eller skemaets ydergrænser. Vi runder begge temperaturer til nærmeste hele grad, bruger række 56 ved lavere fremløb og stopper ved ±13 %.
    en: The source is silent on rounding and on the grid's ends. We round both temperatures to the nearest degree, use row 56 for a lower supply and stop at ±13 %.
not_included:
  - {da: Eventuelle faste bidrag og abonnement, en: Any fixed charges and subscription}
profile: {climate: denmark}
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 360.00
  - key: water
    kind: fee
    label: {da: Vandmængde, en: Water}
    quantity: volume
    price: 1.20
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    note:
      da: Kildens tekst tager procenten af energiforbruget alene, men dens eksempel tager den af både varme og vand. Vi følger eksemplet. Den beregnes kun for hele år.
      en: The source's prose takes the percentage of energy alone, but its example takes it of both heat and water. We follow the example. It applies to whole years only.
    round_to: 1
    supply_rounding: nearest
    effect: percent
    charges: [energy, water]
    whole_years_only: true
    grid:
      inside_out: true
      columns: [-13, -12, -11, -10, -9, -8, -7, -6, -5, -3, 0, 0, 0, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13]
      rows:
        - supply: 65
          label: 65
          cells: [29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51]
        - supply: 64
          cells: [29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51]
        - supply: 63
          cells: [30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52]
        - supply: 62
          cells: [31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53]
        - supply: 61
          cells: [31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53]
        - supply: 60
          cells: [31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53]
        - supply: 59
          cells: [32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54]
        - supply: 58
          cells: [32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54]
        - supply: 57
          cells: [33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55]
        - supply: 56
          label: 56
          cells: [33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55]
examples:
  - label: {da: Beregningseksempel med 10 % tillæg, en: Worked example with a 10 % surcharge}
    readings: {energy: 18, volume: 573, supply_temp: 65, return_temp: 48}
    figures:
      - {of: charges, charges: [energy], printed: 6480.00}
      - {of: charges, charges: [water], printed: 687.60}
      - label: {da: Moms 25 %, en: VAT 25 %}
        of: charges
        charges: [energy, water]
        vat: only
        printed: 1791.90
      - label: {da: I alt før tillæg, en: Total before the surcharge}
        of: charges
        charges: [energy, water]
        vat: with
        printed: 8959.50
      - {of: cell, printed: 10, label: {da: Tillæg i %, en: Surcharge in %}}
      - {of: adjustment, vat: with, printed: 895.95}
