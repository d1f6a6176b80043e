"""A histogram of values that arrive one by one, in memory that does not grow with them."""

from collections import Counter
from decimal import ROUND_FLOOR, Context, Decimal
from itertools import accumulate
from math import floor
from typing import NamedTuple

from tariffs.engine.money import CENT, ONE, cents

# Values are counted by their leading digits. Bars end on round figures, so counts are exact.
_DIGITS = 4
_first_digits = Context(prec=_DIGITS, rounding=ROUND_FLOOR).plus
_MOST_BARS = 14
# The most extreme values share an open bar at each end, so that they do not flatten the rest.
# These are the percentages to try, until no bar holds more than half of the values.
_TAILS = (1, 2, 5, 10)


class Bar(NamedTuple):
    """From `low` up to, not including, `high`. None is an open end."""

    low: Decimal | None
    high: Decimal | None
    customers: int


class Histogram:
    def __init__(self) -> None:
        self._counts: Counter[Decimal] = Counter()
        self._least, self._most = Decimal("Infinity"), Decimal("-Infinity")

    def add(self, value: Decimal) -> None:
        self._counts[_first_digits(value)] += 1
        self._least, self._most = min(self._least, value), max(self._most, value)

    def common_value(self, spread: Decimal) -> Decimal | None:
        """The middle, to two decimals, if there are several values and no more spread than this."""
        if self._counts.total() < 2 or self._most - self._least > spread:
            return None
        return cents((self._least + self._most) / 2)

    def bars(self) -> list[Bar]:
        if not self._counts:
            return []
        scales = [self._bars(*bulk(self._counts, tail)) for tail in _TAILS]
        fullest = [max(bar.customers for bar in bars) for bars in scales]
        # Where most values are the same, no scale spreads them, and the widest is as good as any.
        enough = max(self._counts.total() // 2, min(fullest) * 5 // 4)
        return next(bars for bars, most in zip(scales, fullest, strict=True) if most <= enough)

    def _bars(self, low: Decimal, high: Decimal) -> list[Bar]:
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


def bulk(counts: Counter[Decimal], percent: int) -> tuple[Decimal, Decimal]:
    """The least and the greatest value, once this percentage is set aside at each end."""
    values, everyone = sorted(counts), counts.total()
    so_far = list(zip(values, accumulate(counts[v] for v in values), strict=True))
    tail = everyone * percent // 100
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
