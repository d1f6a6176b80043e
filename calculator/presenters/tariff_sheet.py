"""The price list, and a fee's tiers or bands with the householder's row lit."""

from typing import Any

from tariffs.engine import Tariff
from tariffs.engine.explain.labels import condition_text
from tariffs.engine.explain.price_list import ListedPrice, other_price, prices_of
from tariffs.engine.explain.terms import terms_of
from tariffs.engine.schema import Charge, TariffSheet
from tariffs.language import Language, Message, Money, _


def present_tariff_sheet(tariff: Tariff, language: Language) -> dict[str, Any]:
    return {"groups": present_price_list(tariff, language), "currency": language.symbol}


def present_price_list(tariff: Tariff, language: Language) -> list[dict[str, Any]]:
    sheet = tariff.sheet
    groups: dict[str, list[dict[str, Any]]] = {"year": [], "connection": [], "other": []}
    for index, charge in enumerate(sheet.charges):
        groups[charge.purpose].append(
            {
                "label": language.text(charge.label),
                "remarks": _remarks(tariff, charge, language),
                "prices": [_row(sheet, p, language) for p in prices_of(tariff, index, charge)],
            }
        )
    for index, other in enumerate(sheet.other_prices):
        price = other_price(index, other)
        remarks = [other.note, Message("VAT-free") if other.vat_free else None]
        groups["other"].append(
            {
                "label": language.text(other.label),
                "remarks": [language.text(remark) for remark in remarks if remark],
                "prices": [_row(sheet, price, language)] if price else [],
            }
        )
    titles = {"year": _("Heat"), "connection": _("Connecting"), "other": _("Other prices")}
    return [
        {"title": language.translate(titles[name]), "entries": items}
        for name, items in groups.items()
        if items
    ]


def _remarks(tariff: Tariff, charge: Charge, language: Language) -> list[str]:
    status = {"stand_in": Message("Stand-in"), "forecast": Message("Forecast")}.get(charge.status)
    conditions = [condition_text(tariff, condition) for condition in charge.when]
    erratum = charge.erratum and Message("Erratum: {why}", why=charge.erratum)
    remarks = [status, *conditions, *terms_of(tariff, charge), charge.note, erratum]
    return [language.text(remark) for remark in remarks if remark]


def _row(sheet: TariffSheet, price: ListedPrice, language: Language) -> dict[str, str]:
    net, gross = price.both_ways(sheet)
    erratum = None
    if price.erratum and price.printed is not None and price.should_print(sheet) is not None:
        erratum = Message(
            "Erratum: the sheet prints {printed}. {why}",
            printed=Money(price.printed),
            why=price.erratum,
        )
    return {
        "detail": ", ".join(language.text(part) for part in (price.detail, price.per) if part),
        "net": language.amount(net),
        "gross": language.amount(gross),
        "erratum": language.text(erratum),
    }
