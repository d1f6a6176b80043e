# Every cost, sale, gas price and index here is made up, to try the worksheet with.
# None of them is the utility's. The degree days are Dansk Fjernvarme's normal year.
utility: ishoj
name: Illustrative budget 2022 (made-up costs)
worksheet:
  year: 2022
  illustrative: true
  areas:
    - name: Town
      sales: 70000
      costs:
        - {name: Heat bought, amount: 15400000}
        - {name: Network loss, amount: 1750000}
        - {name: Power and water, amount: 700000}
      administration: 3180.00
    - name: New estate
      sales: 12000
      costs:
        - {name: Heat bought, amount: 2640000}
        - {name: Network loss, amount: 420000}
        - {name: Power and water, amount: 150000}
      administration: 3180.00
      connection: {capital: 6000000, area: 25000, bond_rate: 3.2}
  capacity:
    fixed_costs:
      - {name: Fixed charge for transmission, amount: 14200000}
      - {name: Wages and upkeep, amount: 5600000}
      - {name: Depreciation and interest, amount: 3500000}
      - {name: Other income, amount: -500000}
    over_recovery: 300000
    sales: [80000, 82000, 79000, 83000, 81000]
  cooling:
    bonus: 400000
    over_recovery: 10000
    sales: 82000
    weight_factor: 3.3
    network_energy: 81000
    network_volume: 2250000
  gas:
    heating_value: 11
    degree_days: [207, 341, 461, 519, 486, 444, 311, 154, 58, 22, 18, 91]
    base_index: 100
    index: 112
    steps:
      - up_to: 70
        gas_prices: [5.60, 5.70, 5.80, 5.90, 5.80, 5.70, 5.60, 5.50, 5.40, 5.40, 5.50, 5.60]
        running_costs: 190
      - up_to: 225
        gas_prices: [5.50, 5.60, 5.70, 5.80, 5.70, 5.60, 5.50, 5.40, 5.30, 5.30, 5.40, 5.50]
        running_costs: 105
        efficiency: 91
      - up_to: 825
        gas_prices: [5.45, 5.55, 5.65, 5.75, 5.65, 5.55, 5.45, 5.35, 5.25, 5.25, 5.35, 5.45]
        running_costs: 95
        efficiency: 92
      - up_to: 1650
        gas_prices: [5.15, 5.25, 5.35, 5.45, 5.35, 5.25, 5.15, 5.05, 4.95, 4.95, 5.05, 5.15]
        running_costs: 75
        efficiency: 93
      - up_to: 3300
        gas_prices: [5.05, 5.15, 5.25, 5.35, 5.25, 5.15, 5.05, 4.95, 4.85, 4.85, 4.95, 5.05]
        running_costs: 60
        efficiency: 94
      - gas_prices: [4.95, 5.05, 5.15, 5.25, 5.15, 5.05, 4.95, 4.85, 4.75, 4.75, 4.85, 4.95]
        running_costs: 50
        efficiency: 95
  peak_capacity:
    investments:
      - {name: Pellet boiler, capital: 1000000, year: 2019, bond_rate: 4}
      - {name: Flue gas filter, capital: 400000, year: 2022, bond_rate: 3.2}
    wages: 1200000
    common_costs: {amount: 800000, base_index: 100, index: 112}
    buildings:
      property_tax: 100000
      building_insurance: 50000
      contents_insurance: 40000
      grounds: 20000
    other_costs:
      - {name: Tools and cleaning, amount: 90000}
    under_recovery: 25000
  peak_energy:
    sales: 4000
    upkeep: 120000
    fuels:
      - name: Wood pellets, in tonnes
        used: 900
        deliveries:
          - {quantity: 300, price: 1200}
          - {quantity: 500, price: 1300}
          - {quantity: 400, price: 1450}
    power: {quantity: 150000, price: 0.80}
    standby_heat: {quantity: 200, price: 255.00, mean_quantity: 210, capacity_price: 100.00}
    ash: {burnt: 900, percent: 0.5, price: 1000}
    water: {quantity: 300, price: 45}
  forecast: {income: 44000000, costs: 43560000}
