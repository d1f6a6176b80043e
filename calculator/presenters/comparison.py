"""The same home on the sheets of the year before and the year after."""

from typing import Any

from calculator.links import Links
from calculator.page_form import PageForm
from calculator.result import Result
from tariffs.catalogue import Listing
from tariffs.engine import ReadingError
from tariffs.engine.analysis.comparison import compare, lines_have_vat
from tariffs.household.what_if import bill_on_sheet
from tariffs.language import Message


def present_comparisons(form: PageForm, result: Result) -> dict[str, Any]:
    earlier, later = form.sheet_request.utility.neighbours(form.sheet_request.listing)
    return {
        "comparisons": [
            _comparison(form, result, other, is_later=other is later)
            for other in (later, earlier)
            if other
        ]
    }


def _comparison(
    form: PageForm, result: Result, other: Listing, *, is_later: bool
) -> dict[str, Any]:
    sheet_request, language = form.sheet_request, form.language
    shown = {
        "link": language.say(Message("Open {title}", title=other.title or other.key)),
        "address": Links(sheet_request, form.known).to(sheet_request.address_of(other.key)),
    }
    try:
        second = bill_on_sheet(other.tariff, result.household)
    except ReadingError as error:
        key, causes = next(iter(error.errors.items()))
        spec = other.tariff.inputs.get(key)
        text = Message(
            "That sheet cannot price this home yet. {reading}: {cause}",
            reading=spec.label if spec else key,
            cause=causes[0],
        )
        return shown | {"obstacle": language.say(text)}
    pair = [(sheet_request.listing, result.bill), (other, second)]
    (old, before), (new, after) = pair if is_later else pair[::-1]
    rows = [
        (
            language.text(row.label),
            "–" if row.before is None else language.amount(row.before),
            "–" if row.after is None else language.amount(row.after),
            ("+" if row.change > 0 else "") + language.amount(row.change),
        )
        for row in compare(before, after)
    ]
    vat = Message("with VAT") if lines_have_vat(before, after) else Message("without VAT")
    return shown | {
        "columns": [language.text(sheet.title) or sheet.key for sheet in (old, new)],
        "currency": f"{language.symbol} {language.say(vat)}",
        "rows": rows,
    }
