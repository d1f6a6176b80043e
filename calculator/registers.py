"""Figures on the meter's display, where 20.123 may be twenty or twenty thousand."""

from collections.abc import Mapping
from decimal import Decimal

from calculator.forms import typed_in
from tariffs.engine.inputs import STANDARD, Input
from tariffs.intake.numbers import read_number
from tariffs.language import Language, Message, Problem

_THOUSAND = Decimal(1000)
# In m³. Two winter weeks take more than the first, and a meter's life less than the second.
_LEAST_WATER, _MOST_ON_A_HOMES_METER = 2, 100_000


def register_input(key: str, label: Message, unit: str, *, whole: bool | None) -> Input:
    """`whole` says that the display has no decimals. With None, the form asks when in doubt."""
    if whole is None:
        return Input(key, label, unit)
    if whole:
        return Input(key, label, unit, usual_from=_THOUSAND)
    return Input(key, label, unit, usual_to=_THOUSAND)


def water_is_whole(given: Mapping[str, str], language: Language) -> bool | None:
    """By the use between the two figures. None if that leaves a doubt."""
    code = typed_in(given, language).code
    try:
        whole, decimal = (_water_readings(given, code, whole=way) for way in (True, False))
    except Problem:
        # The other figure is still to come, and a question now would be answered by it.
        return True
    if _is_likely(*decimal):
        return None if _is_likely(*whole) else False
    return True if max(whole) < _MOST_ON_A_HOMES_METER else None


def _water_readings(given: Mapping[str, str], code: str, *, whole: bool) -> list[Decimal]:
    return [
        read_number(
            given.get(f"volume_{name}", ""),
            language=code,
            units=["m³"],
            usual=lambda typed: (typed.value >= _THOUSAND) == whole,
        ).value
        for name in ("start", "end")
    ]


def _is_likely(start: Decimal, end: Decimal) -> bool:
    return _LEAST_WATER <= end - start <= (STANDARD["volume"].usual_to or end)
