"""The standard house and flat, for a first look and for comparing sheets."""

from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import EXACT, ONE, to_step
from tariffs.engine.plan import WATER_USE
from tariffs.engine.readings.plain import read_plain
from tariffs.engine.readings.validation import plan_for
from tariffs.engine.readings.values import ReadingError
from tariffs.engine.schema import Purpose
from tariffs.engine.tariff import Tariff
from tariffs.language import Message

# One MWh cools this many m³ of water by one degree.
WATER_PER_MWH_DEGREE = Decimal(860)
TYPICAL_COOLING = Decimal(30)


class Home(NamedTuple):
    name: Message
    energy: Decimal
    area: Decimal


# The Danish regulator's standard homes.
HOUSE = Home(Message("Standard house"), Decimal("18.1"), Decimal(130))
FLAT = Home(Message("Standard flat"), Decimal(15), Decimal(75))


def typical_volume(energy: Decimal) -> Decimal:
    return to_step(EXACT.divide(energy * WATER_PER_MWH_DEGREE, TYPICAL_COOLING), ONE)


def home_readings(
    tariff: Tariff, home: Home, purpose: Purpose = "year"
) -> dict[str, Decimal | str]:
    """The home's use and area; for the rest, the sheet's typical values or its examples'."""
    readings: dict[str, Decimal | str] = {}
    for example in reversed(tariff.sheet.examples):
        try:
            shown = read_plain(tariff, example.readings, example.purpose)
        except ReadingError:
            continue
        readings |= {key: value for key, value in shown.items() if key in tariff.inputs}
    for key, spec in tariff.inputs.items():
        usual = spec.default if spec.typical is None else spec.typical
        if usual is not None:
            readings[key] = usual
        elif spec.options:
            readings.setdefault(key, spec.options[0].key)
    readings |= {"energy": home.energy, "area": home.area, "volume": typical_volume(home.energy)}
    inputs = plan_for(tariff, readings, purpose).inputs
    # A waived adjustment still has a grid, in which the temperatures show the home's place.
    needed = {spec.key for spec in inputs if not spec.spare or spec.key in WATER_USE}
    # A published value is the sheet's, and must not follow the home to another sheet.
    needed -= {spec.key for spec in inputs if spec.published}
    return {key: value for key, value in readings.items() if key in needed}
