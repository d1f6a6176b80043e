"""Faults that change no day's use, but would set a power that is taken from single hours."""

from collections.abc import Sequence
from decimal import Decimal

from tariffs.engine.money import ZERO, trimmed
from tariffs.intake.meter.clock import HOUR
from tariffs.intake.meter.loads import Load
from tariffs.language import Message

_ABOVE_USUAL = Decimal("1.5")
_NEARBY, _BUSY_SHARE = 48, 0.85
_FEWEST_STEPS = 10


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


def coarse_steps(hours: Sequence[Load], peak_kwh: Decimal) -> Message | None:
    """A meter that counts whole tens of kWh shows 0, 0, 10 for a steady 3 kW."""
    sizes = {hour.power for hour in hours}
    step = min(sizes - {ZERO}, default=ZERO)
    if ZERO not in sizes or step * _FEWEST_STEPS <= peak_kwh or not step:
        return None
    if any(size % step for size in sizes):
        return None
    return Message(
        "The file counts in steps of {step} kWh, which is coarse for single hours. The billing "
        "power may be too high.",
        step=trimmed(step, 3),
    )
