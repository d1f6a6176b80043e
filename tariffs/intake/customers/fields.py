"""One column of a customer list, read cell by cell."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from tariffs.engine.inputs import Input, without_month
from tariffs.engine.money import EXACT, ONE
from tariffs.intake.columns import BLANKS, NumberColumn, cell_figure, value_of
from tariffs.intake.customers.vocabulary import ListColumn
from tariffs.intake.numbers import (
    NumberError,
    ParsedNumber,
    marks_that_fit,
    not_a_number,
    read_bare_figures,
)
from tariffs.intake.rows import Exact, in_column
from tariffs.intake.spelling import folded
from tariffs.intake.units import UNITS, same_unit, unit_named, units_of
from tariffs.language import Message, Problem

_SAMPLE = 500
# Temperatures and areas repeat, so most cells of a long list have been read before.
_MOST_KNOWN = 2000
# Figures that are rounded or checked as they are read, which is done cell by cell.
_NEEDS_CARE = re.compile(r"[0-9]{10}|[^0-9.,;]")
_YES_OR_NO = {
    **dict.fromkeys(("ja", "kylla", "true", "sand", "sant", "tosi", "y", "j", "x", "1"), "yes"),
    **dict.fromkeys(
        ("nej", "nei", "nein", "ei", "false", "falsk", "falskt", "epatosi", "n", "0"), "no"
    ),
}


def find_answer(text: str, specs: Sequence[Input]) -> str | None:
    """The key of the answer that a cell names."""
    spellings = (text, _YES_OR_NO.get(folded(text), text))
    return next(filter(None, (spec.find_option(one) for one in spellings for spec in specs)), None)


class ChoiceField:
    def __init__(self, column: ListColumn, specs: Sequence[Input]) -> None:
        self.column = column
        self._specs = specs
        self._found: dict[str, str] = {}

    def read(self, text: str, unit: str) -> str:
        """The answer's key. Text that names no answer is left for the engine to refuse."""
        if (key := self._found.get(text)) is None:
            key = find_answer(text, self._specs) or text
            if len(self._found) < _SAMPLE:
                self._found[text] = key
        return key

    def read_all(
        self, texts: Sequence[str], units: Sequence[str]
    ) -> tuple[Sequence[str | None], dict[int, Message]]:
        keys = {text: self.read(text, "") for text in set(texts) if text}
        return list(map(keys.get, texts)), {}


class NumberField:
    def __init__(self, column: ListColumn, spec: Input) -> None:
        self.column = column
        self.numbers = NumberColumn(column.heading)
        self.is_energy = spec.key == "energy"
        self._spec = spec
        self._own_unit = unit_named(spec.unit)
        self._mark = "."
        self._known: dict[tuple[str, str, type], Decimal] = {}
        self._sample: list[tuple[str, str]] = []
        self._doubtful: list[tuple[ParsedNumber, str]] = []
        try:
            self._size = self._size_of(column.unit) if column.unit and self._own_unit else ONE
        except Problem as problem:
            raise Problem(in_column(column.heading, problem.message)) from None

    def observe(self, texts: list[str], units: list[str]) -> None:
        """Take in the column's next cells, each with its row's unit."""
        self._sample = self._sample or list(zip(texts, units, strict=True))[:_SAMPLE]
        if self.numbers.is_settled_for(texts) or self.numbers.has_nothing_new(texts):
            return
        doubtful = self.numbers.doubtful
        # By type too: 1.234 is ambiguous as text, but not as a workbook's number.
        for text, unit, _kind in dict.fromkeys(zip(texts, units, map(type, texts), strict=True)):
            self.numbers.observe(text)
            if len(doubtful) > len(self._doubtful):
                self._doubtful.append((doubtful[-1], unit))

    def settle(self, others: Sequence[NumberColumn], options: Mapping[str, str]) -> list[Message]:
        """Decide the decimal mark, once the whole column has been observed, and say so."""
        self._mark = self.numbers.decimal_mark(
            others, options, lambda mark: self._mostly_usual(self._doubtful, mark)
        )
        return self.numbers.notes(self._mark)

    def follow(self, other: "NumberField") -> bool:
        """Takes the mark of a column that is written alike, if only that one shows it."""
        follows = len(self.numbers.marks) != 1 and bool(
            other.numbers.marks or other.numbers.doubtful
        )
        self._mark = other._mark if follows else self._mark
        return follows

    def looks_unusual(self) -> bool:
        figures = []
        for text, unit in self._sample:
            try:
                figures.append((cell_figure(text), unit))
            except NumberError:
                continue
        used = [(figure, unit) for figure, unit in figures if figure.value]
        return bool(used) and not self._mostly_usual(used, self._mark)

    def read(self, text: str, unit: str) -> Decimal:
        """The figure in the reading's own unit. `unit` is the row's unit, if any."""
        cell = (text, unit, type(text))
        if (value := self._known.get(cell)) is None:
            figure = cell_figure(text)
            if figure.suffix and not self._fits(figure.suffix):
                raise not_a_number(text)
            value = self._value(figure, unit, self._mark)
            if len(self._known) < _MOST_KNOWN:
                self._known[cell] = value
        return value

    def read_all(
        self, texts: Sequence[str], units: Sequence[str]
    ) -> tuple[Sequence[Decimal | None], dict[int, Message]]:
        """What `read` gives for each cell, None for a blank, and the faults by their place."""
        if (figures := self._read_bare(texts, units)) is not None:
            return list(map(figures.get, texts)), {}
        values: list[Decimal | None] = [None] * len(texts)
        faults = {}
        for at, (text, unit) in enumerate(zip(texts, units, strict=True)):
            try:
                values[at] = self.read(text, unit) if text else None
            except Problem as problem:
                if text.lower() not in BLANKS:
                    faults[at] = problem.message
        return values, faults

    def _read_bare(self, texts: Sequence[str], units: Sequence[str]) -> dict[str, Decimal] | None:
        """Each text's value, if they are all bare figures that are written alike."""
        kinds = set(map(type, filter(None, texts)))
        distinct = list(filter(None, set(texts)))
        mark = "." if Exact in kinds else self._mark
        if len(kinds) != 1 or len(set(units)) != 1 or _NEEDS_CARE.search(";".join(distinct)):
            return None
        if mark not in marks_that_fit(distinct):
            return None
        try:
            size = self._size_in("", units[0])
        except Problem:
            return None
        values = read_bare_figures(distinct, mark)
        if size != ONE:
            values = [EXACT.divide(value, size) for value in values]
        return dict(zip(distinct, values, strict=True))

    def _fits(self, suffix: str) -> bool:
        if self._own_unit:
            return bool(unit_named(suffix))
        return same_unit(suffix, self._spec.unit)

    def _value(self, figure: ParsedNumber, unit: str, mark: str) -> Decimal:
        size, value = self._size_in(figure.suffix, unit), value_of(figure, mark)
        return value if size == ONE else EXACT.divide(value, size)

    def _size_in(self, suffix: str, unit: str) -> Decimal:
        """How many of a cell's unit go to the reading's own."""
        size = self._size
        if suffix and self._own_unit:
            size = self._size_of(suffix)
        elif unit and self._is_its_unit(unit):
            size = self._size_of(unit)
            if self.column.unit and size != self._size:
                raise Problem(Message("The unit differs from the rest of the column."))
        elif self.is_energy and not self.column.unit and not self.column.exact:
            raise Problem(Message("The unit is missing."))
        return size

    def _is_its_unit(self, text: str) -> bool:
        """A column of units speaks for the heat, and for other readings that it can measure."""
        if self.is_energy or not (unit := unit_named(text)):
            return self.is_energy
        return bool(self._own_unit) and UNITS[unit].measures == UNITS[self._own_unit or ""].measures

    def _size_of(self, text: str) -> Decimal:
        measures, own_size = UNITS[self._own_unit or ""]
        unit = unit_named(text)
        if not unit or UNITS[unit].measures != measures:
            raise Problem(Message("Use one of: {options}.", options=units_of(measures)))
        return EXACT.divide(UNITS[unit].size, own_size)

    def _mostly_usual(self, figures: list[tuple[ParsedNumber, str]], mark: str) -> bool:
        month, usual = self.column.key != without_month(self.column.key), 0
        for figure, unit in figures:
            try:
                usual += self._spec.is_usual(self._value(figure, unit, mark), month=month)
            except Problem:
                continue
        return usual * 2 > len(figures)
