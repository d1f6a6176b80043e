"""Figures far above the rest: error codes, spikes, and jumps between sparse readings."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import median

from tariffs.intake.meter.clock import DAY
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.plausibility.doubts import Doubt
from tariffs.intake.meter.plausibility.season import HeatSpan, as_uses, is_beyond_a_house

# How many times the next highest figure: worth a warning, a code if repeated, surely wrong.
_DOUBTFUL, _CODE, _SURELY_WRONG = 5, 10, 30
MOST_CODES = 3
_LEAST_JUMP_A_MONTH = 1000
# All nines, or the most that 8, 16, 24 or 32 bits hold, with the decimal mark anywhere.
_CODE_DIGITS = re.compile(r"9{3,}|127|255|3276[78]|6553[56]|1677721.*|2147483.*|4294967.*")


def looks_like_a_code(value: Decimal) -> bool:
    digits = "".join(map(str, value.normalize().as_tuple().digits))
    return value == -1 or bool(_CODE_DIGITS.fullmatch(digits))


def error_codes(spans: Sequence[Span], kwh_per_unit: Decimal) -> list[Doubt]:
    """Where a figure far above the rest stands again and again, or has a code's digits."""
    counts = Counter(value for _start, _end, value in spans if value > 0)
    values = sorted(counts)
    codes: set[Decimal] = set()
    for lower, value in reversed(list(pairwise(values[-MOST_CODES - 1 :]))):
        repeated, known = counts[value] > 1, looks_like_a_code(value)
        far = (repeated and value > lower * _CODE) or (known and value > lower * _DOUBTFUL)
        if far and is_beyond_a_house(as_uses((s for s in spans if s[2] == value), kwh_per_unit)[0]):
            codes.update(one for one in values[-MOST_CODES:] if one >= value)
        elif known and repeated and value > lower * 2 and len(values) > 2 * MOST_CODES:
            codes.add(value)
    return [Doubt("error code", a, b) for a, b, value in spans if value < 0 or value in codes]


def spikes(uses: Sequence[HeatSpan]) -> list[Doubt]:
    """A few figures that dwarf the rest are left out. Less extreme ones are only doubted."""
    if not (high := _above_a_gap(uses, _DOUBTFUL)):
        return []
    wrong = _above_a_gap(uses, _SURELY_WRONG)
    if len(wrong) > max(len(uses) // 10, 1):
        wrong = []
    starts = {use.start for use in wrong}
    doubtful = [use for use in high if use.start not in starts]
    return [
        *(Doubt("error code", use.start, use.end) for use in wrong),
        *(Doubt("spike", use.start, use.end) for use in doubtful),
    ]


def _above_a_gap(uses: Sequence[HeatSpan], factor: int) -> list[HeatSpan]:
    """Going up from the median: the first use that leaves the others behind, and all above it."""
    rates = sorted({use.kw for use in uses if use.kwh})
    for lower, rate in pairwise(rates[(len(rates) - 1) // 2 :]):
        if rate <= lower * factor:
            continue
        if found := [use for use in uses if use.kw >= rate and is_beyond_a_house(use)]:
            return found
    return []


def jumps(days: Sequence[HeatSpan]) -> Iterator[Doubt]:
    """Weeks or months that neither their neighbours nor the season explain."""
    usual = median(use.pace for use in days)
    for at, use in enumerate(days):
        beside = [*days[max(at - 1, 0) : at], *days[at + 1 : at + 2]]
        if not use.is_sparse or not use.kwh or not beside:
            continue
        times = use.pace / max(usual, *(other.pace for other in beside), 1)
        excess = use.kwh * (1 - 1 / times) * 30 * DAY / use.length
        if times > 2 and excess > _LEAST_JUMP_A_MONTH and all(use.kw > 1.5 * o.kw for o in beside):
            yield Doubt("jump", use.start, use.end)
