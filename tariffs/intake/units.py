"""The units and their spellings, for typed figures, pastes and files alike."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from tariffs.engine.money import EXACT, PER_MWH
from tariffs.intake.spelling import folded, words
from tariffs.language import Message


class Unit(NamedTuple):
    """`size` of it make one of the engine's unit: 1000 kWh make one MWh."""

    measures: str
    size: Decimal


UNITS = {
    **{name: Unit("energy", size) for name, size in PER_MWH.items()},
    "Wh": Unit("energy", Decimal(1_000_000)),
    "MJ": Unit("energy", Decimal(3600)),
    "GWh": Unit("energy", Decimal("0.001")),
    "m³": Unit("volume", Decimal(1)),
    "l": Unit("volume", Decimal(1000)),
    "m²": Unit("area", Decimal(1)),
    "kW": Unit("power", Decimal(1)),
    "MW": Unit("power", Decimal("0.001")),
    "m³/h": Unit("flow", Decimal(1)),
    "l/h": Unit("flow", Decimal(1000)),
    "l/s": Unit("flow", EXACT.divide(1, Decimal("3.6"))),
    "°C": Unit("temperature", Decimal(1)),
}
MONEY = ("kr", "DKK", "SEK", "NOK", "€")

# A unit that is not listed is spelt as its name. The patterns are for lower case.
_HOURS = r"[ -]?(?:hours?|t?imer|t?immar|stunden)"
_SPELLINGS = {
    "kWh": rf"kwh|kilowatt{_HOURS}",
    "MWh": rf"mwh|megawatt{_HOURS}",
    "kW": r"kw|kilowatts?",
    "MW": r"mw|megawatts?",
    "m³·°C": r"m\^?[3³] ?[x×·]? ?°? ?c",
    "m³/h": r"m\^?[3³]/(?:time|tim|h|t)",
    "l/h": r"l/(?:time|tim|h|t)",
    "m³": r"m\^?[3³]|kbm|kubikmeter",
    "m²": r"m\^?[2²]|kvm|sqm",
    "l": r"ltr|liters?|litres?|litraa?|l",
    "°C": r"[°º˚] ?c?|℃|deg ?c|degrees|celsius|grader|grad|astetta|c",
    "€": r"€|eur",
    "øre": r"[øöo]re|snt|cent",
}
# No reading is in these. They are known so that such a column is never taken for one.
UNREAD_HEAT_UNITS = ("Gcal", "Mcal", "kcal", "Btu", "MMBtu", "kJ", "TJ")
_FOREIGN = ("°F", *UNREAD_HEAT_UNITS, "ft2", "gal", "%", "øre", *MONEY)
# Longer spellings come before those that they start with.
_NAMES = tuple(dict.fromkeys(("m³·°C", "m³/h", "l/h", "l/s", "°F", *UNITS, *_FOREIGN)))


def unit_pattern(*names: str) -> str:
    """A regular expression for any spelling of these units, in lower case."""
    return "(?:" + "|".join(_SPELLINGS.get(name) or re.escape(name.lower()) for name in names) + ")"


_ANY_UNIT = re.compile(
    "|".join(rf"(?:(?<![a-z])|(?=°))({unit_pattern(name)})(?![a-z0-9])" for name in _NAMES)
)
# Tools that split headings at their capitals write kWh as "k Wh".
_SPLIT_UNIT = re.compile(r"(?<![a-z])([kmg])[ _.-](wh?|j|[23])(?![a-z0-9])")


def _name_of(found: re.Match[str]) -> str:
    return _NAMES[(found.lastindex or 1) - 1]


def without_unit(text: str) -> tuple[str, str | None]:
    """The words of a heading, and its unit. Money, or a mix such as kWh/m², is `other`."""
    plain = _SPLIT_UNIT.sub(r"\1\2", folded(text))
    found = set(map(_name_of, _ANY_UNIT.finditer(plain)))
    unit = "other" if len(found) > 1 or found.intersection(_FOREIGN) else min(found, default=None)
    return words(_ANY_UNIT.sub(" ", plain)), unit


@lru_cache(maxsize=256)
def unit_named(text: str) -> str | None:
    """The one of `UNITS` that a cell holds, or that follows its figure."""
    rest, unit = without_unit(text)
    return unit if unit in UNITS and not rest else None


def same_unit(one: str, other: str) -> bool:
    """Whether two texts spell one unit, such as sqm and m². A sheet's own units work too."""
    return _standard_spelling(one) == _standard_spelling(other)


@lru_cache(maxsize=256)
def _standard_spelling(text: str) -> str:
    return _ANY_UNIT.sub(_name_of, folded(text).replace(" ", "")).replace(".", "")


def units_of(measures: str) -> list[str]:
    return [name for name, unit in UNITS.items() if unit.measures == measures]


def not_a_unit(given: str, wanted: list[str]) -> Message:
    return Message("“{unit}” is not a unit for this figure. Use {units}.", unit=given, units=wanted)
