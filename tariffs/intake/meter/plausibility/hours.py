"""Faults that change no day's use, but would set a power that is taken from single hours."""

from collections.abc import Sequence
from decimal import Decimal

from tariffs.intake.meter.clock import HOUR
from tariffs.intake.meter.loads import Load

_ABOVE_USUAL = Decimal("1.5")
_NEARBY, _BUSY_SHARE = 48, 0.85


def catching_up(hours: Sequence[Load]) -> set[Load]:
    """The hours that seem to hold the use of the silent hours before them too."""
    used = [at for at, hour in enumerate(hours) if hour.power]
    found = set()
    for before, at, after in zip(used, used[1:], used[2:], strict=False):
        if (silent := (hours[at].start - hours[before].end) // HOUR) < 1:
            continue
        usual = max(hours[before].power, hours[after].power) * _ABOVE_USUAL
        nearby = [*hours[max(before - _NEARBY, 0) : before], *hours[at : at + _NEARBY]]
        # Where the heating is often off, a high first hour is real.
        is_busy = sum(bool(hour.power) for hour in nearby) >= len(nearby) * _BUSY_SHARE
        if is_busy and usual <= hours[at].power <= usual * (silent + 1):
            found.add(hours[at])
    return found
