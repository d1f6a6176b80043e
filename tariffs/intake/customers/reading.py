"""Reads a customer list twice: once to see how its figures are written, then row by row."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import chain, islice
from operator import itemgetter
from typing import BinaryIO, NamedTuple

from tariffs.engine import ReadingError, Tariff
from tariffs.engine.inputs import without_month
from tariffs.intake.columns import BLANKS
from tariffs.intake.customers.fields import ChoiceField, NumberField
from tariffs.intake.customers.layout import find_header, find_layout
from tariffs.intake.customers.vocabulary import Vocabulary
from tariffs.intake.rows import MAX_COLUMNS, FileLimits, Row, in_column, some, surplus_cells
from tariffs.intake.tables import SAMPLE_ROWS, read_rows
from tariffs.intake.totals import is_total
from tariffs.language import Message, Problem

LIMITS = FileLimits(megabytes=300, rows=3_000_000)
MAX_ID_LENGTH = 200

_BATCH = 2000


class Customer(NamedTuple):
    row: int
    id: str
    readings: dict[str, Decimal | str]


class BadRow(NamedTuple):
    row: int
    id: str
    causes: list[Message]


class CustomerList(Iterator[Customer | BadRow]):
    """The rows in order. `total`, `notes` and `warnings` are known before the first is taken."""

    def __init__(
        self, file: BinaryIO, tariffs: Sequence[Tariff], options: Mapping[str, str]
    ) -> None:
        self._file, self._options = file, options
        self._vocabulary = vocabulary = Vocabulary(tariffs)
        rows = self._all_rows()
        sample = list(islice(rows, SAMPLE_ROWS))
        self._layout = layout = find_layout(sample, vocabulary, options)
        # A column that is absent reads as empty cells.
        self._id, self._unit = (
            layout.columns[key].at if key in layout.columns else MAX_COLUMNS
            for key in ("id", "unit")
        )
        self._fields = [
            ChoiceField(column, [one.inputs[key] for one in tariffs if key in one.inputs])
            if vocabulary.spec(key).options
            else NumberField(column, vocabulary.spec(key))
            for key, column in layout.columns.items()
            if key not in ("id", "unit")
        ]
        self.ignored_columns = layout.ignored
        self.notes: list[Message] = []
        self.warnings: list[Message] = []
        self.total = self._survey(chain(sample, rows))
        self._rest = map(self._read, self._body(self._all_rows(), []))

    def __next__(self) -> Customer | BadRow:
        return next(self._rest)

    def refused(self, customer: Customer, error: ReadingError) -> BadRow:
        """A customer whom the engine cannot price, with each cause under its column's heading."""
        columns = self._layout.columns
        causes = [
            in_column(columns[key].heading if key in columns else key, cause)
            for key, faults in error.errors.items()
            for cause in faults
        ]
        return BadRow(customer.row, customer.id, causes)

    def _all_rows(self) -> Iterator[Row]:
        return read_rows(
            self._file,
            limits=LIMITS,
            options=self._options,
            fits=lambda sample: bool(find_header(sample, self._vocabulary)),
        )

    def _body(self, rows: Iterator[Row], left_out: list[int]) -> Iterator[Row]:
        header, header_row = self._layout.header, self._layout.header_row
        for row in rows:
            if row.number <= header_row:
                continue
            if row.cells != header and not is_total(row.cell(self._id) or row.cells[0], alone=True):
                yield row
            elif len(left_out) < SAMPLE_ROWS:
                left_out.append(row.number)

    def _survey(self, rows: Iterator[Row]) -> int:
        numbers = [field for field in self._fields if isinstance(field, NumberField)]
        left_out: list[int] = []
        total, width = 0, len(self._layout.header)
        body = self._body(rows, left_out)
        while batch := list(islice(body, _BATCH)):
            total += len(batch)
            whole = [
                cells + [""] * (width - len(cells)) for _, cells in batch if len(cells) <= width
            ]
            units = [cells[self._unit] if self._unit < width else "" for cells in whole]
            for field in numbers:
                field.observe(list(map(itemgetter(field.column.at), whole)), units)
        if not total:
            raise Problem(Message("The list has headings, but no customers."))
        for field in numbers:
            self.notes += field.settle([one.numbers for one in numbers], self._options)
        self._describe(left_out, [field for field in numbers if field.looks_unusual()])
        return total

    def _describe(self, left_out: list[int], unusual: list[NumberField]) -> None:
        for key, column in self._layout.columns.items():
            if key not in ("id", "unit") and column.heading != key:
                label = key if key != without_month(key) else self._vocabulary.spec(key).label
                text = Message(
                    "{reading} is read from “{column}”.", reading=label, column=column.heading
                )
                self.notes.append(text)
        if "id" not in self._layout.columns:
            self.notes.append(Message("The list has no ids, so the row numbers stand in."))
        if self.ignored_columns:
            text = Message("These columns are not used: {columns}.", columns=self.ignored_columns)
            self.warnings.append(text)
        if left_out:
            text = Message(
                "These rows are totals or repeated headings, and are left out: {rows}.",
                rows=some(left_out),
            )
            self.warnings.append(text)
        if unusual:
            self.warnings.append(
                Message(
                    "Most figures in these columns are unusual, so check their unit: {columns}.",
                    columns=[field.column.heading for field in unusual],
                )
            )

    def _read(self, row: Row) -> Customer | BadRow:
        name = str(row.cell(self._id) if "id" in self._layout.columns else row.number)
        if len(row.cells) > len(self._layout.header):
            return BadRow(row.number, name[:MAX_ID_LENGTH], [surplus_cells()])
        causes = []
        if not name:
            causes.append(Message("The id is missing."))
        elif len(name) > MAX_ID_LENGTH:
            causes.append(Message("An id can be at most {most} characters.", most=MAX_ID_LENGTH))
        unit = row.cell(self._unit)
        readings: dict[str, Decimal | str] = {}
        for field in self._fields:
            if text := row.cell(field.column.at):
                try:
                    readings[field.column.key] = field.read(text, unit)
                except Problem as problem:
                    if text.lower() not in BLANKS:
                        causes.append(in_column(field.column.heading, problem.message))
        if causes:
            return BadRow(row.number, name[:MAX_ID_LENGTH], causes)
        return Customer(row.number, name, readings)


def read_customers(
    file: BinaryIO, tariffs: Sequence[Tariff], *, options: Mapping[str, str] = {}
) -> CustomerList:
    """The customers of a seekable file, for these sheets. Raises Problem or Question at once."""
    return CustomerList(file, tariffs, options)
