"""Holds a column of use against the register beside it."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate, pairwise, permutations, product
from statistics import median_low
from typing import NamedTuple

from tariffs.engine.money import ONE, ZERO
from tariffs.intake.columns import NumberColumn, cell_figure, is_figure, value_of
from tariffs.intake.meter.clock import DAY, day_of, usual_step
from tariffs.intake.meter.table import MeterTable
from tariffs.intake.meter.tracks import Track
from tariffs.intake.units import UNITS

_CLOSE = Decimal("0.02")

Figures = dict[int, Decimal]


class Comparison(NamedTuple):
    """`track` is the one to read. `clashes` are the moments at which the two disagree."""

    track: Track
    other: Track
    since_last: bool
    clashes: list[int]
    compared: int

    @property
    def agrees(self) -> bool:
        return len(self.clashes) * 3 <= self.compared


def join_opening_and_closing(tracks: list[Track]) -> list[Track]:
    """An opening and a closing reading in each row give its use, unless a column does."""
    opening = [t for t in tracks if t.heading.wording.has("start", "previous")]
    closing = [t for t in tracks if t.heading.kind == "register" and t not in opening]
    if len(opening) != 1 or len(closing) != 1 or opening[0].heading.unit != closing[0].heading.unit:
        return tracks
    heading = closing[0].heading._replace(kind="use")
    name = f"{closing[0].name} − {opening[0].name}"
    joined = closing[0]._replace(name=name, heading=heading, opening=opening[0])
    return [track for track in tracks if track not in (*opening, *closing)] or [joined]


def compare(tracks: Sequence[Track], table: MeterTable) -> Comparison | None:
    """None unless the tracks are a use and a register, by their headings or their figures."""
    found = [
        _compare(use, register, uses, counts, table, since_last=since_last)
        for use, register in (permutations(tracks) if len(tracks) == 2 else ())
        if use.heading.kind != "register" and register.heading.kind != "use"
        for uses, counts in product(_readings(use, table), _readings(register, table))
        if uses and counts
        for since_last in (False, True)
    ]
    best = max(found, key=lambda one: one.compared - 2 * len(one.clashes), default=None)
    are_named = all(track.heading.kind for track in tracks)
    return best if best and (are_named or (best.agrees and best.compared > 2)) else None


def _readings(track: Track, table: MeterTable) -> list[Figures]:
    """The figures by moment, once for each decimal mark that the column can have."""
    column, cells = NumberColumn(track.name), {}
    for at in track.places:
        if is_figure(text := track.texts[at]):
            column.observe(text)
            cells[table.starts[at]] = cell_figure(text)
    marks = ".," if column.doubtful and len(column.marks) != 1 else min(column.marks, default=".")
    return [{at: value_of(cells[at], mark) for at in sorted(cells)} for mark in marks]


def _compare(
    use: Track,
    register: Track,
    uses: Figures,
    counts: Figures,
    table: MeterTable,
    *,
    since_last: bool,
) -> Comparison:
    """With `since_last`, a row's use is that up to its reading, and otherwise that after it."""
    moments = sorted(uses.keys() | counts.keys())
    sums = list(accumulate((uses.get(moment, ZERO) for moment in moments), initial=ZERO))
    until = dict(zip(moments, sums[since_last:], strict=False))
    # A fall is a change of meter, across which only the use can tell.
    steps = [
        (b if since_last else a, until[b] - until[a], counts[b] - counts[a])
        for a, b in pairwise(counts)
        if counts[b] >= counts[a] and (b if since_last else a) in uses
    ]
    if use.heading.unit in UNITS and register.heading.unit in UNITS:
        scale = UNITS[use.heading.unit].size / UNITS[register.heading.unit].size
    else:
        scale = median_low([used / rise for _at, used, rise in steps if used and rise] or [ONE])
    rounding = _last_digit(uses) + _last_digit(counts) * scale
    clashes = [
        at for at, used, rise in steps if abs(used - rise * scale) > rounding + abs(used) * _CLOSE
    ]
    first, last = min(counts), max(counts)
    # A formula that is filled down gives nonsense wherever it lacks a reading.
    later = [used for at, used in uses.items() if at > first]
    prefers_register = (
        uses.get(first) == counts[first] * scale > 2 * max(later, default=ZERO)
        or any(used < 0 or (at > last and not used) for at, used in uses.items())
        or not all(map(is_figure, use.filled()))
    )
    if table.months or table.ends or table.date_heading.meaning in ("start", "month"):
        # The rows name their own periods.
        since_last = False
    elif since_last and usual_step(moments) <= DAY:
        # A day's reading may be from its end, unless the first only starts the count.
        prefers_register, since_last = prefers_register or first not in uses, False
    elif since_last:
        prefers_register |= not all(at in uses for at in counts if at > first)
        since_last = not uses.get(first) or not is_calendar_year(moments)
    track, other = (register, use) if prefers_register else (use, register)
    return Comparison(track, other, since_last, clashes, len(steps))


def is_calendar_year(moments: Sequence[int]) -> bool:
    """Rows from 1 January to 1 December name their months, whenever the meter was read."""
    first, last = day_of(min(moments)), day_of(max(moments))
    return (first.day, first.month, last.day, last.month) == (1, 1, 1, 12)


def _last_digit(figures: Figures) -> Decimal:
    """The step that the figures are rounded to."""
    exponents = (int(value.normalize().as_tuple().exponent) for value in figures.values() if value)
    return ONE.scaleb(min(exponents, default=0))
