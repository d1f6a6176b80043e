"""Temperatures that no heating water had: error codes, and a return above the supply."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import accumulate

from tariffs.engine.inputs import Input
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.plausibility.doubts import Doubt
from tariffs.intake.meter.plausibility.outliers import MOST_CODES, looks_like_a_code

# In °C. Still water in an empty house can be cold, but it does not freeze.
_COLDEST, _HOTTEST = Decimal(1), Decimal(130)
_FAR_ABOVE_THE_REST = 15
# Two sensors in still water disagree by a little.
_SENSORS_DIFFER_BY = 2


def impossible_degrees(spans: Sequence[Span], spec: Input) -> list[Doubt]:
    counts = Counter(value for _start, _end, value in spans)
    coldest = 0 if spec.key == "cooling" else _COLDEST
    wrong = {value for value in counts if not coldest < value <= (spec.maximum or _HOTTEST)}
    values = sorted(counts.keys() - wrong)
    for at in range(max(len(values) - MOST_CODES, 1), len(values)):
        value, far = values[at], values[at] - values[at - 1] >= _FAR_ABOVE_THE_REST
        unusual, known = not spec.is_usual(value), looks_like_a_code(value)
        stuck = known and unusual and counts[value] > 1
        if stuck or (far and (unusual or known)):
            wrong.update(values[at:])
    if values and values[(len(values) - 1) // 2] < _HOTTEST - 2 * _FAR_ABOVE_THE_REST:
        wrong.update(value for value in values if value > _HOTTEST)
    return [Doubt("impossible", start, end) for start, end, value in spans if value in wrong]


def reversed_degrees(supply: Sequence[Span], back: Sequence[Span]) -> list[Doubt]:
    came = {start: value + _SENSORS_DIFFER_BY for start, _end, value in supply}
    return [Doubt("reversed", a, b) for a, b, value in back if value > came.get(a, value)]


def share_without_degrees(degrees: Sequence[Span], heat: Sequence[Span]) -> float:
    """How much of the heat came while the file gives no temperature."""
    if not heat:
        return 0
    ends = [heat[0][0], *(span[1] for span in degrees)]
    starts = [*(span[0] for span in degrees), heat[-1][1]]
    holes = [Doubt("impossible", a, b) for a, b in zip(ends, starts, strict=True) if a < b]
    return share_of_heat(holes, heat) if holes else 0


def share_of_heat(doubts: Iterable[Doubt], heat: Sequence[Span]) -> float:
    """How much of the heat came in the doubtful times. While none comes, no temperature counts."""
    starts = [span[0] for span in heat]
    sums = list(accumulate((float(span[2]) for span in heat), initial=0.0))

    def until(moment: int) -> float:
        if (at := bisect_right(starts, moment) - 1) < 0:
            return 0
        start, end, value = heat[at]
        return sums[at] + float(value) * min((moment - start) / max(end - start, 1), 1)

    return sum(until(one.end) - until(one.start) for one in doubts) / sums[-1] if sums[-1] else 0
