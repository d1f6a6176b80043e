"""The parts of a draft in plain words."""

import re
from collections.abc import Iterator
from decimal import Decimal, localcontext
from itertools import groupby
from textwrap import shorten

from tariffs.drafts.differences import settings_in_words
from tariffs.drafts.finished import FinishedPart
from tariffs.drafts.names import reading_name, reading_unit
from tariffs.engine import Tariff
from tariffs.engine.analysis.examples import figure_label
from tariffs.engine.checks import Document, Place
from tariffs.engine.explain.current_prices import current_prices
from tariffs.engine.explain.labels import vat_form
from tariffs.engine.explain.price_list import ListedPrice, prices_of
from tariffs.engine.explain.sums import behind, figure_steps, figure_terms
from tariffs.engine.explain.terms import terms_of
from tariffs.engine.inputs import without_month
from tariffs.engine.money import EXACT, PLAIN_NUMBER
from tariffs.engine.readings.validation import published_values
from tariffs.engine.schema import Charge, Example, PublishedValue, SumReading
from tariffs.language import Language, Message, Money, joined

_LONGEST_SETTING = 140


def charge_in_words(
    tariff: Tariff, charge: Charge, language: Language
) -> tuple[list[str], list[tuple[str, str]]]:
    """Its sentences, and the rows of its price table if it has one."""
    sentences = [language.say(term) for term in terms_of(tariff, charge)]
    listed = prices_of(tariff, 0, charge)
    tabled = [price for price in listed if price.row is not None]
    if tabled and not tabled[0].vat_free:
        sentences.append(language.say(Message("The prices are {vat}", vat=vat_form(tariff.sheet))))
    return sentences, _rows([*tabled, *current_prices(tariff, charge, listed)], language)


def prices_now(tariff: Tariff, language: Language) -> dict[str, str]:
    """What the published values make of each price that follows them, by its name."""
    return {
        f"{language.text(charge.label)} › {name}": amount
        for charge in tariff.sheet.charges
        for name, amount in _rows(
            current_prices(tariff, charge, prices_of(tariff, 0, charge)), language
        )
    }


def _rows(prices: list[ListedPrice], language: Language) -> list[tuple[str, str]]:
    """A band's fixed sum and its price share a row."""
    return [
        (name, " + ".join(f"{language.money(p.price)} {language.text(p.per)}" for p in group))
        for (_row, name), group in groupby(prices, lambda p: (p.row, language.text(p.detail)))
    ]


def reading_in_words(
    tariff: Tariff, own: SumReading | PublishedValue, language: Language
) -> list[str]:
    """Its terms, and what a sum of published values comes to."""
    sentences = [[*figure_terms(tariff, [own.key])][-1]]
    with localcontext(EXACT):
        values = published_values(tariff)
        is_monthly = not values.monthly.keys().isdisjoint(behind(tariff, [own.key]))
        if isinstance(own, SumReading) and own.key in values.year and not is_monthly:
            sentences.append([*figure_steps(values, [own.key])][-1])
    return [language.say(sentence) for sentence in sentences]


def settings_summary(document: Document, names: tuple[str, ...], language: Language) -> list[str]:
    lines = settings_in_words(document, (), names)
    return [shorten(language.say(line), _LONGEST_SETTING, placeholder=" …") for line in lines]


def item_summary(
    document: Document, finished: FinishedPart, place: Place, language: Language
) -> tuple[list[str], list[tuple[str, str]]]:
    """Like `charge_in_words`, for any item of a draft."""
    tariff, index = finished.tariff, finished.index_of(place)
    if tariff and index is not None:
        item = getattr(tariff.sheet, str(place[0]))[index]
        if isinstance(item, Charge):
            return charge_in_words(tariff, item, language)
        if isinstance(item, SumReading | PublishedValue):
            return reading_in_words(tariff, item, language), []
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
    if example.recomputed:
        yield Message("Recomputed, and not from your printed sheet")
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
