"""Two bills for one home, line by line."""

from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.bill import Bill
from tariffs.engine.money import NO_MONEY
from tariffs.engine.schema import Text
from tariffs.language import Message


class ComparedLine(NamedTuple):
    """None where a bill has no such line."""

    label: Text | Message
    before: Decimal | None
    after: Decimal | None

    @property
    def change(self) -> Decimal:
        return (self.after or NO_MONEY) - (self.before or NO_MONEY)


def lines_have_vat(before: Bill, after: Bill) -> bool:
    """Tell whether `compare` gives the lines with VAT: it does if either sheet's prices have it."""
    return before.sheet.prices_include_vat or after.sheet.prices_include_vat


def compare(before: Bill, after: Bill) -> list[ComparedLine]:
    """The lines in one VAT form, any VAT on top of them, and last the totals with VAT."""
    with_vat = lines_have_vat(before, after)
    labels = {line.charge.key: line.charge.label for line in (*before.lines, *after.lines)}
    old, new = (
        {
            line.charge.key: bill.subtotal([line]).total if with_vat else line.amount
            for line in bill.lines
        }
        for bill in (before, after)
    )
    rows = [ComparedLine(label, old.get(key), new.get(key)) for key, label in labels.items()]
    if not with_vat:
        rows.append(ComparedLine(Message("VAT"), before.totals.vat, after.totals.vat))
    return [*rows, ComparedLine(Message("Total with VAT"), before.totals.total, after.totals.total)]
