"""A track's figures. A column of bare figures is read at once, since it can be very long."""

from bisect import bisect_left
from decimal import Decimal
from operator import gt

from tariffs.intake.columns import BLANKS, NumberColumn, cell_figure, value_of
from tariffs.intake.meter.intervals import Point
from tariffs.intake.meter.table import MeterTable
from tariffs.intake.meter.tracks import Track
from tariffs.intake.numbers import NumberError, marks_that_fit, not_a_number, read_bare_figures
from tariffs.intake.rows import Exact, in_column, in_row
from tariffs.intake.units import UNITS, unit_named
from tariffs.language import Message, Problem

# Earlier readings to keep, since a register's steps are judged by those before them.
_LEAD_IN = 500


class TrackFigures:
    def __init__(self, track: Track, table: MeterTable) -> None:
        self._track, self._table = track, table
        self.column = NumberColumn(track.name)
        texts, starts = track.texts, table.starts
        places = [at for at in track.places if texts[at].lower() not in BLANKS]
        self._bare = self._observe([texts[at] for at in places])
        moments = [starts[at] for at in places]
        if sum(map(gt, moments, moments[1:])) * 2 > len(moments):
            places.reverse()
        self._places = sorted(places, key=starts.__getitem__)
        self.last = starts[self._places[-1]]

    def last_change(self) -> int:
        """When the figures last changed. After that, the rows may only be placeholders."""
        texts, final = self._track.texts, self._track.texts[self._places[-1]]
        changed = (at for at in reversed(self._places) if texts[at] != final)
        return self._table.starts[next(changed, self._places[-1])]

    def blanks(self) -> list[int]:
        """The places of the rows that have no figure."""
        return [at for at in self._track.places if self._track.texts[at].lower() in BLANKS]

    def _observe(self, texts: list[str]) -> bool:
        kinds = set(map(type, texts))
        self._exact = kinds == {Exact}
        if len(kinds) == 1:
            marks = [mark for mark in marks_that_fit(texts) if mark == "." or not self._exact]
            if len(marks) == 2:
                self.column.observe(next((t for t in texts if "." in t or "," in t), "0"))
            elif not self._exact:
                self.column.marks.update(marks)
            if marks:
                return True
        for text in texts:
            self.column.observe(text)
        return False

    def units(self) -> dict[str, int]:
        """The units that the rows name, each with its first place. Raises for a bad cell."""
        found: dict[str, int] = {}
        for at in () if self._bare and not self._track.units else sorted(self._places):
            try:
                if unit := self._unit_at(at):
                    found.setdefault(unit, at)
            except NumberError as error:
                raise self.fault(at, error.message) from None
        return found

    def _unit_at(self, place: int) -> str | None:
        text, units = self._track.texts[place], self._track.units
        if self._bare or not (suffix := cell_figure(text).suffix):
            unit, heading = unit_named(units[place]) if units else None, self._track.heading
            # The column of units may be another figure's.
            other = unit and heading.unit in UNITS and UNITS[unit].measures != heading.meaning
            return None if other else unit
        if not (unit := unit_named(suffix)):
            raise not_a_number(text)
        return unit

    def in_unit(self, points: list[Point], unit: str) -> list[Point]:
        """Converts rows whose unit changes. A row that names none has that of the row before."""
        converted, own = [], unit
        for point in points:
            own = self._unit_at(point.place) or own
            converted.append(point._replace(value=point.value * UNITS[unit].size / UNITS[own].size))
        return converted

    def points(self, mark: str, since: int) -> list[Point]:
        """In order of time, from a little before `since`."""
        starts, texts = self._table.starts, self._track.texts
        first = bisect_left(self._places, since, key=starts.__getitem__)
        places = self._places[max(first - _LEAD_IN, 0) :]
        if self._bare:
            values = read_bare_figures([texts[at] for at in places], "." if self._exact else mark)
        else:
            values = [value_of(cell_figure(texts[at]), mark) for at in places]
        if opening := self._track.opening:
            values = [
                n - self._figure(opening, at, mark) for n, at in zip(values, places, strict=True)
            ]
        return list(map(Point, [starts[at] for at in places], values, places))

    def _figure(self, track: Track, place: int, mark: str) -> Decimal:
        try:
            return value_of(cell_figure(track.texts[place]), mark)
        except NumberError as error:
            raise self.fault(place, error.message) from None

    def fault(self, place: int, cause: Message) -> Problem:
        return in_row(self._table.numbers[place], in_column(self._track.name, cause))
