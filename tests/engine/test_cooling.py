"""Cooling in place of the figures that a statement may lack."""

from decimal import Decimal

import pytest

from tariffs.engine import ReadingError
from tariffs.engine.analysis.savings import one_step_better
from tariffs.engine.explain import steps
from tests.sheets import adjustment, fee, made_up, price, tariff_of

HOUSE = {"energy": "18.1", "area": 130}


@pytest.mark.parametrize(
    ("address", "cooling", "figures"),
    [
        ("price-grid/2026", {"supply_temp": 65, "cooling": "24.9"}, {"return_temp": "40.1"}),
        ("langaa/2024", {"supply_temp": 70, "cooling": 22}, {"return_temp": 48}),
        ("verdo/2023", {"cooling": 20}, {"supply_temp": 60, "return_temp": 40}),
        ("refa/2012", {"supply_temp": 62, "cooling": 17}, {"return_temp": 45}),
        ("refa/2012", {"return_temp": 45, "cooling": 17}, {"supply_temp": 62}),
        ("hofor/2024", {"power": 10, "cooling": 20}, {"volume": "778.3"}),
        ("ishoj/2021", {"cooling": "27.0"}, {"volume": 577}),
    ],
)
def test_cooling_gives_the_bill_and_the_advice_of_the_figures_it_replaces(
    address, cooling, figures
):
    tariff = tariff_of(address)
    rest = {key: value for key, value in cooling.items() if key != "cooling"}
    one, other = price(tariff, **HOUSE, **cooling), price(tariff, **HOUSE, **rest, **figures)
    assert one.totals == other.totals
    assert one.adjustments[0].amount > 0
    assert len({one_step_better(b, b.adjustments[0]).amount for b in (one, other)}) == 1


def test_the_return_that_cooling_gives_is_shown_with_its_arithmetic():
    bill = price(tariff_of("skanderborg-horning/2025"), **HOUSE, supply_temp="66.2", cooling="24.9")
    assert bill.adjustment()[1].total == Decimal("453.36")
    assert bill.values.readings()["return_temp"] == Decimal("41.3")
    first = str(steps(bill, bill.adjustments[0])[0]).replace("\xa0", " ")
    assert first == "Return temperature: 66.2 °C − 24.9 °C = 41.3 °C"


def test_cooling_can_be_given_by_month():
    tariff = tariff_of("goteborg/2024")
    rest = {"energy": 100, "power": 40, "network_return_temp": 41, "supply_temp": 80}
    cooling = {f"cooling_{month:02}": 30 + month for month in range(1, 13)}
    returns = {f"return_temp_{month:02}": 50 - month for month in range(1, 13)}
    assert price(tariff, **rest, **cooling).totals == price(tariff, **rest, **returns).totals


def test_the_sheets_own_figures_win_over_a_cooling_beside_them():
    tariff, figures = tariff_of("ishoj/2021"), {"energy": 1000, "volume": 24000}
    assert price(tariff, **figures, cooling=10).totals == price(tariff, **figures).totals


def test_water_that_has_a_price_is_still_needed():
    tariff = made_up(
        fee("water", quantity="volume", price="2"),
        adjustment(
            measure="cooling", effect="price", rule={"reference": "30", "surcharge": {"rate": "1"}}
        ),
        cooling={"constant": "860"},
    )
    with pytest.raises(ReadingError) as refusal:
        price(tariff, energy=18, cooling=25)
    assert list(refusal.value.errors) == ["volume"]


@pytest.mark.parametrize(
    ("given", "at"),
    [({"cooling": 25}, "supply_temp"), ({"supply_temp": 50, "cooling": 51}, "cooling")],
)
def test_a_return_needs_a_supply_that_can_be_cooled_so_much(given, at):
    with pytest.raises(ReadingError) as refusal:
        price(tariff_of("price-grid/2026"), energy=16, **given)
    assert list(refusal.value.errors) == [at]
