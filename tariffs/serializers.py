"""A bill in the public JSON shape, which the API and `heatbill quote` share."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from tariffs.engine import Bill, ReadingError, Tariff, Totals
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain import steps
from tariffs.engine.explain.labels import cell_headings
from tariffs.engine.explain.notes import notes
from tariffs.engine.inputs import without_month
from tariffs.engine.money import trimmed
from tariffs.engine.readings.plain import write_plain
from tariffs.engine.schema import Charge
from tariffs.language import Language, Message, get_language


def bill_json(bill: Bill, language: Language, currency: str) -> dict[str, Any]:
    adjustment = None
    if found := bill.adjustment():
        zone, totals = found
        adjustment = {"zone": zone, "net": str(totals.net), "gross": str(totals.total)}
    return {
        "currency": currency,
        "readings": write_plain(bill.values.readings()),
        "lines": [
            line_json(line.charge, line.amount, steps(bill, line), language) for line in bill.lines
        ],
        "lines_include_vat": bill.sheet.prices_include_vat,
        "adjustment": adjustment,
        "cell": _cell(bill.adjustments[0]) if found else None,
        **totals_json(bill.totals),
        "notes": [language.text(note.text) for note in notes(bill)],
    }


def line_json(
    charge: Charge, amount: Decimal, working: Iterable[Message], language: Language
) -> dict[str, str]:
    return {
        "key": charge.key,
        "label": language.text(charge.label),
        "amount": str(amount),
        "explanation": "; ".join(map(language.say, working)),
    }


def totals_json(totals: Totals) -> dict[str, str]:
    return {"net": str(totals.net), "vat": str(totals.vat), "total": str(totals.total)}


def errors_json(error: ReadingError, language: Language) -> dict[str, Any]:
    causes = {key: [language.say(cause) for cause in all_] for key, all_ in error.errors.items()}
    return {"errors": causes}


def unknown_names(tariffs: Iterable[Tariff], names: Iterable[str]) -> list[str]:
    """Names that are no reading of these sheets: likely misspelt, so they must not pass unsaid."""
    known = {"unit", "lang"}.union(*(tariff.inputs for tariff in tariffs))
    return [name for name in names if name not in known and without_month(name) not in known]


def ignored(names: list[str], language: Language) -> list[str]:
    if not names:
        return []
    return [
        language.say(Message("Ignored, as this sheet has no such reading: {names}.", names=names))
    ]


def _cell(line: AdjustmentLine) -> dict[str, str] | None:
    if not (position := line.position):
        return None
    # Figures keep their decimal point in every language.
    row, column = map(get_language("en").say, cell_headings(line.charge, position))
    value = position.value
    if line.charge.rule and not line.charge.round_effect_to:
        value = trimmed(value, 6)
    return {"row": row, "column": column, "value": format(value, "f")}
