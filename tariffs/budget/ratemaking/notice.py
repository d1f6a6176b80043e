"""How long before new prices start customers must be told."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from tariffs.engine.periods.calendar import DAY, add_months

USUAL_MONTHS = 1
MATERIAL_MONTHS = 3


def is_material(
    prices: Iterable[tuple[Decimal, Decimal]],
    yearly_rise: Decimal,
    *,
    percent: Decimal,
    per_month: Decimal,
) -> bool:
    """True if any price rises by `percent`, and the standard house pays `per_month` more."""
    price_is_up = any(
        after > before and after > 0 and (after - before) * 100 >= before * percent
        for before, after in prices
    )
    return price_is_up and yearly_rise >= per_month * 12


def notice_months(*, material: bool) -> int:
    return MATERIAL_MONTHS if material else USUAL_MONTHS


def last_day_for_notice(start: date, months: int) -> date:
    """So many calendar months before the start; in a shorter month, its last day."""
    day = add_months(start, -months)
    return day if day.day == start.day else day - DAY
