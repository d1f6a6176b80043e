format: 1
utility:
  key: skanderborg-horning
  name: Skanderborg-Hørning Fjernvarme
  language: da
  currency: DKK
  time_zone: Europe/Copenhagen
  contact_url: https://www.skfj.dk/
  colour: "#1d5c46"
  demonstration: true
sheet: 2025
title: {da: Fjernvarmepriser 2025, en: District-heating prices 2025}
valid_from: 2025-01-01
valid_to: 2025-12-31
vat_percent: 25
source: {da: Tarifblad nr. 155, en: Tariff sheet no. 155}
not_included:
  - da: De lavere effektbidrag for lavenergiklasse 2015 og 2020, som mangler i kilden
    en: The lower capacity charges for low-energy classes 2015 and 2020, which are lost from the source
  - {da: Gebyrer og tilslutning, en: Service fees and connecting}
not_included_in_connection:
  - da: Byggemodningsbidrag i udstykningsområder. Spørg værket.
    en: Site development in new building areas. Ask the utility.
readings:
  - key: area
    kind: number
    help:
      da: Bolig- og erhvervsareal ifølge BBR.
      en: Living and business area as in the building register (BBR).
  - key: customer
    kind: choice
    label: {da: Kundetype, en: Kind of customer}
    help: {da: Står i din aftale med værket., en: It is in your contract.}
    options:
      - {key: home, label: {da: Bolig eller mindre erhverv, en: Home or small business}}
      - {key: flow-limited, label: {da: Erhverv med flowbegrænser, en: Business with a flow limiter}}
    default: home
  - key: reduced_area
    kind: number
    label: {da: Areal med reduktion, en: Area at half rate}
    unit: m²
    help:
      da: Store rum, der sjældent opvarmes, ud over arealet ovenfor. Oftest 0.
      en: Large rooms that are seldom heated, besides the area above. Usually 0.
    default: 0
    usual_from: 15
    usual_to: 50000
  - key: charged_area
    kind: sum
    label: {da: Afregnet areal, en: Chargeable area}
    unit: m²
    terms: [{reading: area}, {reading: reduced_area, weight: 0.5}]
  - key: building
    kind: choice
    label: {da: Bygning, en: Building}
    help: {da: Efter anvendelseskoden i BBR., en: By its use in the building register (BBR).}
    options:
      - {key: detached, label: {da: Fritliggende enfamiliehus, en: Detached house}}
      - {key: terraced, label: {da: "Række-, kæde- eller dobbelthus", en: Terraced or semi-detached house}}
      - {key: flat, label: {da: Etagebolig, en: Flat}}
      - {key: youth-or-senior, label: {da: Ungdoms- eller ældrebolig, en: Youth or senior housing}}
      - {key: business, label: {da: Erhverv eller institution, en: Business or institution}}
      - {key: flow-limited, label: {da: Erhverv med flowbegrænser, en: Business with a flow limiter}}
    default: detached
  - key: dwellings
    kind: number
    label: {da: Antal boliger, en: Number of dwellings}
    help: {da: Hvor mange boliger der tilsluttes., en: How many homes are being connected.}
    default: 1
    minimum: 1
    whole: true
  - key: meter
    kind: choice
    label: {da: Målerstørrelse, en: Meter size}
    help:
      da: Står på måleren. De fleste huse har 1,5 m³.
      en: It is on the meter. Most houses have 1.5 m³.
    options:
      - {key: 1.5, label: {da: "1,5 m³", en: 1.5 m³}}
      - {key: 3.5, label: {da: "3,5 m³", en: 3.5 m³}}
      - {key: 6, label: {da: "6 m³", en: 6 m³}}
      - {key: 10, label: {da: "10 m³", en: 10 m³}}
      - {key: 15, label: {da: "15 m³", en: 15 m³}}
      - {key: 25, label: {da: "25 m³", en: 25 m³}}
    default: 1.5
  - key: leak_control
    kind: choice
    label: {da: Måler med lækagekontrol, en: Meter with leak control}
    help: {da: Står ved abonnementet på din årsopgørelse., en: See the subscription on your statement.}
    options:
      - {key: "no", label: {da: Nej, en: "No"}}
      - {key: "yes", label: {da: Ja, en: "Yes"}}
    default: "no"
  - key: pipe_length
    kind: number
    label: {da: Stikledningens længde, en: Length of the service pipe}
    unit: m
    help: {da: Kun den del der ligger på din egen grund., en: Only the part on your own land.}
    typical: 12
    usual_to: 500
  - key: pipe_diameter
    kind: number
    label: {da: Stikledningens dimension, en: Diameter of the service pipe}
    unit: mm
    help:
      da: Værket oplyser den. Den mindste pris gælder til og med 33,7 mm.
      en: The utility will tell you. The lowest price holds up to 33.7 mm.
    typical: 33.7
    usual_from: 15
    usual_to: 200
profile: {climate: denmark}
charges:
  - key: energy
    kind: fee
    label: {da: Forbrugsbidrag, en: Heat}
    quantity: energy
    price: 466.00
    printed: 582.50
  - key: motivation
    kind: adjustment
    label: {da: Motivationstarif, en: Motivation tariff}
    note:
      da: Kilden nævner hverken afrunding eller loft. Vi regner med brøkdele af grader og uden loft.
      en: The source mentions neither rounding nor a cap. We count fractions of a degree, with no cap.
    effect: percent
    charges: [energy]
    rule:
      neutral_from: 30
      neutral_to: 37
      slide: {supply: 65, per_degree_below: 0.5}
      rebate: {rate: 1}
      surcharge: {rate: 1}
  - key: capacity
    kind: fee
    label: {da: Effektbidrag, en: Capacity charge}
    when: [{reading: customer, one_of: [home]}]
    note:
      da: Satsen mangler i kilden. 12,00 kr pr. m² er oplyst på anden hånd for værkets takstblad 2026.
      en: The rate is lost from the source. 12.00 kr per m² is reported second-hand for the utility's 2026 sheet.
    status: stand_in
    quantity: charged_area
    price: 12.00
    min_quantity: 10
  - key: flow_capacity
    kind: fee
    label: {da: Effektbidrag med flowbegrænser, en: Capacity charge with a flow limiter}
    when: [{reading: customer, one_of: [flow-limited]}]
    quantity: flow
    bands: [{fixed: 4944.00, price: 6360.00}]
  - key: subscription
    kind: fee
    label: {da: Abonnementsbidrag, en: Subscription}
    when: [{reading: leak_control, one_of: ["no"]}]
    choice_prices:
      - {option: 1.5, price: 700.00, printed: 875.00}
      - {option: 3.5, price: 1400.00, printed: 1750.00}
      - {option: 6, price: 2800.00, printed: 3500.00}
      - {option: 10, price: 3100.00, printed: 3875.00}
      - {option: 15, price: 5100.00, printed: 6375.00}
      - {option: 25, price: 8000.00, printed: 10000.00}
    by: meter
  - key: subscription_leak_control
    kind: fee
    label: {da: Abonnementsbidrag med lækagekontrol, en: Subscription with leak control}
    when: [{reading: leak_control, one_of: ["yes"]}]
    choice_prices:
      - {option: 1.5, price: 800.00, printed: 1000.00}
      - {option: 3.5, price: 1600.00, printed: 2000.00}
      - {option: 6, price: 3200.00, printed: 4000.00}
      - {option: 10, price: 4000.00, printed: 5000.00}
      - {option: 15, price: 6000.00, printed: 7500.00}
      - {option: 25, price: 10000.00, printed: 12500.00}
    by: meter
  - key: investment_detached
    kind: fee
    label: {da: "Investeringsbidrag, enfamiliehus", en: "Investment charge, detached house"}
    when: [{reading: building, one_of: [detached]}]
    quantity: dwellings
    period: once
    price: 10725.00
    printed: 13406.25
    covers: {reading: area, up_to: 400}
  - key: investment_terraced
    kind: fee
    label: {da: "Investeringsbidrag, rækkehus", en: "Investment charge, terraced house"}
    when: [{reading: building, one_of: [terraced]}]
    quantity: dwellings
    period: once
    price: 7425.00
    printed: 9281.25
    covers: {reading: area, up_to: 300}
  - key: investment_flat
    kind: fee
    label: {da: "Investeringsbidrag, etagebolig", en: "Investment charge, flat"}
    when: [{reading: building, one_of: [flat]}]
    quantity: dwellings
    period: once
    price: 5775.00
    printed: 7218.75
    covers: {reading: area, up_to: 200}
  - key: investment_youth_or_senior
    kind: fee
    label: {da: "Investeringsbidrag, ungdoms- eller ældrebolig", en: "Investment charge, youth or senior housing"}
    when: [{reading: building, one_of: [youth-or-senior]}]
    quantity: dwellings
    period: once
    price: 4125.00
    printed: 5156.25
    covers: {reading: area, up_to: 150}
  - key: investment_business
    kind: fee
    label: {da: "Investeringsbidrag, erhverv", en: "Investment charge, business"}
    when: [{reading: building, one_of: [business]}]
    quantity: area
    period: once
    price: 66.00
    printed: 82.50
    min_quantity: 10
  - key: investment_flow_limited
    kind: fee
    label: {da: "Investeringsbidrag, flowbegrænser", en: "Investment charge, flow limiter"}
    when: [{reading: building, one_of: [flow-limited]}]
    quantity: flow
    period: once
    price: 45000.00
    printed: 56250.00
    min_quantity: 0.6
  - key: meter_charge
    kind: fee
    label: {da: Målerbidrag, en: Meter charge}
    period: once
    choice_prices:
      - {option: 1.5, price: 3750.00, printed: 4687.50}
      - {option: 3.5, price: 5250.00, printed: 6562.50}
      - {option: 6, price: 7500.00, printed: 9375.00}
      - {option: 10, price: 10500.00, printed: 13125.00}
      - {option: 15, ask_utility: true}
      - {option: 25, ask_utility: true}
    by: meter
  - key: service_pipe
    kind: fee
    label: {da: Stikledningsbidrag, en: Service pipe}
    quantity: pipe_length
    period: once
    bands:
      - {up_to: 33.7, price: 750.00, printed: 937.50}
      - {up_to: 48.3, price: 1050.00, printed: 1312.50}
      - {up_to: 60.3, price: 1200.00, printed: 1500.00}
      - {up_to: 76.1, price: 1500.00, printed: 1875.00}
      - {up_to: 88.9, price: 1650.00, printed: 2062.50}
    by: pipe_diameter
other_prices:
  - label: {da: "Rykkerbrev", en: "Reminder letter"}
    price: 100.00
    vat_free: true
  - label: {da: "Lukkebrev", en: "Closure letter"}
    price: 375.00
    vat_free: true
  - label: {da: "Genoplukning", en: "Reopening"}
    price: 375.00
    printed: 468.75
  - label: {da: "Flytteopgørelse", en: "Statement on moving"}
    price: 270.00
    printed: 337.50
  - label: {da: "Prøvning af måler", en: "Testing the meter"}
    price: 600.00
    printed: 750.00
  - label: {da: "Plombering ved midlertidig afbrydelse", en: "Sealing for a temporary shut-off"}
    price: 500.00
    printed: 625.00
  - label: {da: "Ned- og opregulering af flowbegrænser", en: "Turning a flow limiter down and up again"}
    price: 1000.00
    printed: 1250.00
  - label: {da: "Eksternt signaludtag på måler, årligt", en: "External signal output on the meter, yearly"}
    price: 500.00
    printed: 625.00
  - label: {da: "Rutineudsendelse af målerdata, årligt", en: "Routine delivery of meter data, yearly"}
    price: 500.00
    printed: 625.00
  - label: {da: "Målerombygning til midlertidig batteridrift", en: "Converting the meter to temporary battery power"}
    price: 1125.00
    printed: 1460.25
    erratum:
      da: 1.125,00 kr med moms er 1.406,25 kr. To cifre er byttet om i tarifbladet.
      en: 1,125.00 kr with VAT is 1,406.25 kr. Two digits are swapped on the sheet.
  - label: {da: "Krypteringsnøgle til måler", en: "Meter encryption key"}
    price: 3500.00
    printed: 4375.00
  - label: {da: "Tilskud ved ændring til direkte tilslutning", en: "Grant for converting to a direct connection"}
    price: -2500
    printed: -3125
  - label: {da: "Depositum", en: "Deposit"}
    note:
      da: Fire måneders varmeforbrug, efter en individuel vurdering.
      en: Four months' heat, after an individual assessment.
  - label: {da: "Omlægning af stikledning eller flytning af måler", en: "Rerouting the service pipe or moving the meter"}
    note: {da: De faktiske omkostninger., en: The actual cost.}
  - label: {da: "Rente", en: "Interest"}
    note: {da: Den officielle udlånsrente plus 8 %., en: The official lending rate plus 8 %.}
examples:
  - label: {da: "Flowbegrænser på 1,0 m³/h", en: A flow limiter of 1.0 m³/h}
    readings: {customer: flow-limited, flow: 1.0, energy: 0, supply_temp: 65, return_temp: 35}
    figures:
      - {of: charges, charges: [flow_capacity], printed: 11304.00}
      - {of: charges, charges: [flow_capacity], vat: with, printed: 14130.00}
