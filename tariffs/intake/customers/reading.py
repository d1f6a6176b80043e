"""Reads a customer list three times, so that it never has to fit in memory.

The first pass sees how its figures are written, the second checks the rows against each other,
and the third hands them out.
"""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import chain, dropwhile, islice
from typing import BinaryIO, NamedTuple

from tariffs.engine import Bill, ReadingError, Tariff, quote
from tariffs.engine.inputs import TEMPERATURES, without_month
from tariffs.intake.customers.batch import BatchReadings, RowBatch, read_batch
from tariffs.intake.customers.fields import ChoiceField, NumberField
from tariffs.intake.customers.layout import NO_CUSTOMERS, find_header, find_layout
from tariffs.intake.customers.plausibility import FarRows, RepeatedIds, added_up
from tariffs.intake.customers.registers import READING_OF, REGISTERS, register_of
from tariffs.intake.customers.summary_rows import SummaryRows
from tariffs.intake.customers.unused import UnusedColumns
from tariffs.intake.customers.vocabulary import Vocabulary
from tariffs.intake.rows import MAX_COLUMNS, FileLimits, Row, first_few, in_column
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
        self._id = layout.columns["id"].at if "id" in layout.columns else MAX_COLUMNS
        self._units = {key: layout.unit_column(column) for key, column in layout.columns.items()}
        self._fields = [
            ChoiceField(column, vocabulary.specs(key))
            if vocabulary.spec(key).options
            else NumberField(column, vocabulary.spec(key))
            for key, column in layout.columns.items()
            if key not in ("id", "unit")
        ]
        self._numbers = {f.column.key: f for f in self._fields if isinstance(f, NumberField)}
        # For each reading that is the difference of two columns: the closing one.
        self._closing = {
            key: layout.columns[closing]
            for key, (_opening, closing) in REGISTERS.items()
            if closing in layout.columns and closing not in vocabulary.inputs
        }
        self._summaries = SummaryRows(
            [self._label(r) for r in sample if r.number > layout.header_row]
        )
        self.headings = layout.header
        self.ignored_columns = layout.ignored
        self._not_for = {
            tariff: {key for key in layout.columns if _is_published(tariff, key)}
            for tariff in tariffs
        }
        self.notes: list[Message] = []
        self.warnings: list[Message] = []
        left_out: list[int] = []
        typical = self._survey(self._batches(chain(sample, rows), left_out))
        self._settle_decimal_marks()
        self.total = self._check(typical)
        self._describe(sorted([*left_out, *self._summaries.found]))
        self._rest = chain.from_iterable(map(self._read, self._batches(self._all_rows(), [])))

    def __next__(self) -> Customer | BadRow:
        return next(self._rest)

    def with_cells(self) -> Iterator[tuple[Customer | BadRow, list[str]]]:
        """All the rows from the start, each with its cells as the list has them."""
        for batch in self._batches(self._all_rows(), []):
            yield from zip(self._read(batch), (row.cells for row in batch.rows), strict=True)

    def bill(self, tariff: Tariff, customer: Customer) -> Bill:
        """The customer's bill on one of the list's sheets. Raises ReadingError."""
        return quote(tariff, self.readings_for(tariff, customer))

    def readings_for(self, tariff: Tariff, customer: Customer) -> dict[str, Decimal | str]:
        """What one sheet asks its customers for must not replace what another publishes."""
        if published := self._not_for[tariff]:
            return {key: value for key, value in customer.readings.items() if key not in published}
        return customer.readings

    def refused(self, customer: Customer, error: ReadingError) -> BadRow:
        """A customer whom the engine cannot price, with each cause under its column's heading."""
        columns = self._layout.columns | self._closing
        causes = [
            in_column(columns[key].heading if key in columns else key, cause)
            for key, faults in error.errors.items()
            for cause in faults
        ]
        if (error.errors.keys() & TEMPERATURES & columns.keys()) - customer.readings.keys():
            causes.append(Message("A temperature of 0 °C counts as no reading."))
        return BadRow(customer.row, customer.id, causes)

    def _all_rows(self) -> Iterator[Row]:
        return read_rows(
            self._file,
            limits=LIMITS,
            options=self._options,
            fits=lambda sample: bool(find_header(sample, self._vocabulary)),
        )

    def _label(self, row: Row) -> str:
        """The id, or else the cell where a row of totals would have its name."""
        if name := row.cell(self._id):
            return name
        if "id" not in self._layout.columns:
            return row.cells[0]
        return next((cell for cell in row.cells if is_total(cell, alone=True)), "")

    def _batches(self, rows: Iterator[Row], left_out: list[int]) -> Iterator[RowBatch]:
        """The customers' rows. Those of repeated headings and labelled totals go to `left_out`."""
        header, summaries = self._layout.header, self._summaries
        body = dropwhile(lambda row: row.number <= self._layout.header_row, rows)
        while taken := list(islice(body, _BATCH)):
            batch = RowBatch(taken, len(header))
            if self._are_ordinary(batch):
                yield batch
                continue
            kept = []
            for row in (row for row in taken if row.number not in summaries.found):
                if row.cells != header and not summaries.is_labelled(self._label(row)):
                    kept.append(row)
                elif len(left_out) < SAMPLE_ROWS:
                    left_out.append(row.number)
            if kept:
                yield RowBatch(kept, len(header))

    def _are_ordinary(self, batch: RowBatch) -> bool:
        """True if the ids alone show that every row is a customer's."""
        if "id" not in self._layout.columns or not self._summaries.found.isdisjoint(batch.numbers):
            return False
        ids = batch.labels(self._id)
        return self._layout.header[self._id] not in ids and self._summaries.are_ordinary(ids)

    def _survey(self, batches: Iterator[RowBatch]) -> list[Row]:
        """Shows every cell to its column, and gives rows from all through the list."""
        typical: list[Row] = []
        step = 1
        for batch in batches:
            for key, field in self._numbers.items():
                units = list(batch.column(self._units[key]))
                field.observe(list(batch.column(field.column.at)), units)
            typical += batch.rows[::step]
            if len(typical) > _BATCH:
                typical, step = typical[::2], step * 2
        if not typical:
            raise Problem(NO_CUSTOMERS)
        return typical

    def _settle_decimal_marks(self) -> None:
        columns = [field.numbers for field in self._numbers.values()]
        closing_of = dict(REGISTERS[key] for key in self._closing)
        for key in sorted(self._numbers, key=closing_of.__contains__):
            field = self._numbers[key]
            if key not in closing_of or not field.follow(self._numbers[closing_of[key]]):
                self.notes += field.settle(columns, self._options)

    def _check(self, typical: list[Row]) -> int:
        """Finds the remaining summaries, warns of doubtful rows, and counts the customers."""
        specs = {key: self._vocabulary.spec(key) for key in (*self._numbers, *self._closing)}
        sample = self._readings(RowBatch(typical, len(self._layout.header)))
        far, ids = FarRows(specs, sample.by_row()), RepeatedIds()
        unused = UnusedColumns(self._layout, typical)
        total = 0
        for batch in self._batches(self._all_rows(), []):
            read = self._readings(batch)
            self._compare_rows(batch, read, far)
            unused.check(batch, read)
            named = zip(batch.numbers, batch.labels(self._id), strict=True)
            customers = [pair for pair in named if pair[0] not in self._summaries.found]
            ids.add(customers)
            total += len(customers)
        if found := self._summaries.sum_of_the_rest():
            number, is_sure = found
            if is_sure:
                total -= 1
                self._summaries.found.add(number)
            else:
                text = Message(
                    "Row {row} is the sum of all the others. If it is a total, remove it: it is "
                    "priced as a customer, which doubles the revenue.",
                    row=number,
                )
                self.warnings.append(text)
            far.forget(number)
        self.warnings += [*ids.warnings(), *far.warnings(), *unused.warnings()]
        self._warn_of_columns(far.medians)
        return total

    def _compare_rows(self, batch: RowBatch, read: BatchReadings, far: FarRows) -> None:
        if self._are_ordinary(batch):
            columns = far.size_columns(read)
            self._summaries.add_ordinary(batch.numbers, added_up(columns))
            for at in far.suspects(read, columns):
                if at not in read.causes:
                    readings = read.of_row(at)
                    far.add(batch.numbers[at], readings, far.sizes(readings))
            return
        for at, (row, readings) in enumerate(zip(batch.rows, read.by_row(), strict=True)):
            sizes = far.sizes(readings)
            is_summary = self._summaries.add(row.number, self._label(row), added_up(sizes))
            if not is_summary and at not in read.causes:
                far.add(row.number, readings, sizes)

    def _warn_of_columns(self, medians: Mapping[str, float]) -> None:
        unusual = [
            field.column.heading
            for key, field in self._numbers.items()
            if READING_OF.get(key) not in self._closing and field.looks_unusual()
        ] + [
            column.heading
            for key, column in self._closing.items()
            if key in medians and not self._vocabulary.spec(key).is_usual(Decimal(medians[key]))
        ]
        if unusual:
            self.warnings.append(
                Message(
                    "Most figures in these columns are unusual, so check their unit: {columns}.",
                    columns=unusual,
                )
            )
        for key, column in self._layout.columns.items():
            if register_of(column.heading) == key:
                text = Message(
                    "“{column}” looks like the meter's count, not the use. If it is, the bills "
                    "are far too high.",
                    column=column.heading,
                )
                self.warnings.append(text)

    def _describe(self, left_out: list[int]) -> None:
        for key, column in self._layout.columns.items():
            if key not in ("id", "unit") and column.heading != key:
                label = self._vocabulary.label(key)
                text = Message(
                    "{reading} is read from “{column}”.", reading=label, column=column.heading
                )
                self.notes.append(text)
        if "id" not in self._layout.columns:
            self.notes.append(Message("The list has no ids, so the row numbers stand in."))
        if self.ignored_columns:
            text = Message("These columns are not used: {columns}.", columns=self.ignored_columns)
            (self.warnings if self._layout.may_miss_a_reading else self.notes).append(text)
        for column in self._layout.published:
            text = Message(
                "“{column}” is not used, because the sheet publishes this figure: {reading}.",
                column=column.heading,
                reading=self._vocabulary.spec(column.key).label,
            )
            self.warnings.append(text)
        if left_out:
            text = Message(
                "These rows are totals or repeated headings, and are left out: {rows}.",
                rows=first_few(left_out),
            )
            self.warnings.append(text)

    def _readings(self, batch: RowBatch) -> BatchReadings:
        return read_batch(batch, self._fields, self._units, self._closing)

    def _read(self, batch: RowBatch) -> list[Customer | BadRow]:
        read, numbers = self._readings(batch), batch.numbers
        has_ids = "id" in self._layout.columns
        # As plain text, also where a workbook has a number.
        ids = list(map(str, batch.labels(self._id) if has_ids else numbers))
        for at, name in enumerate(ids):
            if not name:
                read.causes.setdefault(at, []).insert(0, Message("The id is missing."))
            elif len(name) > MAX_ID_LENGTH:
                text = Message("An id can be at most {most} characters.", most=MAX_ID_LENGTH)
                read.causes.setdefault(at, []).insert(0, text)
        rows: list[Customer | BadRow] = list(map(Customer, numbers, ids, read.by_row()))
        for at, causes in read.causes.items():
            rows[at] = BadRow(numbers[at], ids[at][:MAX_ID_LENGTH], causes)
        return rows


def _is_published(tariff: Tariff, key: str) -> bool:
    spec = tariff.inputs.get(without_month(key))
    return bool(spec and spec.published)


def read_customers(
    file: BinaryIO, tariffs: Sequence[Tariff], *, options: Mapping[str, str] = {}
) -> CustomerList:
    """The customers of a seekable file, for these sheets. Raises Problem or Question at once."""
    return CustomerList(file, tariffs, options)
