"""The steps of any line."""

from decimal import localcontext

from tariffs.engine.bill import (
    AdjustmentLine,
    Bill,
    BillLine,
    CapLine,
    FeeLine,
)
from tariffs.engine.explain.adjustments import adjustment_steps
from tariffs.engine.explain.fees import fee_steps
from tariffs.engine.explain.figures import equals
from tariffs.engine.money import EXACT, percent_of
from tariffs.language import Formula, Message, Money


def steps(bill: Bill, line: BillLine) -> list[Message]:
    """The arithmetic behind one line, a step at a time."""
    with localcontext(EXACT):
        if isinstance(line, FeeLine):
            return list(fee_steps(bill.values, line))
        if isinstance(line, AdjustmentLine):
            return list(adjustment_steps(bill.values, line))
        return [_cap_step(line)]


def _cap_step(line: CapLine) -> Message:
    cap, held = line.charge, Money(line.held)
    if line.limit is None:
        return Message("The charges come to {held}, which is within the limit", held=held)
    raised = line.amount > 0
    percent = cap.min_percent if raised else cap.max_percent
    limit: object = Money(line.limit)
    if percent is not None and percent_of(line.other, percent) == line.limit:
        limit = equals(Formula("{p} % × {other}", p=percent, other=Money(line.other)), line.limit)
    return Message(
        "The limit is {limit}; less the charges' {held}, that is {amount}",
        limit=limit,
        held=held,
        amount=Money(line.amount),
    )
