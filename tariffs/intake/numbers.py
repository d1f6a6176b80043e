"""The one parser for numbers as people type them."""

import re
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import MAX_DECIMALS, MAX_WHOLE_DIGITS
from tariffs.language import Message, Problem

MAX_TYPED_LENGTH = 60

_SPACES = re.compile(r"[\s\u200b\ufeff'’]+")
_FIGURE_AND_UNIT = re.compile(r"([-+−–]?) ?([0-9., ]*[0-9][.,]?)(?:(?<=[.,])-)? ?(.*)")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+") for mark in "., "}
_UNIT_SPELLINGS = str.maketrans({"²": "2", "³": "3", "º": "°", "˚": "°", "℃": "°c", " ": None})
_SAME_UNIT = {"°": "°c", "c": "°c", "kvm": "m2", "m^2": "m2", "m^3": "m3", "m3/t": "m3/h"}
_SAME_UNIT |= dict.fromkeys(("grader", "grad", "astetta", "degrees"), "°c")


class NumberError(Problem):
    """The text is not a number, or it can be read in two ways."""


class TypedNumber(NamedTuple):
    value: Decimal
    unit: str | None = None


class ParsedNumber(NamedTuple):
    """A figure as written. `18.100` has a decimal reading and, as `grouped`, another."""

    value: Decimal
    grouped: Decimal | None
    mark: str
    suffix: str


def split_figure(text: str) -> ParsedNumber:
    """Read the digits, without choosing between two readings or looking at the unit."""
    if len(text) > MAX_TYPED_LENGTH:
        raise _too_long()
    match = _FIGURE_AND_UNIT.fullmatch(_SPACES.sub(" ", text).strip())
    if not match:
        raise not_a_number(text)
    sign, digits, suffix = match.groups()
    sign = "" if sign in "+" else "-"
    marks = [character for character in digits if character in ".,"]
    mark = marks[-1] if marks and marks.count(marks[-1]) == 1 else ""
    whole, _mark, fraction = digits.partition(mark) if mark else (digits, "", "")
    if whole and not whole.isdigit():
        if not any(pattern.fullmatch(whole) for pattern in _GROUPED.values()):
            raise not_a_number(text)
        whole = re.sub("[., ]", "", whole)
    if fraction.startswith(" "):
        raise not_a_number(text)
    fraction = fraction.replace(" ", "")
    if len(whole.lstrip("0")) > MAX_WHOLE_DIGITS or len(fraction) > MAX_DECIMALS:
        raise _too_long()
    value = Decimal(f"{sign}{whole or 0}.{fraction}")
    two_ways = mark and _GROUPED[mark].fullmatch(digits)
    grouped = Decimal(sign + whole + fraction) if two_ways else None
    return ParsedNumber(value if value else abs(value), grouped, mark, suffix)


def read_number(
    text: str,
    *,
    language: str,
    units: Sequence[str] = (),
    usual: Callable[[TypedNumber], bool] | None = None,
) -> TypedNumber:
    """Read a typed number, which one of `units` may follow.

    `18.100` (in English, `18,100`) is read in the one way that `usual` accepts; otherwise the
    error asks which is meant.
    """
    figure = split_figure(text)
    unit = _unit(text, figure.suffix, units)
    decimal = TypedNumber(figure.value, unit)
    if figure.grouped is None or figure.mark == ("." if language == "en" else ","):
        return decimal
    grouped = TypedNumber(figure.grouped, unit)
    if usual and usual(decimal) != usual(grouped):
        return decimal if usual(decimal) else grouped
    raise NumberError(
        Message(
            "“{text}” can be read in two ways. Type {whole} or {decimal}.",
            text=text.strip(),
            whole=str(figure.grouped),
            decimal=figure.value,
        )
    )


def _unit(text: str, suffix: str, units: Sequence[str]) -> str | None:
    if not suffix:
        return None
    for unit in units:
        if _spelling(unit) == _spelling(suffix):
            return unit
    if not units or any(character.isdigit() for character in suffix[:1]) or suffix[0] in "eE.,+-":
        raise not_a_number(text)
    raise NumberError(
        Message("“{unit}” is not a unit for this figure. Use {units}.", unit=suffix, units=[*units])
    )


def _spelling(unit: str) -> str:
    plain = unit.translate(_UNIT_SPELLINGS).lower().rstrip(".")
    return _SAME_UNIT.get(plain, plain)


def not_a_number(text: str) -> NumberError:
    return NumberError(
        Message(
            "“{text}” is not a number. Type digits, like {example}.",
            text=text.strip(),
            example=Decimal("18.5"),
        )
    )


def _too_long() -> NumberError:
    return NumberError(
        Message(
            "That number is too long. Use at most {whole} digits and {decimals} decimals.",
            whole=MAX_WHOLE_DIGITS,
            decimals=MAX_DECIMALS,
        )
    )
