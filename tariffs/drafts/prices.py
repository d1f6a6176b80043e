"""Finds the prices of a draft, and changes them together."""

from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from decimal import Decimal

from tariffs.budget.ratemaking.price_grids import (
    change_grid,
    grid_prices,
    grids_with_prices,
    keeps_its_unit,
    replaced_price,
)
from tariffs.drafts.documents import at, field_extra, parts
from tariffs.engine.checks import Document, Place
from tariffs.engine.explain.price_list import rounded_price
from tariffs.engine.money import EXACT, HUNDRED
from tariffs.engine.schema import RateStep, Side
from tariffs.language import Message

_IN_MONEY = ("price", "full_price")
_RATES = {Side: ("rate", "max"), RateStep: ("rate",)}


def price_places(document: Document) -> Iterator[Place]:
    """Every price outside the grids: never a percentage, a multiplier or a temperature."""
    for place, model, part in parts(document):
        names = [name for name, field in model.model_fields.items() if field_extra(field, "money")]
        if model in _RATES and at(document, (*place[:2], "effect")) in _IN_MONEY:
            names += _RATES[model]
        yield from ((*place, name) for name in names if name in part)


def printed_place(document: Document, price: Place) -> Place | None:
    """Where the same price stands as printed in the other VAT column, if it can."""
    is_bands_sum = price[-1] == "fixed"
    if price[-1] == "price" or (is_bands_sum and "price" not in at(document, price[:-1])):
        return (*price[:-1], "printed")
    return None


def raised(document: Document, percent: Decimal) -> Document:
    """All prices changed by a percentage, to the cent unless that would distort the change."""

    def rise(price: Decimal) -> Decimal:
        return rounded_price(EXACT.multiply(price, EXACT.add(HUNDRED, percent) / HUNDRED), price)

    new = deepcopy(document)
    for place in price_places(document):
        at(new, place[:-1])[place[-1]] = format(rise(Decimal(at(document, place))), "f")
    for charge in new.get("charges", ()):
        if charge.get("effect") in _IN_MONEY and charge.get("grid"):
            before, after = replaced_price(document, charge), replaced_price(new, charge)
            pinned = {before: after} if before is not None and after is not None else {}
            change_grid(charge["grid"], lambda p, same=pinned: same.get(p) or rise(p))  # type: ignore[misc]
    return new


def grids_following_fees(old: Document, new: Document) -> tuple[Document, list[Message]]:
    """Move each grid of whole prices by as much as its fee moved, and say what was done."""
    new, notices = deepcopy(new), []
    for charge, before, after in grids_with_prices(old, new):
        if before == after:
            continue
        counts = Counter(Decimal(p) for row in grid_prices(charge["grid"]) for p in row)
        # The new grid may have been pasted before the fee was changed.
        if counts[before] > counts[after] and keeps_its_unit(old, new, charge):
            change_grid(charge["grid"], (after - before).__add__)
            text = Message(
                "Every price in the grid “{name}” has moved by as much as the fee. Paste a new "
                "grid if its steps change too.",
                name=charge["label"],
            )
        else:
            text = Message(
                "The grid “{name}” has not changed. Check that it has the new prices.",
                name=charge["label"],
            )
        notices.append(text)
    return new, notices


def neutral_effect(document: Document, adjustment: Document) -> Decimal | None:
    """The figure in a grid that changes nothing, if the draft says yet."""
    if adjustment.get("effect") == "full_price":
        return replaced_price(document, adjustment)
    return Decimal(adjustment.get("effect") == "multiplier")
