"""The worked examples: published figures beside recomputed ones."""

from typing import Any

from calculator.forms import as_typed
from calculator.presenters.bill import understood
from tariffs.cache import cached_on_tariff
from tariffs.engine import ReadingError, Tariff, read_plain
from tariffs.engine.analysis.examples import check_example, figure_label
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import Example, Purpose
from tariffs.language import Language, Message


def _typed(tariff: Tariff, example: Example, language: Language) -> dict[str, str]:
    """The example as it would be typed into the form."""
    try:
        readings = read_plain(tariff, example.readings, example.purpose)
    except ReadingError:
        return {}
    unit = energy_unit(example.readings.get("unit")) or "MWh"
    return as_typed(readings, language, unit) | ({"unit": unit} if unit != "MWh" else {})


@cached_on_tariff
def opening(tariff: Tariff, purpose: Purpose, language: Language) -> tuple[dict[str, str], str]:
    """What an empty form is filled with, and the words that say so."""
    for example in tariff.sheet.examples:
        typed = _typed(tariff, example, language)
        if (
            example.purpose == purpose
            and typed
            and "0" not in (typed.get("energy"), typed.get("energy_07"))
        ):
            return typed, language.say(
                Message("Filled in with a worked example. Type your own figures.")
            )
    typed = as_typed(home_readings(tariff, HOUSE, purpose), language)
    return typed, language.say(Message("Filled in for a standard house. Type your own figures."))


@cached_on_tariff
def present_examples(tariff: Tariff, purpose: Purpose, language: Language) -> list[dict[str, Any]]:
    shown = []
    for example in tariff.sheet.examples:
        if example.purpose != purpose:
            continue
        checked = check_example(tariff, example)
        unit = energy_unit(example.readings.get("unit"))
        figures = [
            {
                "label": language.text(figure_label(tariff.sheet, result.figure)),
                "printed": language.number(result.figure.printed),
                "computed": "–" if result.computed is None else language.number(result.computed),
                "matches": result.matches,
                "erratum": language.text(result.figure.erratum),
            }
            for result in checked.figures
        ]
        shown.append(
            {
                "label": language.text(example.label),
                "readings": checked.bill and understood(checked.bill, language, unit),
                "note": language.text(example.note),
                "figures": figures,
                "typed": _typed(tariff, example, language),
            }
        )
    return shown
