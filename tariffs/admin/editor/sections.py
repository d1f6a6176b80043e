"""The pages of a draft: which part of the document each one edits."""

from dataclasses import dataclass, replace
from typing import Protocol

from tariffs.admin.editor.build import fieldset_for
from tariffs.admin.editor.price_list import PriceList
from tariffs.admin.editor.state import Control
from tariffs.drafts.documents import model_for
from tariffs.drafts.finished import LISTS
from tariffs.drafts.names import answers, item_name
from tariffs.engine.checks import Document, Place
from tariffs.engine.schema import TariffSheet, Text
from tariffs.language import Message, Problem

NEW_ITEMS: dict[str, dict[str, tuple[Message, Document]]] = {
    "charges": {
        "fee": (Message("Add a fee"), {"kind": "fee"}),
        "adjustment": (
            Message("Add a rebate or surcharge"),
            {"kind": "adjustment", "rule": {"rebate": {}, "surcharge": {}}},
        ),
        "cap": (Message("Add a cap"), {"kind": "cap"}),
        "connection": (Message("Add a connection fee"), {"kind": "fee", "period": "once"}),
    },
    "readings": {
        "number": (Message("Add a figure"), {"kind": "number"}),
        "choice": (Message("Add a choice"), {"kind": "choice"}),
        "sum": (Message("Add a sum of figures"), {"kind": "sum"}),
        "value": (Message("Add a published value"), {"kind": "value"}),
    },
    "other_prices": {"price": (Message("Add another price"), {})},
    "examples": {"example": (Message("Add a worked example"), {})},
}
# Settings of the sheet that a charge's form also asks for.
_ASKED_WITH_A_CHARGE = ("cooling", "profile")


class Section(Protocol):
    @property
    def place(self) -> Place: ...

    def title(self, document: Document) -> Text | Message: ...

    def control(self, value: Document) -> Control: ...

    def load(self, document: Document) -> Document: ...

    def store(self, document: Document, value: Document) -> Document: ...


@dataclass(frozen=True)
class Settings:
    """Some of the sheet's own settings."""

    name: Message
    names: tuple[str, ...]
    place: Place = ()

    def title(self, document: Document) -> Message:
        return self.name

    def control(self, value: Document) -> Control:
        return fieldset_for(TariffSheet, self.names)

    def load(self, document: Document) -> Document:
        return {name: document[name] for name in self.names if name in document}

    def store(self, document: Document, value: Document) -> Document:
        return {name: kept for name, kept in document.items() if name not in self.names} | value


_ELSEWHERE = {
    "terms": Settings(
        Message("Terms and notes"), ("terms", "notes", "not_included", "not_included_in_connection")
    ),
    "instalments": Settings(Message("Instalments"), ("instalments",)),
    "declaration": Settings(Message("Fuel and emissions"), ("declaration",)),
    "profile": Settings(Message("Monthly profile"), ("profile",)),
    "meter": Settings(Message("Meter definitions"), ("cooling", "billing_power", "mean_return")),
}
_CLAIMED = {*LISTS, *(name for page in _ELSEWHERE.values() for name in page.names)}
_DETAILS = tuple(name for name in TariffSheet.model_fields if name not in _CLAIMED)
SETTINGS = {"details": Settings(Message("Details"), _DETAILS), **_ELSEWHERE}


@dataclass(frozen=True)
class Prices:
    prices: PriceList
    place: Place = ()

    def title(self, document: Document) -> Message:
        return Message("All prices")

    def control(self, value: Document) -> Control:
        return self.prices

    def load(self, document: Document) -> Document:
        return self.prices.load(document)

    def store(self, document: Document, value: Document) -> Document:
        return self.prices.store(document, value)


@dataclass(frozen=True)
class Item:
    """One charge, reading, other price or example. With `blank` it is yet to be inserted."""

    group: str
    index: int
    blank: Document | None = None
    name: Text | Message | None = None

    @property
    def place(self) -> Place:
        return self.group, self.index

    def title(self, document: Document) -> Text | Message:
        return self.name or item_name(document, self.place)

    def control(self, value: Document) -> Control:
        model = model_for(TariffSheet.model_fields[self.group], value)
        assert model
        return fieldset_for(model)

    def load(self, document: Document) -> Document:
        return document[self.group][self.index] if self.blank is None else self.blank

    def store(self, document: Document, value: Document) -> Document:
        shared = {name: value[name] for name in _ASKED_WITH_A_CHARGE if name in value}
        document = {n: v for n, v in (document | shared).items() if v or n not in shared}
        items = list(document.get(self.group, ()))
        end = self.index + (self.blank is None)
        items[self.index : end] = [{n: v for n, v in value.items() if n not in shared}]
        most = TariffSheet.model_fields[self.group].metadata[0].max_length
        if len(items) > most:
            raise Problem(Message("There can be at most {most} of these.", most=most))
        return _without_lost_answers(document | {self.group: items})


def relocated(opened: Item, original: Document, document: Document) -> Item:
    """Where an item is after a colleague's changes. If it is gone, saving adds it again."""
    items = list(enumerate(document.get(opened.group, ())))
    items.sort(key=lambda pair: (pair[1] != original, pair[0] != opened.index))
    name = "key" if "key" in original else "label"
    for index, item in items if name in original else ():
        if (item.get(name), item.get("kind")) == (original[name], original.get("kind")):
            return replace(opened, index=index, blank=None)
    return replace(opened, index=len(items), blank=original)


def _without_lost_answers(document: Document) -> Document:
    """Drop the prices of deleted answers. Other mentions of them become faults."""
    choices = answers(document)
    charges = [
        charge | {"choice_prices": [r for r in rows if r["option"] in choices[charge["by"]]]}
        if (rows := charge.get("choice_prices")) and charge.get("by") in choices
        else charge
        for charge in document.get("charges", ())
    ]
    return document | {"charges": charges}
