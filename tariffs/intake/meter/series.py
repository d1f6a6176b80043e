"""Chooses the column for each reading, and reads its figures into spans of time."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import pairwise
from operator import attrgetter
from statistics import median_low
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tariffs.engine import Tariff
from tariffs.engine.money import PER_MWH
from tariffs.engine.readings.values import fault_in
from tariffs.intake.meter import registers
from tariffs.intake.meter.clock import DAY
from tariffs.intake.meter.figures import Figures
from tariffs.intake.meter.intervals import Point, Span, Timing, usual_step, without_repeats
from tariffs.intake.meter.layout import not_a_meter_file
from tariffs.intake.meter.report import Remarks
from tariffs.intake.meter.table import MeterTable, Track
from tariffs.intake.questions import Question, answer
from tariffs.intake.rows import some
from tariffs.intake.units import UNITS
from tariffs.language import Message

TEMPERATURES = ("supply_temp", "return_temp")
_LABELS = {"e8": "E8", "e9": "E9"}
_DEGREES_BY_WATER = 50
_VALUE = attrgetter("value")


class Series(NamedTuple):
    """`size` is how many of the file's unit make one MWh or m³."""

    spans: list[Span]
    size: Decimal
    register: bool


class SeriesReader:
    def __init__(
        self,
        table: MeterTable,
        tracks: list[Track],
        tariff: Tariff,
        zone: ZoneInfo,
        options: Mapping[str, str],
        remarks: Remarks,
        on: date | None,
    ) -> None:
        self._table, self._tracks, self._tariff = table, tracks, tariff
        self._zone, self._options, self._remarks = zone, options, remarks
        self._on = on
        self._figures = {track.name: Figures(track, table) for track in tracks}
        self._since = 0
        self._timing = cache(self._find_timing)
        self._heat_counts_up = False

    def read_heat(self) -> Series:
        if not (heat := self.read("energy")):
            raise not_a_meter_file()
        return heat

    def is_chosen(self, key: str) -> bool:
        return bool(self._options.get(f"{key}_column"))

    def read(self, key: str) -> Series | None:
        """The series for a reading, or for e8 or e9. The heat must be read first."""
        if not (track := self._choose(key)):
            return None
        figures = self._figures[track.name]
        unit = self._unit(track, key, figures)
        size = UNITS[unit].size if unit in UNITS else Decimal(1)
        if key == "energy":
            self._since = self._start_of_what_counts(figures.last)
        points_with = cache(lambda mark: figures.points(mark, self._since))
        mark = figures.column.decimal_mark(
            [one.column for one in self._figures.values()],
            self._options,
            lambda mark: self._is_usual(key, points_with(mark), size),
        )
        points = points_with(mark)
        register = key not in TEMPERATURES and self._counts_up(key, track, points)
        self._note(key, track, unit, register)
        self._remarks.notes += figures.column.notes(mark)
        if key in TEMPERATURES:
            return Series(self._temperatures(key, track, points), size, False)
        if (lowest := min(points, key=_VALUE)).value < 0:
            raise figures.fault(lowest.place, Message("This cannot be negative."))
        if not register:
            return Series(self._intervals(key, track, points), size, False)
        points = registers.at_reading_times(points, track, self._table, self._options)
        counted = registers.Register(points, track, self._table, self._zone)
        return Series(counted.spans(self._remarks), size, True)

    def _choose(self, key: str) -> Track | None:
        tracks, option = self._tracks, f"{key}_column"
        found = [track for track in tracks if track.heading.meaning == key]
        doubtful = []
        if key == "energy" and not found:
            found = [track for track in tracks if not track.heading.meaning]
            # Such as a figure corrected for the weather, which is never taken unasked.
            doubtful = [t for t in tracks if t.heading.unit in PER_MWH or self._table.states]
        # Beside a register's readings, the use that the portal worked out is the safer one.
        uses = [track for track in found if track.heading.kind == "use"]
        if len(uses) == 1 and all(track.heading.kind for track in found):
            found = uses
        if len(found) < 2 and (found or not doubtful) and not self._options.get(option):
            return next(iter(found), None)
        offered = tracks if self._options.get(option) else found or doubtful
        named = {track.name: track for track in offered}
        choices: list[tuple[str, Message | str]] = [(name, name) for name in named]
        if key != "energy":
            choices.append(("none", Message("None of them")))
        question = Message("Which column holds this reading: {reading}?", reading=self._label(key))
        return named.get(answer(self._options, option, question, choices))

    def _label(self, key: str) -> object:
        return _LABELS.get(key) or self._tariff.inputs[key].label

    def _start_of_what_counts(self, last: int) -> int:
        sheet = self._tariff.sheet
        months = max(
            12,
            *(rule.look_back if rule else 0 for rule in (sheet.billing_power, sheet.mean_return)),
        )
        end = min(last, self._on.toordinal() * DAY) if self._on else last
        return end - (months + 1) * 31 * DAY

    def _unit(self, track: Track, key: str, figures: Figures) -> str:
        unit = track.heading.unit if _measures(track.heading.unit, key) else None
        for written, place in figures.units().items():
            unit = unit or written
            if written != unit or not _measures(written, key):
                raise figures.fault(place, Message("The unit differs from the rest of the column."))
        if key != "energy":
            return "" if key in _LABELS else unit or self._tariff.inputs[key].unit
        given = self._options.get("energy_unit")
        if (unit := unit or (None if given else self._table.title_unit)) is not None:
            return unit
        question = Message("Which unit is “{column}” in?", column=track.name)
        return answer(self._options, "energy_unit", question, [(one, one) for one in PER_MWH])

    def _is_usual(self, key: str, points: list[Point], size: Decimal) -> bool:
        """Whether the figures make a believable temperature, or a believable year's use."""
        values = [point.value for point in points]
        if key in TEMPERATURES:
            return self._tariff.inputs[key].is_usual(median_low(values))
        steps = [later - earlier for earlier, later in pairwise(values)]
        rising = sum(step > 0 for step in steps) > 7 * sum(step < 0 for step in steps)
        seconds = points[-1].moment - points[0].moment
        if not rising or not seconds:
            seconds += usual_step([point.moment for point in points])
        use = sum(max(step, Decimal(0)) for step in steps) if rising else sum(values)
        year = Decimal(use) / size * 365 * DAY / seconds
        if key in _LABELS:
            return self._tariff.inputs["volume"].is_usual(year / _DEGREES_BY_WATER)
        return self._tariff.inputs[key].is_usual(year)

    def _counts_up(self, key: str, track: Track, points: list[Point]) -> bool:
        if key == "energy":
            if self._table.states:
                track = track._replace(heading=track.heading._replace(kind="register"))
            self._heat_counts_up = registers.counts_up(track, points, self._options)
            return self._heat_counts_up
        # The answer about the heat stands in only where this column does not settle it itself.
        try:
            return registers.counts_up(track, points, {})
        except Question:
            return self._heat_counts_up

    def _find_timing(self, name: str) -> Timing:
        places = next(track.places for track in self._tracks if track.name == name)
        return Timing(self._table, places, self._options)

    def _intervals(self, key: str, track: Track, points: list[Point]) -> list[Span]:
        whole = len(track.places) == len(self._table.starts)
        timing = self._timing(self._tracks[0].name if whole else track.name)
        points, repeats = without_repeats(points, self._table, self._zone)
        if key == "energy" and repeats:
            text = Message("Rows that repeat another are left out: {rows}.", rows=some(repeats))
            self._remarks.notes.append(text)
        if key == "energy" and timing.at_end:
            self._remarks.notes.append(Message("Each row's time is read as the end of its period."))
        return timing.spans(points)

    def _temperatures(self, key: str, track: Track, points: list[Point]) -> list[Span]:
        # Exports write 0 when no water ran.
        points = [point for point in points if point.value]
        for point in (min(points, key=_VALUE), max(points, key=_VALUE)) if points else ():
            if fault := fault_in(self._tariff.inputs[key], point.value):
                raise self._figures[track.name].fault(point.place, fault)
        if self._table.states:
            return [(a.moment, b.moment, a.value) for a, b in pairwise(points)]
        if not self._heat_counts_up:
            return self._intervals(key, track, points)
        points = registers.at_reading_times(points, track, self._table, self._options)
        return [(a.moment, b.moment, b.value) for a, b in pairwise(points)]

    def _note(self, key: str, track: Track, unit: str, register: bool) -> None:
        values = {
            "reading": self._label(key),
            "column": track.name if track.heading.unit or not unit else f"{track.name} ({unit})",
        }
        self._remarks.notes.append(
            Message("{reading} is read from “{column}”, as a register that counts up.", **values)
            if register
            else Message("{reading} is read from “{column}”.", **values)
        )


def _measures(unit: str | None, key: str) -> bool:
    return unit in UNITS and UNITS[unit].measures == ("temperature" if key in TEMPERATURES else key)
