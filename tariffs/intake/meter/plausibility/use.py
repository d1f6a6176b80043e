"""Runs the checks on a series of use, in the order in which they depend on each other."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from decimal import Decimal
from operator import itemgetter

from tariffs.engine.money import ZERO
from tariffs.intake.meter.clock import DAY
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.plausibility import idle, outliers, scale
from tariffs.intake.meter.plausibility.doubts import Doubt, cause, days_of
from tariffs.intake.meter.plausibility.season import HeatSpan, as_uses, heated_level, whole_days
from tariffs.intake.meter.plausibility.stalls import stalls
from tariffs.intake.meter.plausibility.steps import spread_steps
from tariffs.intake.meter.series import Series
from tariffs.intake.meter.window import ReadingWindow
from tariffs.language import Problem, joined

_MARGIN = 62 * DAY
_START = itemgetter(0)


def check_series(series: Series, window: ReadingWindow, label: object, *, is_heat: bool) -> Series:
    """The series around the window, put right and with its doubts. Raises Problem."""
    # A short period is judged by the year around it, and a stall may catch up after the end.
    first, last = min(window.look_back, window.end - 366 * DAY) - _MARGIN, window.end + _MARGIN
    spans = [span for span in series.spans if span[1] > first and span[0] < last]
    smooth = spread_steps(spans, series.kwh_per_unit)
    checked, found = _check(smooth, series.kwh_per_unit, is_heat=is_heat)
    if smooth is not spans:
        # Only the checks go by the spread steps.
        kept = without(spans, [doubt for doubt in found if doubt.trouble == "error code"])
        checked = _spread(kept, [doubt for doubt in found if doubt.trouble == "stall"])
    found = [one for one in (*series.doubts, *found) if one.overlaps(window.look_back, window.end)]
    if changed := [doubt for doubt in found if doubt.trouble == "other unit"]:
        raise Problem(joined(": ", [label, cause(changed)]))
    return series._replace(spans=checked, doubts=found)


def _check(
    spans: list[Span], kwh_per_unit: Decimal, *, is_heat: bool
) -> tuple[list[Span], list[Doubt]]:
    """The spans without what is surely wrong, and with each stall's use spread over its time.

    Water is checked less closely than heat, since a stuck valve can really multiply it.
    """
    doubts = outliers.error_codes(spans, kwh_per_unit)
    spans = without(spans, doubts)
    uses = as_uses(spans, kwh_per_unit)
    if not (days := whole_days(uses)):
        return spans, doubts
    if changed := scale.change_of_unit(days):
        return spans, [*doubts, changed]
    level = heated_level(days)

    coded = days_of(doubts)

    def stalls_in(these: list[HeatSpan]) -> list[Doubt]:
        return [stall for stall in stalls(these, level) if coded.isdisjoint(stall.days)]

    # First within the days, since a stall of some hours would pass for a spike.
    if len(days) < len(uses) and (found := stalls_in(uses)):
        spans = _spread(spans, found)
        days = whole_days(uses := as_uses(spans, kwh_per_unit))
        doubts += [stall for stall in found if len(stall.days) > 1]
    if found := stalls_in(days):
        spans = _spread(spans, found)
        days = whole_days(uses := as_uses(spans, kwh_per_unit))
        doubts += found

    found = outliers.spikes(uses)
    if wrong := [doubt for doubt in found if doubt.trouble == "error code"]:
        spans = without(spans, wrong)
        days = whole_days(as_uses(spans, kwh_per_unit))
    if len(days) < len(uses):
        found += [doubt._replace(trouble="spike") for doubt in outliers.spikes(days)]
    doubts += found

    if level and is_heat:
        if changed := scale.change_of_level(days):
            doubts.append(changed)
        doubts += [jump for jump in outliers.jumps(days) if not _is_known(jump, doubts)]
    if unfinished := idle.unfinished_end(days):
        doubts.append(unfinished)
    if level:
        doubts += [run for run in idle.idle_runs(days, level) if not _is_known(run, doubts)]
    return spans, doubts


def _is_known(doubt: Doubt, known: Iterable[Doubt]) -> bool:
    return any(other.start <= doubt.start and doubt.end <= other.end for other in known)


def _places(spans: Sequence[Span], doubt: Doubt) -> slice:
    return slice(*(bisect_left(spans, moment, key=_START) for moment in (doubt.start, doubt.end)))


def without(spans: list[Span], doubts: Iterable[Doubt]) -> list[Span]:
    places = range(len(spans))
    dropped = {at for doubt in doubts for at in places[_places(spans, doubt)]}
    return [span for at, span in enumerate(spans) if at not in dropped] if dropped else spans


def _spread(spans: list[Span], found: Sequence[Doubt]) -> list[Span]:
    joined = [
        (stall.start, stall.end, sum((span[2] for span in spans[_places(spans, stall)]), ZERO))
        for stall in found
    ]
    return sorted([*without(spans, found), *joined], key=_START)
