"""Finds the price, rate or limit at which a list of customers brings in a given sum."""

from bisect import bisect_left
from collections.abc import Collection, Iterator
from contextlib import suppress
from decimal import Decimal, localcontext
from typing import NamedTuple

from tariffs.budget.ratemaking.search import Search
from tariffs.budget.ratemaking.unknowns import Unknown, unknowns, with_value
from tariffs.engine import Bill, Readings, SheetError, Tariff, parse_sheet, quote
from tariffs.engine.money import EXACT, NO_MONEY, ONE, ZERO, trimmed
from tariffs.engine.schema import Fee
from tariffs.language import Formula, Message, Money, Problem, joined

# A price that grows or shrinks this many times is more likely a wrong list or target.
_MANY_TIMES = 3


class TriedValue(NamedTuple):
    """A value, and what the lines bring in with it, before VAT."""

    value: Decimal
    amount: Decimal


class Solution(NamedTuple):
    target: Decimal
    current: TriedValue
    best: TriedValue
    # The next value, on the other side of the target. None if the target is met exactly.
    runner_up: TriedValue | None
    customers: int
    # Why the value may not be the answer that was wanted.
    doubt: Message | None = None

    @property
    def left_over(self) -> Decimal:
        return EXACT.subtract(self.best.amount, self.target)


class Solver:
    """`add` the customers, run through `trials`, and take the `solution`.

    Every amount is a sum of the engine's bills. Without `lines`, it is of the whole bills.
    """

    def __init__(
        self,
        tariff: Tariff,
        unknown: Unknown,
        target: Decimal,
        lines: Collection[str] = (),
        *,
        names_keys: bool = False,
    ) -> None:
        """With `names_keys`, advice names other figures as the command's `--vary` does."""
        self._names_keys = names_keys
        self._tariff, self._unknown, self._target = tariff, unknown, target
        self._lines = frozenset(lines)
        self._customers: list[Readings] = []
        self._amount = NO_MONEY
        # The customers' heat, in MWh.
        self.energy = ZERO
        self._search: Search | None = None

    def add(self, readings: Readings) -> None:
        """Raises ReadingError, and then leaves the customer out."""
        bill = quote(self._tariff, readings)
        self._amount = EXACT.add(self._amount, self._amount_of(bill))
        self.energy = EXACT.add(self.energy, bill.values.year.get("energy") or ZERO)
        self._customers.append(readings)

    def trials(self) -> Iterator[Decimal]:
        """Each value, just before the list is priced with it."""
        if not self._customers:
            raise Problem(Message("No customer in the list can be priced."))
        unknown = self._unknown
        start, lowest, highest = (
            int(EXACT.divide(value, unknown.step))
            for value in (unknown.current, unknown.lowest, unknown.highest)
        )
        lowest, highest = self._furthest(start, lowest), self._furthest(start, highest)
        miss = EXACT.subtract(self._amount, self._target)
        self._search = search = Search(start, miss, lowest, highest, _stride(unknown))
        for steps in search:
            yield self._value(steps)
            tariff = self._tariff_at(steps)
            with localcontext(EXACT):
                amounts = (self._amount_of(quote(tariff, one)) for one in self._customers)
                search.misses[steps] = sum(amounts, NO_MONEY) - self._target

    def solution(self) -> Solution:
        """Raises Problem if no value reaches the target. For a rate, it names what would."""
        try:
            return self._best()
        except Problem as problem:
            if self._unknown.kind != "rate" or not (others := list(self._other_ways())):
                raise
            advice = Message("One of these would do it: {ways}.", ways=joined("; ", others))
            raise Problem(joined(" ", [problem.message, advice])) from None

    def _other_ways(self) -> Iterator[Message]:
        """Solve for each of the same adjustment's other figures."""
        for other in unknowns(self._tariff):
            if other.charge is self._unknown.charge and other.key != self._unknown.key:
                solver = Solver(self._tariff, other, self._target, self._lines)
                solver._customers, solver._amount = self._customers, self._amount
                with suppress(Problem):
                    list(solver.trials())
                    value = other.write(solver._best().best.value)
                    name = other.key if self._names_keys else other.detail or other.label
                    yield Formula("{name} → {value}", name=name, value=value)

    def _best(self) -> Solution:
        search = self._search
        assert search

        def trial(steps: int) -> TriedValue:
            return TriedValue(self._value(steps), EXACT.add(search.misses[steps], self._target))

        best, unknown = search.best(), self._unknown
        if not search.found() and len(set(search.misses.values())) == 1:
            text = Message(
                "No value reaches {target}: “{figure}” does not change what these lines bring in "
                "from these customers, which is {amount}.",
                target=Money(self._target),
                figure=unknown.label,
                amount=Money(self._amount),
            )
            raise Problem(text)
        if unknown.kind == "rate" and unknown.current and not best:
            raise Problem(_abolished(unknown, self._target))
        if not search.found():
            text = Message(
                "No value of “{figure}” reaches {target}. The nearest is {amount}, with {value}.",
                figure=unknown.label,
                target=Money(self._target),
                amount=Money(trial(best).amount),
                value=unknown.write(trial(best).value),
            )
            raise Problem(text)
        ends = search.bracket() if search.misses[best] else None
        runner_up = trial(sum(ends) - best) if ends else None
        current = TriedValue(unknown.current, self._amount)
        doubt = _doubt(unknown, trial(best).value)
        return Solution(self._target, current, trial(best), runner_up, len(self._customers), doubt)

    def _amount_of(self, bill: Bill) -> Decimal:
        if not self._lines:
            return bill.totals.net
        return bill.subtotal([line for line in bill.lines if line.charge.key in self._lines]).net

    def _value(self, steps: int) -> Decimal:
        return EXACT.multiply(steps, self._unknown.step)

    def _tariff_at(self, steps: int) -> Tariff:
        return Tariff(parse_sheet(with_value(self._tariff, self._unknown, self._value(steps))))

    def _furthest(self, start: int, end: int) -> int:
        """How far towards `end` the sheet stays valid. A limit cannot pass the other one."""

        def is_refused(steps: int) -> bool:
            try:
                self._tariff_at(steps)
            except SheetError:
                return True
            return False

        if not is_refused(end):
            return end
        way = range(start, end, 1 if end > start else -1)
        return way[bisect_left(way, True, key=is_refused) - 1]


def _abolished(unknown: Unknown, target: Decimal) -> Message:
    if unknown.detail and unknown.key == unknown.charge.key:
        return Message(
            "One shared rate cannot balance the rebates and surcharges of “{line}” at {target}, "
            "since it moves both alike. The nearest is a rate of nothing, which abolishes them.",
            line=unknown.charge.label,
            target=Money(target),
        )
    return Message(
        "“{figure}” comes nearest to {target} at a rate of nothing, which abolishes it.",
        figure=unknown.label,
        target=Money(target),
    )


def _doubt(unknown: Unknown, value: Decimal) -> Message | None:
    if unknown.key.endswith(".percent"):
        times = 1 + value / 100
    elif unknown.kind in ("price", "rate") and unknown.current:
        times = value / unknown.current
    else:
        return None
    if times < _MANY_TIMES and times * _MANY_TIMES > 1:
        return None
    return Message(
        "This is {times} times today's figure. Check the target and the list, or change another "
        "figure too.",
        times=trimmed(times, 1 if times > 1 else 2),
    )


def _stride(unknown: Unknown) -> int:
    """The first try is a degree away, or a tenth of the price: far enough to see the slope."""
    is_in_degrees = unknown.kind != "rate" and not isinstance(unknown.charge, Fee)
    size = ONE if is_in_degrees else abs(unknown.current) / 10 or ONE
    return max(1, int(size / unknown.step))
