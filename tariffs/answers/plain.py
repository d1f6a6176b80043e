"""Reads what the API and the commands are given, and words what they have to add."""

from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal

from typing_extensions import TypedDict

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, Readings, Tariff, read_plain
from tariffs.engine.analysis.hints import Hint, with_name
from tariffs.engine.inputs import Input
from tariffs.engine.money import read_plain_number
from tariffs.engine.readings.validation import fault_in
from tariffs.engine.readings.values import Errors
from tariffs.language import Language, Message, Problem
from tariffs.serializers import ignored, standing_notes, unknown_names


class AnswerJson(TypedDict):
    currency: str
    in_force: bool
    notes: list[str]
    warnings: list[str]


def read_figures(specs: Mapping[str, Input], given: Mapping[str, str]) -> dict[str, Decimal]:
    """Return those of the figures that are given. Raises ReadingError."""
    figures: dict[str, Decimal] = {}
    errors: Errors = {}
    for name, spec in specs.items():
        if not spec.options and (text := given.get(name, "").strip()):
            try:
                figures[name] = read_plain_number(text)
                if fault := fault_in(spec, figures[name]):
                    raise Problem(fault)
            except Problem as problem:
                errors[name] = [problem.message]
    if errors:
        raise ReadingError(errors)
    return figures


def read_readings(tariffs: Iterable[Tariff], given: Mapping[str, str]) -> Readings:
    return {key: value for one in tariffs for key, value in read_plain(one, given).items()}


def answer_json(
    utility: PublicUtility,
    listing: Listing,
    language: Language,
    notes: Iterable[Message],
    warnings: Iterable[Message],
    unknown: list[str],
) -> AnswerJson:
    standing, unused = standing_notes(utility, listing, language), ignored(unknown, language)
    return {
        "currency": utility.currency,
        "in_force": not standing,
        "notes": [*standing, *dict.fromkeys(map(language.say, notes)), *unused],
        "warnings": [*dict.fromkeys(map(language.say, warnings)), *unused],
    }


def unknown_among(
    given: Iterable[str], tariffs: Iterable[Tariff], others: Collection[str]
) -> list[str]:
    return unknown_names(tariffs, (name for name in given if name not in others))


def named(tariff: Tariff, hints: Iterable[Hint]) -> list[Message]:
    return [with_name(tariff, hint) for hint in hints]


def left_out(tariff: Tariff) -> list[Message]:
    names = list(tariff.sheet.not_included)
    return [Message("Not included: {charges}.", charges=names)] if names else []
