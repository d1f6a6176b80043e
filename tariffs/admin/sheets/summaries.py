"""The parts of a draft in plain words."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby

from tariffs.admin.grids import picture
from tariffs.drafts.differences import settings_in_words
from tariffs.drafts.finished import FinishedPart
from tariffs.drafts.names import reading_name, reading_unit
from tariffs.engine import Tariff
from tariffs.engine.analysis.examples import figure_label
from tariffs.engine.checks import Document, Place
from tariffs.engine.explain.labels import vat_form
from tariffs.engine.explain.price_list import prices_of
from tariffs.engine.explain.sums import sum_in_words
from tariffs.engine.explain.terms import terms_of
from tariffs.engine.inputs import without_month
from tariffs.engine.money import PLAIN_NUMBER
from tariffs.engine.schema import Charge, Example, SumReading
from tariffs.language import Language, Message, Money, joined


def charge_in_words(
    tariff: Tariff, charge: Charge, language: Language
) -> tuple[list[str], list[tuple[str, str]]]:
    """Its sentences, and the rows of its price table if it has one."""
    sentences = [language.say(term) for term in terms_of(tariff, charge)]
    tabled = [price for price in prices_of(tariff, 0, charge) if price.row is not None]
    rows = []
    for _row, group in groupby(tabled, lambda price: price.row):
        prices = list(group)
        amounts = [f"{language.money(p.price)} {language.text(p.per)}" for p in prices]
        rows.append((language.text(prices[0].detail), " + ".join(amounts)))
    if rows and not tabled[0].vat_free:
        sentences.append(language.say(Message("The prices are {vat}", vat=vat_form(tariff.sheet))))
    return sentences, rows


def settings_summary(document: Document, names: tuple[str, ...], language: Language) -> list[str]:
    return [language.say(line) for line in settings_in_words(document, (), names)]


def item_summary(
    document: Document, finished: FinishedPart, place: Place, language: Language
) -> tuple[list[str], list[tuple[str, str]]]:
    """Like `charge_in_words`, for any item of a draft."""
    tariff, index = finished.tariff, finished.index_of(place)
    if tariff and index is not None:
        item = getattr(tariff.sheet, str(place[0]))[index]
        if isinstance(item, Charge):
            return charge_in_words(tariff, item, language)
        if isinstance(item, SumReading):
            return [language.say(sum_in_words(tariff, item))], []
        if isinstance(item, Example):
            return [language.say(line) for line in _example(document, tariff, item)], []
    if place[0] in ("charges", "examples"):
        return [], []
    return [language.say(line) for line in _settings(document, place)], []


def _example(document: Document, tariff: Tariff, example: Example) -> Iterator[Message]:
    given = []
    for key, text in example.readings.items():
        if (spec := tariff.inputs.get(key)) and (answer := spec.find_option(text)):
            given.append(joined(": ", [spec.label, spec.option_label(answer)]))
        elif key != "unit":
            unit = reading_unit(document, without_month(key), example.readings.get("unit", "MWh"))
            figure = Decimal(text) if re.fullmatch(PLAIN_NUMBER, text) else text
            given.append(joined(" ", [reading_name(document, key), figure, unit]))
    yield joined("; ", given)
    for printed in example.figures:
        yield joined(": ", [figure_label(tariff.sheet, printed), printed.printed])


def _settings(document: Document, place: Place) -> Iterator[Message]:
    item, unshown = document[str(place[0])][place[1]], ["help", "erratum", "note"]
    if place[0] == "other_prices":
        unshown = ["erratum", "price", "printed"]
        if "price" in item:
            vat = (
                Message("with VAT")
                if document.get("prices_include_vat")
                else Message("without VAT")
            )
            yield joined(", ", [Money(Decimal(item["price"])), *[vat] * ("vat_free" not in item)])
    yield from settings_in_words(document, place, item.keys() - unshown)


def grid_warnings(document: Document, language: Language) -> list[str]:
    return [
        f"{language.text(charge['label'])}: {warning}"
        for charge in document.get("charges", ())
        if (drawn := picture(document, charge, language))
        for warning in drawn.warnings
    ]
