"""Some rows of a customer list, read column by column, which is far quicker than by cell."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import zip_longest
from typing import NamedTuple

from tariffs.engine.inputs import TEMPERATURES, without_month
from tariffs.engine.money import ZERO
from tariffs.intake.customers.fields import ChoiceField, NumberField
from tariffs.intake.customers.registers import REGISTERS, used_between
from tariffs.intake.customers.vocabulary import ListColumn
from tariffs.intake.rows import Row, in_column, surplus_cells
from tariffs.language import Message, Problem

# One value for each row. None is a cell that is empty or cannot be read.
ColumnValues = Sequence[Decimal | str | None]


class RowBatch:
    def __init__(self, rows: Sequence[Row], width: int) -> None:
        self.rows = rows
        self.numbers = [row.number for row in rows]
        cells = [row.cells for row in rows]
        # Their cells may have slipped, so none of them is read.
        self.too_wide = [at for at, length in enumerate(map(len, cells)) if length > width]
        for at in self.too_wide:
            cells[at] = []
        self._columns = list(zip_longest(*cells, fillvalue=""))

    def column(self, at: int) -> Sequence[str]:
        """A column that is absent reads as empty cells."""
        return self._columns[at] if at < len(self._columns) else ("",) * len(self.rows)

    def labels(self, at: int) -> Sequence[str]:
        """Like `column`, but of every row, so that a row that is too wide can be named."""
        return [row.cell(at) for row in self.rows] if self.too_wide else self.column(at)


class BatchReadings(NamedTuple):
    """What can be read of a batch and, by the row's place in it, the causes of what cannot."""

    columns: dict[str, ColumnValues]
    causes: dict[int, list[Message]]
    length: int

    def of_row(self, at: int) -> dict[str, Decimal | str]:
        pairs = ((key, values[at]) for key, values in self.columns.items())
        return {key: value for key, value in pairs if value is not None}

    def by_row(self) -> list[dict[str, Decimal | str]]:
        found: list[dict[str, Decimal | str]] = [{} for _row in range(self.length)]
        for key, values in self.columns.items():
            for readings, value in zip(found, values, strict=True):
                if value is not None:
                    readings[key] = value
        return found


def read_batch(
    batch: RowBatch,
    fields: Sequence[ChoiceField | NumberField],
    units_at: Mapping[str, int],
    closing: Mapping[str, ListColumn],
) -> BatchReadings:
    """`closing` has the closing column of each reading that is the difference of two.

    `units_at` has the place of each field's column of units.
    """
    columns: dict[str, ColumnValues] = {}
    causes = {at: [surplus_cells()] for at in batch.too_wide}
    for field in fields:
        column = field.column
        units = batch.column(units_at[column.key])
        columns[column.key], faults = field.read_all(batch.column(column.at), units)
        for at, fault in faults.items():
            causes.setdefault(at, []).append(in_column(column.heading, fault))
    for key, column in closing.items():
        used: list[Decimal | None] = []
        for at, counts in enumerate(zip(*map(columns.pop, REGISTERS[key]), strict=True)):
            try:
                used.append(used_between(*counts))
            except Problem as problem:
                used.append(None)
                causes.setdefault(at, [in_column(column.heading, problem.message)])
        columns[key] = used
    for key, values in columns.items():
        if without_month(key) in TEMPERATURES and ZERO in values:
            # Exports write 0 °C for no reading. Where no heat was used, none is needed.
            heat = columns.get(key.replace(without_month(key), "energy"), [None] * len(values))
            pairs = zip(values, heat, strict=True)
            columns[key] = [value if value or used == 0 else None for value, used in pairs]
    return BatchReadings(columns, causes, len(batch.rows))
