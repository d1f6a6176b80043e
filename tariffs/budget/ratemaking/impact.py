"""Who pays: two bills for each customer, added up as they come."""

from collections import Counter
from collections.abc import Collection
from decimal import Decimal
from heapq import heappush, heappushpop
from typing import NamedTuple

from tariffs.budget.ratemaking.grid_counts import CountedGrid, GridCounter
from tariffs.budget.ratemaking.histogram import Bar, Histogram
from tariffs.engine import Bill, Tariff, Totals
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.lookup.position import Zone
from tariffs.engine.money import EXACT, HUNDRED, NO_MONEY, cents
from tariffs.engine.schema import Adjustment
from tariffs.language import Message

HARDEST_HIT = 10
# The report lists this many. The download has them all.
LISTED_BAD_ROWS = 500

_add = EXACT.add


class BillChange(NamedTuple):
    """One customer's bill, with VAT. `percent` is None when there was nothing to pay before."""

    row: int
    id: str
    before: Decimal
    after: Decimal
    amount: Decimal
    percent: Decimal | None


class Unpriced(NamedTuple):
    row: int
    id: str
    cause: Message


class Revenue:
    """What one sheet brings in. Rebates and surcharges are before VAT."""

    def __init__(self) -> None:
        self.totals = Totals(NO_MONEY, NO_MONEY, NO_MONEY)
        self.customers: Counter[Zone] = Counter()
        self.adjustments: dict[Zone, Decimal] = {"rebate": NO_MONEY, "surcharge": NO_MONEY}

    def add(self, bill: Bill) -> None:
        self.totals = Totals(*map(_add, self.totals, bill.totals))
        adjustment = bill.adjustment()
        if adjustment and adjustment[1].total:
            zone, totals = adjustment
            self.customers[zone] += 1
            self.adjustments[zone] = _add(self.adjustments[zone], totals.net)


class Summary(NamedTuple):
    customers: int
    before: Revenue
    after: Revenue
    # Before VAT, from the lines that the budget covers.
    budget_revenue: Decimal
    pay_more: int
    pay_less: int
    by_amount: list[Bar]
    by_percent: list[Bar]
    hardest_by_amount: list[BillChange]
    hardest_by_percent: list[BillChange]
    grids: list[CountedGrid]
    bad_rows: int
    listed_bad_rows: list[Unpriced]


class _Largest:
    """The largest rises. Of two equal ones, the earlier row stays."""

    def __init__(self) -> None:
        self._heap: list[tuple[Decimal, int, BillChange]] = []

    def add(self, size: Decimal, change: BillChange) -> None:
        if size > 0:
            push = heappush if len(self._heap) < HARDEST_HIT else heappushpop
            push(self._heap, (size, -change.row, change))

    def changes(self) -> list[BillChange]:
        return [change for _size, _row, change in sorted(self._heap, reverse=True)]


class ImpactTally:
    """A customer counts under both sheets or under neither, so that the totals compare."""

    def __init__(self, after: Tariff, budget_lines: Collection[str]) -> None:
        self._budget_lines = frozenset(budget_lines)
        self._budget_revenue = NO_MONEY
        self._before, self._after = Revenue(), Revenue()
        self._directions: Counter[Decimal] = Counter()
        self._amounts, self._percents = Histogram(), Histogram()
        self._by_amount, self._by_percent = _Largest(), _Largest()
        self._grids = {
            charge.key: GridCounter(after.sheet, charge)
            for charge in after.sheet.charges
            if isinstance(charge, Adjustment)
        }
        self._bad_rows = 0
        self._listed: list[Unpriced] = []

    def add(self, row: int, customer: str, before: Bill, after: Bill) -> BillChange:
        old, new = before.totals.total, after.totals.total
        amount = EXACT.subtract(new, old)
        percent = cents(EXACT.divide(amount * HUNDRED, old)) if old > 0 else None
        change = BillChange(row, customer, old, new, amount, percent)
        self._before.add(before)
        self._after.add(after)
        self._directions[new.compare(old)] += 1
        self._amounts.add(amount)
        self._by_amount.add(amount, change)
        if percent is not None:
            self._percents.add(percent)
            self._by_percent.add(percent, change)
        if self._budget_lines:
            lines = [line for line in after.lines if line.charge.key in self._budget_lines]
            self._budget_revenue = _add(self._budget_revenue, after.subtotal(lines).net)
        for line in after.lines:
            if isinstance(line, AdjustmentLine):
                self._grids[line.charge.key].add(line)
        return change

    def add_unpriced(self, unpriced: Unpriced) -> None:
        self._bad_rows += 1
        if len(self._listed) < LISTED_BAD_ROWS:
            self._listed.append(unpriced)

    def summary(self) -> Summary:
        return Summary(
            self._directions.total(),
            self._before,
            self._after,
            self._budget_revenue,
            self._directions[Decimal(1)],
            self._directions[Decimal(-1)],
            self._amounts.bars(),
            self._percents.bars(),
            self._by_amount.changes(),
            self._by_percent.changes(),
            [grid for counter in self._grids.values() for grid in counter.grids()],
            self._bad_rows,
            self._listed,
        )
