"""Bars that lie on their side. Floats here are lengths, never money."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple


class Bar(NamedTuple):
    """`parts` are drawn end to end, each with its class. `aside` stands under the label."""

    label: str
    parts: Sequence[tuple[Decimal, str]]
    figure: str
    aside: str = ""
    is_marked: bool = False


class ShownBar(NamedTuple):
    """Each piece is a start and a length out of 100, and a class."""

    bar: Bar
    pieces: list[tuple[float, float, str]]


def present_bars(bars: Sequence[Bar]) -> list[ShownBar]:
    """Draw them to one scale. Below zero, a bar runs to the left."""
    totals = [float(sum(size for size, _name in bar.parts)) for bar in bars]
    low, high = min(0, *totals), max(0, *totals)
    scale, shown = 100 / ((high - low) or 1), []
    for bar, total in zip(bars, totals, strict=True):
        start, pieces = (min(0, total) - low) * scale, []
        for size, name in bar.parts:
            length = abs(float(size)) * scale
            pieces.append((round(start, 2), round(length, 2), name))
            start += length
        shown.append(ShownBar(bar, pieces))
    return shown
