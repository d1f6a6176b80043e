from decimal import Decimal

import pytest

from tariffs.engine import ReadingError
from tests.sheets import amounts, cap, fee, made_up, price, tariff_of

EVEN = {"climate": "even"}


def net(tariff, purpose="year", **readings):
    return str(price(tariff, purpose, **readings).totals.net)


def refusal(tariff, purpose="year", **readings):
    with pytest.raises(ReadingError) as caught:
        price(tariff, purpose, **readings)
    return {key: str(causes[0]) for key, causes in caught.value.errors.items()}


def number(key, **settings):
    return {"key": key, "kind": "number", "label": key, **settings}


def test_a_fee_on_building_volume_uses_a_reading_of_the_sheets_own():
    tariff = made_up(fee("space", quantity="m3", price="4.5"), readings=[number("m3")])
    assert net(tariff, m3=320) == "1440.00"


def test_a_fee_on_three_years_mean_use_rounds_only_its_line():
    years = ["use_1", "use_2", "use_3"]
    mean = {"key": "mean", "kind": "sum", "label": "Mean", "divide_by": 3}
    mean["terms"] = [{"reading": key} for key in years]
    tariff = made_up(fee(quantity="mean", price=100), readings=[*map(number, years), mean])
    assert net(tariff, use_1=17, use_2=18, use_3=20) == "1833.33"


def test_a_tariff_with_no_energy_price_does_not_ask_for_energy():
    tariff = made_up(fee("water", quantity="volume", price=20))
    assert [spec.key for spec in tariff.plan({}).inputs] == ["volume"]
    assert net(tariff, volume=400) == "8000.00"


@pytest.mark.parametrize(("energy", "top_up"), [(1, "1300.00"), (10, "0.00")])
def test_a_minimum_bill_is_a_line_of_its_own(energy, top_up):
    tariff = made_up(
        fee(quantity="energy", price=500),
        fee("meter", price=200),
        cap(charges=["energy", "meter"], min_amount=2000),
    )
    assert amounts(price(tariff, energy=energy))["cap"] == Decimal(top_up)


def test_a_monthly_fee_is_twelve_rounded_months():
    assert net(made_up(fee(quantity="power", period="month", price="10.005")), power=1) == "120.12"


def test_a_line_priced_by_month_is_the_sum_of_its_rounded_months():
    tariff = made_up(fee(quantity="energy", monthly_prices=["0.005"] * 12), profile=EVEN)
    assert net(tariff, **{f"energy_{month:02}": 1 for month in range(1, 13)}) == "0.12"


def test_some_months_but_not_all_are_refused_at_the_missing_ones():
    months = {f"energy_{month:02}": 1 for month in range(1, 12)}
    errors = refusal(tariff_of("optimal-varme/2026"), power=10, return_temp=40, **months)
    assert list(errors) == ["energy_12"]


def test_yearly_energy_is_spread_three_quarters_by_degree_days():
    bill = price(tariff_of("optimal-varme/2026"), energy=100, power=10, return_temp=40)
    january = 100 * (Decimal("0.75") * 712 / 4306 + Decimal("0.25") * 31 / 365)
    assert round(bill.lines[0].workings[0].quantity, 9) == round(january, 9)


@pytest.mark.parametrize(("area", "expected"), [(4, "120.00"), (50, "600.00"), (900, "6000.00")])
def test_the_quantity_is_held_between_its_least_and_greatest(area, expected):
    tariff = made_up(fee(quantity="area", price=12, min_quantity=10, max_quantity=500))
    assert net(tariff, area=area) == expected


def test_the_greatest_amount_applies_after_the_factor():
    tariff = made_up(fee(quantity="area", price=10, factor=2, max_amount=1500))
    assert [net(tariff, area=area) for area in (70, 80)] == ["1400.00", "1500.00"]


@pytest.mark.parametrize(("shifted", "expected"), [(False, "1.00"), (True, "2.00")])
def test_a_limit_belongs_to_the_lower_band_unless_the_sheet_says_otherwise(shifted, expected):
    bands = [{"up_to": 70, "fixed": 1}, {"fixed": 2}]
    tariff = made_up(fee(by="area", bands=bands, limit_starts_next_band=shifted))
    assert net(tariff, area=70) == expected


def test_a_limit_in_gj_is_met_exactly_though_mwh_cannot_hold_it():
    bands = [{"up_to": 100, "price": 1}, {"price": 2}]
    tariff = made_up(fee(quantity="energy", unit="GJ", bands=bands))
    assert net(tariff, energy=100, unit="GJ") == "100.00"


@pytest.mark.parametrize(
    ("gross", "totals"), [(False, "200.00 25.00 225.00"), (True, "180.00 20.00 200.00")]
)
def test_no_vat_is_taken_of_a_vat_free_line(gross, totals):
    tariff = made_up(
        fee(price=100), fee("free", price=100, vat_free=True), prices_include_vat=gross
    )
    assert " ".join(map(str, price(tariff).totals)) == totals


def test_use_past_the_last_known_tier_is_not_priced():
    tariff = tariff_of("ishoj/gas-linked-2021")
    assert net(tariff, energy=1650) == "925233.30"
    assert "above 1,650 MWh" in refusal(tariff, energy="1650.001")["energy"]


def test_a_quantity_below_the_first_band_is_not_priced():
    tariff = made_up(fee(quantity="power", bands=[{"above": 5, "price": 1}]))
    assert "start at 5 kW" in refusal(tariff, power=4)["power"]


PIPE = {"pipe_length": 12, "pipe_diameter": "33.7"}


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        ({}, "23475.00"),
        ({"area": 400}, "23475.00"),
        ({"building": "flat", "dwellings": 10, "area": 900, "meter": "6,0"}, "74250.00"),
        ({"building": "business", "area": 4}, "13410.00"),
        ({"building": "flow-limited", "flow": "0.2", "pipe_diameter": "33.8"}, "43350.00"),
    ],
)
def test_connecting_adds_investment_meter_and_pipe(readings, expected):
    assert net(tariff_of("skanderborg-horning/2025"), "connection", **PIPE | readings) == expected


@pytest.mark.parametrize("reading", [{"meter": 15}, {"area": 401}, {"pipe_diameter": 89}])
def test_what_the_sheet_does_not_price_gets_ask_the_utility(reading):
    errors = refusal(tariff_of("skanderborg-horning/2025"), "connection", **PIPE | reading)
    assert "ask the utility" in errors[next(iter(reading))].lower()


@pytest.mark.parametrize(
    ("address", "readings", "field"),
    [
        ("price-grid/2026", {"energy": -1, "supply_temp": 60, "return_temp": 30}, "energy"),
        ("price-grid/2026", {"energy": 1, "supply_temp": 40, "return_temp": 41}, "return_temp"),
        ("price-grid/2026", {"energy": 1, "supply_temp": 400, "return_temp": 41}, "supply_temp"),
        ("price-grid/2026", {"energy": 1, "return_temp": 41}, "supply_temp"),
        ("ishoj/2021", {"energy": 10, "volume": 0}, "volume"),
        ("ishoj/2021", {"energy": 18100, "volume": 500}, "volume"),
        ("ishoj/2021", {"energy": 10, "volume": 300, "unit": "BTU"}, "unit"),
        ("jamtkraft/flow", {"energy": 10, "volume": 0}, "volume"),
    ],
)
def test_an_impossible_reading_is_refused_at_its_field(address, readings, field):
    assert list(refusal(tariff_of(address), **readings)) == [field]


def test_no_heat_and_no_water_costs_the_fixed_fee():
    assert net(tariff_of("ishoj/2021"), energy=0, volume=0) == "3180.00"


def test_half_a_cent_survives_twelve_months_in_gj():
    months = {f"energy_{month:02}": "1.01" if month == 1 else 25 for month in range(1, 13)}
    # 18,440 + 276.01 ÷ 3.6 × 711 is 72,951.975.
    assert str(price(tariff_of("vemab/2023"), unit="GJ", **months).totals.total) == "72951.98"
