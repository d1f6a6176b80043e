"""Every price of a draft on one page, since next year's sheet is mostly new prices."""

from copy import deepcopy
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from typing import Any, NamedTuple

from tariffs.admin.editor.fields import MISSING, clean_number, fill_number
from tariffs.admin.editor.state import EditorState, Widget
from tariffs.admin.editor.units import FieldUnit, unit_of_setting
from tariffs.drafts.documents import at, field_extra, model_at
from tariffs.drafts.names import item_name, new_key, place_name, reading_with_unit
from tariffs.drafts.prices import price_places, printed_place
from tariffs.engine.checks import Document, Place
from tariffs.engine.schema import Fee
from tariffs.language import Message, joined

# Two fields each, so that a page stays under Django's limit.
PRICES_A_PAGE = 400
_TABLES = {"tiers", "bands", "monthly_prices", "choice_prices", "price_from"}


class PriceRow(NamedTuple):
    price: Place
    printed: Place | None


def price_lines(document: Document) -> list[PriceRow]:
    places = list(price_places(document))
    for index, charge in enumerate(document.get("charges", ())):
        if charge["kind"] == "fee" and not charge.keys() & {"price", *_TABLES}:
            places.append(("charges", index, "price"))
    places.sort(key=lambda place: place[:2])
    return [PriceRow(place, printed_place(document, place)) for place in places]


@dataclass
class PriceList:
    """Fields are named by the charge's key, so a colleague may reorder the charges meanwhile."""

    page: int

    def lines(self, document: Document) -> list[PriceRow]:
        return price_lines(document)[self.page * PRICES_A_PAGE : (self.page + 1) * PRICES_A_PAGE]

    def load(self, document: Document) -> Document:
        figures = {name: at(document, place) for name, place in self._places(document).items()}
        return {name: figure for name, figure in figures.items() if figure is not None}

    def store(self, document: Document, value: Document) -> Document:
        new = deepcopy(document)
        for name, place in self._places(document).items():
            if name in value:
                at(new, place[:-1])[place[-1]] = value[name]
            else:
                at(new, place[:-1]).pop(place[-1], None)
        return new

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        for name in self._places(form.document):
            fill_number(form, f"{path}:{name}", value.get(name))

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        figures = {}
        for name, where in self._places(form.document).items():
            inner = form.paths[where] = f"{path}:{name}"
            if figure := clean_number(form, inner, _unit(form.document, where)):
                figures[name] = figure
            elif where[-1] != "printed" and form.get(f"{inner}:stored"):
                form.errors.setdefault(inner, [form.say(MISSING)])
        return figures

    def widget(self, form: EditorState, path: str) -> Widget:
        widget, document = Widget("fieldset", path), form.document
        for item, lines in groupby(self.lines(document), lambda line: line.price[:2]):
            title = form.say(item_name(document, item))
            rows = Widget("rows", f"{path}:{_name(document, item)}", title)
            rows.help = form.say(_charged_on(document, at(document, item)))
            for line in lines:
                price = f"{path}:{_name(document, line.price)}"
                label = (
                    f"{form.say(place_name(document, line.price, start=2))} ({form.vat_basis()})"
                )
                unit = _unit(document, line.price).text(form.language)
                inputs = [form.input("number", price, label=label, unit=unit)]
                if line.printed:
                    printed = f"{path}:{_name(document, line.printed)}"
                    inputs.append(
                        form.input("number", printed, label=form.printed_label(), unit=unit)
                    )
                rows.children.append(
                    Widget("row", f"{price}:row", children=inputs, extra={"bare": True})
                )
            widget.children.append(rows)
        return widget

    def _places(self, document: Document) -> dict[str, Place]:
        places = (place for line in self.lines(document) for place in line if place)
        return {_name(document, place): place for place in places}


def _unit(document: Document, place: Place) -> FieldUnit:
    model, part = model_at(document, place[:-1]), at(document, place[:-1])
    charge, name = at(document, place[:2]), str(place[-1])
    unit = unit_of_setting(document, charge, model, name, model.model_fields[name], part.get)
    rate = "0" if charge.get("vat_free") else charge.get("vat_percent", document["vat_percent"])
    return unit._replace(vat_percent=Decimal(rate))


def _charged_on(document: Document, item: Document) -> Message | None:
    if item.get("kind") != "fee":
        return None
    period = field_extra(Fee.model_fields["period"], "options")[item.get("period", "year")]
    text = Message(period)
    if key := item.get("quantity"):
        quantity = reading_with_unit(document, key, item.get("unit", "MWh"))
        text = joined(": ", [Message("Charged on"), quantity])
    if followed := item.get("follows", {}).get("reading"):
        factor = reading_with_unit(document, followed)
        return joined(". ", [text, Message("The prices are multiplied by {factor}", factor=factor)])
    return text


def _name(document: Document, place: Place) -> str:
    item = at(document, place[:2])
    own = item.get("key") or f"{new_key(item['label'], ())}.{place[1]}"
    return ":".join(map(str, (own, *place[2:])))
