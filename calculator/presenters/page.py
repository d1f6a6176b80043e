"""What surrounds every page of a sheet: its name, dates, links and languages."""

from datetime import date
from typing import Any
from urllib.parse import urlencode

from calculator.markers import FILL
from calculator.presenters.answer import has_prices
from calculator.sheet_request import SheetRequest
from tariffs.catalogue import Listing
from tariffs.language import LANGUAGES, Language, Message, _


def language_links(path: str, values: dict[str, str], current: str) -> list[dict[str, Any]]:
    # 18.100 means different things in different languages, so the link says which it was.
    marked = any(mark in text for text in values.values() for mark in ".,")
    carried = values | ({"typed_in": current} if marked else {})
    return [
        {
            "code": code,
            "name": name,
            "current": code == current,
            "address": f"{path}?{urlencode(carried | {'lang': code})}",
        }
        for code, name in LANGUAGES.items()
    ]


def validity(first: date | None, last: date | None, language: Language) -> str:
    if first and last:
        return language.say(Message("Valid from {first} to {last}", first=first, last=last))
    if first:
        return language.say(Message("Valid from {first}", first=first))
    return language.say(
        Message("Valid until {last}", last=last) if last else Message("The prices have no date")
    )


def present_page(page: SheetRequest, tab: str, values: dict[str, str]) -> dict[str, Any]:
    """`values` are the inputs, which links to the sheet's other pages carry along."""
    utility, listing, language = page.utility, page.listing, page.language
    sheet = page.tariff.sheet
    tabs = [("", _("Yearly price"))] if page.tariff.prices("year") else []
    if tabs and has_prices(page.tariff):
        tabs += [("moving/", _("Moving out")), ("period/", _("Any period"))]
    if page.tariff.prices("connection"):
        tabs.append(("connection/", _("Connection")))
    tabs.append(("prices/", _("Tariff sheet")))
    carried = values and values | {FILL: "1"}
    today = utility.today()
    return {
        "mode": page.mode,
        "draft_address": page.draft_address,
        "utility": utility,
        "colour": page.settings.get("colour") or utility.colour.lstrip("#").lower(),
        "settings": page.settings,
        "action": page.base + tab,
        "title": _title(listing, language),
        "validity": validity(sheet.valid_from, sheet.valid_to, language),
        "notice": _notice(listing, today, language),
        "source": language.text(sheet.source),
        "contact": language.say(Message("Contact {name}", name=utility.name)),
        "source_url": sheet.source_url,
        "languages": language_links(page.base + tab, values | page.settings, language.code),
        "tabs": [
            {
                "name": language.translate(name),
                "address": page.link(page.base + path, values if path == tab else carried),
                "path": path,
                "current": path == tab,
            }
            for path, name in tabs
        ],
        "other_sheets": [
            {
                "title": _title(other, language),
                "address": page.link(page.address_of(other.key), carried),
                "in_force": other.covers(today),
            }
            for other in utility.sheets.values()
            if other.key != listing.key
        ],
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
