"""A power signature: the least-squares line through the days' power and outdoor temperature.

Days of 40 kW at 0 °C and 60 kW at −10 °C lie on 40 − 2 × °C, which is 75.2 kW at −17.6 °C.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import CENT, ZERO, as_printed, to_step, trimmed
from tariffs.engine.schema.meter import USUAL_FIT, Signature
from tariffs.intake.meter.clock import day_of
from tariffs.intake.meter.loads import Load
from tariffs.intake.meter.report import Remarks
from tariffs.language import Message, Problem

_FEWEST_DAYS = 20
_LEAST_SPREAD = 5
_SHOWN_PLACES = 4


class FittedLine(NamedTuple):
    """Power = `at_zero` + `slope` × °C. `fit` is R²: 1 if every day is on the line."""

    at_zero: Decimal
    slope: Decimal
    fit: Decimal


def least_squares(points: Sequence[tuple[Decimal, Decimal]]) -> FittedLine:
    """`statistics.linear_regression` would turn the figures into floats."""
    mean_x, mean_y = (sum(column, ZERO) / len(points) for column in zip(*points, strict=True))
    xx = sum(((x - mean_x) ** 2 for x, _y in points), ZERO)
    yy = sum(((y - mean_y) ** 2 for _x, y in points), ZERO)
    xy = sum(((x - mean_x) * (y - mean_y) for x, y in points), ZERO)
    return FittedLine(mean_y - xy / xx * mean_x, xy / xx, xy * xy / (xx * yy) if yy else ZERO)


def signature_power(
    days: Sequence[Load], outdoor: Mapping[int, Decimal], signature: Signature, remarks: Remarks
) -> Decimal:
    """Raises Problem if the days give no line that can be trusted."""
    degrees = [outdoor[load.day] for load in days]
    if len(days) < _FEWEST_DAYS or max(degrees) - min(degrees) < _LEAST_SPREAD:
        raise Problem(
            Message(
                "The power signature needs at least {least} days that count, and {spread} °C "
                "between the coldest and the warmest. Days in the file that count: {count}.",
                least=_FEWEST_DAYS,
                spread=_LEAST_SPREAD,
                count=len(days),
            )
        )
    line = least_squares([(outdoor[load.day], load.power) for load in days])
    least = USUAL_FIT if signature.min_fit is None else signature.min_fit
    power = as_printed(line.at_zero + line.slope * signature.design_temp, CENT)
    if trimmed(line.slope) >= 0 or power <= 0:
        raise Problem(
            Message(
                "The file's use does not rise as it gets colder, so it gives no power signature. "
                "Check the outdoor temperatures and their minus signs."
            )
        )
    # Rounded down, so that a fit just under the limit is not shown as reaching it.
    fit = to_step(line.fit, CENT, "down")
    if line.fit < least:
        raise Problem(
            Message(
                "The file's use follows the outdoor temperature too loosely for a power signature "
                "(R² is {fit}, and must be at least {least}).",
                fit=fit,
                least=least,
            )
        )
    at_zero, fall = _shown(line, signature.design_temp, power)
    remarks.notes += [
        Message(
            "The power signature is a line through {count} days between {first} and {last}, with "
            "{coldest} to {warmest} °C outdoors (R² is {fit}).",
            count=len(days),
            first=day_of(min(days).start),
            last=day_of(max(days).start),
            coldest=trimmed(min(degrees), 1),
            warmest=trimmed(max(degrees), 1),
            fit=fit,
        ),
        Message(
            "The billing power is the line at {design} °C: {at_zero} kW − {fall} kW/°C × "
            "({design} °C) = {power} kW.",
            design=signature.design_temp,
            at_zero=at_zero,
            fall=fall,
            power=power,
        ),
    ]
    return power


def _shown(line: FittedLine, degrees: Decimal, power: Decimal) -> tuple[Decimal, Decimal]:
    """The line's two figures, with as many decimals as it takes to reproduce the power."""
    for places in range(_SHOWN_PLACES, 10):
        at_zero, fall = trimmed(line.at_zero, places), trimmed(-line.slope, places)
        if as_printed(at_zero - fall * degrees, CENT) == power:
            break
    return at_zero, fall
