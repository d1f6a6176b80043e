"""Prices a cap."""

from collections.abc import Mapping
from decimal import Decimal

from tariffs.engine.bill import BillLine, CapLine
from tariffs.engine.money import NO_MONEY, cents, percent_of
from tariffs.engine.schema import Cap


def price_cap(cap: Cap, lines: Mapping[str, BillLine]) -> CapLine:
    held, other = (
        sum((lines[key].amount for key in keys if key in lines), NO_MONEY)
        for keys in (cap.charges, cap.of)
    )
    result = min([held, *_limits(cap.max_amount, cap.max_percent, other)])
    result = max([result, *_limits(cap.min_amount, cap.min_percent, other)])
    return CapLine(cap, result - held, held, other, None if result == held else result)


def _limits(amount: Decimal | None, percent: Decimal | None, other: Decimal) -> list[Decimal]:
    fixed = [] if amount is None else [cents(amount)]
    return fixed if percent is None else [*fixed, percent_of(other, percent)]
