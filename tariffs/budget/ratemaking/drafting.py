"""Puts an offer's prices on a sheet: a new one, or a copy of one that the utility has."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.budget.ratemaking.offers import (
    ADMINISTRATION,
    CAPACITY,
    COOLING,
    ENERGY,
    Offer,
    OfferedPrice,
    in_every_language,
)
from tariffs.budget.ratemaking.price_grids import change_grid, grids_with_prices, keeps_its_unit
from tariffs.budget.ratemaking.steps import refusal
from tariffs.engine import Fault, SheetError, Tariff, parse_sheet, to_document
from tariffs.engine.analysis.examples import check_example
from tariffs.engine.checks import Document
from tariffs.engine.money import cents, with_vat
from tariffs.engine.schema import Adjustment, Charge, Fee, TariffSheet, Text
from tariffs.language import Formula, Message

# What can become of a line of the old sheet. Any other action is the key of its new price.
KEEP, LEAVE_OUT = "keep", "leave-out"


class SheetHeading(NamedTuple):
    """What a new sheet says about itself."""

    title: Text
    product: Text | None
    valid_from: date
    valid_to: date | None
    vat_percent: Decimal
    source: Text
    illustrative: bool = False


class Drafted(NamedTuple):
    document: Document
    # What was done to the old sheet's contents, or left undone, for staff to look over.
    remarks: list[Message]
    # The lines that are to bring in the offer's costs.
    budget_lines: list[str]


def can_replace(price: OfferedPrice, charge: Charge) -> bool:
    once = charge.purpose == "connection"
    return price.settings["kind"] == charge.kind and not once


def suggested_line_actions(offer: Offer, base: TariffSheet) -> dict[str, str]:
    line_actions = {c.key: LEAVE_OUT if _is_unwanted(offer, c) else KEEP for c in base.charges}
    unplaced = []
    for price in offer.prices:
        if any(c.key == price.key and can_replace(price, c) for c in base.charges):
            line_actions[price.key] = price.key
        else:
            unplaced.append(price)
    for price in unplaced:
        for charge in base.charges:
            if line_actions[charge.key] == KEEP and _looks_like(price, charge):
                line_actions[charge.key] = price.key
                break
    return line_actions


def _is_unwanted(offer: Offer, charge: Charge) -> bool:
    return (COOLING if isinstance(charge, Adjustment) else charge.key) in offer.without


def _looks_like(price: OfferedPrice, charge: Charge) -> bool:
    if isinstance(charge, Adjustment):
        return price.key == COOLING and charge.measure == "cooling"
    if not isinstance(charge, Fee) or not can_replace(price, charge):
        return False
    if price.key == ADMINISTRATION:
        return not charge.quantity and charge.price is not None and not charge.when
    return price.key in (ENERGY, CAPACITY) and charge.quantity == price.settings.get("quantity")


def draft_sheet(
    offer: Offer,
    heading: SheetHeading,
    base: TariffSheet | None = None,
    line_actions: Mapping[str, str] | None = None,
) -> Drafted:
    """A price that replaces no line becomes a new one. Raises SheetError."""
    document = to_document(base) if base else {}
    document.pop("source_url", None)
    document.pop("examples", None)
    document.pop("reason_for_change", None)
    document |= {name: value for name, value in heading._asdict().items() if name != "illustrative"}
    remarks: list[Message] = []
    line_actions = line_actions or (suggested_line_actions(offer, base) if base else {})
    placed = _place(document, offer, line_actions)
    for charge, price in placed:
        _set_price(document, charge, price, heading)
    if base:
        remarks += _follow_with_grids(document, to_document(base))
        remarks += _about_the_rest(document, base, [charge["key"] for charge, _price in placed])
        remarks += _carry_examples(document, base)
    paying = [charge["key"] for charge, price in placed if price.key in (ENERGY, CAPACITY)]
    return Drafted(to_document(_parsed(document)), remarks, paying)


def _parsed(document: Document) -> TariffSheet:
    """Each fault starts with its line's label, since there is no form to mark it in."""
    try:
        return parse_sheet(document)
    except SheetError as error:
        faults = error.faults
    for at, (place, cause) in enumerate(faults):
        if place[:1] == ("charges",) and len(place) > 1:
            line = document["charges"][place[1]]["label"]
            faults[at] = Fault(place, Formula("{line}: {cause}", line=line, cause=cause))
    raise SheetError(faults)


def _place(
    document: Document, offer: Offer, line_actions: Mapping[str, str]
) -> list[tuple[Document, OfferedPrice]]:
    """Put the new lines in the document. Returns those that still need a price."""
    old = document.get("charges", [])
    lines = document["charges"] = [c for c in old if line_actions.get(c["key"]) != LEAVE_OUT]
    placed = []
    for price in offer.prices:
        takers = [line for line in lines if line_actions.get(line["key"]) == price.key]
        if len(takers) > 1 and not all(line.get("when") for line in takers):
            text = Message("“{price}” would be charged twice. Give it one line.", price=price.label)
            raise refusal((), text)
        if not takers:
            taken = {line["key"] for line in (*old, *lines)}
            keys = (price.key, *(f"{price.key}-{n}" for n in range(2, len(taken) + 2)))
            key = next(key for key in keys if key not in taken)
            takers = [{"key": key, "label": in_every_language(price.label)}]
            lines += takers
        placed += [(line, price) for line in takers]
    return placed


def _set_price(
    document: Document, charge: Document, price: OfferedPrice, heading: SheetHeading
) -> None:
    # The rest, such as printed prices, notes and limits, belonged to the old price.
    kept = {"key", "label", "when", "vat_free", "vat_percent"}
    if price.settings["kind"] == "fee" and "period" not in price.settings:
        kept.add("billed_monthly")
    if "tiers" in price.settings and charge.get("quantity") == price.settings.get("quantity"):
        kept.add("accumulate_from")
    for name in charge.keys() - kept:
        del charge[name]
    vat = Decimal(charge.get("vat_percent", heading.vat_percent))
    taxed = document.get("prices_include_vat") and not charge.get("vat_free")
    charge |= _with_vat(price.settings, vat) if taxed else price.settings
    if heading.illustrative:
        charge["status"] = "stand_in"
    readings = document.setdefault("readings", [])
    if price.reading and all(own["key"] != price.reading["key"] for own in readings):
        readings.append(price.reading)
    if price.cooling_constant:
        document["cooling"] = {"constant": price.cooling_constant}


def _with_vat(settings: Any, vat: Decimal, name: str = "") -> Any:
    if isinstance(settings, dict):
        return {key: _with_vat(value, vat, key) for key, value in settings.items()}
    if isinstance(settings, list):
        return [_with_vat(item, vat) for item in settings]
    return cents(with_vat(settings, vat)) if name in ("price", "rate") else settings


def _follow_with_grids(document: Document, old: Document) -> Iterator[Message]:
    for charge, before, after in grids_with_prices(old, document):
        line = charge["label"]
        if not keeps_its_unit(old, document, charge):
            text = Message("The grid of “{line}” is in another unit. Leave it out.", line=line)
            raise refusal((), text)
        if rise := after - before:
            change_grid(charge["grid"], rise.__add__)
            yield Message(
                "Every price in the grid of “{line}” moves by {rise}, as the energy price does.",
                line=line,
                rise=rise,
            )


def _about_the_rest(
    document: Document, base: TariffSheet, repriced: list[str]
) -> Iterator[Message]:
    present = {line["key"] for line in document["charges"]}
    if kept := [c.label for c in base.charges if c.key in present and c.key not in repriced]:
        yield Message("These lines keep their old rates: {lines}.", lines=kept)
    if gone := [c.label for c in base.charges if c.key not in present]:
        yield Message("These lines are left out: {lines}.", lines=gone)
    plain = {"key", "kind", "label", "when", "vat_free", "status", "quantity", "price", "tiers"}
    plain |= {"measure", "round_to", "effect", "rule", "vat_percent", "billed_monthly"}
    plain |= {"follows", "price_from"}
    for charge in base.charges:
        if charge.key in repriced and to_document(charge).keys() - plain:
            yield Message(
                "“{line}” loses the notes, limits and printed figures of its old price.",
                line=charge.label,
            )
    yield from _about_followed_figures(base, repriced)
    if base.prices_include_vat:
        yield Message("The sheet's prices are entered with VAT, so VAT is added to the new ones.")
    if document["vat_percent"] != base.vat_percent:
        _forget_printed(document)
        yield Message("The VAT has changed, so the printed prices are left out.")
    if base.notes or base.not_included or base.other_prices:
        yield Message("Notes, other prices and what is not included are copied. Look them over.")


def _about_followed_figures(base: TariffSheet, repriced: list[str]) -> Iterator[Message]:
    for fee in base.charges:
        if isinstance(fee, Fee) and fee.key in repriced and (key := fee.price_from or fee.followed):
            yield Message(
                "“{line}” gets a fixed price, and no longer follows “{figure}”.",
                line=fee.label,
                figure=Tariff(base).describe(key).label,
            )
    if values := [own.label for own in base.readings if own.kind == "value"]:
        yield Message("These published values are still the old ones: {names}.", names=values)


def _forget_printed(part: object) -> None:
    if isinstance(part, dict) and part.pop("printed", None) is not None:
        part.pop("erratum", None)
    if isinstance(part, dict | list):
        for inner in part.values() if isinstance(part, dict) else part:
            _forget_printed(inner)


def _carry_examples(document: Document, base: TariffSheet) -> Iterator[Message]:
    before, after = Tariff(base), Tariff(_parsed(document))
    lines = {line["key"] for line in document["charges"]}
    document["examples"] = []
    for example in base.examples:
        checked = check_example(after, example)
        named = {key for figure in example.figures for key in figure.charges}
        # An example with an erratum always holds, so also check that its results are unchanged.
        unchanged = checked.figures == check_example(before, example).figures
        if checked.holds and unchanged and named <= lines:
            document["examples"].append(to_document(example))
        else:
            yield Message(
                "The example “{example}” no longer holds, and is left out.", example=example.label
            )
