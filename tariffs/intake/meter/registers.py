"""Registers that count up, turned into the use between readings."""

from bisect import bisect_left
from collections.abc import Mapping
from decimal import Decimal
from itertools import groupby, pairwise
from operator import attrgetter
from zoneinfo import ZoneInfo

from tariffs.engine.money import ONE, ZERO
from tariffs.intake.meter.clock import (
    DAY,
    day_of,
    may_repeat,
    month_of,
    month_start,
    starts_month,
    usual_step,
)
from tariffs.intake.meter.intervals import Point, Span, stamped_at_end
from tariffs.intake.meter.plausibility.doubts import Doubt
from tariffs.intake.meter.plausibility.outliers import looks_like_a_code
from tariffs.intake.meter.report import Remarks
from tariffs.intake.meter.table import MeterTable
from tariffs.intake.meter.tracks import Track
from tariffs.intake.questions import answer
from tariffs.intake.rows import first_few, in_column, in_row
from tariffs.language import Message, Problem

MAX_RESTARTS = 5000

# How far above the busiest reading nearby, and above the mean, a step can still be real use.
_ABOVE_NEARBY = 3
_ABOVE_MEAN = 40
_NEARBY = 24
# Between readings further apart, what a replaced meter counted last is worth a warning.
_SPARSE = 2 * DAY
_FEWEST_DIGITS = 5


def counts_up(track: Track, points: list[Point], options: Mapping[str, str]) -> bool:
    """Whether the figures are a register's. Asks if they and the heading do not settle it."""
    rises = sum(b.value > a.value for a, b in pairwise(points))
    falls = sum(b.value < a.value for a, b in pairwise(points))
    climbing = rises > 0 and falls <= max(rises // 8, rises > 5)
    hint = track.heading.kind
    if not options.get("kind"):
        if climbing and (hint == "register" or rises > 30):
            return True
        if climbing and not hint and rises >= 11 and len(points) > 12:
            return True
        if hint == "register" and not rises and not falls:
            return True
        # So exact a use would not be the same every time, but an idle meter's count is.
        digits = len(points[0].value.normalize().as_tuple().digits)
        may_be_idle = not rises and not falls and not hint and digits >= _FEWEST_DIGITS
        if not climbing and not may_be_idle and (hint != "register" or falls * 3 > rises > 12):
            return False
    question = Message("What do the figures in “{column}” show?", column=track.name)
    choices = [
        ("use", Message("The use in each period")),
        ("register", Message("The meter's reading, which counts up")),
    ]
    return answer(options, "kind", question, choices) == "register"


def at_reading_times(
    points: list[Point], track: Track, table: MeterTable, options: Mapping[str, str]
) -> list[Point]:
    """Moves each reading to when it was taken, which can be the end of its day or month."""
    if table.ends and "start" not in track.name.lower():
        return [point._replace(moment=table.ends[point.place]) for point in points]
    moments = [table.starts[at] for at in track.places]
    if table.months:
        if not stamped_at_end(options):
            return points
        return [p._replace(moment=month_start(month_of(p.moment // DAY) + 1)) for p in points]
    if any(moment % DAY for moment in moments):
        return points
    if options.get("stamps"):
        at_end = stamped_at_end(options)
    elif usual_step(sorted(moments)) > DAY:
        at_end = sum(starts_month(moment + DAY) for moment in moments) * 2 > len(moments)
    else:
        at_end = starts_month(min(moments) + DAY) and starts_month(max(moments) + DAY)
    return [p._replace(moment=p.moment + DAY) for p in points] if at_end else points


class Register:
    """One register's readings in order. `spans` also finds the `doubts` about changes of meter."""

    def __init__(
        self, points: list[Point], track: Track, table: MeterTable, zone: ZoneInfo
    ) -> None:
        self._track, self._table = track, table
        self._left_out: list[int] = []
        self.doubts: list[Doubt] = []
        falls = sum(b.value < a.value for a, b in pairwise(points))
        # No meter is replaced so often. It is a counter that is set to zero each day or month.
        self._resets = falls > 10
        if falls > MAX_RESTARTS:
            cause = Message("The figures fall too often to be a register's.")
            raise Problem(in_column(track.name, cause))
        self._points = self._without_slips(_through_autumn(points, zone))

    def spans(self, remarks: Remarks) -> list[Span]:
        points, meters = self._points, self._table.meters
        rises = [later.value - earlier.value for earlier, later in pairwise(points)]
        risen = sum((rise for rise in rises if rise > 0), ZERO)
        whole_time = points[-1].moment - points[0].moment
        # Only a rise above this can be a leap, which spares most rises the slower test.
        notable = risen * _ABOVE_MEAN * DAY / (whole_time + _ABOVE_MEAN * DAY)
        spans: list[Span] = []
        changed = points[0].moment
        for at, ((start, _count, place), (end, count, next_place)) in enumerate(pairwise(points)):
            rise = rises[at]
            other_meter = meters and "" != meters[place] != meters[next_place] != ""
            leaps = False
            if rise > notable and (waited := max(end - changed, DAY)) * 4 < whole_time:
                leaps = 0 < _ABOVE_MEAN * (risen - rise) * waited < rise * whole_time
            use = self._across_change(at, remarks) if rise < 0 or other_meter or leaps else rise
            row = self._table.numbers[next_place]
            if use is None:
                self.doubts.append(Doubt("replaced", start, end, row))
            else:
                spans.append((start, end, use))
                if end - start > _SPARSE and (
                    other_meter or (rise < 0 and use == count and not self._resets)
                ):
                    self.doubts.append(Doubt("restarted", start, end, row))
            if rise:
                changed = end
        if self._left_out:
            remarks.notes.append(
                Message(
                    "“{column}” dips for a moment in these rows, which are left out: {rows}.",
                    column=self._track.name,
                    rows=first_few(self._left_out),
                )
            )
        return spans

    def _across_change(self, at: int, remarks: Remarks) -> Decimal | None:
        """The use from one reading to the next when the count starts anew; None if unknown."""
        earlier, later = self._points[at : at + 2]
        most = _most_use(self._points, at)
        rolled = ONE.scaleb(earlier.value.adjusted() + 1) - earlier.value + later.value
        day, column = day_of(later.moment), self._track.name
        use: Decimal | None = None
        if later.moment == earlier.moment:
            use = ZERO
        elif 0 <= later.value - earlier.value <= most:
            return later.value - earlier.value
        elif later.value < earlier.value and _rolls_over(self._points, at, rolled, most):
            text = Message("“{column}” rolled over to zero on {day}.", column=column, day=day)
            remarks.notes.append(text)
            return rolled
        elif later.value <= most and (later.value or self._table.states):
            # A new meter that shows 0 has just been fitted, and the old one ran until then.
            use = later.value
        if use is not None and len(remarks.notes) < 20:
            remarks.notes.append(
                Message(
                    "“{column}” starts again on {day}, as after a change of meter.",
                    column=column,
                    day=day,
                )
            )
        return use

    def _without_slips(self, points: list[Point]) -> list[Point]:
        """Leaves out a passing zero or a small dip. Raises Problem for any other odd reading."""
        kept = points[:1]
        at = 1
        while at < len(points):
            point, last = points[at], kept[-1]
            at += 1
            if point.value >= last.value:
                kept.append(point)
                continue
            most = _most_use(points, at - 2)
            back = at
            while not point.value and back < len(points) and not points[back].value:
                back += 1
            returns = any(one.value >= last.value for one in points[back : back + 2])
            passing_zero = returns and not point.value and last.value > most
            if last.value <= _NEARBY * most and point.value * 2 < last.value and not passing_zero:
                # A counter that is set to zero every day or month.
                kept.append(point)
            elif (not point.value and (returns or back == len(points))) or (
                returns and (last.value - point.value) * _ABOVE_NEARBY**2 <= most
            ):
                self._left_out += [self._table.numbers[one.place] for one in points[at - 1 : back]]
                at = back
            elif len(kept) > 1 and point.value >= kept[-2].value and not returns:
                raise self._out_of_line(last)
            elif returns:
                raise self._out_of_line(point)
            else:
                kept.append(point)
        return kept

    def _out_of_line(self, point: Point) -> Problem:
        cause = Message(
            "“{text}” does not fit between the readings before and after it.",
            text=self._track.texts[point.place],
        )
        return in_row(self._table.numbers[point.place], in_column(self._track.name, cause))


def without_codes(points: list[Point]) -> tuple[list[Point], list[Point]]:
    """The readings, and the error codes that stood in place of some."""
    falls = [pair for pair in pairwise(points) if pair[1].value < pair[0].value]
    suspects = {point.value for pair in [*falls, (points[0], points[-1])] for point in pair}
    codes = set(filter(looks_like_a_code, suspects))
    real = [point for point in points if point.value not in codes]
    if not codes or len(real) < 2:
        return points, []

    def fits(point: Point) -> bool:
        """A count passes 999 and 65535 like any other number."""
        at = bisect_left(real, point.moment, key=attrgetter("moment"))
        step = _most_use(real, min(max(at - 1, 0), len(real) - 2))
        low = real[at - 1].value if at else real[0].value - step
        rises = at < len(real) and real[at].value >= low
        return max(low, ZERO) <= point.value <= (real[at].value if rises else low + step)

    wrong = [point for point in points if point.value in codes and not fits(point)]
    places = {point.place for point in wrong}
    return [point for point in points if point.place not in places], wrong


def _rolls_over(points: list[Point], at: int, rolled: Decimal, most: Decimal) -> bool:
    """Whether passing the highest count gives a use like that before and after."""
    earlier, later = points[at : at + 2]
    if (length := later.moment - earlier.moment) <= _SPARSE:
        return rolled <= most and earlier.value > 10 * most
    beside = [*pairwise(points[max(at - 1, 0) : at + 1]), *pairwise(points[at + 1 : at + 3])]
    uses = [(b.value - a.value) * length / (b.moment - a.moment or length) for a, b in beside]
    digits = max(len(point.value.as_tuple().digits) for point in points[max(at - 3, 0) : at + 1])
    return digits >= _FEWEST_DIGITS and rolled <= max(uses, default=ZERO) * 2


def _most_use(points: list[Point], at: int) -> Decimal:
    """The most believable use between reading `at` and the next, judging by earlier steps."""
    earlier, later = points[at : at + 2]
    nearby = points[max(at - _NEARBY, 0) : at + 1] if at > 2 else points[at + 1 : at + _NEARBY]
    steps = [(b.value - a.value, b.moment - a.moment) for a, b in pairwise(nearby)]
    uses = sorted(
        use * max(Decimal(later.moment - earlier.moment) / length, ONE)
        for use, length in steps
        if use > 0 and length
    )
    # Not the very highest, which may be a slip itself.
    return _ABOVE_NEARBY * uses[(len(uses) - 1) * 3 // 4] if uses else ZERO


def _through_autumn(points: list[Point], zone: ZoneInfo) -> list[Point]:
    """Orders the readings by their count in the autumn hour that comes twice."""
    ordered: list[Point] = []
    for night, group in groupby(points, lambda p: may_repeat(p.moment, zone) and p.moment // DAY):
        run = list(group)
        if night and all(run[0].value <= point.value <= run[-1].value for point in run):
            counted = sorted(run, key=lambda point: point.value)
            run = [one._replace(moment=at.moment) for one, at in zip(counted, run, strict=True)]
        ordered += run
    return ordered
