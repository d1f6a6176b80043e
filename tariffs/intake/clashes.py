"""Readings that cannot all be true: heat is water × cooling, and cooling is supply − return."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from tariffs.engine.money import trimmed
from tariffs.language import Message

# One m³ of water that cools by 1 °C gives off this much.
_MWH_PER_DEGREE = Decimal("0.00116")
# Means are weighted in different ways, but the nearest slip of a unit is 3.6 times.
_TIMES_APART = Decimal("1.5")
_DEGREES_APART = 3
# In MWh. Below this, a meter's rounding can explain anything.
_LEAST_HEAT = Decimal("0.5")


def find_clash(readings: Mapping[str, Decimal], column: Callable[[str], str]) -> Message | None:
    """`readings` are in the engine's units, and `column` gives the heading of each."""
    heat, cooling, sources = readings.get("energy"), readings.get("cooling"), ["cooling"]
    if "supply_temp" in readings and "return_temp" in readings:
        stated, cooling = cooling, readings["supply_temp"] - readings["return_temp"]
        sources = ["supply_temp", "return_temp"]
        values = {
            "supply": column("supply_temp"),
            "back": column("return_temp"),
            "cooling": cooling,
        }
        if stated is not None and abs(stated - cooling) > _DEGREES_APART:
            return Message(
                "“{supply}” less “{back}” is {cooling} °C, but “{column}” gives {stated} °C.",
                column=column("cooling"),
                stated=stated,
                **values,
            )
        if heat and heat > _LEAST_HEAT and 0 <= cooling < 1:
            return Message(
                "“{supply}” less “{back}” is {cooling} °C, although heat was used.", **values
            )
    if heat is None or cooling is None or cooling < 0 or "volume" not in readings:
        return None
    carried = readings["volume"] * cooling * _MWH_PER_DEGREE
    if max(heat, carried) <= max(min(heat, carried) * _TIMES_APART, _LEAST_HEAT):
        return None
    return Message(
        "“{column}” gives {heat} MWh, but the water and its cooling ({columns}) give about "
        "{carried} MWh. Check their units.",
        column=column("energy"),
        heat=trimmed(heat, 1),
        columns=[column(key) for key in ("volume", *sources)],
        carried=trimmed(carried, 1),
    )
