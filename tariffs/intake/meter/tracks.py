"""Splits a table's columns into tracks: one for each thing that was measured."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from statistics import median_low
from typing import NamedTuple

from tariffs.intake.columns import BLANKS, cell_figure, is_figure
from tariffs.intake.heading_words import read_words
from tariffs.intake.headings import PERIODS, ColumnHeading, read_heading
from tariffs.intake.meter.clock import DAY, HOUR, usual_step
from tariffs.intake.meter.labels import READINGS, grouped
from tariffs.intake.meter.layout import HeaderRow
from tariffs.intake.units import UNITS, unit_named

_SAMPLE = 50
_HOTTER_THAN_WATER = 200
_SMALLEST_SERIAL = 10_000
_COUNTED = ("energy", "volume", "e8", "e9")


class Track(NamedTuple):
    """One column, or one series' rows of it. `places` index the table, `texts` and `units`."""

    name: str
    heading: ColumnHeading
    places: Sequence[int]
    texts: list[str]
    # The cells of the column that gives each row's unit, if there is one.
    units: list[str] | None = None
    # The heading's unit came from that column, so it may change.
    unit_by_row: bool = False
    # The opening readings, if each row's use is this track's figure less theirs.
    opening: "Track | None" = None
    # The seconds that a figure is for, if it is a mean for a shorter time than its row's.
    per: int | None = None

    def filled(self) -> Iterator[str]:
        return (text for at in self.places if (text := self.texts[at]).lower() not in BLANKS)

    @property
    def is_constant(self) -> bool:
        first = next(self.filled())
        return all(text == first for text in self.filled())

    def sample(self) -> list[Decimal]:
        """Some figures from all through the file, enough to tell what kind they are."""
        texts = (self.texts[at] for at in self.places[:: len(self.places) // _SAMPLE + 1])
        return [cell_figure(text).value for text in texts if is_figure(text)]


def find_tracks(
    header: HeaderRow,
    names: Mapping[int, str],
    cells: Mapping[int, list[str]],
    series: Mapping[str, Sequence[int]],
    starts: list[int],
) -> list[Track]:
    """`names` has the columns of figures, and `series` the rows under each label."""
    tracks = {}
    for at, column in names.items():
        heading, units = header.headings[at], cells.get(_unit_column(header, at))
        for label, places in series.items():
            for unit, rows in _by_unit(places, None if heading.unit else units, starts):
                name = _name(column, label, unit)
                own = heading if name == column else read_heading(name)
                track = Track(name, own, rows, cells[at], units, unit_by_row=bool(unit))
                if any(map(is_figure, islice(track.filled(), 20))):
                    tracks[name] = track
    texts = [*series, *(heading.text for heading in header.headings)]
    several_utilities = any(read_words(text).has("electricity") for text in texts)
    found = [
        track._replace(heading=track.heading._replace(meaning=_meaning(track, several_utilities)))
        for track in _without_device_name(list(tracks.values()))
    ]
    return [_with_doubts(track, header.title, starts) for track in _without_idle(found)]


def _without_device_name(tracks: list[Track]) -> list[Track]:
    """The words that the entities of several readings share are the name of their meter."""
    named = [t.heading for t in tracks if t.heading.wording.has("sensor")]
    named = [heading for heading in named if heading.meaning in READINGS]
    if len({heading.meaning for heading in named}) < 2:
        return tracks
    shared = set(named[0].unknown).intersection(*(heading.unknown for heading in named))

    def renamed(heading: ColumnHeading) -> ColumnHeading:
        return heading._replace(unknown=tuple(w for w in heading.unknown if w not in shared))

    return [track._replace(heading=renamed(track.heading)) for track in tracks]


def _without_idle(tracks: list[Track]) -> list[Track]:
    """Beside heat that moves, a register that never does is not in use."""
    if all(t.is_constant for t in tracks if t.heading.meaning in ("energy", None)):
        return tracks

    def is_idle(track: Track) -> bool:
        meaning = track.heading.meaning
        if meaning not in _COUNTED or not track.is_constant:
            return False
        # The same water in every row can be a rounded use.
        return meaning != "volume" or track.heading.kind == "register" or not any(track.sample())

    return [track for track in tracks if not is_idle(track)]


def _with_doubts(track: Track, title: str, starts: list[int]) -> Track:
    """A heading is not understood if the title or the rows' times speak against it."""
    heading, above = track.heading, read_words(title, guess=False)
    if heading.meaning not in ("energy", "volume", None):
        return track
    if above.has("electricity") and not above.has("heat") and not heading.wording.has("heat"):
        heading = heading.doubting(above.senses["electricity"])
    if not heading.period or heading.kind == "register" or heading.wording.has("sensor"):
        return track._replace(heading=heading)
    period = PERIODS[heading.period] * HOUR
    times = usual_step(sorted({starts[at] for at in track.places})) / period
    # Rows within a day may repeat its use or count up to it, which their figures show.
    if times > 1.5 or (times < 0.5 and period > DAY):
        heading = heading.doubting(heading.wording.senses[heading.period])
    return track._replace(heading=heading, per=period if times > 1.5 else None)


def _meaning(track: Track, several_utilities: bool) -> str | None:
    """The heading's meaning, unless the cells or the rest of the file speak against it."""
    meaning, sample, wording = track.heading.meaning, track.sample(), track.heading.wording
    if meaning == "volume" and several_utilities and wording.has("water"):
        # Beside electricity, water is as likely to be from the tap.
        return meaning if wording.has("heat") else "water"
    if len(sample) < 3:
        return meaning
    if meaning in ("supply_temp", "return_temp") and median_low(sample) > _HOTTER_THAN_WATER:
        if len(set(sample)) > 2 and sample in (sorted(sample), sorted(sample, reverse=True)):
            return "e8" if meaning == "supply_temp" else "e9"
    elif len(set(sample)) == 1 and not track.heading.unit and not track.heading.kind:
        return "meter" if sample[0] >= _SMALLEST_SERIAL and not sample[0] % 1 else meaning
    return meaning


def _unit_column(header: HeaderRow, at: int) -> int:
    """The column that gives this one's unit, or -1: the next, or the only one for the heat."""
    heading, found = header.headings[at], header.having("unit")
    if at + 1 in found:
        return at + 1
    if len(found) != 1 or heading.meaning not in (None, "energy"):
        return -1
    return found[0] if not heading.unit or header.having("energy") == [at] else -1


def _by_unit(
    places: Sequence[int], units: list[str] | None, starts: list[int]
) -> Iterator[tuple[str, Sequence[int]]]:
    """Rows in kWh and rows in MWh are one series, unless they give the same times."""
    alike: dict[str, dict[str, Sequence[int]]] = {}
    for unit, rows in grouped(places, units, lambda text: unit_named(text) or text).items():
        alike.setdefault(UNITS[unit].measures if unit in UNITS else unit, {})[unit] = rows
    if len(alike) == 2 and "" in alike:
        # A unit may stand only in some rows.
        without = alike.pop("")
        next(iter(alike.values())).update(without)
    for groups in alike.values():
        if len(groups) > 1:
            times = [{starts[at] for at in rows} for rows in groups.values()]
            # The moment of the change may be given in both.
            if sum(map(len, times)) - len(set().union(*times)) < len(groups):
                groups = {next(iter(groups)): sorted(at for rows in groups.values() for at in rows)}
        yield from groups.items()


def _name(column: str, label: str, unit: str) -> str:
    """A row's label and unit say what a heading would."""
    name = label if label and column.lower() in ("state", "value") else f"{label} {column}"
    return f"{name.strip()} ({unit})" if unit else name.strip()
