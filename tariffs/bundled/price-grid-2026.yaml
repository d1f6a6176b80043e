format: 1
utility:
  key: price-grid
  name: Eksempelværket (prisskema)
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  demonstration: true
sheet: 2026
title: {da: Motivationstarif 2026, en: Motivation tariff 2026}
valid_from: 2026-01-01
valid_to: 2026-12-31
vat_percent: 25
source:
  da: Skema til aflæsning af motivationstarif 2026, fra et værk, som kilden ikke nævner ved navn
  en: A printed motivation-tariff grid for 2026, from a utility that the source does not name
not_included:
  - {da: Faste bidrag, en: Fixed charges}
  - {da: Abonnement, en: Subscription}
profile: {climate: denmark}
charges:
  - key: energy
    kind: fee
    label: {da: Varmeforbrug, en: Heat}
    quantity: energy
    price: 515.00
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    note:
      da: Kilden siger ikke, hvordan returtemperaturen afrundes. Vi runder til nærmeste hele grad.
      en: The source does not say how the return temperature is rounded. We take the nearest whole degree.
    round_to: 1
    supply_rounding: down
    effect: full_price
    charges: [energy]
    grid:
      columns: [29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46]
      rows:
        - supply: 60
          label: "≥60,00"
          cells: [506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00, 593.75, 602.50, 611.25]
        - supply: 59
          label: "59,00-59,99"
          cells: [497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00, 593.75, 602.50, 611.25]
        - supply: 58
          label: "58,00-58,99"
          cells: [497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00, 593.75, 602.50]
        - supply: 57
          label: "57,00-57,99"
          cells: [488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00, 593.75, 602.50]
        - supply: 56
          label: "56,00-56,99"
          cells: [488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00, 593.75]
        - supply: 55
          label: "55,00-55,99"
          cells: [480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00, 593.75]
        - supply: 54
          label: "54,00-54,99"
          cells: [480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00]
        - supply: 53
          label: "53,00-53,99"
          cells: [471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25, 585.00]
        - supply: 52
          label: "52,00-52,99"
          cells: [471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25]
        - supply: 51
          label: "51,00-51,99"
          cells: [462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50, 576.25]
        - supply: 50
          label: "50,00-50,99"
          cells: [462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50]
        - supply: 49
          label: "49,00-49,99"
          cells: [453.75, 462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75, 567.50]
        - supply: 48
          label: "48,00-48,99"
          cells: [453.75, 462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00, 558.75]
        - supply: 47
          label: "47,00-47,99"
          cells: [445.00, 453.75, 462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25, 550.00]
        - supply: 46
          label: "46,00-46,99"
          cells: [436.25, 445.00, 453.75, 462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50, 541.25]
        - supply: 45
          label: "45,00-45,99"
          cells: [427.50, 436.25, 445.00, 453.75, 462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75, 532.50]
        - supply: 44
          label: "≤44,99"
          cells: [418.75, 427.50, 436.25, 445.00, 453.75, 462.50, 471.25, 480.00, 488.75, 497.50, 506.25, 515.00, 515.00, 515.00, 515.00, 515.00, 515.00, 523.75]
examples:
  - label:
      da: "Eksempel 1: returen er for varm"
      en: "Example 1: the return is too hot"
    readings: {energy: 16, supply_temp: 56.5, return_temp: 39}
    figures:
      - {of: cell, printed: 532.50, label: {da: MWh-pris i skemaet, en: MWh price in the grid}}
      - {printed: 8520}
  - label:
      da: "Eksempel 2: returen er kold"
      en: "Example 2: the return is cold"
    readings: {energy: 16, supply_temp: 56.5, return_temp: 30}
    figures:
      - {of: cell, printed: 497.50, label: {da: MWh-pris i skemaet, en: MWh price in the grid}}
      - {printed: 7960}
