"""The ways of heating a home, with their sourced figures, and the prices that a utility enters."""

from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import ONE, ZERO, trimmed
from tariffs.engine.schema.base import Day, Model, NotNegative, Positive, SingleLine
from tariffs.language import Message

TECHNOLOGY_DATA = Message("Danish Energy Agency, Technology Data (2018)")
HANDBOOK = Message("The Danish energy consultants' handbook (2016)")
BUILDING_CODE = Message("The Danish building code, for 2025")
BY_DEFINITION = Message("By definition")
_GAS_BY_AGE = Message("Fjernvarme Horsens, by the boiler's age")
_OIL_BY_AGE = Message("Danish Energy Agency (2018) when new and Bolius when old, evenly between")

USUAL_AGE = Decimal(8)
DISTRICT_UNIT_LIFE = Decimal(25)
DANISH_POWER_CO2 = Decimal("0.135")
_OIL_NEW, _OIL_OLD = Decimal("0.92"), Decimal("0.65")


class Plant(NamedTuple):
    """`content` is kWh and `co2` kg, per unit of fuel. Electricity's CO2 depends on the country."""

    name: Message
    unit: str
    content: Decimal
    life: Decimal | None
    co2: Decimal | None = None

    @property
    def is_electric(self) -> bool:
        return self.unit == "kWh"


PLANTS = {
    "gas": Plant(Message("Gas"), "m³", Decimal("11.0"), Decimal(20), Decimal("2.245")),
    "oil": Plant(Message("Oil"), "l", Decimal("10.1"), Decimal(20), Decimal("2.691")),
    "pellets": Plant(Message("Wood pellets"), "kg", Decimal("4.861"), Decimal(20)),
    "electric": Plant(Message("Electric heaters"), "kWh", ONE, None),
    "heat_pump": Plant(Message("Heat pump"), "kWh", ONE, Decimal(18)),
}


def usual_efficiency(kind: str, age: Decimal) -> tuple[Decimal, Message]:
    """Return a boiler's efficiency or a pump's yearly factor with radiators, and its source."""
    if kind == "gas":
        return Decimal("0.97" if age <= 4 else "0.92" if age <= 8 else "0.87"), _GAS_BY_AGE
    if kind == "oil":
        worn = min(ONE, age / (PLANTS[kind].life or ONE))
        return trimmed(_OIL_NEW - (_OIL_NEW - _OIL_OLD) * worn, 2), _OIL_BY_AGE
    if kind == "electric":
        return ONE, BY_DEFINITION
    return Decimal("0.82" if kind == "pellets" else "3.35"), TECHNOLOGY_DATA


class PlantPrices(Model):
    """The fuel's price per unit, a year's upkeep and a new plant. The rest override `PLANTS`."""

    price: Positive
    upkeep: NotNegative
    one_off: NotNegative | None = None
    efficiency: Positive | None = None
    content: Positive | None = None
    life: Positive | None = None
    co2: NotNegative | None = None


class SwitchPrices(Model):
    """What a utility enters, with VAT. None of it has a default."""

    dated: Day
    source: SingleLine | None = None
    plants: dict[str, PlantPrices]
    unit_price: NotNegative = ZERO
    unit_rent: NotNegative = ZERO
    unit_upkeep: NotNegative
    unit_life: Positive | None = None
    gas_cut_off: NotNegative = ZERO
    grant: NotNegative = ZERO
    interest_percent: NotNegative
    offer_url: str = ""
