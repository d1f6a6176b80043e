"""Refuses a paste whose energy unit is not its charge's, which would be wrong many times over."""

import re

from tariffs.language import Message, Problem

_ENERGY = r"(?P<unit>[km]wh|gj)\b"
_PER = re.compile(
    rf"(?:\b(?P<cents>[øö]re|snt|cent|ct?)|\bkr\.?|€)? ?(?:/|\bpr\.?|\bper) ?{_ENERGY}",
    re.IGNORECASE,
)
_BARE = re.compile(rf"(?<![^\W\d]){_ENERGY}", re.IGNORECASE)


def check_price_unit(text: str, unit: str, money: str) -> None:
    """A print that gives its prices in several units need only have the right one among them."""
    found = list(_PER.finditer(text))
    if found and not any(_is(one, unit) and not one["cents"] for one in found):
        raise wrong_unit(found[0][0].strip(), f"{money}/{unit}")


def check_limit_unit(text: str, unit: str) -> None:
    found = list(_BARE.finditer(_PER.sub(" ", text)))
    if found and not any(_is(one, unit) for one in found):
        raise wrong_unit(found[0][0], unit)


def wrong_unit(given: str, wanted: str) -> Problem:
    return Problem(
        Message("“{unit}” is not a unit for this figure. Use {units}.", unit=given, units=[wanted])
    )


def _is(found: re.Match[str], unit: str) -> bool:
    return found["unit"].casefold() == unit.casefold()
