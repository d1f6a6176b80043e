"""What surrounds every page of a sheet: its name, dates, links and languages."""

from collections.abc import Callable, Collection
from datetime import date
from typing import Any, NamedTuple
from urllib.parse import urlencode
from zlib import crc32

from calculator.links import Links
from calculator.pages import PAGES, Page
from calculator.presenters.contact import present_contact
from calculator.sheet_request import SheetRequest
from tariffs.catalogue import Listing
from tariffs.language import LANGUAGES, Language, Message
from tariffs.public_pages import PUBLIC_PAGES


class Link(NamedTuple):
    """`short` is a page's name in one word, or a language's code."""

    name: str
    address: str
    is_current: bool
    short: str = ""


def language_links(
    address_in: Callable[[str], str], current: str, offered: Collection[str] = LANGUAGES
) -> list[Link]:
    """Return none where there is no choice."""
    links = [Link(LANGUAGES[code], address_in(code), code == current, code) for code in offered]
    return links if len(links) > 1 else []


def validity(first: date | None, last: date | None, language: Language) -> str:
    if first and last:
        return language.say(Message("Valid from {first} to {last}", first=first, last=last))
    if first:
        return language.say(Message("Valid from {first}", first=first))
    return language.say(
        Message("Valid until {last}", last=last) if last else Message("The prices have no date")
    )


def _base_for(page: Page, sheet_request: SheetRequest) -> str:
    """No meter has been read under prices that are still to come, so go back to those in force."""
    listing, utility = sheet_request.listing, sheet_request.utility
    if page.asks in ("readings", "either") and sheet_request.mode != "preview":
        earlier = utility.neighbours(listing)[0]
        if (
            earlier
            and utility.coming_after(earlier)
            and PUBLIC_PAGES[page.name].suits(earlier.tariff)
        ):
            return sheet_request.address_of(earlier.key)
    return sheet_request.base


def present_links(sheet_request: SheetRequest, page: Page, links: Links) -> dict[str, Any]:
    """Return the links to the other pages, languages and sheets, each with the figures given."""
    utility, language, base = sheet_request.utility, sheet_request.language, sheet_request.base
    others = [] if sheet_request.mode == "embed" else utility.sheets.values()
    tabs = [
        Link(
            language.translate(other.question),
            links.to(_base_for(other, sheet_request) + other.path, other.asks),
            other is page,
            language.translate(PUBLIC_PAGES[other.name].word),
        )
        for other in PAGES
        if other is page or (sheet_request.links_to(other.name) and other.is_offered(sheet_request))
    ]
    return {
        "mode": sheet_request.mode,
        "contact": present_contact(utility, language),
        "tabs": tabs if len(tabs) > 1 else [],
        "languages": language_links(
            lambda code: links.to(base + page.path, page.asks, {"lang": code}),
            language.code,
            utility.languages,
        ),
        "other_sheets": [
            Link(
                sheet_title(other, language),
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
    return _look(sheet_request) | {
        "page_name": page.name,
        "has_events": "events" in sheet_request.settings,
        "draft_address": sheet_request.draft_address,
        "utility": utility,
        "question": language.translate(page.question),
        "sheet_title": sheet_title(listing, language),
        "validity": validity(sheet.valid_from, sheet.valid_to, language),
        "notice": language.text(listing.why_not_in_force(utility.today())),
        "source": language.text(sheet.source),
        "source_url": sheet.source_url,
    }


def sheet_title(listing: Listing, language: Language) -> str:
    name = " ".join(filter(None, (language.text(listing.product), listing.key)))
    return language.text(listing.title) or language.say(Message("Price sheet {name}", name=name))


def _look(sheet_request: SheetRequest) -> dict[str, str]:
    utility, settings = sheet_request.utility, sheet_request.settings
    logo, font, background = utility.look
    background = (
        settings.get("_background", background) if sheet_request.mode == "embed" else "white"
    )
    theme = {"colour": settings.get("colour") or utility.colour.lstrip("#").lower()}
    return {
        "look": f"font-{font} on-{background}",
        "theme": urlencode(theme | ({"background": "dark"} if background == "dark" else {})),
        "logo": f"/{utility.key}/logo.png?v={crc32(logo):x}" if logo else "",
    }
