"""The price list, and a fee's tiers or bands with the householder's row lit."""

from itertools import groupby
from typing import Any

from calculator.presenters.charts import month_charts
from tariffs.cache import cached_on_tariff
from tariffs.engine import Bill, Tariff
from tariffs.engine.bill import FeeLine
from tariffs.engine.explain.labels import condition_text, vat_form
from tariffs.engine.explain.price_list import ListedPrice, other_price, prices_of
from tariffs.engine.explain.terms import terms_of
from tariffs.engine.schema import Charge, TariffSheet
from tariffs.language import Language, Message, Money, _


def present_steps(bill: Bill, language: Language) -> list[dict[str, Any]]:
    shown = []
    for line in bill.lines:
        if isinstance(line, FeeLine) and len(line.charge.tiers or line.charge.bands) > 1:
            rows = _step_rows(bill.values.tariff, line.charge.key, language)
            mine = {working.row for working in line.workings}
            shown.append(
                {
                    "title": language.say(
                        Message("{charge}: where you are", charge=line.charge.label)
                    ),
                    "marginal": bool(line.charge.tiers),
                    "vat": language.say(vat_form(bill.sheet)),
                    "rows": [(*row, index in mine) for index, row in enumerate(rows)],
                }
            )
    return shown


def present_month_charts(bill: Bill, language: Language) -> list[dict[str, Any]]:
    if not any(isinstance(line, FeeLine) and line.charge.monthly_prices for line in bill.lines):
        return []
    charts = month_charts(bill.values.tariff, language)
    return [charts[line.charge.key] for line in bill.lines if line.charge.key in charts]


@cached_on_tariff
def _step_rows(tariff: Tariff, key: str, language: Language) -> list[tuple[str, str]]:
    index, fee = next(pair for pair in enumerate(tariff.sheet.charges) if pair[1].key == key)
    stepped = [price for price in prices_of(tariff, index, fee) if price.row is not None]
    rows = [list(prices) for _row, prices in groupby(stepped, key=lambda price: price.row)]
    return [
        (
            language.text(prices[0].detail),
            " + ".join(f"{language.money(p.price)} {language.text(p.per)}" for p in prices),
        )
        for prices in rows
    ]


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
