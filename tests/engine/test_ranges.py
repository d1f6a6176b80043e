"""A charge that a range rules out asks for nothing."""

from datetime import date
from decimal import Decimal

import pytest

from tariffs.engine import ReadingError
from tariffs.engine.periods import cover, price_period
from tests.sheets import amounts, decimals, fee, made_up, price, tariff_of

SIZES = [{"key": "small", "label": "Small"}, {"key": "large", "label": "Large"}]
LARGE = {"reading": "all_area", "above": "500"}
TARIFF = made_up(
    fee(quantity="energy", price="500"),
    fee("power", quantity="power", price="100", when=[LARGE]),
    fee("meter", price="900", when=[{"reading": "size", "one_of": ["large"]}, LARGE]),
    readings=[
        {"key": "all_area", "kind": "sum", "label": "All", "terms": [{"reading": "area"}]},
        {"key": "size", "kind": "choice", "label": "Size", "options": SIZES},
    ],
)


def test_a_small_house_gives_neither_power_nor_meter_size():
    assert amounts(price(TARIFF, energy=10, area=130)) == decimals(energy="5000.00")


def test_a_large_one_is_asked_for_both():
    with pytest.raises(ReadingError) as refusal:
        price(TARIFF, energy=10, area=501)
    assert set(refusal.value.errors) == {"power", "size"}


def test_a_period_needs_no_more_than_a_year_does():
    days = cover({"sheet": TARIFF}, date(2026, 1, 1), date(2026, 3, 31))
    assert price_period(days, decimals(energy=4, area=130)).totals.net == Decimal(2000)


def test_a_waived_adjustment_needs_no_measure_but_shows_one_that_is_given():
    tariff = tariff_of("refa/2012")
    without = price(tariff, energy=10, return_temp=35).adjustments[0]
    given = price(tariff, energy=10, return_temp=35, supply_temp=55).adjustments[0]
    assert (without.waived, without.position, given.position.measure) == (True, None, 20)
