"""Lists the figures of a sheet that its document should print, singly and as tables."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Literal

from tariffs.drafts.documents import at, parts
from tariffs.drafts.names import adds_up, answers, reading_unit
from tariffs.drafts.prices import price_places, printed_place
from tariffs.engine import schema
from tariffs.engine.checks import Document, Place
from tariffs.engine.money import PLAIN_NUMBER
from tariffs.intake.price_units import quantity_named
from tariffs.intake.source.figures import MONEY, MONTH

# A limit is printed as it is. A heading may be printed as the other end of its range, and a share
# as a percentage. A published value may be in any unit.
Kind = Literal["price", "percent", "share", "value", "limit", "heading"]

_SEARCHED = ("charges", "other_prices", "readings", "cooling")
_TABLES = ("tiers", "bands", "monthly_prices", "choice_prices", "table")
# How the sheet rounds, or what it asks the householder for, is seldom printed as a figure.
_UNPRINTED = ("round_to", "round_effect_to", "printed", "vat_percent")
_UNPRINTED_PARTS = (schema.NumberReading, schema.Grid, schema.GridRow)
_IN_ANY_UNIT = ("base", "minimum", "maximum")
_UNIT_SHARES = (1, 100, 1000)
_IN_A_LABEL = re.compile(r"(?<![\w.,])[0-9]+(?:[.,][0-9]+)?")


@dataclass(frozen=True)
class Wanted:
    place: Place
    value: Decimal
    kind: Kind
    # What a price is per, or what a limit is in.
    unit: str = ""
    period: str = ""
    vat_percent: Decimal = Decimal(0)
    # The same figure as the sheet says that it is printed: with VAT, or as a tier's size.
    printed: Decimal | None = None


@dataclass
class Row:
    """`key` heads the row in print: its supply, limit, month or meter size."""

    key: Wanted | None
    cells: dict[str | int, Wanted]


@dataclass
class Table:
    place: Place
    rows: list[Row]
    # Only a grid has them.
    headings: list[Wanted] = field(default_factory=list)


def wanted_in(document: Document) -> tuple[list[Wanted], list[Table]]:
    """Return every figure to look for, and the tables that some of them make up."""
    prices = set(price_places(document))
    wanted, tables = [], dict[Place, Table]()
    for place, model, part in parts(document):
        if model is schema.Grid:
            table = tables[place] = _grid(document, place)
            wanted += [*table.headings, *(row.key for row in table.rows if row.key)]
            wanted += [cell for row in table.rows for cell in row.cells.values()]
        elif place and place[0] in _SEARCHED and model not in _UNPRINTED_PARTS:
            own = {
                name: _setting(document, (*place, name), is_price=(*place, name) in prices)
                for name in part
                if name not in _UNPRINTED and _is_figure(model, name)
            }
            # Such a share changes nothing, or only a unit, and goes without saying.
            wanted += [
                one for one in own.values() if one.kind != "share" or one.value not in _UNIT_SHARES
            ]
            wanted += _monthly_values(place, part)
            if len(place) > 2 and place[-2] in _TABLES:
                table = tables.setdefault(place[:-1], Table(place[:-1], []))
                table.rows.append(_row(document, place, own))
    return list(dict.fromkeys(wanted)), [t for t in tables.values() if t.rows[0].key or t.rows[1:]]


def mentioned_in(document: Document) -> set[Decimal]:
    """Return the figures that the sheet holds without charging them, such as an example's."""
    texts = [document["vat_percent"]]
    for _place, model, part in parts(document):
        texts += [part.get(name, "") for name in _UNPRINTED[2:]]
        texts += part["readings"].values() if model is schema.Example else ()
        texts += map(str, _in_label(part.get("label")))
    return {abs(Decimal(text)) for text in texts if re.fullmatch(PLAIN_NUMBER, text)}


def _is_figure(model: type[schema.Model], name: str) -> bool:
    annotation = str(model.model_fields[name].annotation)
    return "Decimal" in annotation and not annotation.startswith("tuple")


def _setting(document: Document, place: Place, *, is_price: bool) -> Wanted:
    item, part, name = at(document, place[:2]), at(document, place[:-1]), place[-1]
    value = Decimal(part[name])
    if is_price:
        return _price(document, place, value)
    if str(name).endswith("percent"):
        return Wanted(place, value, "percent")
    if name in ("rate", "max"):
        return _effect(document, place, value)
    if place[0] == "cooling" or item["kind"] == "value" or name in _IN_ANY_UNIT:
        return Wanted(place, value, "value")
    if name == "factor" or place[0] != "charges":
        return Wanted(place, value, "value" if name in ("above", "up_to") else "share")
    if item["kind"] == "adjustment" and place[2] != "when":
        return Wanted(place, value, "heading" if name == "supply" else "limit", _degrees(item))
    key = part.get("reading") or item.get("by") or item.get("quantity", "")
    unit = quantity_named(reading_unit(document, key, item.get("unit", "MWh")))
    if place[2] not in _TABLES:
        return Wanted(place, value, "limit", unit)
    before = at(document, (*place[:3], int(place[3]) - 1, "up_to")) if place[3] else 0
    size = value - Decimal(before or 0) if place[2] == "tiers" else None
    return Wanted(place, value, "heading", unit, printed=size)


def _degrees(adjustment: Document) -> str:
    return "" if adjustment.get("measure") == "volume_per_mwh" else "°C"


def _price(document: Document, place: Place, value: Decimal) -> Wanted:
    item, part, name = at(document, place[:2]), at(document, place[:-1]), place[-1]
    is_rate = item.get("kind") == "adjustment"
    if item.get("effect") == "full_price":
        item = next(fee for fee in document["charges"] if fee["key"] == item["charges"][0])
    key = item.get("quantity", "energy" if is_rate else "") * (is_rate or name == "price")
    has_period = place[0] == "charges" and not adds_up(document, key)
    usual_period = "month" if "monthly_prices" in item else "year"
    vat = 0 if item.get("vat_free") else item.get("vat_percent", document["vat_percent"])
    printed = None if is_rate else printed_place(document, place)
    return Wanted(
        place,
        value,
        "price",
        quantity_named(reading_unit(document, key, item.get("unit", "MWh"))) if key else MONEY,
        item.get("period", usual_period) if has_period else "",
        Decimal(vat),
        Decimal(part["printed"])
        if printed and "printed" in part and "erratum" not in part
        else None,
    )


def _effect(document: Document, place: Place, value: Decimal) -> Wanted:
    effect = at(document, (*place[:2], "effect"))
    if effect in ("price", "full_price"):
        return _price(document, place, value)
    return Wanted(place, value, "percent" if effect == "percent" else "share")


def _monthly_values(place: Place, part: Document) -> Iterator[Wanted]:
    for month, value in enumerate(part.get("monthly_values", ())):
        yield Wanted((*place, "monthly_values", month), Decimal(value), "value")


def _row(document: Document, place: Place, own: dict[str, Wanted]) -> Row:
    key = own.get("supply") or own.get("up_to")
    if not key and place[-2] in ("tiers", "bands") and place[-1]:
        # The last row is headed by the limit before it: "over 500".
        limit = _setting(document, (*place[:-1], int(place[-1]) - 1, "up_to"), is_price=False)
        key = replace(limit, place=place)
    elif place[-2] == "monthly_prices":
        key = Wanted(place, Decimal(int(place[-1]) + 1), "limit", MONTH)
    elif place[-2] == "choice_prices":
        labels = answers(document)[at(document, (*place[:2], "by"))]
        sizes = _in_label(labels[at(document, place)["option"]])
        key = Wanted(place, sizes[0], "limit") if len(sizes) == 1 else None
    keys = ("supply", "up_to", "above")
    return Row(key, {name: cell for name, cell in own.items() if name not in keys})


def _in_label(label: object) -> list[Decimal]:
    text = next(iter(label.values())) if isinstance(label, dict) else str(label or "")
    return [Decimal(digits.replace(",", ".")) for digits in _IN_A_LABEL.findall(text)]


def _grid(document: Document, place: Place) -> Table:
    grid, unit = at(document, place), _degrees(at(document, place[:2]))

    def figure(where: Place, *, is_effect: bool) -> Wanted:
        value = Decimal(at(document, where))
        if is_effect:
            return _effect(document, where, value)
        return Wanted(where, value, "heading", unit)

    is_inside_out, columns = bool(grid.get("inside_out")), range(len(grid["columns"]))
    headings = [figure((*place, "columns", n), is_effect=is_inside_out) for n in columns]
    rows = []
    for index, row in enumerate(grid["rows"]):
        where = (*place, "rows", index)
        cells = (figure((*where, "cells", n), is_effect=not is_inside_out) for n in columns)
        has_key = len(grid["rows"]) > 1
        key = Wanted(where, Decimal(row["supply"]), "heading", "°C") if has_key else None
        rows.append(Row(key, dict(enumerate(cells))))
    if len(rows) > 1:
        return Table(place, rows, headings)
    # A grid of one row is a table with a row for each of its columns.
    return Table(place, [Row(key, {0: rows[0].cells[n]}) for n, key in enumerate(headings)])
