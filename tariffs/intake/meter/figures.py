"""A track's figures. A tidy column is checked in one sweep, which ten years of hours need."""

import re
from bisect import bisect_left
from decimal import Decimal
from operator import gt

from tariffs.intake.columns import BLANKS, NumberColumn, cell_figure, value_of
from tariffs.intake.headings import unit_named
from tariffs.intake.meter.intervals import Point
from tariffs.intake.meter.table import MeterTable, Track
from tariffs.intake.numbers import NumberError, not_a_number
from tariffs.intake.rows import Exact, in_column, in_row
from tariffs.language import Message, Problem

# Finds the first line that is not a figure with this decimal mark.
_UNTIDY = {
    mark: re.compile(
        rf"\n(?!(?:[0-9]{{1,12}}|[1-9][0-9]{{0,2}}(?:[{group} \xa0\u202f][0-9]{{3}}){{1,3}})"
        rf"(?:[{mark}][0-9]{{1,30}})?(?:\n|\Z))"
    )
    for mark, group in (".,", ",.")
}
_AS_PLAIN = {
    mark: str.maketrans({mark: "."} | dict.fromkeys(f"{group} \xa0\u202f"))
    for mark, group in (".,", ",.")
}
# Readings from before the time that counts, by which a register's steps are judged.
_LEAD_IN = 500


class Figures:
    def __init__(self, track: Track, table: MeterTable) -> None:
        self._track, self._table = track, table
        self.column = NumberColumn(track.name)
        texts, starts = track.texts, table.starts
        places = [at for at in track.places if texts[at].lower() not in BLANKS]
        self._tidy = self._observe([texts[at] for at in places])
        moments = [starts[at] for at in places]
        if sum(map(gt, moments, moments[1:])) * 2 > len(moments):
            places.reverse()
        self._places = sorted(places, key=starts.__getitem__)
        self.last = starts[self._places[-1]]

    def _observe(self, texts: list[str]) -> bool:
        lines, kinds = "\n" + "\n".join(texts), set(map(type, texts))
        self._exact = kinds == {Exact}
        if len(kinds) == 1 and lines.count("\n") == len(texts):
            marks = [
                mark for mark in ("." if self._exact else ".,") if not _UNTIDY[mark].search(lines)
            ]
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
        """The units that follow figures, each with its first place. Raises for a bad cell."""
        found: dict[str, int] = {}
        for at in () if self._tidy else sorted(self._places):
            text = self._track.texts[at]
            try:
                if suffix := cell_figure(text).suffix:
                    if not (unit := unit_named(suffix)):
                        raise not_a_number(text)
                    found.setdefault(unit, at)
            except NumberError as error:
                raise self.fault(at, error.message) from None
        return found

    def points(self, mark: str, since: int) -> list[Point]:
        """In order of time, from a little before `since`."""
        starts, texts = self._table.starts, self._track.texts
        first = bisect_left(self._places, since, key=starts.__getitem__)
        places = self._places[max(first - _LEAD_IN, 0) :]
        if self._tidy:
            lines = "\n".join([texts[at] for at in places])
            plain = lines.translate(_AS_PLAIN["." if self._exact else mark])
            values = list(map(Decimal, plain.split("\n")))
        else:
            values = [value_of(cell_figure(texts[at]), mark) for at in places]
        return list(map(Point, [starts[at] for at in places], values, places))

    def fault(self, place: int, cause: Message) -> Problem:
        return in_row(self._table.numbers[place], in_column(self._track.name, cause))
