"""Puts an offer's prices on a sheet: a new one, or a copy of one that the utility has."""

from collections.abc import Collection, Iterator, Mapping
from datetime import date
from decimal import Decimal, localcontext
from typing import Any, NamedTuple

from tariffs.budget.ratemaking.likeness import (
    KEEP,
    LEAVE_OUT,
    is_alike,
    mean_price,
    suggested_line_actions,
)
from tariffs.budget.ratemaking.offers import Offer, OfferedPrice, in_every_language
from tariffs.budget.ratemaking.price_grids import change_grid, grids_with_prices, keeps_its_unit
from tariffs.budget.ratemaking.steps import refusal
from tariffs.budget.ratemaking.unknowns import unknowns
from tariffs.engine import Fault, SheetError, Tariff, parse_sheet, to_document
from tariffs.engine.analysis.examples import check_example
from tariffs.engine.checks import Document
from tariffs.engine.explain.price_list import rounded_price
from tariffs.engine.money import CENT, EXACT, HUNDRED, ONE, cents, with_vat
from tariffs.engine.schema import Charge, Fee, TariffSheet, Text
from tariffs.language import Formula, Message

# These belonged to the old price.
_OUTDATED = ("note", "status", "erratum", "printed")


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
    # The fees that got a price from the worksheet.
    budget_lines: list[str]


def can_replace(price: OfferedPrice, charge: Charge) -> bool:
    once = charge.purpose == "connection"
    return price.settings["kind"] == charge.kind and not once


def draft_sheet(
    offer: Offer,
    heading: SheetHeading,
    base: TariffSheet | None = None,
    line_actions: Mapping[str, str] | None = None,
    added: Collection[str] = (),
) -> Drafted:
    """Keep the old sheet's shape: only the prices in `added` get new lines. Raises SheetError."""
    document = to_document(base) if base else {}
    document.pop("source_url", None)
    document.pop("examples", None)
    document.pop("reason_for_change", None)
    document |= {name: value for name, value in heading._asdict().items() if name != "illustrative"}
    line_actions = line_actions or (suggested_line_actions(offer, base) if base else {})
    placed = _place(document, offer, line_actions, added if base else [p.key for p in offer.prices])
    remarks: list[Message] = []
    for charge, price in placed:
        remarks += _set_price(document, charge, price, heading, base)
    if base:
        used = {key for _charge, price in placed for key in price.includes or [price.key]}
        if unused := [price.label for price in offer.prices if price.key not in used]:
            text = Message("These prices of the worksheet are not used: {prices}.", prices=unused)
            remarks.append(text)
        remarks += _about_kept_variants(base, line_actions, [price for _charge, price in placed])
        remarks += _follow_with_grids(document, to_document(base))
        remarks += _about_the_rest(document, base, [charge["key"] for charge, _price in placed])
        remarks += _carry_examples(document, base)
    paying = [charge["key"] for charge, _price in placed if charge["kind"] == "fee"]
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
    document: Document, offer: Offer, line_actions: Mapping[str, str], added: Collection[str]
) -> list[tuple[Document, OfferedPrice]]:
    """Put the new lines in the document. Returns those that still need a price."""
    old = document.get("charges", [])
    lines = document["charges"] = [c for c in old if line_actions.get(c["key"]) != LEAVE_OUT]
    placed = []
    for price in offer.choices:
        takers = [line for line in lines if line_actions.get(line["key"]) == price.key]
        if price.key in added:
            taken = {line["key"] for line in (*old, *lines)}
            keys = (price.key, *(f"{price.key}-{n}" for n in range(2, len(taken) + 2)))
            key = next(key for key in keys if key not in taken)
            lines.append({"key": key, "label": in_every_language(price.label)})
            takers.append(lines[-1])
        placed += [(line, price) for line in takers]
    for price in offer.prices:
        takers = [line for line, one in placed if price.key in (one.key, *one.includes)]
        if len(takers) > 1 and not all(line.get("when") for line in takers):
            text = Message("“{price}” would be charged twice. Give it one line.", price=price.label)
            raise refusal((), text)
    return placed


def _set_price(
    document: Document,
    charge: Document,
    price: OfferedPrice,
    heading: SheetHeading,
    base: TariffSheet | None,
) -> list[Message]:
    """Keep a line of the price's kind as it is built, and replace any other. Returns remarks."""
    vat = Decimal(charge.get("vat_percent", heading.vat_percent))
    taxed = document.get("prices_include_vat") and not charge.get("vat_free")
    settings = _with_vat(price.settings, vat) if taxed else price.settings
    old = next((one for one in base.charges if one.key == charge["key"]), None) if base else None
    # A daily fee is paid for the new year's days, and the old one may have been a leap year.
    days = {"valid_from": heading.valid_from, "valid_to": heading.valid_to}
    base = base and base.model_copy(update=days)
    remarks = []
    if base and old and is_alike(price, old, Tariff(base)) and _scale(charge, base, old, settings):
        for name in _OUTDATED:
            charge.pop(name, None)
        if "price" not in charge or "follows" in charge or "factor" in charge:
            text = Message(
                "The prices of “{line}” move together, so that the standard house pays {price}.",
                line=old.label,
                price=price.shown,
            )
            remarks.append(text)
    else:
        _replace(charge, settings)
        if (
            base
            and old
            and (price.settings["kind"] == "fee" or not is_alike(price, old, Tariff(base)))
        ):
            text = Message(
                "“{line}” is now just {price}. Check what the terms and notes say about it.",
                line=old.label,
                price=price.shown,
            )
            remarks.append(text)
    if heading.illustrative:
        charge["status"] = "stand_in"
    readings = document.setdefault("readings", [])
    if price.reading and all(own["key"] != price.reading["key"] for own in readings):
        readings.append(price.reading)
    if price.cooling_constant:
        document["cooling"] = {"constant": price.cooling_constant}
    return remarks


def _scale(charge: Document, base: TariffSheet, old: Charge, settings: Document) -> bool:
    """Move a fee's prices until the standard house pays the new price. False if that cannot be."""
    if not isinstance(old, Fee) or "price" not in settings:
        return False
    wanted = settings["price"] * (12 if settings.get("period") == "month" else 1)
    # A single price is found from a price of one, since the old one may be zero.
    is_single = old.price is not None
    now = mean_price(base, old.model_copy(update={"price": ONE}) if is_single else old)
    own = [one for one in unknowns(Tariff(base)) if one.charge.key == old.key]
    if not now or not own:
        return False
    with localcontext(EXACT):
        factor, figure = wanted / now, own[0]
        if figure.kind == "move":
            figure.put(charge, (factor - 1) * HUNDRED)
        else:
            figure.put(charge, rounded_price(factor * (ONE if is_single else figure.current), CENT))
    return True


def _replace(charge: Document, settings: Document) -> None:
    kept = {"key", "label", "when", "vat_free", "vat_percent"}
    if settings["kind"] == "fee" and "period" not in settings:
        kept.add("billed_monthly")
    if "tiers" in settings and charge.get("quantity") == settings.get("quantity"):
        kept.add("accumulate_from")
    for name in charge.keys() - kept:
        del charge[name]
    charge |= settings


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


def _about_kept_variants(
    base: TariffSheet, line_actions: Mapping[str, str], prices: list[OfferedPrice]
) -> Iterator[Message]:
    """A subscription with leak control must not end below the plain one unnoticed."""
    kept = [c for c in base.charges if c.when and line_actions.get(c.key, KEEP) == KEEP]
    tariff = Tariff(base)
    for price in {price.key: price for price in prices}.values():
        if lines := [charge.label for charge in kept if is_alike(price, charge, tariff)]:
            yield Message(
                "Some customers pay these, which keep their old prices: {lines}. Check that they "
                "still fit beside the new {price}.",
                lines=lines,
                price=price.shown,
            )


def _about_the_rest(
    document: Document, base: TariffSheet, repriced: list[str]
) -> Iterator[Message]:
    present = {line["key"] for line in document["charges"]}
    if kept := [c.label for c in base.charges if c.key in present and c.key not in repriced]:
        yield Message("These lines keep their old rates: {lines}.", lines=kept)
    if gone := [c.label for c in base.charges if c.key not in present]:
        yield Message("These lines are left out: {lines}.", lines=gone)
    if noted := [c.label for c in base.charges if c.key in repriced and c.note]:
        yield Message("These lines lose the note about their old price: {lines}.", lines=noted)
    if values := [own.label for own in base.readings if own.kind == "value"]:
        yield Message("These published values are still the old ones: {names}.", names=values)
    if base.prices_include_vat:
        yield Message("The sheet's prices are entered with VAT, so VAT is added to the new ones.")
    if document["vat_percent"] != base.vat_percent:
        _forget_printed(document)
        yield Message("The VAT has changed, so the printed prices are left out.")
    if base.notes or base.terms or base.not_included or base.other_prices:
        yield Message("Notes, other prices and what is not included are copied. Look them over.")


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
