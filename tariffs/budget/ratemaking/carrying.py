"""What one year's worksheet hands on to the next: its balances and its sales."""

from collections import defaultdict
from decimal import Decimal, localcontext

from tariffs.budget.ratemaking.accounts import Balance, opening_balance
from tariffs.budget.ratemaking.worksheet import WorksheetContent
from tariffs.engine.checks import Document, parse_model, to_document
from tariffs.engine.money import EXACT, ZERO, cents

_PARTS = ("capacity", "areas", "cooling", "peak_capacity")
# The parts that can take each balance, in order. Distribution and cooling have the same customers.
_TAKERS = {
    "capacity": ("capacity", "areas"),
    "cooling": ("cooling", "capacity", "areas"),
    "peak_capacity": ("peak_capacity",),
}


def taker_of(balance: Balance, worksheet: WorksheetContent) -> str | None:
    """Name the part whose price gets this balance. None if the worksheet has no such part."""
    return next((part for part in _TAKERS[balance.part] if getattr(worksheet, part)), None)


def copy_to_next_year(last: WorksheetContent) -> Document:
    """Drop the balances that last year's prices settled, and move the years of sales on.

    The year's budgeted sales stand in until its verification has the actual ones.
    """
    content: Document = to_document(last) | {"year": last.year + 1}
    content.pop("verification", None)
    for name in _PARTS:
        _set_balance(content, name, ZERO)
    if last.capacity and (sales := last.capacity.sales):
        newest = sum((area.sales for area in last.areas), ZERO) or sales[-1]
        content["capacity"]["sales"] = [format(one, "f") for one in (*sales[1:], newest)]
    return to_document(start_from(last, parse_model(WorksheetContent, content)))


def start_from(last: WorksheetContent, worksheet: WorksheetContent) -> WorksheetContent:
    """Put the balances and the actual sales of last year's verification into a worksheet."""
    content = to_document(worksheet)
    amounts: dict[str, Decimal] = defaultdict(Decimal)
    with localcontext(EXACT):
        for balance in last.balances():
            if name := taker_of(balance, worksheet):
                amounts[name] += balance.amount
        # A balance that has landed stays, although a part that comes before is filled in later.
        if _balance_in(worksheet, *_PARTS) != sum(amounts.values()):
            for name, amount in amounts.items():
                shared = _TAKERS[name] if name == "capacity" else (name,)
                if _balance_in(worksheet, *shared) != amount:
                    for part in shared:
                        _set_balance(content, part, amount if part == name else ZERO)
    sold = last.verification.sales if last.verification else None
    if sold and worksheet.capacity and worksheet.capacity.sales:
        content["capacity"]["sales"][-1] = format(sold, "f")
    return parse_model(WorksheetContent, content)


def _balance_in(worksheet: WorksheetContent, *names: str) -> Decimal:
    parts = [getattr(worksheet, name) for name in names if name != "areas"]
    return opening_balance(*parts, *(worksheet.areas if "areas" in names else ()))


def _set_balance(content: Document, name: str, amount: Decimal) -> None:
    """Supply areas share it by their budgeted sales, and the last takes what rounding leaves."""
    found = content.get(name) or []
    parts = found if isinstance(found, list) else [found]
    weights = [Decimal(part["sales"] if name == "areas" else 1) for part in parts]
    for at, part in enumerate(parts):
        share = amount if at == len(parts) - 1 else cents(amount * weights[at] / sum(weights[at:]))
        amount -= share
        part.pop("over_recovery", None)
        part.pop("under_recovery", None)
        if share:
            part["over_recovery" if share > 0 else "under_recovery"] = format(abs(share), "f")
