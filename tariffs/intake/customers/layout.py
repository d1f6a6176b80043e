"""Which column of a customer list holds which reading."""

from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from tariffs.engine.inputs import without_month
from tariffs.intake.columns import BLANKS, is_figure
from tariffs.intake.customers.meaning import SampleCells
from tariffs.intake.customers.registers import READING_OF, REGISTERS, opening_first, register_of
from tariffs.intake.customers.vocabulary import ListColumn, Vocabulary
from tariffs.intake.headings import column_name, read_heading
from tariffs.intake.questions import ask_column, ask_energy_unit
from tariffs.intake.rows import MAX_COLUMNS, Row
from tariffs.intake.spelling import words
from tariffs.intake.units import unit_named, without_unit
from tariffs.language import Message, Problem

MOST_TITLE_ROWS = 60

NO_CUSTOMERS = Message("The list has headings, but no customers.")


class ListLayout(NamedTuple):
    header: list[str]
    # The number of the last row above the customers.
    header_row: int
    columns: dict[str, ListColumn]
    ignored: list[str]
    # Whether an ignored column could hold a reading for which the sheet's default is used.
    may_miss_a_reading: bool = False
    # Ignored columns that are named after a figure that the sheet publishes.
    published: tuple[ListColumn, ...] = ()

    def unit_column(self, column: ListColumn) -> int:
        """The place of a column's units: just after it, or else where the list has the heat's."""
        following = "".join(self.header[column.at + 1 : column.at + 2])
        if read_heading(following).meaning == "unit":
            return column.at + 1
        return self.columns["unit"].at if "unit" in self.columns else MAX_COLUMNS


def find_header(sample: Sequence[Row], vocabulary: Vocabulary) -> tuple[list[str], int] | None:
    """The row that names most readings, joined with a row of units below it, and its number."""
    best, most = None, 0.0
    for at, row in enumerate(sample[:MOST_TITLE_ROWS]):
        if sum(is_figure(cell) and cell[-1].isdigit() for cell in row.cells) * 2 > len(row.cells):
            continue
        texts, number = row.cells, row.number
        for below in sample[at + 1 : at + 2]:
            units = [unit_named(cell) or "" for cell in below.cells]
            unnamed = units[0] or below.cells[0] in BLANKS
            if unnamed and not any(map(is_figure, below.cells)):
                units += [""] * len(texts)
                texts = [f"{text} {unit}" for text, unit in zip(texts, units, strict=False)]
                number = below.number
        texts = [" ".join(text.split())[:200] for text in texts]
        named = len({one.key for one in _recognised(texts, vocabulary)}) + (len(texts) > 1) / 2
        if named >= 1 and named > most:
            best, most = (texts, number), named
    return best


def _recognised(header: list[str], vocabulary: Vocabulary) -> Iterator[ListColumn]:
    return filter(None, (vocabulary.column(at, text) for at, text in enumerate(header) if text))


def find_layout(
    sample: Sequence[Row], vocabulary: Vocabulary, options: Mapping[str, str]
) -> ListLayout:
    """Raises Problem or Question."""
    if not (found := find_header(sample, vocabulary)):
        raise Problem(
            Message(
                "No headings were found. Start the list with a row such as: {headings}.",
                headings=["id", *vocabulary.needed([])],
            )
        )
    header, number = found
    if not (body := [row for row in sample if row.number > number]):
        raise Problem(NO_CUSTOMERS)
    cells = SampleCells(header, body)
    matcher = _Matcher(header, cells, vocabulary, options)
    columns = _with_energy_units(matcher.match(), options)
    used = {column.at for column in columns.values()}
    ignored = [text for at, text in enumerate(header) if text and at not in used]
    named = (column for column in _recognised(header, vocabulary) if column.at not in used)
    published = {
        without_month(c.key): c for c in named if without_month(c.key) in vocabulary.published
    }
    return ListLayout(
        header, number, columns, ignored, matcher.may_miss_a_reading(), tuple(published.values())
    )


class _Matcher:
    """Gives each reading its column: by an option, else by heading and cells, else by asking."""

    def __init__(
        self,
        header: list[str],
        cells: SampleCells,
        vocabulary: Vocabulary,
        options: Mapping[str, str],
    ) -> None:
        self._header, self._cells = header, cells
        self._vocabulary, self._options = vocabulary, options
        self._columns: dict[str, ListColumn] = {}
        self._candidates: dict[str, list[ListColumn]] = {}
        for column in filter(None, map(self._checked, _recognised(header, vocabulary))):
            self._candidates.setdefault(column.key, []).append(column)
        named = (option.removesuffix("_column") for option in options if option.endswith("_column"))
        self._chosen = [key for key in named if options[f"{key}_column"] and vocabulary.knows(key)]

    def match(self) -> dict[str, ListColumn]:
        vocabulary, columns = self._vocabulary, self._columns
        for key in self._chosen:
            self._ask(key, [])
        wanted = vocabulary.wanted()
        self._take_candidates(wanted, understood=True)
        for key in wanted.intersection(REGISTERS):
            self._take_registers(key)
        if self._missing() != self._missing("cooling"):
            self._take_candidates({"cooling"}, understood="return_temp" in self._candidates)
            # With the cooling, a sheet that only wants the return needs the supply too.
            self._take_candidates(set(self._missing()))
        spared = {"return_temp"} if "cooling" in columns else set()
        self._take_candidates(wanted - spared - {READING_OF.get(key) for key in columns})
        self._take_id()
        while missing := self._missing():
            key = missing[0]
            spare = [at for at in self._spare() if self._cells.could_hold(at, vocabulary.spec(key))]
            if spare and key not in self._chosen:
                self._ask(key, spare)
            if key not in columns:
                raise self._no_column(key)
        return columns

    def may_miss_a_reading(self) -> bool:
        absent = self._vocabulary.wanted().intersection(self._vocabulary.inputs) - self._readings()
        specs = [spec for spec in map(self._vocabulary.spec, absent) if spec.default is not None]
        return any(self._cells.could_hold(at, spec) for at in self._spare() for spec in specs)

    def _checked(self, column: ListColumn) -> ListColumn | None:
        """A heading counts only if its cells agree. Customer can be an id, and Meter a number."""
        if column.key in ("id", "unit"):
            return column
        if self._cells.agree(column.at, self._vocabulary.specs(column.key)):
            return column
        meaning = read_heading(column.heading).meaning
        if meaning == "id" and self._cells.are_distinct(column.at):
            return ListColumn(column.at, column.heading, "id")
        if meaning == "meter" and self._cells.are_serial_numbers(column.at):
            return None
        # Under the reading's own name, each bad cell is reported in its row.
        return column if column.exact else None

    def _readings(self) -> set[str]:
        return {READING_OF.get(key) or without_month(key) for key in self._columns}

    def _missing(self, *more: str) -> list[str]:
        present = self._readings().union(more)
        inputs = self._vocabulary.inputs
        choices = [key for key in present if key in inputs and inputs[key].options]
        return [key for key in self._vocabulary.needed(choices, present) if key not in present]

    def _spare(self) -> list[int]:
        claimed = [
            *self._columns.values(),
            *(c for all_ in self._candidates.values() for c in all_),
        ]
        used = {column.at for column in claimed}
        return [at for at, text in enumerate(self._header) if text and at not in used]

    def _take(self, key: str, at: int) -> None:
        self._columns[key] = ListColumn(
            at, self._header[at], key, without_unit(self._header[at])[1]
        )

    def _take_candidates(self, readings: Container[str], *, understood: bool = False) -> None:
        """With `understood`, a reading whose headings all have words left over has to wait."""
        for key, found in self._candidates.items():
            waits = understood and all(column.unknown for column in found)
            if without_month(key) in readings and key not in self._columns and not waits:
                self._take_candidate(key)

    def _take_candidate(self, key: str) -> None:
        taken = {column.at for column in self._columns.values()}
        free = [column for column in self._candidates.get(key, ()) if column.at not in taken]
        if key not in ("id", "unit"):
            specs = self._vocabulary.specs(key)
            free = [column for column in free if self._cells.agree(column.at, specs)] or free
        elif key == "unit":
            # Another reading can have a column of units too.
            free = [column for column in free if self._cells.could_be_the_heats_units(column.at)]
        free = [column for column in free if column.exact] or free
        free = [column for column in free if not column.unknown] or free
        if key in self._chosen or not free or set(REGISTERS.get(key, ())) & self._columns.keys():
            return
        if (len(free) == 1 and not free[0].unknown) or key == "id":
            self._columns[key] = free[0]
        else:
            self._ask(key, [column.at for column in free])

    def _take_registers(self, key: str) -> None:
        """An opening and a closing reading serve where the list does not give the use."""
        names = REGISTERS[key]
        lacking = [name for name in names if name not in self._columns]
        if key in self._chosen or key in map(without_month, self._columns):
            for name in names:
                self._columns.pop(name, None)
            return
        spec = self._vocabulary.spec(key)
        places = [
            at
            for at in self._spare()
            if register_of(self._header[at]) == key and self._cells.agree(at, [spec])
        ]
        understood = not any(read_heading(self._header[at]).unknown for at in places)
        if len(places) == len(lacking) == 2 and understood:
            ordered = opening_first(self._header, places)
            ordered = ordered or (places if self._cells.rise(*places) else places[::-1])
            for name, at in zip(names, ordered, strict=True):
                self._take(name, at)
        elif len(places) >= len(lacking):
            for name in lacking:
                self._ask(name, places)
        if sum(name in self._columns for name in names) == 1:
            raise self._no_column(next(name for name in names if name not in self._columns))

    def _take_id(self) -> None:
        if "id" in self._columns or "id" in self._chosen:
            return
        spare = self._spare()
        if meters := [at for at in spare if read_heading(self._header[at]).meaning == "meter"]:
            self._take("id", meters[0])
        elif possible := [at for at in spare if self._cells.could_be_ids(at)]:
            self._ask("id", possible)

    def _ask(self, key: str, places: Sequence[int]) -> None:
        """An option can name any column. A question offers only these."""
        unknown = [word for column in self._candidates.get(key, ()) for word in column.unknown]
        places = range(len(self._header)) if self._options.get(f"{key}_column") else places
        offered = {column_name(self._header, at): at for at in places}
        cells = {name: self._cells.filled(at) for name, at in offered.items()}
        name = ask_column(self._options, key, self._vocabulary.label(key), cells, unknown)
        if name in offered:
            self._take(key, offered[name])

    def _no_column(self, key: str) -> Problem:
        counts = [self._header[at] for at in self._spare() if register_of(self._header[at]) == key]
        if counts:
            return Problem(
                Message(
                    "“{column}” is the meter's count, not the use. Add a column with the other "
                    "reading, so that there is an opening and a closing one, or with the use.",
                    column=counts[0],
                )
            )
        return Problem(
            Message(
                "The list has no column for {reading}. Add one with the heading “{key}”.",
                reading=self._vocabulary.label(key),
                key=key,
            )
        )


def _with_energy_units(
    columns: dict[str, ListColumn], options: Mapping[str, str]
) -> dict[str, ListColumn]:
    """`energy` is in MWh, as everywhere. Under another heading, the unit has to be given."""
    energy = [
        c for key, c in columns.items() if READING_OF.get(key, without_month(key)) == "energy"
    ]
    named = {column.unit for column in energy if column.unit}
    for column in energy:
        if column.unit or "unit" in columns:
            continue
        if len(named) == 1:
            unit = min(named)
        elif words(column.heading) == words(column.key) and not options.get("energy_unit"):
            unit = "MWh"
        else:
            unit = ask_energy_unit(options, column.heading)
        columns[column.key] = column._replace(unit=unit)
    return columns
