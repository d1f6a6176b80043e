"""Refuses a paste whose energy unit is not its charge's, which would be wrong many times over."""

import re

from tariffs.engine.money import PER_MWH
from tariffs.intake.units import not_a_unit, same_unit, unit_pattern
from tariffs.language import Problem

_ENERGY = rf"(?P<unit>{unit_pattern(*PER_MWH)})\b"
_PER = re.compile(
    rf"(?:\b(?P<cents>{unit_pattern('øre')}|ct?)|\bkr\.?|€)? ?(?:/|\bpr\.?|\bper) ?{_ENERGY}",
    re.IGNORECASE,
)
_BARE = re.compile(rf"(?<![^\W\d]){_ENERGY}", re.IGNORECASE)


def check_price_unit(text: str, unit: str, money: str) -> None:
    """A print that gives its prices in several units need only have the right one among them."""
    found = list(_PER.finditer(text))
    if found and not any(same_unit(one["unit"], unit) and not one["cents"] for one in found):
        raise wrong_unit(found[0][0].strip(), f"{money}/{unit}")


def check_limit_unit(text: str, unit: str) -> None:
    found = list(_BARE.finditer(_PER.sub(" ", text)))
    if found and not any(same_unit(one["unit"], unit) for one in found):
        raise wrong_unit(found[0][0], unit)


def wrong_unit(given: str, wanted: str) -> Problem:
    return Problem(not_a_unit(given, [wanted]))
