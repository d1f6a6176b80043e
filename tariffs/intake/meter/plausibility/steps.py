"""Meters that count so coarsely, as in whole GJ, that they often seem to stand still."""

from collections.abc import Sequence
from decimal import Decimal

from tariffs.engine.money import ZERO, trimmed
from tariffs.intake.meter.intervals import Span
from tariffs.intake.meter.series import Series
from tariffs.language import Message

# In kWh. With finer steps, a day without one is a day without heat.
_COARSE = 50
_FEWEST_STEPS = 10


def counting_step(spans: Sequence[Span]) -> Decimal:
    """The power of ten that every use is a multiple of, if some are none. Otherwise 0."""
    sizes = {value for _start, _end, value in spans if value >= 0}
    step = min(sizes - {ZERO}, default=ZERO)
    is_round = step.normalize().as_tuple().digits == (1,) and not any(n % step for n in sizes)
    return step if is_round and ZERO in sizes else ZERO


def spread_steps(spans: list[Span], kwh_per_unit: Decimal) -> list[Span]:
    """Spread a step or two over the time that they took to fill."""
    if (step := counting_step(spans)) * kwh_per_unit < _COARSE:
        return spans
    found: list[Span] = []
    for start, end, value in spans:
        while 0 < value <= 2 * step and found and found[-1][1:] == (start, ZERO):
            start = found.pop()[0]
        found.append((start, end, value))
    # At the end, the next step is still filling.
    start, end, value = last = next(span for span in reversed(found) if span[2])
    if value == step and found[-1][1] - end <= 2 * (end - start):
        found[found.index(last) :] = [(start, found[-1][1], value)]
    return found


def too_coarse(heat: Series, peak_kwh: Decimal) -> Message | None:
    """A meter that counts whole tens of kWh shows 0, 0, 10 for a steady 3 kW."""
    if (step := counting_step(heat.spans) * heat.kwh_per_unit) * _FEWEST_STEPS <= peak_kwh:
        return None
    return Message(
        "The file counts in steps of {step} kWh, which is coarse for a peak. The billing power "
        "may be too high.",
        step=trimmed(step, 3),
    )
