"""What a form opens with when the address does not say."""

from contextlib import suppress

from calculator.forms import ReadingsForm, as_typed, choices_in
from calculator.presenters.examples import opening
from calculator.sheet_request import SheetRequest
from tariffs.engine import Tariff
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.inputs import without_month
from tariffs.engine.periods.calendar import year_end
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import Purpose
from tariffs.engine.schema.base import read_day
from tariffs.language import Message, Problem

# On links between a sheet's pages: figures that this page needs besides are filled in.
FILL = "fill"


def own_values(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """The sheet's readings among what was given, spelt for this page's language."""
    present = {without_month(name) for name, text in given.items() if text}
    specs = [spec for key, spec in page.tariff.inputs.items() if key in present]
    return ReadingsForm(specs, given, page.language).values()


def prefilled(
    page: SheetRequest, given: dict[str, str], purpose: Purpose
) -> tuple[dict[str, str], str]:
    """The values to show, and the words that say which are not the householder's own."""
    tariff, language = page.tariff, page.language
    inputs = tariff.inputs
    figures = {
        key for key in map(without_month, given) if key in inputs and not inputs[key].options
    }
    if not figures:
        typed, words = opening(tariff, purpose, language)
        return typed | {
            k: text for k, text in given.items() if k not in ("unit", "typed_in")
        }, words
    if FILL not in given:
        return given, ""
    home = home_readings(tariff, HOUSE, purpose)
    missing = [
        spec
        for spec in tariff.plan(choices_in([tariff], given), purpose).inputs
        if spec.key in home
        and spec.key not in figures
        and spec.default is None
        and not spec.options
    ]
    if not missing:
        return given, ""
    unit = energy_unit(given.get("unit")) or "MWh"
    typed = as_typed({spec.key: home[spec.key] for spec in missing}, language, unit)
    text = Message(
        "Filled in for a standard house, so check them: {readings}.",
        readings=[spec.label for spec in missing],
    )
    return given | typed, language.say(text)


def without_part_year(tariff: Tariff, given: dict[str, str]) -> dict[str, str]:
    """Coming from the page for any period: what was used in a part of a year is no year's use."""
    if FILL in given:
        with suppress(Problem):
            first, last = (read_day(given.get(name, "")) for name in ("from", "to"))
            if year_end(first) != last:
                used_up = {key for key, spec in tariff.inputs.items() if spec.adds_up}
                return {k: text for k, text in given.items() if without_month(k) not in used_up}
    return given
