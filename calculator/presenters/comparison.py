"""The same home on another year's sheet."""

from datetime import date
from typing import Any

from calculator.forms import Form
from calculator.visit import Visit
from tariffs.engine import Bill, ReadingError, quote
from tariffs.engine.comparison import compare
from tariffs.language import Message


def present_comparison(visit: Visit, form: Form, bill: Bill) -> dict[str, Any] | None:
    listing, language = visit.listing, visit.language
    others = [s for s in visit.utility.same_product_as(listing) if s.key != listing.key]
    if not others:
        return None
    start = listing.valid_from or date.min
    later = [other for other in others if (other.valid_from or date.min) > start]
    asked = [other for other in others if other.key == visit.request.GET.get("compare")]
    other = next(iter(asked or later), others[-1])
    shown: dict[str, Any] = {
        "title": language.text(other.title) or other.key,
        "address": visit.link(visit.address_of(other.key), form.values()),
        "alternatives": [
            (sheet.key, language.text(sheet.title) or sheet.key, sheet == other)
            for sheet in (others if len(others) > 1 else ())
        ],
    }
    try:
        second = quote(other.tariff, bill.values.readings())
    except ReadingError as error:
        key, causes = next(iter(error.errors.items()))
        spec = other.tariff.inputs.get(key)
        text = Message(
            "That sheet cannot price this home yet. {reading}: {cause}",
            reading=spec.label if spec else key,
            cause=causes[0],
        )
        return shown | {"obstacle": language.say(text)}
    pair = [(listing, bill), (other, second)]
    (old, before), (new, after) = pair if other in later else pair[::-1]
    rows = [
        (
            language.text(row.label),
            "–" if row.before is None else language.amount(row.before),
            "–" if row.after is None else language.amount(row.after),
            ("+" if row.change > 0 else "") + language.amount(row.change),
        )
        for row in compare(before, after)
    ]
    return shown | {
        "columns": [language.text(sheet.title) or sheet.key for sheet in (old, new)],
        "currency": language.symbol,
        "rows": rows,
    }
