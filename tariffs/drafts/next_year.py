"""Copies a sheet to the period after it."""

import re
from collections.abc import Iterator
from copy import deepcopy
from datetime import date
from decimal import Decimal

from tariffs.drafts.documents import parts
from tariffs.drafts.names import reading_names
from tariffs.drafts.prices import raised
from tariffs.drafts.values import rests_on_values, values_of
from tariffs.engine.checks import Document
from tariffs.engine.periods.calendar import DAY, add_months, year_end
from tariffs.engine.schema import PrintedFigure, Text
from tariffs.language import Message

# 2025, 2025/26 or 2025-26, but not the month of 2025-09.
_YEAR = re.compile(r"(?<![0-9])((?:19|20|21)[0-9]{2})(?:([/–-])([0-9]{2}))?(?![0-9])")


def next_period(document: Document, today: date) -> tuple[date, date | None]:
    """The year that follows the sheet. A sheet with no last day is followed by another such."""
    if last := _day(document, "valid_to"):
        return last + DAY, year_end(last + DAY)
    first = _day(document, "valid_from")
    return add_months(first, 12) if first else date(today.year + 1, 1, 1), None


def copied(document: Document, first: date, last: date | None, percent: Decimal) -> Document:
    """The sheet for another period. Its examples stay, to be updated or dropped."""
    new = raised(document, percent) if percent else deepcopy(document)
    new.pop("valid_to", None)
    new.pop("reason_for_change", None)
    new["valid_from"] = first.isoformat()
    if last:
        new["valid_to"] = last.isoformat()
    if "title" in new:
        began = _day(document, "valid_from")
        new["title"] = years_later(new["title"], first.year - began.year if began else 1)
    for _place, model, part in parts(new):
        # An erratum is about the old print, and would excuse a new mistake.
        if (
            "printed" in part
            and (part.pop("erratum", None) or percent)
            and model is not PrintedFigure
        ):
            del part["printed"]
    return new


def remarks_on_copy(document: Document, percent: Decimal) -> Iterator[Message]:
    """What the copy could not bring up to date, or may raise twice."""
    names = reading_names(document)
    for fee in document.get("charges", ()) if percent else ():
        if key := fee.get("price_from"):
            yield Message(
                "The price of “{name}” has not changed, because it comes from “{figure}”.",
                name=fee["label"],
                figure=names.get(key, key),
            )
        elif rests_on_values(document, fee.get("follows", {}).get("reading")):
            yield Message(
                "The base price of “{name}” has changed by the percentage, and it also follows a "
                "published value. If the value alone should move it, put the old price back.",
                name=fee["label"],
            )
    if values := [own["label"] for own in values_of(document)]:
        yield Message("These published values are still the old ones: {names}.", names=values)


def years_later(text: Text, years: int) -> Text:
    if not isinstance(text, str):
        return {code: str(years_later(line, years)) for code, line in text.items()}

    def later(found: re.Match[str]) -> str:
        year, mark, short = found.groups("")
        if short and int(short) == (int(year) + 1) % 100:
            short = f"{(int(short) + years) % 100:02}"
        return f"{int(year) + years}{mark}{short}"

    return _YEAR.sub(later, text)


def _day(document: Document, name: str) -> date | None:
    return date.fromisoformat(document[name]) if document.get(name) else None
