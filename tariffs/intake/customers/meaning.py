"""Whether a column's cells agree with what it is taken for."""

import re
from collections.abc import Sequence
from statistics import median_low

from tariffs.engine.inputs import TEMPERATURES, Input
from tariffs.intake.columns import BLANKS, cell_figure, is_figure
from tariffs.intake.customers.fields import find_answer
from tariffs.intake.headings import read_heading
from tariffs.intake.rows import Row
from tariffs.intake.totals import is_total
from tariffs.intake.units import UNITS, unit_named, units_of

_SERIAL = re.compile(r"[0-9]{4}")


class SampleCells:
    """The first customers' cells, column by column."""

    def __init__(self, header: Sequence[str], rows: Sequence[Row]) -> None:
        self._header = header
        self._rows = [row for row in rows if not is_total(row.cells[0], alone=True)]

    def filled(self, at: int) -> list[str]:
        return [text for row in self._rows if (text := row.cell(at)).lower() not in BLANKS]

    def agree(self, at: int, specs: Sequence[Input]) -> bool:
        """Whether at least half are figures, or for a choice, answers. Empty columns agree."""
        cells = self.filled(at)
        if specs[0].options:
            return sum(bool(find_answer(text, specs)) for text in cells) * 2 >= len(cells)
        return sum(map(is_figure, cells)) * 2 >= len(cells)

    def are_distinct(self, at: int) -> bool:
        cells = self.filled(at)
        return len(set(cells)) * 2 > len(cells) > 0

    def are_serial_numbers(self, at: int) -> bool:
        cells = self.filled(at)
        return sum(bool(_SERIAL.search(text)) for text in cells) * 2 > len(cells)

    def could_be_the_heats_units(self, at: int) -> bool:
        units = set(map(unit_named, self.filled(at))) - {None}
        return not units or not units.isdisjoint(units_of("energy"))

    def rise(self, opening: int, closing: int) -> bool:
        """Whether the second column's figures are mostly at or above the first's."""
        pairs = [(row.cell(opening), row.cell(closing)) for row in self._rows]
        figures = [map(cell_figure, pair) for pair in pairs if all(map(is_figure, pair))]
        rising = sum(
            (a.grouped or a.value) <= (b.grouped or b.value) or a.value <= b.value
            for a, b in figures
        )
        return rising * 2 > len(figures)

    def could_be_ids(self, at: int) -> bool:
        heading = read_heading(self._header[at])
        decimals = any(is_figure(text) and cell_figure(text).mark for text in self.filled(at))
        named = heading.unit or heading.kind or heading.meaning not in (None, "id", "meter")
        return self.are_distinct(at) and not named and not decimals

    def could_hold(self, at: int, spec: Input) -> bool:
        """Whether a column that no heading claims can be offered without risking a wrong bill."""
        heading, cells = read_heading(self._header[at]), self.filled(at)
        if not cells or not self.agree(at, [spec]):
            return False
        if spec.options:
            return True
        unit = UNITS.get(unit_named(spec.unit) or "")
        if heading.unit and (not unit or UNITS.get(heading.unit, [""])[0] != unit.measures):
            return False
        if spec.key in TEMPERATURES:
            values = [cell_figure(text).value for text in cells if is_figure(text)]
            return heading.meaning in (None, "temperature") and spec.is_usual(median_low(values))
        return heading.meaning is None and heading.kind != "register"
