"""The parts of a draft in a few plain words each."""

from collections.abc import Iterator
from decimal import Decimal

from tariffs.admin.grids import picture
from tariffs.drafts.differences import settings_in_words
from tariffs.engine import Tariff
from tariffs.engine.checks import Document
from tariffs.engine.explain.labels import condition_text
from tariffs.engine.explain.price_list import prices_of
from tariffs.language import Language, Message, Money, joined

_MOST_LINES = 8


def settings_summary(document: Document, names: tuple[str, ...], language: Language) -> list[str]:
    return [language.say(line) for line in settings_in_words(document, (), names)]


def item_summary(
    document: Document, tariff: Tariff | None, group: str, index: int, language: Language
) -> list[str]:
    lines = [language.say(line) for line in _lines(document, tariff, group, index)]
    return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "…"]


def _lines(document: Document, tariff: Tariff | None, group: str, index: int) -> Iterator[Message]:
    item, place = document[group][index], (group, index)
    if group == "other_prices" and "price" in item:
        yield joined("", [Money(Decimal(item["price"]))])
    elif group == "charges" and item["kind"] == "fee" and tariff:
        fee = tariff.sheet.charges[index]
        for price in prices_of(tariff, index, fee):
            amount = joined(" ", [Money(price.price), price.per])
            yield joined(": ", [price.detail, amount]) if price.detail else amount
        yield from (condition_text(tariff, condition) for condition in fee.when)
    else:
        if grid := item.get("grid"):
            rows, columns = len(grid["rows"]), len(grid["columns"])
            yield Message("A grid of {rows} × {columns} cells", rows=rows, columns=columns)
        wordy = ("grid", "rule", "help", "erratum", *(() if group == "other_prices" else ("note",)))
        yield from settings_in_words(document, place, [name for name in item if name not in wordy])
        if rule := item.get("rule"):
            yield from settings_in_words(document, (*place, "rule"), rule)


def grid_warnings(document: Document, language: Language) -> list[str]:
    return [
        f"{language.text(charge['label'])}: {warning}"
        for charge in document.get("charges", ())
        if (drawn := picture(document, charge, language))
        for warning in drawn.warnings
    ]
