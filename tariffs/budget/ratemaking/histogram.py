"""A histogram of values that arrive one by one, in memory that does not grow with them."""

from collections import Counter
from decimal import ROUND_FLOOR, Context, Decimal
from itertools import accumulate
from math import floor
from typing import NamedTuple

from tariffs.engine.money import CENT, ONE

# Values are counted by their leading digits. Bars end on round figures, so counts are exact.
_DIGITS = 3
_first_digits = Context(prec=_DIGITS, rounding=ROUND_FLOOR).plus
_MOST_BARS = 14
# The most extreme values share an open bar at each end, so that they do not flatten the rest.
_TAIL = 100


class Bar(NamedTuple):
    """From `low` up to, not including, `high`. None is an open end."""

    low: Decimal | None
    high: Decimal | None
    customers: int


class Histogram:
    def __init__(self) -> None:
        self._counts: Counter[Decimal] = Counter()

    def add(self, value: Decimal) -> None:
        self._counts[_first_digits(value)] += 1

    def bars(self) -> list[Bar]:
        if not self._counts:
            return []
        low, high = self._bulk()
        width = _width(low, high)
        first, last = floor(low / width), floor(high / width)
        counts: Counter[int] = Counter()
        for value, count in self._counts.items():
            counts[min(max(floor(value / width), first - 1), last + 1)] += count
        return [
            Bar(
                at * width if at >= first else None,
                (at + 1) * width if at <= last else None,
                counts[at],
            )
            for at in range(min(counts), max(counts) + 1)
        ]

    def _bulk(self) -> tuple[Decimal, Decimal]:
        values, everyone = sorted(self._counts), self._counts.total()
        so_far = list(zip(values, accumulate(self._counts[v] for v in values), strict=True))
        tail = everyone // _TAIL
        return (
            next(value for value, count in so_far if count > tail),
            next(value for value, count in so_far if count >= everyone - tail),
        )


def _width(low: Decimal, high: Decimal) -> Decimal:
    """The narrowest of 1, 2, 5, 10, 20 … that gives few enough bars."""
    largest = max(abs(low), abs(high), CENT)
    power = max(CENT, ONE.scaleb(largest.adjusted() + 1 - _DIGITS))
    while True:
        for width in (power, 2 * power, 5 * power):
            if floor(high / width) - floor(low / width) < _MOST_BARS:
                return width
        power = power.scaleb(1)
