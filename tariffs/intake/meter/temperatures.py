"""Mean temperatures: from a column of degrees, or from the meter's E8 and E9 registers."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from tariffs.engine.money import CENT, ZERO, as_printed
from tariffs.intake.meter.clock import DAY, month_of
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.year import by_day


class MonthlyMeans:
    """Each month's weighted sum and its weight, so that any months can be averaged."""

    def __init__(self) -> None:
        self._sums: defaultdict[int, Decimal] = defaultdict(Decimal)
        self.weights: defaultdict[int, Decimal] = defaultdict(Decimal)

    def add(self, day: int, weighted: Decimal, weight: Decimal) -> None:
        month = month_of(day)
        self._sums[month] += weighted
        self.weights[month] += weight

    def over(self, months: Iterable[int]) -> Decimal | None:
        known = [month for month in months if month in self.weights]
        if not (weight := sum((self.weights[month] for month in known), ZERO)):
            return None
        return as_printed(sum((self._sums[month] for month in known), ZERO) / weight, CENT)


def from_degrees(degrees: list[Span], weights: list[Span] | None) -> MonthlyMeans:
    """Weighted by the use in `weights`, or else by time."""
    means = MonthlyMeans()
    if weights is None:
        for start, end, value in degrees:
            means.add((start + end) // 2 // DAY, value * (end - start), Decimal(end - start))
        return means
    starts = [span[0] for span in degrees]
    previous = -1
    for start, end, weight in weights:
        middle = (start + end) // 2
        at = bisect_right(starts, middle) - 1
        # The hour that comes twice in autumn has two spans with the same start.
        if at > 0 and starts[at - 1] == starts[at] and previous < at - 1:
            at -= 1
        previous = at
        if at >= 0 and middle < degrees[at][1]:
            means.add(middle // DAY, degrees[at][2] * weight, weight)
    return means


def from_products(
    products: list[Span], volume: list[Span], size: Decimal, weights: dict[int, Decimal] | None
) -> MonthlyMeans:
    """E8 and E9 count m³ × °C, so their rise over the water's is the mean weighted by volume.

    With `weights` by day, each day's mean is weighted by those instead.
    """
    # Only where both are known: a change of meter can leave a hole in one of them.
    shared = {span[:2] for span in products} & {span[:2] for span in volume}
    if len(shared) * 2 > len(volume):
        products, volume = (
            [one for one in all_ if one[:2] in shared] for all_ in (products, volume)
        )
    water = by_day(volume).use
    means = MonthlyMeans()
    for day, product in by_day(products).use.items():
        if day not in water:
            continue
        cubic_metres = water[day] / size
        if weights is None:
            means.add(day, product, cubic_metres)
        elif cubic_metres:
            weight = weights.get(day, ZERO)
            means.add(day, product / cubic_metres * weight, weight)
    return means
