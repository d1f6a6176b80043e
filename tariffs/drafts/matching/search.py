"""Finds where a document prints one figure of a sheet, in any unit and either VAT form."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from tariffs.drafts.matching.wanted import Wanted
from tariffs.engine.money import CENT, HUNDRED, ONE, PER_MWH, ZERO, cents, without_vat
from tariffs.engine.schema import TariffSheet
from tariffs.intake.price_units import is_convertible
from tariffs.intake.source.figures import MONEY, MONTH, Figure, figures_in
from tariffs.intake.source.prices import price_contexts
from tariffs.intake.units import UNITS

_IN_A_YEAR = {"year": 1, "quarter": 4, "month": 12}
# How far the utility's rounding may move a price that it has converted, as a share of it.
_ROUNDING = Decimal("0.002")
_LAST_PLACES = tuple(map(Decimal, ("0.1", "0.01", "0.001")))
_PERCENT = re.compile("%|pct|pro[cs]ent|per ?cent", re.IGNORECASE)
# A line with more words than this beside its figures is a sentence, and no row of a table.
_MOST_WORDS_IN_A_ROW = 3
_CLOSEST = 12
_LONGEST_QUOTE = 200


class Match(Enum):
    SAME = auto()
    # The figure is the same, but the document has it in the other VAT column.
    OTHER_COLUMN = auto()
    # It fits if the document's figure is in the other VAT form, and nothing says that it is.
    UNSTATED_VAT = auto()
    # The other VAT form, beside the price itself. That one decides, since this may be rounded.
    TWIN = auto()


class _Form(NamedTuple):
    """One way to print a figure, and what the document must then say around it."""

    value: Decimal
    slack: Decimal = ZERO
    unit: str = ""
    scale: Decimal = ONE
    period: str = ""
    is_other_vat: bool = False
    is_bound: bool = False


class Search:
    """A document's figures, which are named by their positions in reading order."""

    def __init__(
        self,
        text: str,
        language: str,
        wanted: list[Wanted],
        mentioned: set[Decimal],
        sheet: TariffSheet,
    ) -> None:
        vat_percent, self.with_vat = sheet.vat_percent, sheet.prices_include_vat
        self.lines = text.split("\n")
        distinct = {replace(one, place=()) for one in wanted}
        expected = {
            form.value for one in distinct for form in self._forms(one) if not form.is_bound
        }
        expected |= {round(value, 2) for value in expected} | mentioned
        self.figures = figures_in(text, language, expected.__contains__)
        prices = {one.value for one in distinct if one.kind == "price"}
        net = {without_vat(price, vat_percent) for price in prices} if self.with_vat else prices
        self._contexts = price_contexts(text, self.figures, vat_percent, set(map(cents, net)))
        self.on_line: dict[int, list[int]] = defaultdict(list)
        for position, figure in enumerate(self.figures):
            self.on_line[figure.line].append(position)
        # In a table, the two ends of a range take one place.
        self._starts = [at for at, figure in enumerate(self.figures) if not figure.ends_range]
        self.slots = [bisect_right(self._starts, at) - 1 for at in range(len(self.figures))]
        self._by_value = sorted(range(len(self.figures)), key=self._value_at)
        self._found: dict[Wanted, dict[int, Match]] = {}

    def matches(self, wanted: Wanted) -> dict[int, Match]:
        # A grid repeats a few figures many times.
        key = replace(wanted, place=wanted.place[:3])
        if key not in self._found:
            found = sorted(self._search(wanted), key=lambda pair: (pair[0], -pair[1].value))
            self._found[key] = dict(found)
        return self._found[key]

    def positions(self, wanted: Wanted) -> list[int]:
        return [at for at, match in self.matches(wanted).items() if match is Match.SAME]

    def is_at(self, wanted: Wanted, position: int) -> bool:
        """Either end of a range will do."""
        matches, end = self.matches(wanted), position + 1
        is_range = 0 < end < len(self.figures) and self.figures[end].ends_range
        return Match.SAME in (matches.get(position), is_range and matches.get(end))

    def around(self, value: Decimal) -> list[int]:
        """Return the positions of the figures that are closest to a value."""
        middle = bisect_left(self._by_value, value, key=self._value_at)
        return self._by_value[max(middle - _CLOSEST, 0) : middle + _CLOSEST]

    def further(self, position: int, slots: int) -> int:
        """Return the position so many places further on, or -1 beyond the document's ends."""
        slot = self.slots[position] + slots
        return self._starts[slot] if 0 <= slot < len(self._starts) else -1

    def line_of(self, position: int) -> int:
        return self.figures[position].line

    def beside(self, position: int) -> list[int]:
        """Return the positions on the same line, its own included."""
        return self.on_line[self.line_of(position)]

    def quote(self, line: int, around: str = "") -> str:
        """Give a line, or the part of a long one in which a figure stands."""
        text = " ".join(self.lines[line - 1].split())
        if len(text) <= _LONGEST_QUOTE:
            return text
        start = max(text.find(" ".join(around.split())) - _LONGEST_QUOTE // 2, 0)
        end = start + _LONGEST_QUOTE
        return "…" * bool(start) + text[start:end] + "…" * (end < len(text))

    def words(self, line: int) -> list[str]:
        return words_in(self.lines[line - 1])

    def could_be(self, wanted: Wanted, position: int) -> bool:
        """Tell whether the figure's unit allows it to be the wanted one, whatever its value."""
        figure = self.figures[position]
        if MONTH in (figure.unit, wanted.unit):
            return figure.unit == wanted.unit
        match wanted.kind:
            case "price":
                # A list may give its unit in a column after the price: "466.00 MWh".
                is_per = figure.unit == wanted.unit and figure.places == 2
                return figure.unit in ("", MONEY) or is_per
            case "percent":
                is_row = len(self.words(figure.line)) <= _MOST_WORDS_IN_A_ROW
                is_likely = is_row or bool(_PERCENT.search(self.lines[figure.line - 1]))
                is_bare = not figure.unit and not self._contexts[position].is_paired
                return figure.unit == "%" or (is_bare and is_likely)
            case "share":
                return figure.unit in ("", "%", "°C")
            case "value":
                return True
            case "limit" | "heading":
                if not wanted.unit:
                    return figure.unit not in (MONEY, "%")
                if wanted.unit == "°C" and self._contexts[position].is_paired:
                    return False
                return not figure.unit or is_convertible(figure.unit, wanted.unit)

    def _value_at(self, position: int) -> Decimal:
        return self.figures[position].value

    def _search(self, wanted: Wanted) -> Iterator[tuple[int, Match]]:
        for form in self._forms(wanted):
            reach = form.value * _ROUNDING if form.slack else ZERO
            first = bisect_left(self._by_value, form.value - reach, key=self._value_at)
            last = bisect_right(self._by_value, form.value + reach, key=self._value_at)
            for position in self._by_value[first:last]:
                figure = self.figures[position]
                rounding = ONE.scaleb(-figure.places) / 2 + form.slack
                if (
                    abs(figure.value - form.value) <= rounding
                    and self.could_be(wanted, position)
                    and _has_its_sign(wanted, figure)
                    and (match := self._judge(wanted, form, position))
                ):
                    yield position, match

    def _judge(self, wanted: Wanted, form: _Form, position: int) -> Match | None:
        figure, context = self.figures[position], self._contexts[position]
        if wanted.kind != "price":
            is_converted = form.unit != wanted.unit
            if wanted.kind in ("share", "value"):
                fits = figure.unit == "%" or not is_converted
            elif figure.unit in UNITS and wanted.unit:
                fits = figure.unit == form.unit
            else:
                fits = not is_converted or form.unit in context.energy_units
            return Match.SAME if fits and (figure.is_bound or not form.is_bound) else None
        if form.unit in PER_MWH and form.unit not in (context.energy_units or [wanted.unit]):
            return None
        # A flat sum may share its line with a price per unit.
        is_flat_beside = form.unit == MONEY and figure.price.per in ("", "each")
        if form.unit and context.per and form.unit not in context.per and not is_flat_beside:
            return None
        period = context.period if wanted.period in _IN_A_YEAR else ""
        if form.scale not in context.scales or form.period != (period or wanted.period):
            return None
        is_other = context.with_vat == (not self.with_vat) and bool(wanted.vat_percent)
        if not form.is_other_vat:
            return Match.OTHER_COLUMN if is_other else Match.SAME
        if context.is_paired:
            return Match.TWIN if is_other else None
        if is_other or (context.with_vat is None and figure.value == abs(wanted.printed or ZERO)):
            return Match.SAME
        return Match.UNSTATED_VAT if context.with_vat is None else None

    def _forms(self, wanted: Wanted) -> Iterator[_Form]:
        value = abs(wanted.value)
        if wanted.kind == "price":
            yield from self._price_forms(wanted)
            return
        for unit, size in _sizes(wanted.unit).items():
            yield _Form(value * size, unit=unit)
        if wanted.kind == "share":
            yield _Form(value * HUNDRED, unit="%")
        if wanted.kind == "heading":
            yield from _range_ends(wanted)

    def _price_forms(self, wanted: Wanted) -> Iterator[_Form]:
        vat = ONE + wanted.vat_percent / HUNDRED
        taxes = {ONE / vat if self.with_vat else vat: True, ONE: False}
        units = _sizes(wanted.unit) if wanted.unit in PER_MWH else {wanted.unit: ONE}
        periods = {wanted.period: ONE}
        if times := _IN_A_YEAR.get(wanted.period):
            periods = {period: Decimal(times) / count for period, count in _IN_A_YEAR.items()}
        # The sheet's price may itself have been rounded from the printed one.
        last_place = min(CENT, ONE.scaleb(int(wanted.value.as_tuple().exponent)))
        for tax, is_other_vat in taxes.items():
            for unit, size in units.items():
                for period, share in periods.items():
                    # Moving the decimal mark rounds nothing.
                    is_exact = (tax * share * size).normalize().as_tuple().digits == (1,)
                    for scale in (ONE, CENT):
                        factor = tax * share / size / scale
                        slack = ZERO if is_exact else last_place * factor / 2
                        value = abs(wanted.value) * factor
                        yield _Form(value, slack, unit, scale, period, is_other_vat)


@lru_cache(maxsize=4096)
def words_in(text: str) -> list[str]:
    """List the words that are long enough to name something."""
    return re.findall(r"[^\W\d_]{3,}", text.casefold())


def _sizes(unit: str) -> dict[str, Decimal]:
    """Say how many of each unit make one of this: 1,000 kWh for MWh."""
    others = (other for other in UNITS if is_convertible(unit, other))
    return {other: UNITS[other].size / UNITS[unit].size for other in others} | {unit: ONE}


def _range_ends(wanted: Wanted) -> Iterator[_Form]:
    """A sheet has 44 for "≤44.99", 40.1 for "over 40", and 100 for the row before "from 101"."""
    value, unit = wanted.value, wanted.unit
    for step in _LAST_PLACES:
        if value % 1 == 0:
            yield _Form(value + 1 - step, unit=unit)
        elif value % 1 in (step, 1 - step):
            yield _Form(round(value, 0), unit=unit)
    yield _Form(value + 1, unit=unit, is_bound=True)
    if wanted.printed:
        yield _Form(wanted.printed, unit=unit)


def _has_its_sign(wanted: Wanted, figure: Figure) -> bool:
    """A rebate is often printed without its minus, and a rule's figures are entered without."""
    return not figure.is_negative or wanted.value <= 0 or "rule" in wanted.place
