from datetime import date
from decimal import Decimal

import pytest

from tariffs.budget.ratemaking.notice import is_material, last_day_for_notice


@pytest.mark.parametrize(
    ("before", "after", "yearly_rise", "material"),
    [
        ("500", "550", "1200", True),
        ("500", "549.99", "5000", False),
        ("500", "900", "1199.99", False),
        ("0", "1", "1200", True),
        ("0", "0", "1200", False),
    ],
)
def test_a_rise_is_material_only_if_both_limits_are_reached(before, after, yearly_rise, material):
    prices = [(Decimal(before), Decimal(after))]
    limits = {"percent": Decimal(10), "per_month": Decimal(100)}

    assert is_material(prices, Decimal(yearly_rise), **limits) is material


def test_notice_is_counted_in_calendar_months():
    assert last_day_for_notice(date(2027, 1, 1), 3) == date(2026, 10, 1)
    assert last_day_for_notice(date(2028, 3, 31), 1) == date(2028, 2, 29)
