"""Turns printed limits, such as ≤30, 101–500 and under 70, into the sheet's own."""

from decimal import ROUND_FLOOR, Decimal
from itertools import pairwise
from typing import NamedTuple

from tariffs.engine.money import ONE, trimmed
from tariffs.intake.pasting.cells import NEXT, Mark, NumberReader, UnusedLine
from tariffs.language import Message, Problem

# Temperatures are read in tenths, and other readings in thousandths at the finest.
_TENTH, _THOUSANDTH = Decimal("0.1"), Decimal("0.001")


class PastedTable(NamedTuple):
    rows: list[dict[str, Decimal]]
    # None if the print does not say.
    limit_starts_next_band: bool | None = None
    # Each is empty if the print does not say.
    price_per: str = ""
    limit_unit: str = ""
    period: str = ""
    unused: tuple[UnusedLine, ...] = ()


def starts(marks: list[Mark], read: NumberReader) -> list[Decimal]:
    """The lowest value under each heading. The lowest heading of all is open downwards."""
    if odd := next((mark for mark in marks if not mark.low), None):
        raise Problem(Message("“{text}” is not a figure.", text=odd.text))
    spans = [sorted(read(text) for text in (mark.low, mark.high) if text) for mark in marks]
    rank = {"<": -2, "≤": -1, ">": 1}
    order = sorted(range(len(marks)), key=lambda i: (spans[i][0], rank.get(marks[i].sign, 0)))
    found = [span[0] for span in spans]
    for lower, index in pairwise(order):
        below, end, sign = marks[lower], spans[lower][-1], marks[index].sign
        if sign in ("<", "≤") or (found[index] <= end and (sign == ">" or below.sign == "≤")):
            found[index] = end if below.sign == "<" else _past(end, below)
        elif sign == below.sign == ">":
            found[index] = _past(found[index], below)
    if len(order) > 1 and marks[order[0]].sign in ("<", "≤"):
        whole = found[order[0]].to_integral_value(ROUND_FLOOR)
        found[order[0]] = whole if whole < found[order[1]] else whole - 1
    return [trimmed(start) for start in found]


def _past(end: Decimal, below: Mark) -> Decimal:
    """The column 39 holds 39.6, but ≤39 does not."""
    step = ONE.scaleb(int(end.as_tuple().exponent))
    return end + (step if below.is_plain else min(step, _TENTH))


def join_steps(
    rows: list[dict[str, Decimal]], marks: list[dict[str, Mark]], read: NumberReader, *, bands: bool
) -> PastedTable:
    """Makes each tier or band start where the last ends. A real gap stays, to be reported."""
    excluded, says_included = [], False
    for (before, row), (earlier, own) in zip(pairwise(rows), pairwise(marks), strict=True):
        row.pop("above", None)
        if (end := before.get("up_to")) is None:
            continue
        upper = own.get("up_to")
        if upper and upper.sign == NEXT:
            row["up_to"] += end
        lower = own.get("above") or (upper if upper and _has_start(upper) else None)
        start = read(lower.low) if lower else end
        if not end <= start <= end + 1:
            row["above"] = start
        limit, sign = earlier["up_to"], lower.sign if lower else ""
        if start > end or sign == ">" or limit.sign == "≤":
            says_included = True
        elif limit.sign == "<" or "<" in limit.text or (lower and _is_from(lower)):
            excluded.append(before)
    if bands and excluded and len(excluded) == len(rows) - 1:
        return PastedTable(rows, True)
    for row in excluded if bands else ():
        row["up_to"] -= _THOUSANDTH
    return PastedTable(rows, False if bands and says_included else None)


def _has_start(mark: Mark) -> bool:
    return bool(mark.high) or mark.sign in (">", "≥")


def _is_from(mark: Mark) -> bool:
    """“70 and over” includes 70. “70 –” does not say."""
    return mark.sign == "≥" and mark.text[-1] not in "-–—−"
