"""Who pays: two bills for each customer, added up as they come."""

from collections import Counter
from collections.abc import Collection
from decimal import Decimal
from heapq import heappush, heappushpop
from typing import Generic, NamedTuple, TypeVar

from tariffs.budget.ratemaking.grid_counts import CountedGrid, GridCounter
from tariffs.budget.ratemaking.histogram import Bar, Histogram
from tariffs.engine import Bill, Tariff, Totals
from tariffs.engine.analysis.excess_water import excess_water, judged_line
from tariffs.engine.analysis.savings import adjustment_effect, measured
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.lookup.position import Zone
from tariffs.engine.money import EXACT, HUNDRED, NO_MONEY, ZERO, cents, trimmed
from tariffs.engine.schema import Adjustment
from tariffs.language import Message

HARDEST_HIT = 10
MOST_VISITS = 25
# The report lists this many. The download has them all.
LISTED_BAD_ROWS = 500

# Rounding to the cent keeps bills that move alike this far apart.
_ALIKE_AMOUNTS, _ALIKE_PERCENTS = Decimal("0.05"), Decimal("0.1")

_add = EXACT.add

Ranked = TypeVar("Ranked")


class BillChange(NamedTuple):
    """One customer's bill, with VAT. `percent` is None when there was nothing to pay before."""

    row: int
    id: str
    before: Decimal
    after: Decimal
    amount: Decimal
    percent: Decimal | None
    # What the list says about the customer besides, such as a name and an address.
    details: str = ""


def bill_change(
    row: int, customer: str, before: Bill, after: Bill, details: str = ""
) -> BillChange:
    old, new = before.totals.total, after.totals.total
    amount = EXACT.subtract(new, old)
    percent = cents(EXACT.divide(amount * HUNDRED, old)) if old > 0 else None
    return BillChange(row, customer, old, new, amount, percent, details)


class ExcessDraw(NamedTuple):
    """An installation that draws too much water. Its surcharge is the new sheet's, with VAT."""

    row: int
    id: str
    details: str
    water: Decimal
    measure: Decimal
    unit: str
    surcharge: Decimal


class Unpriced(NamedTuple):
    row: int
    id: str
    cause: Message


class Revenue:
    """What one sheet brings in. Rebates and surcharges are before VAT."""

    def __init__(self) -> None:
        self.totals = Totals(NO_MONEY, NO_MONEY, NO_MONEY)
        # As the sheet's prices are entered, with VAT or without.
        self.by_line: dict[str, Decimal] = {}
        self.energy = ZERO
        self.customers: Counter[Zone] = Counter()
        self.adjustments: dict[Zone, Decimal] = {"rebate": NO_MONEY, "surcharge": NO_MONEY}

    def add(self, bill: Bill) -> None:
        self.totals = Totals(*map(_add, self.totals, bill.totals))
        for line in bill.lines:
            key = line.charge.key
            self.by_line[key] = _add(self.by_line.get(key, NO_MONEY), line.amount)
        self.energy = _add(self.energy, bill.values.year.get("energy") or ZERO)
        adjustment = bill.adjustment()
        if adjustment and adjustment[1].total:
            zone, totals = adjustment
            self.customers[zone] += 1
            self.adjustments[zone] = _add(self.adjustments[zone], totals.net)


class Summary(NamedTuple):
    customers: int
    before: Revenue
    after: Revenue
    # Before VAT, from the lines that the budget covers, or else from the whole bills.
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
    # The change, if it is the same for every customer.
    common_amount: Decimal | None = None
    common_percent: Decimal | None = None
    visits: tuple[ExcessDraw, ...] = ()
    # Of all the customers, in m³.
    excess_water: Decimal = ZERO


class _Largest(Generic[Ranked]):
    """The entries of the largest sizes above zero. Of two equal ones, the earlier row stays."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._heap: list[tuple[Decimal, int, Ranked]] = []

    def add(self, size: Decimal, row: int, entry: Ranked) -> None:
        if size > 0:
            push = heappush if len(self._heap) < self._most else heappushpop
            push(self._heap, (size, -row, entry))

    def entries(self) -> list[Ranked]:
        return [entry for _size, _row, entry in sorted(self._heap, reverse=True)]


class ImpactTally:
    """A customer counts under both sheets or under neither, so that the totals compare."""

    def __init__(self, after: Tariff, budget_lines: Collection[str]) -> None:
        self._budget_lines = frozenset(budget_lines)
        self._budget_revenue = NO_MONEY
        self._before, self._after = Revenue(), Revenue()
        self._directions: Counter[Decimal] = Counter()
        self._amounts, self._percents = Histogram(), Histogram()
        self._by_amount = _Largest[BillChange](HARDEST_HIT)
        self._by_percent = _Largest[BillChange](HARDEST_HIT)
        self._visits = _Largest[ExcessDraw](MOST_VISITS)
        self._excess_water = ZERO
        self._grids = {
            charge.key: GridCounter(after.sheet, charge)
            for charge in after.sheet.charges
            if isinstance(charge, Adjustment)
        }
        self._bad_rows = 0
        self._listed: list[Unpriced] = []

    def add(
        self, row: int, customer: str, before: Bill, after: Bill, details: str = ""
    ) -> BillChange:
        change = bill_change(row, customer, before, after, details)
        amount, percent = change.amount, change.percent
        self._before.add(before)
        self._after.add(after)
        self._directions[amount.compare(ZERO)] += 1
        self._amounts.add(amount)
        self._by_amount.add(amount, row, change)
        if percent is not None:
            self._percents.add(percent)
            self._by_percent.add(percent, row, change)
        if self._budget_lines:
            lines = [line for line in after.lines if line.charge.key in self._budget_lines]
            self._budget_revenue = _add(self._budget_revenue, after.subtotal(lines).net)
        for line in after.lines:
            if isinstance(line, AdjustmentLine):
                self._grids[line.charge.key].add(line)
        return change

    def add_water(self, row: int, customer: str, details: str, bill: Bill) -> None:
        """Takes a customer's new bill, to find whom to visit."""
        line = judged_line(bill)
        if not line or not (water := excess_water(bill, line)):
            return
        self._excess_water = _add(self._excess_water, water)
        measure = trimmed(measured(bill, line), 1)
        unit = bill.values.tariff.describe(line.charge.measure).unit
        draw = ExcessDraw(row, customer, details, water, measure, unit, adjustment_effect(bill))
        self._visits.add(water, row, draw)

    def add_unpriced(self, unpriced: Unpriced) -> None:
        self._bad_rows += 1
        if len(self._listed) < LISTED_BAD_ROWS:
            self._listed.append(unpriced)

    def summary(self) -> Summary:
        return Summary(
            self._directions.total(),
            self._before,
            self._after,
            self._budget_revenue if self._budget_lines else self._after.totals.net,
            self._directions[Decimal(1)],
            self._directions[Decimal(-1)],
            self._amounts.bars(),
            self._percents.bars(),
            self._by_amount.entries(),
            self._by_percent.entries(),
            [grid for counter in self._grids.values() for grid in counter.grids()],
            self._bad_rows,
            self._listed,
            self._amounts.common_value(_ALIKE_AMOUNTS),
            self._percents.common_value(_ALIKE_PERCENTS),
            tuple(self._visits.entries()),
            self._excess_water,
        )
