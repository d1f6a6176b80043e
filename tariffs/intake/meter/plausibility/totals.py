"""Whether the year's heat, and the day that sets its power, are believable."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from tariffs.engine.inputs import Input
from tariffs.engine.money import ZERO, trimmed
from tariffs.intake.meter.report import PowerDay
from tariffs.language import Message

# In MWh. Figures in thousandths of a kWh are more likely to be in a larger unit.
_LEAST, _LEAST_IF_FINE = Decimal("0.1"), Decimal(1)
_TENTH_OF_A_KWH = Decimal("0.0001")
_LONE_PEAK = Decimal("2.5")


def unlikely_year(months: Mapping[int, Decimal], spec: Input, unit: str) -> Message | None:
    """`months` are in MWh. A summer house uses little too, but not a trace in every month."""
    total = sum(months.values(), ZERO)
    if spec.usual_to is None or total <= spec.usual_to:
        always = sum(use > 0 for use in months.values()) >= 9
        fine = sum(bool(trimmed(use) % _TENTH_OF_A_KWH) for use in months.values()) >= 6
        if not always or total >= (_LEAST_IF_FINE if fine else _LEAST):
            return None
    return Message(
        "The file gives {total} MWh for the year, which is unlikely. Are its figures really in "
        "{unit}? If not, the price is far off.",
        total=trimmed(total, 3),
        unit=unit,
    )


def lone_peak(highest: Sequence[PowerDay]) -> Message | None:
    """`highest` are the days that could set the power, from the top."""
    if len(highest) < 2 or not 0 < highest[1].power * _LONE_PEAK < highest[0].power:
        return None
    return Message(
        "The use on {day} is far above any other day's, and counts towards the billing power. If "
        "it is a fault, the price is too high.",
        day=highest[0].day,
    )
