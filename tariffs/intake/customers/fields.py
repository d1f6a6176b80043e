"""One column of a customer list, read cell by cell."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from tariffs.engine.inputs import Input, without_month
from tariffs.engine.money import EXACT, ONE
from tariffs.intake.columns import NumberColumn, cell_figure, value_of
from tariffs.intake.customers.vocabulary import ListColumn
from tariffs.intake.numbers import NumberError, ParsedNumber, not_a_number
from tariffs.intake.rows import in_column
from tariffs.intake.spelling import folded
from tariffs.intake.units import UNITS, same_unit, unit_named, units_of
from tariffs.language import Message, Problem

_SAMPLE = 500
# Temperatures and areas repeat, so most cells of a long list have been read before.
_MOST_KNOWN = 2000
_YES_OR_NO = {
    **dict.fromkeys(("ja", "kylla", "true", "sand", "sant", "tosi", "y", "j", "x", "1"), "yes"),
    **dict.fromkeys(("nej", "ei", "false", "falsk", "falskt", "epatosi", "n", "0"), "no"),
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
        """Take in the column's next cells, each with its row's unit of energy."""
        self._sample = self._sample or list(zip(texts, units, strict=True))[:_SAMPLE]
        if self.numbers.is_settled_for(texts):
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
        """The figure in the reading's own unit. `unit` is the row's unit of energy, if any."""
        cell = (text, unit, type(text))
        if (value := self._known.get(cell)) is None:
            figure = cell_figure(text)
            if figure.suffix and not self._fits(figure.suffix):
                raise not_a_number(text)
            value = self._value(figure, unit, self._mark)
            if len(self._known) < _MOST_KNOWN:
                self._known[cell] = value
        return value

    def _fits(self, suffix: str) -> bool:
        if self._own_unit:
            return bool(unit_named(suffix))
        return same_unit(suffix, self._spec.unit)

    def _value(self, figure: ParsedNumber, unit: str, mark: str) -> Decimal:
        size = self._size
        if figure.suffix and self._own_unit:
            size = self._size_of(figure.suffix)
        elif unit and self.is_energy:
            size = self._size_of(unit)
            if self.column.unit and size != self._size:
                raise Problem(Message("The unit differs from the rest of the column."))
        elif self.is_energy and not self.column.unit and not self.column.exact:
            raise Problem(Message("The unit is missing."))
        value = value_of(figure, mark)
        return value if size == ONE else EXACT.divide(value, size)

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
