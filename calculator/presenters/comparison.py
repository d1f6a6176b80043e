"""The same home on another year's sheet."""

from typing import Any

from calculator.forms import ReadingsForm
from calculator.sheet_request import SheetRequest
from tariffs.engine import Bill, ReadingError, quote
from tariffs.engine.analysis.comparison import compare
from tariffs.engine.explain.labels import vat_form
from tariffs.language import Message


def present_comparison(page: SheetRequest, form: ReadingsForm, bill: Bill) -> dict[str, Any] | None:
    listing, language = page.listing, page.language
    earlier, later = page.utility.neighbours(listing)
    others = [sheet for sheet in (earlier, later) if sheet]
    if not others:
        return None
    asked = page.request.GET.get("compare")
    other = next((sheet for sheet in others if sheet.key == asked), others[-1])
    shown: dict[str, Any] = {
        "link": language.say(Message("Open {title}", title=other.title or other.key)),
        "address": page.link(page.address_of(other.key), form.values()),
        "alternatives": [
            (sheet.key, language.text(sheet.title) or sheet.key, sheet is other)
            for sheet in (others if len(others) > 1 else ())
        ],
    }
    try:
        second = quote(other.tariff, form.readings)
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
    (old, before), (new, after) = pair if other is later else pair[::-1]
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
        "currency": f"{language.symbol} {language.say(vat_form(after.sheet))}",
        "rows": rows,
    }
