"""A histogram's geometry, for its SVG. The bars lie down, so their labels fit a phone."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.budget.ratemaking.histogram import Bar
from tariffs.engine.money import CENT, trimmed
from tariffs.language import Language, Message

WIDTH, _ROW, _LETTER, _GAP = 340, 20, 7, 6


class DrawnBar(NamedTuple):
    label: str
    customers: str
    direction: str
    top: int
    length: int
    end: int


class Chart(NamedTuple):
    title: str
    width: int
    height: int
    start: int
    bars: list[DrawnBar]


def draw(
    title: Message, bars: Sequence[Bar], language: Language, *, of_changes: bool = True
) -> Chart:
    """Bars of changes are coloured by their direction."""
    labels = [language.say(_label(bar)) for bar in bars]
    start = _LETTER * max(map(len, labels)) + _GAP
    most = max(bar.customers for bar in bars)
    counted = _LETTER * len(language.number(Decimal(most))) + 2 * _GAP
    width = max(WIDTH, start + counted + 100)
    drawn = []
    for at, (bar, label) in enumerate(zip(bars, labels, strict=True)):
        # Rounded up, so that one customer among thousands still shows.
        length = -(-bar.customers * (width - start - counted) // most)
        customers = language.number(Decimal(bar.customers))
        direction = _direction(bar) if of_changes else "mixed"
        drawn.append(DrawnBar(label, customers, direction, at * _ROW, length, start + length))
    return Chart(language.say(title), width, len(bars) * _ROW, start, drawn)


def _direction(bar: Bar) -> str:
    if bar.high is not None and bar.high <= 0:
        return "fall"
    # An open bar can hold both, and the narrowest one at zero holds no change at all.
    return "rise" if bar.low is not None and bar.low >= 0 and bar.high != CENT else "mixed"


def _label(bar: Bar) -> Message:
    low, high = (None if end is None else trimmed(end) for end in (bar.low, bar.high))
    if low is None:
        return Message("under {high}", high=high)
    if high is None:
        return Message("{low} or more", low=low)
    return Message("{low} to {high}", low=low, high=high)
