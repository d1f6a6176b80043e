"""Finds the columns that say which series, or which meter, each row belongs to."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple
from zoneinfo import ZoneInfo

from tariffs.engine.inputs import TEMPERATURES
from tariffs.intake.columns import BLANKS, is_figure
from tariffs.intake.headings import OUTDOOR_TEMP, ColumnHeading, names_another_supply, read_heading
from tariffs.intake.meter.clock import may_repeat
from tariffs.intake.questions import answer
from tariffs.language import Message, Problem

MAX_SERIES = 100
READINGS = ("energy", "volume", *TEMPERATURES, OUTDOOR_TEMP, "e8", "e9")

_SHORTEST_SERIAL = 4


class RowLabels(NamedTuple):
    """For each row, its series (such as Heat) and its meter. Empty if the file names none."""

    series: list[str]
    meters: list[str]
    columns: set[int]


def find_labels(
    headings: Sequence[ColumnHeading],
    cells: Mapping[int, list[str]],
    starts: list[int],
    zone: ZoneInfo,
) -> RowLabels:
    """A column labels the rows if its heading or cells say so, or if it tells equal times apart."""
    entity, meters, units = (
        [at for at in cells if headings[at].meaning == meaning]
        for meaning in ("entity", "meter", "unit")
    )
    possible = {
        at: values
        for at in cells
        if at not in (*entity, *meters, *units) and (values := _labels_in(headings[at], cells[at]))
    }
    series = entity[:1] + [at for at, values in possible.items() if _name_series(values)]

    def repeats(*more: int) -> list[int]:
        return _repeats(starts, [cells[at] for at in (*series, *meters, *units, *more)], zone)

    for at, values in possible.items():
        if at in series or len(values) < 2 or len(before := repeats()) < 3:
            continue
        # A column with a value of its own in most rows tells them apart only by chance.
        if len(values) <= 2 * (max(before) + 1) and sum(repeats(at)) * 3 <= sum(before) * 2:
            (series if _meanings(values) else meters).append(at)
    varying = [at for at in meters if len(set(cells[at])) > 1] or meters[:1]
    return RowLabels(
        _joined([cells[at] for at in series]),
        _joined([cells[at] for at in varying]),
        {*series, *meters},
    )


def _labels_in(heading: ColumnHeading, cells: list[str]) -> set[str]:
    """The column's values, if they are few and are names or serial numbers."""
    if heading.unit or len(set(cells[:1000])) > MAX_SERIES:
        return set()
    values = {text for text in set(cells) if text.lower() not in BLANKS}
    if len(values) > MAX_SERIES:
        return set()
    if heading.meaning == "id" or not any(map(is_figure, values)):
        return values
    serials = all(text.isdigit() and len(text) >= _SHORTEST_SERIAL for text in values)
    return values if serials and heading.meaning is None else set()


def _meanings(values: set[str]) -> set[str | None]:
    return {read_heading(text).meaning for text in values}.intersection(READINGS)


def _name_series(values: set[str]) -> bool:
    return any(map(names_another_supply, values)) or len(_meanings(values)) > 1


def _repeats(starts: list[int], columns: list[list[str]], zone: ZoneInfo) -> list[int]:
    """For each time that stands more than once with the same labels: how many times more."""
    if len(set(starts)) == len(starts):
        return []
    counts = Counter(zip(starts, *columns, strict=True))
    return [n - 1 for key, n in counts.items() if n > 1 and not may_repeat(key[0], zone)]


def _joined(columns: list[list[str]]) -> list[str]:
    if len(columns) == 1:
        return columns[0]
    return [" ".join(cells).strip() for cells in zip(*columns, strict=True)]


def rows_of_one_meter(
    labels: RowLabels, starts: list[int], options: Mapping[str, str]
) -> Sequence[int]:
    """Meters that follow one another are one series. Of meters side by side, one is chosen."""
    everything = range(len(starts))
    not_heat = set(filter(names_another_supply, set(labels.series)))
    heat = (
        [at for at in everything if labels.series[at] not in not_heat] if not_heat else everything
    )
    meters = grouped(heat, labels.meters)
    meters.pop("", None)
    moments = [[starts[at] for at in places] for places in meters.values()]
    periods = sorted((min(times), max(times)) for times in moments)
    if all(earlier[1] <= later[0] for earlier, later in pairwise(periods)):
        return everything
    question = Message("The file holds several meters. Which one should be read?")
    return meters[answer(options, "meter", question, [(key, key) for key in meters])]


def grouped(
    places: Sequence[int], keys: list[str] | None, spell: Callable[[str], str] = str
) -> dict[str, Sequence[int]]:
    if not keys:
        return {"": places}
    groups: defaultdict[str, list[int]] = defaultdict(list)
    for at in places:
        groups[spell(keys[at][:200])].append(at)
        if len(groups) > MAX_SERIES:
            raise too_many_series()
    return dict(groups)


def too_many_series() -> Problem:
    return Problem(Message("The file can hold at most {most} meters.", most=MAX_SERIES))
