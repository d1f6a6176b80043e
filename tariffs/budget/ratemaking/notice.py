"""How long before new prices start customers must be told."""

from calendar import monthrange
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

USUAL_MONTHS = 1
MATERIAL_MONTHS = 3


def is_material(
    prices: Iterable[tuple[Decimal, Decimal]],
    yearly_rise: Decimal,
    *,
    percent: Decimal,
    per_month: Decimal,
) -> bool:
    """Whether a price (before, after) is up `percent` and the standard house up `per_month`."""
    price_is_up = any(
        after > before and after > 0 and (after - before) * 100 >= before * percent
        for before, after in prices
    )
    return price_is_up and yearly_rise >= per_month * 12


def notice_months(*, material: bool) -> int:
    return MATERIAL_MONTHS if material else USUAL_MONTHS


def last_day_for_notice(start: date, months: int) -> date:
    """So many calendar months before the start."""
    year, month = divmod(start.year * 12 + start.month - 1 - months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))
