"""What the same home will pay when the next sheet takes over."""

from contextlib import suppress
from typing import NamedTuple

from calculator.links import Links
from calculator.page_form import PageForm
from calculator.presenters.figures import about
from calculator.result import Kind, Result
from tariffs.answers.years import LAST_SHEET
from tariffs.catalogue import Listing
from tariffs.engine import ReadingError
from tariffs.engine.analysis.fixed_part import why_no_bill
from tariffs.household.what_if import bill_on_sheet
from tariffs.language import Message


class NewPrices(NamedTuple):
    """`reason` is empty where the link leads to it."""

    text: str
    reason: str
    address: str
    link: str


def present_new_prices(form: PageForm, result: Result, links: Links) -> NewPrices | None:
    """`compare` in a released address asks for the same on any sheet of the product."""
    sheet_request, language = form.sheet_request, form.language
    utility, listing = sheet_request.utility, sheet_request.listing
    earlier, later = utility.neighbours(listing)
    asked = next(
        (one for one in (earlier, later) if one and one.key == form.parameters.get("compare")), None
    )
    coming = utility.coming_after(listing)
    if not (other := asked or coming):
        return None
    text = language.say(_difference(form, result, other, is_coming=other is coming))
    reason = language.text(other.tariff.sheet.reason_for_change) if other is later else ""
    if not sheet_request.links_to("change") or why_no_bill(other.tariff):
        address = links.to(sheet_request.address_of(other.key))
        return NewPrices(text, reason, address, language.say(Message("See those prices")))
    old, new = (listing, other) if other is later else (other, listing)
    address = links.to(sheet_request.address_of(new.key) + "change/", changes={LAST_SHEET: old.key})
    return NewPrices(text, "", address, language.say(Message("See why")))


def _difference(form: PageForm, result: Result, other: Listing, *, is_coming: bool) -> Message:
    when = Message("With {sheet}", sheet=other.title or other.key)
    if is_coming and other.valid_from:
        when = Message("From {day}", day=form.language.day_and_month(other.valid_from))
        if (other.valid_from - form.sheet_request.utility.today()).days > 365:
            when = Message("From {day}", day=other.valid_from)
    change = None
    if not why_no_bill(form.tariff) and not why_no_bill(other.tariff):
        with suppress(ReadingError):
            then = bill_on_sheet(other.tariff, result.household).totals.total
            change = then - result.bill.totals.total
    if change is None:
        return Message("{when} there are other prices.", when=when)
    if abs(change) < 1:
        return Message("{when} this home pays the same.", when=when)
    amount = about(abs(change), form.language, abs(change) * 10 if abs(change) < 1000 else None)
    is_theirs = result.kind != Kind.EXAMPLE and is_coming
    if change > 0 and is_theirs:
        text = Message("{when} you will pay {amount} more a year.")
    elif is_theirs:
        text = Message("{when} you will pay {amount} less a year.")
    elif change > 0:
        text = Message("{when} this home pays {amount} more a year.")
    else:
        text = Message("{when} this home pays {amount} less a year.")
    return Message(text.text, when=when, amount=amount)
