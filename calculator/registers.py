"""Figures on the meter's display, where 20.123 may be twenty or twenty thousand."""

from collections.abc import Mapping
from contextlib import suppress
from decimal import Decimal

from tariffs.engine.inputs import STANDARD, Input
from tariffs.intake.numbers import read_number
from tariffs.language import LANGUAGES, Language, Message, Problem

_THOUSAND = Decimal(1000)
# In m³. No span that is worth pricing takes less.
_LEAST_WATER = 2


def register_input(key: str, label: Message, unit: str, *, whole: bool | None) -> Input:
    """`whole` says that the display has no decimals. With None, the form asks when in doubt."""
    if whole is None:
        return Input(key, label, unit)
    if whole:
        return Input(key, label, unit, usual_from=_THOUSAND)
    return Input(key, label, unit, usual_to=_THOUSAND)


def water_is_whole(given: Mapping[str, str], language: Language) -> bool | None:
    """None if both ways of reading the two figures give a likely use between them."""
    code = given["typed_in"] if given.get("typed_in") in LANGUAGES else language.code
    if not _is_likely(given, code, whole=False):
        # Also while the second figure is missing or half typed, so that no question flickers.
        return True
    return None if _is_likely(given, code, whole=True) else False


def _is_likely(given: Mapping[str, str], code: str, *, whole: bool) -> bool:
    with suppress(Problem):
        start, end = (
            read_number(
                given.get(f"volume_{name}", ""),
                language=code,
                units=["m³"],
                usual=lambda typed: (typed.value >= _THOUSAND) == whole,
            ).value
            for name in ("start", "end")
        )
        return _LEAST_WATER <= end - start <= (STANDARD["volume"].usual_to or end)
    return False
