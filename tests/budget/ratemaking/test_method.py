from decimal import Decimal
from functools import reduce
from operator import getitem

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.budget.ratemaking.capacity import Capacity, capacity_price
from tariffs.budget.ratemaking.capital import Investment, capital_cost
from tariffs.budget.ratemaking.connection import Connection, connection_price
from tariffs.budget.ratemaking.cooling import CoolingTariff, cooling_tariff, mean_cooling
from tariffs.budget.ratemaking.energy import energy_price
from tariffs.budget.ratemaking.forecast import check_forecast
from tariffs.budget.ratemaking.fuel import Fuel, fuel_cost
from tariffs.budget.ratemaking.gas import GasLinked, gas_prices
from tariffs.budget.ratemaking.interest import HALF_A_PERCENT, interest_rate
from tariffs.budget.ratemaking.offers import offers
from tariffs.budget.ratemaking.peak_capacity import monthly_payment
from tariffs.budget.ratemaking.peak_energy import peak_energy_price
from tariffs.budget.ratemaking.worksheet import WorksheetContent, calculate
from tariffs.engine import SheetError
from tariffs.engine.checks import parse_model
from tariffs.language import get_language
from tests.budget.ratemaking.worksheets import shipped, worksheet

SALES = [80_000, 82_000, 79_000, 83_000, 81_000]


def written(step):
    say = get_language("en", "DKK").say
    return f"{say(step.arithmetic)} = {say(step.result)}".replace("\u00a0", " ")


def capacity(**settings):
    costs = [{"name": "All", "amount": 22_500_000}]
    return capacity_price(Capacity(**{"fixed_costs": costs, "sales": SALES, **settings}))


def cooling(**settings):
    return CoolingTariff(**shipped()["cooling"] | settings)


def test_each_supply_area_has_its_own_energy_price():
    prices = [energy_price(area).value for area in worksheet().areas]
    assert prices == [Decimal("255.00"), Decimal("267.50")]


def test_the_capacity_price_is_the_fixed_costs_over_the_mean_of_five_years():
    price = capacity()
    assert price.value == Decimal("277.78")
    assert [written(step) for step in price.steps[1:]] == [
        "(80,000 + 82,000 + 79,000 + 83,000 + 81,000) ÷ 5 = 81,000 MWh",
        "22,500,000 ÷ 81,000 MWh = 277.78 kr/MWh",
    ]


def test_over_recovery_lowers_the_capacity_price_and_under_recovery_raises_it():
    assert capacity(over_recovery=810_000).value == Decimal("267.78")
    assert capacity(under_recovery=810_000).value == Decimal("287.78")


def test_the_mean_takes_the_latest_years():
    assert capacity(sales=[1, *SALES]).value == Decimal("277.78")
    assert capacity(years=2).value == Decimal("274.39")


def test_the_cooling_tariff_shares_out_the_bonus_with_last_years_balance():
    assert cooling_tariff(cooling()).value == Decimal("16.50")
    short = cooling(over_recovery=None, under_recovery=72_000)
    assert cooling_tariff(short).value == Decimal("13.20")
    assert cooling_tariff(cooling(incentive=82_000)).value == Decimal("19.80")


def test_the_weight_factor_can_come_from_last_year():
    last_year = {"tariff": "16.20", "sales": 80_000, "bonus": 432_000}
    worked = cooling_tariff(cooling(weight_factor=None, last_year=last_year))
    assert written(worked.steps[1]) == "16.20 × 80,000 ÷ 432,000 = 3"
    assert worked.value == Decimal("15.00")


@pytest.mark.parametrize(("energy", "degrees"), [(30_499, 30), (30_500, 31)])
def test_the_networks_mean_cooling_is_in_whole_degrees(energy, degrees):
    assert mean_cooling(cooling(network_energy=energy, network_volume=860_400)).value == degrees


@pytest.mark.parametrize(
    ("bond", "used"), [("3.2", "3.5"), ("3.5", "3.5"), ("3.51", "4"), ("0", "0")]
)
def test_the_bond_rate_is_rounded_up_to_half_a_percent(bond, used):
    assert interest_rate(Decimal(bond), HALF_A_PERCENT).value == Decimal(used)


def test_connection_per_square_metre_is_a_ten_year_annuity():
    price = connection_price(Connection(capital=6_000_000, area=25_000, bond_rate="3.2"))
    assert price.value == Decimal("28.86")
    assert [written(step) for step in price.steps] == [
        "3.2 % rounded up to the nearest 0.5 % = 3.5 %",
        "6,000,000 × 0.035 ÷ (1 − 1 ÷ (1 + 0.035)^10) = 721,448.21 kr",
        "721,448.21 ÷ 25,000 m² = 28.86 kr/m²",
        "28.86 ÷ 12 = 2.405 kr/m²",
    ]


def test_without_interest_the_annuity_is_equal_parts():
    free = Connection(capital=6_000_000, area=25_000, bond_rate=0, years=20)
    assert connection_price(free).value == Decimal("12.00")


def gas(prices, **settings):
    step = {"gas_prices": prices, "running_costs": 100, "efficiency": 90}
    days = [300, 100, *[0] * 10]
    return GasLinked(degree_days=days, base_index=100, index=110, steps=[step], **settings)


def test_a_gas_step_is_ninety_percent_of_gas_running_costs_and_loss():
    # Gas (300 × 400 + 100 × 600) ÷ 400 = 450, running costs 110, loss 450 ÷ 0.9 − 450 = 50.
    (price,) = gas_prices(gas([400, 600, *[9999] * 10]))
    assert written(price.steps[-1]) == "90 % × (450 + 110 + 50) = 549.00 kr/MWh"
    assert gas_prices(gas([400, 600, *[0] * 10], share=80))[0].value == Decimal("488.00")


def test_gas_prices_can_be_per_cubic_metre():
    (price,) = gas_prices(gas(["4.4", "6.6", *[0] * 10], heating_value=11))
    assert price.value == Decimal("549.00")


def boiler(year):
    investment = Investment(name="Boiler", capital=1_000_000, year=2020, bond_rate=4)
    return capital_cost(investment, year, HALF_A_PERCENT).value


@pytest.mark.parametrize(
    ("year", "cost"), [(2019, 0), (2020, 140_000), (2023, 128_000), (2029, 104_000), (2030, 0)]
)
def test_a_boilers_capital_cost_falls_as_it_is_paid_off(year, cost):
    assert boiler(year) == cost


def test_the_capital_formula_repays_the_capital_with_interest_on_what_is_left():
    interest = sum(left * Decimal("0.04") for left in range(100_000, 1_000_001, 100_000))
    assert sum(map(boiler, range(2000, 2050))) == 1_000_000 + interest


def test_fuel_is_valued_first_in_first_out():
    cost = fuel_cost(Fuel(**shipped()["peak_energy"]["fuels"][0]))
    assert written(cost.steps[0]) == "300 × 1,200 + 500 × 1,300 + 100 × 1,450 = 1,155,000.00 kr"


def test_the_monthly_capacity_payment_is_a_twelfth_of_productions_fixed_costs():
    payment = monthly_payment(worksheet().peak_capacity, 2022)
    assert written(payment.steps[-2]) == (
        "128,000 + 54,000 + 1,200,000 + 896,000 + 78,000 + 39,000 + 34,000 + 15,000 + 90,000 "
        "+ 25,000 = 2,559,000.00 kr"
    )
    assert payment.value == Decimal("213250.00")


def test_the_peak_energy_price_covers_upkeep_fuel_power_standby_heat_ash_and_water():
    price = peak_energy_price(worksheet().peak_energy)
    assert written(price.steps[-2]) == (
        "120,000 + 1,155,000 + 120,000 + 72,000 + 4,500 + 13,500 = 1,485,000.00 kr"
    )
    assert price.value == Decimal("371.25")


@pytest.mark.parametrize(
    ("income", "new_prices", "shown"),
    [
        (102_000, False, "2 %"),
        (98_000, False, "-2 %"),
        (102_001, True, "2.001 %"),
        (97_000, True, "-3 %"),
    ],
)
def test_a_forecast_more_than_two_percent_off_calls_for_new_prices(income, new_prices, shown):
    verdict = check_forecast(Decimal(income), Decimal(100_000))
    assert verdict.calls_for_new_prices == new_prices
    assert written(verdict.step).endswith(f"= {shown}")


def changed(place, value):
    document = shipped()
    reduce(getitem, place[:-1], document)[place[-1]] = value
    return document


def faults_in(document):
    try:
        return calculate(parse_model(WorksheetContent, document)).faults
    except SheetError as error:
        return error.faults


@pytest.mark.parametrize(
    ("place", "value", "cause"),
    [
        (("areas", 1, "sales"), 0, "more than zero"),
        (("areas", 1, "costs"), [], "at least one cost"),
        (("areas", 1, "connection", "area"), 0, "more than zero"),
        (("areas", 1, "connection", "years"), 0, "at least 1"),
        (("capacity", "sales"), [0] * 5, "more than zero"),
        (("capacity", "sales"), [1] * 4, "sales of 5 years"),
        (("capacity", "fixed_costs"), [{"name": "Income", "amount": -1}], "less than nothing"),
        (("cooling", "weight_factor"), None, "either the weight factor"),
        (("cooling", "network_volume"), 10, "Check both figures"),
        (("gas", "degree_days"), [0] * 12, "not all of them zero"),
        (("gas", "steps", 2, "gas_prices"), [1] * 11, "not 11"),
        (("gas", "steps", 2, "up_to"), 100, "rising order"),
        (("gas", "steps", 2, "up_to"), None, "Only the last row"),
        (("gas", "steps", 2, "efficiency"), 101, "at most 100"),
        (("peak_energy", "fuels", 0, "used"), 1201, "only 1,200"),
        (("forecast", "costs"), 0, "more than zero"),
    ],
)
def test_a_figure_that_gives_no_price_is_named_at_its_place(place, value, cause):
    (fault,) = faults_in(changed(place, value))
    assert fault.place == place
    assert cause in str(fault.message)


def test_a_fault_in_one_part_leaves_the_others_worked_out():
    workings = calculate(parse_model(WorksheetContent, changed(("capacity", "sales"), []))).workings
    assert not workings["capacity"]
    assert len(workings["gas"]) == 6


def figures_in(part, place=()):
    if isinstance(part, dict | list):
        for key, inner in part.items() if isinstance(part, dict) else enumerate(part):
            yield from figures_in(inner, (*place, key))
    elif part[-1].isdigit() and "year" not in place:
        yield place


@given(st.data())
def test_extreme_figures_give_prices_or_faults_and_never_a_crash(data):
    document = shipped()
    extremes = st.sampled_from(["0", "0.000000001", "100", "999999999999.999999999"])
    for place in data.draw(st.lists(st.sampled_from(list(figures_in(document))), max_size=12)):
        reduce(getitem, place[:-1], document)[place[-1]] = data.draw(extremes)
    assert faults_in(document) or len(offers(parse_model(WorksheetContent, document))) == 4
