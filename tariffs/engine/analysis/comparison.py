"""Two bills for one home, line by line."""

from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.bill import Bill, add_up
from tariffs.engine.money import NO_MONEY
from tariffs.engine.periods import Statement
from tariffs.engine.schema import Charge, TariffSheet, Text
from tariffs.language import Message


class ComparedLine(NamedTuple):
    """None where a bill has no such line."""

    label: Text | Message
    before: Decimal | None
    after: Decimal | None

    @property
    def change(self) -> Decimal:
        return (self.after or NO_MONEY) - (self.before or NO_MONEY)


def _parts(bill: Bill | Statement) -> list[tuple[TariffSheet, Charge, Decimal]]:
    if isinstance(bill, Bill):
        return [(bill.sheet, line.charge, line.amount) for line in bill.lines]
    return [(one.year.sheet, line.charge, line.amount) for one in bill.parts for line in one.lines]


def lines_have_vat(before: Bill | Statement, after: Bill | Statement) -> bool:
    """Tell whether `compare` gives the lines with VAT: it does if any sheet's prices have it."""
    return any(sheet.prices_include_vat for sheet, *_line in _parts(before) + _parts(after))


def compare(before: Bill | Statement, after: Bill | Statement) -> list[ComparedLine]:
    """The lines in one VAT form, any VAT on top of them, and last the totals with VAT."""
    with_vat, labels = lines_have_vat(before, after), {}
    old: dict[str, Decimal] = {}
    new: dict[str, Decimal] = {}
    for amounts, bill in ((old, before), (new, after)):
        for sheet, charge, amount in _parts(bill):
            shown = add_up(sheet, [(charge, amount)]).total if with_vat else amount
            amounts[charge.key] = amounts.get(charge.key, NO_MONEY) + shown
            labels[charge.key] = charge.label
    rows = [ComparedLine(label, old.get(key), new.get(key)) for key, label in labels.items()]
    if not with_vat:
        rows.append(ComparedLine(Message("VAT"), before.totals.vat, after.totals.vat))
    return [*rows, ComparedLine(Message("Total with VAT"), before.totals.total, after.totals.total)]
