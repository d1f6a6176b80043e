"""The worked examples: published figures beside recomputed ones."""

from contextlib import suppress
from typing import NamedTuple

from calculator.links import Links
from calculator.page_form import PageForm
from calculator.parameters import EXAMPLE
from calculator.presenters.bill import reading_in_words
from tariffs.engine import ReadingError, Readings, Tariff, read_plain
from tariffs.engine.analysis.examples import CheckedFigure, check_example, figure_label
from tariffs.engine.explain.labels import vat_form
from tariffs.engine.inputs import without_month
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import Example, Purpose, TariffSheet
from tariffs.engine.tariff import cached_on_tariff
from tariffs.household import Household
from tariffs.household.figures import given
from tariffs.language import Language, Message


class ShownFigure(NamedTuple):
    label: str
    printed: str
    computed: str
    matches: bool
    erratum: str
    # The printed figure as it reads outside its table.
    with_currency: str


class ShownExample(NamedTuple):
    label: str
    readings: str
    note: str
    figures: list[ShownFigure]
    number: int
    # What its link must hold beside its number: the readings that have a default, and its unit.
    household: Household
    # Labels and amounts, if the product worked them out. It then has no published `figures`.
    calculated: list[tuple[str, str]]

    @property
    def matches(self) -> bool:
        return all(figure.matches for figure in self.figures)


@cached_on_tariff
def present_examples(tariff: Tariff, purpose: Purpose, language: Language) -> list[ShownExample]:
    own = [example for example in tariff.sheet.examples if example.purpose == purpose]
    return [_example(tariff, example, number, language) for number, example in enumerate(own, 1)]


def example_links(form: PageForm, path: str) -> list[tuple[ShownExample, str]]:
    """Return each example with the address that shows it in the calculator."""
    return [
        (one, Links(form.sheet_request, one.household).to(path, changes={EXAMPLE: str(one.number)}))
        for one in present_examples(form.tariff, form.purpose, form.language)
    ]


def _example(tariff: Tariff, example: Example, number: int, language: Language) -> ShownExample:
    readings: Readings = {}
    with suppress(ReadingError):
        readings = read_plain(tariff, example.readings, example.purpose)
    unit = energy_unit(example.readings.get("unit")) or "MWh"
    chosen = {
        key: value
        for key, value in readings.items()
        if tariff.inputs[without_month(key)].default not in (None, value)
    }
    figures = [
        _figure(tariff.sheet, one, language) for one in check_example(tariff, example).figures
    ]
    return ShownExample(
        language.text(example.label),
        _in_words(tariff, readings, unit, language),
        language.text(example.note),
        [] if example.recomputed else figures,
        number,
        Household(given(chosen), unit=unit),
        [(figure.label, figure.computed) for figure in figures if example.recomputed],
    )


def _in_words(tariff: Tariff, readings: Readings, unit: str, language: Language) -> str:
    """A month with nothing in it goes unsaid."""
    words = []
    for key, value in readings.items():
        spec = tariff.inputs[without_month(key)]
        if isinstance(value, str):
            words.append(language.text(dict(spec.options).get(value)))
        elif key == spec.key:
            words.append(reading_in_words(spec, value, language, unit))
        elif value:
            month = language.month(int(key[-2:]))
            words.append(f"{reading_in_words(spec, value, language, unit)} ({month})")
    return " · ".join(words)


def _figure(sheet: TariffSheet, checked: CheckedFigure, language: Language) -> ShownFigure:
    figure = checked.figure
    label = language.text(figure_label(sheet, figure))
    is_price = any(c.kind == "adjustment" and c.is_per_unit for c in sheet.charges)
    # A label that we make says which VAT form it is. The utility's own may not.
    if (figure.of == "cell" and is_price) or (
        figure.label and figure.of not in ("cell", "measure")
    ):
        forms = {
            "with": Message("with VAT"),
            "without": Message("without VAT"),
            None: vat_form(sheet),
        }
        if form := forms.get(figure.vat):
            label = f"{label}, {language.say(form)}"
    printed = language.number(figure.printed)
    return ShownFigure(
        label,
        printed,
        "–" if checked.computed is None else language.number(checked.computed),
        checked.matches,
        language.text(figure.erratum),
        printed if figure.of in ("cell", "measure") else language.with_currency(printed),
    )
