"""Holds each row of a list against the columns that are not priced."""

from collections.abc import Sequence
from decimal import Decimal

from tariffs.engine.inputs import TEMPERATURES
from tariffs.intake.clashes import find_clash
from tariffs.intake.columns import cell_figure, is_figure
from tariffs.intake.customers.batch import BatchReadings, RowBatch
from tariffs.intake.customers.layout import ListLayout
from tariffs.intake.customers.part_years import usual_day, watch_period
from tariffs.intake.customers.registers import register_of
from tariffs.intake.headings import read_heading
from tariffs.intake.rows import MOST_NAMED, Row, first_few
from tariffs.intake.units import UNITS
from tariffs.intake.unused_columns import unused_factor, watch_factor_or_status
from tariffs.language import Message, joined

_CLOSE = Decimal("0.02")


class UnusedColumns:
    def __init__(self, layout: ListLayout, sample: Sequence[Row]) -> None:
        self._names = {key: column.heading for key, column in layout.columns.items()}
        self._factors = [
            text for name in self._names.values() for text in unused_factor(read_heading(name))
        ]
        used = {column.at for column in layout.columns.values()}
        unused = {at: read_heading(text) for at, text in enumerate(layout.header) if at not in used}
        cells = {at: [row.cell(at) for row in sample] for at in unused}
        ends = (usual_day(cells[at]) for at in unused if unused[at].meaning == "end")
        last_day = max(filter(None, ends), default=None)
        self._columns = {
            at: column
            for at, heading in unused.items()
            if (
                column := watch_factor_or_status(heading, cells[at])
                or watch_period(heading, cells[at], last_day)
            )
        }
        # The columns that say again what the priced ones do, and their units.
        self._spare = {
            heading.meaning: (at, UNITS[heading.unit].size if heading.unit in UNITS else 1)
            for at, heading in unused.items()
            if heading.meaning in ("volume", *TEMPERATURES)
            and not (heading.meaning in self._names or heading.unknown)
            and heading.period in (None, "year")
            and heading.kind != "register"
        }
        self._names |= {key: layout.header[at] for key, (at, _size) in self._spare.items()}
        counts = [
            at for at in unused if register_of(unused[at].text) == "energy" and unused[at].unit
        ]
        self._counts = [(at, unused[at]) for at in counts] if len(counts) == 2 else []
        self._clash: Message | None = None
        self._clashing: list[int] = []

    def check(self, batch: RowBatch, read: BatchReadings) -> None:
        for at, column in self._columns.items():
            column.check(batch.column(at), batch.numbers)
        has_twice = self._spare or read.columns.keys() & {"volume", "cooling"}
        # Without a cooling, the water says nothing about the heat.
        known = read.columns.keys() | self._spare.keys()
        has_cooling = "cooling" in known or {"supply_temp", "return_temp"} <= known
        if not (self._counts or (has_twice and has_cooling)):
            return
        for at, row in enumerate(batch.rows):
            if len(self._clashing) < MOST_NAMED and at not in read.causes:
                figures = {k: v for k, v in read.of_row(at).items() if isinstance(v, Decimal)}
                if clash := self._clash_in(row, figures) or self._clash_with_counts(row, figures):
                    self._clash = self._clash or clash
                    self._clashing.append(row.number)

    def _clash_in(self, row: Row, figures: dict[str, Decimal]) -> Message | None:
        """A spare figure such as 1.234 clashes only if it does when it is read either way."""
        clash = None
        for grouped in (True, False):
            spare = {
                key: value / size
                for key, (at, size) in self._spare.items()
                if (value := _figure(row.cell(at), grouped=grouped))
            }
            if not (clash := find_clash(figures | spare, self._name)):
                break
        return clash

    def _name(self, key: str) -> str:
        return self._names.get(key) or self._names.get(f"{key}_end", key)

    def _clash_with_counts(self, row: Row, figures: dict[str, Decimal]) -> Message | None:
        if "energy" not in figures or not self._counts:
            return None
        for grouped in (False, True):
            counts = [_figure(row.cell(at), grouped=grouped) for at, _heading in self._counts]
            if counts[0] is None or counts[1] is None:
                return None
            rise = abs(counts[1] - counts[0]) / UNITS[self._counts[0][1].unit or ""].size
            if abs(rise - figures["energy"]) <= max(rise * _CLOSE, _CLOSE):
                return None
        return Message(
            "“{column}” is not the difference between the readings ({columns}).",
            column=self._name("energy"),
            columns=[heading.text for _at, heading in self._counts],
        )

    def warnings(self) -> list[Message]:
        found = [text for column in self._columns.values() for text in column.warnings()]
        found += self._factors
        if self._clash:
            text = Message(
                "These rows disagree with themselves, so their bills may be wrong: {rows}. In the "
                "first:",
                rows=first_few(self._clashing),
            )
            found.append(joined(" ", [text, self._clash]))
        return found


def _figure(text: str, *, grouped: bool) -> Decimal | None:
    if not is_figure(text):
        return None
    figure = cell_figure(text)
    return figure.grouped if grouped and figure.grouped else figure.value
