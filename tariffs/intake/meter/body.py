"""Collects the rows below a meter file's headings, and leaves out totals and forecasts."""

import re
from collections import deque
from collections.abc import Iterable

from tariffs.intake.columns import is_figure
from tariffs.intake.heading_words import is_forecast
from tariffs.intake.meter import layout
from tariffs.intake.meter.refusals import not_a_date, not_a_meter_file
from tariffs.intake.meter.report import Remarks
from tariffs.intake.meter.stamps import Stamp, read_stamp
from tariffs.intake.numbers import is_year
from tariffs.intake.rows import Row, first_few, in_row, surplus_cells
from tariffs.intake.totals import is_total
from tariffs.language import Message, Problem

MAX_FIGURES = 4_000_000

_ENTITY = re.compile(r"[a-z_]+\.\w+")


class DataRows:
    def __init__(
        self,
        header: layout.HeaderRow,
        time: layout.TimeColumns,
        measured: list[int],
        labels: list[int],
        texts: list[int],
    ) -> None:
        """`texts` are the columns of words, where a row can be marked as a forecast."""
        self._texts = texts
        self._forecasts: list[int] = []
        self._header, self._time, self._measured = header, time, measured
        self.numbers: list[int] = []
        self.starts: list[Stamp] = []
        self.ends: list[Stamp] = []
        self.days: set[str] = set()
        self.cells: dict[int, list[str]] = {at: [] for at in measured + labels}

    def read(self, rows: Iterable[Row], remarks: Remarks) -> None:
        times = layout.RowTimes(self._time, self._header)
        width, most_rows = len(self._header.headings), MAX_FIGURES // max(len(self.cells), 1)
        columns = [(at, cells.append) for at, cells in self.cells.items()]
        left_out: list[int] = []
        # Figures without a date pass as a total only above or below all the readings.
        undated: Row | None = None
        last_two: deque[Row] = deque(maxlen=2)
        for row in rows:
            if not (time := times.read(row)):
                if self._needs_date(row) and self.numbers:
                    undated = undated or row
                left_out.append(row.number)
                continue
            if undated:
                raise self._no_date(undated)
            number, cells = row
            if len(cells) < width:
                cells = cells + [""] * (width - len(cells))
            elif len(cells) > width and is_figure(cells[width]):
                raise in_row(number, surplus_cells())
            if self._texts and any(is_forecast(cells[at]) for at in self._texts):
                self._forecasts.append(number)
                continue
            if len(self.numbers) >= most_rows:
                raise Problem(
                    Message("The file can hold at most {most} figures.", most=MAX_FIGURES)
                )
            last_two.append(row)
            self.numbers.append(number)
            self.starts.append(time[0])
            if time[1]:
                self.ends.append(time[1])
            for at, keep in columns:
                keep(cells[at])
        if not self.numbers:
            raise Problem(self._forecast_warning()) if self._forecasts else not_a_meter_file()
        if [*map(_is_total, last_two)] == [False, True]:
            left_out.append(self.numbers[-1])
            del self.numbers[-1], self.starts[-1], self.ends[-1:]
            for column in self.cells.values():
                del column[-1]
        self.days = {day for day, _seconds, _offset in self.starts}
        if left_out:
            text = Message(
                "Totals and rows without a date are left out: {rows}.", rows=first_few(left_out)
            )
            remarks.notes.append(text)
        if self._forecasts:
            remarks.left_out = self._forecast_warning()
            remarks.warnings.append(remarks.left_out)

    def _forecast_warning(self) -> Message:
        return Message(
            "These rows are marked as a forecast, and are left out: {rows}.",
            rows=first_few(self._forecasts),
        )

    def _needs_date(self, row: Row) -> bool:
        if not any(is_figure(row.cell(at)) for at in self._measured):
            return False
        if _is_total(row) or is_year(row.cell(self._time.date)):
            return False
        if any(character.isdigit() for character in row.cell(self._time.date)):
            raise self._no_date(row)
        return True

    def _no_date(self, row: Row) -> Problem:
        text = " ".join(row.cell(at) for at in sorted(self._time.used)).strip()
        return in_row(row.number, not_a_date(text))


def _is_total(row: Row) -> bool:
    # Neither sensor.heat_total nor a weekday's name makes its row a total.
    return any(
        is_total(cell) for cell in row.cells if not (_ENTITY.fullmatch(cell) or read_stamp(cell))
    )
