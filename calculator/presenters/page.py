"""What surrounds every page of a sheet: its name, dates, links and languages."""

from collections.abc import Callable
from datetime import date
from typing import Any, NamedTuple

from calculator.links import Links
from calculator.pages import PAGES, Page
from calculator.sheet_request import SheetRequest
from tariffs.catalogue import Listing
from tariffs.language import LANGUAGES, Language, Message


class Link(NamedTuple):
    """`code` is the language that it leads to, if that is what it changes."""

    name: str
    address: str
    is_current: bool
    code: str = ""


def language_links(address_in: Callable[[str], str], current: str) -> list[Link]:
    return [Link(name, address_in(code), code == current, code) for code, name in LANGUAGES.items()]


def validity(first: date | None, last: date | None, language: Language) -> str:
    if first and last:
        return language.say(Message("Valid from {first} to {last}", first=first, last=last))
    if first:
        return language.say(Message("Valid from {first}", first=first))
    return language.say(
        Message("Valid until {last}", last=last) if last else Message("The prices have no date")
    )


def present_links(sheet_request: SheetRequest, page: Page, links: Links) -> dict[str, Any]:
    """Return the links to the other pages, languages and sheets, each with the figures given."""
    utility, language, base = sheet_request.utility, sheet_request.language, sheet_request.base
    others = [] if sheet_request.mode == "embed" else utility.sheets.values()
    return {
        "tabs": [
            Link(
                language.translate(other.question),
                links.to(base + other.path, other.asks),
                other is page,
            )
            for other in PAGES
            if other.is_offered(sheet_request.tariff)
        ],
        "languages": language_links(
            lambda code: links.to(base + page.path, page.asks, {"lang": code}),
            language.code,
        ),
        "other_sheets": [
            Link(
                _title(other, language),
                links.to(sheet_request.address_of(other.key)),
                other.covers(utility.today()),
            )
            for other in others
            if other.key != sheet_request.listing.key
        ],
    }


def present_page(sheet_request: SheetRequest, page: Page) -> dict[str, Any]:
    utility, listing, language = (
        sheet_request.utility,
        sheet_request.listing,
        sheet_request.language,
    )
    sheet = sheet_request.tariff.sheet
    return {
        "mode": sheet_request.mode,
        "draft_address": sheet_request.draft_address,
        "utility": utility,
        "colour": sheet_request.settings.get("colour") or utility.colour.lstrip("#").lower(),
        "question": language.translate(page.question),
        "sheet_title": _title(listing, language),
        "validity": validity(sheet.valid_from, sheet.valid_to, language),
        "notice": _notice(listing, utility.today(), language),
        "source": language.text(sheet.source),
        "contact": language.say(Message("Contact {name}", name=utility.name)),
        "source_url": sheet.source_url,
    }


def _title(listing: Listing, language: Language) -> str:
    name = " ".join(filter(None, (language.text(listing.product), listing.key)))
    return language.text(listing.title) or language.say(Message("Price sheet {name}", name=name))


def _notice(listing: Listing, today: date, language: Language) -> str:
    if listing.valid_to and listing.valid_to < today:
        return language.say(Message("These prices expired on {day}.", day=listing.valid_to))
    if listing.valid_from and listing.valid_from > today:
        return language.say(Message("These prices take effect on {day}.", day=listing.valid_from))
    return ""
