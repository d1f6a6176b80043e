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


def compare(before: Bill, after: Bill) -> list[ComparedLine]:
    """The lines as entered, any VAT on top of them, and last the totals with VAT."""
    labels = {line.charge.key: line.charge.label for line in (*before.lines, *after.lines)}
    old, new = ({line.charge.key: line.amount for line in bill.lines} for bill in (before, after))
    rows = [ComparedLine(label, old.get(key), new.get(key)) for key, label in labels.items()]
    added = [None if b.sheet.prices_include_vat else b.totals.vat for b in (before, after)]
    if added != [None, None]:
        rows.append(ComparedLine(Message("VAT"), *added))
    return [*rows, ComparedLine(Message("Total with VAT"), before.totals.total, after.totals.total)]
