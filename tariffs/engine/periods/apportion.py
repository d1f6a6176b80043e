"""Takes a stretch's share of each line of a yearly bill."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine import explain
from tariffs.engine.bill import AdjustmentLine, Bill, CapLine, FeeLine, FeeWorking
from tariffs.engine.charges.adjustments import apply_effect
from tariffs.engine.charges.fees import in_fee_unit
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.money import HUNDRED, NO_MONEY, ONE, ZERO, cents
from tariffs.engine.periods.calendar import BillingYear, SheetPeriod
from tariffs.engine.periods.usage import ByMonth, month_fractions
from tariffs.engine.readings.values import YEAR
from tariffs.engine.schema import Charge
from tariffs.language import Formula, Message, Money, joined


class PartLine(NamedTuple):
    charge: Charge
    amount: Decimal
    steps: list[Message]


class Portion:
    """A stretch as a share of its year: by days, and by what was used in it."""

    def __init__(
        self, bill: Bill, year: BillingYear, stretch: SheetPeriod, used: Mapping[str, ByMonth]
    ):
        self.bill, self.values, self.used, self.whole = bill, bill.values, used, year.whole
        in_year = sum(other.days for other in year.stretches)
        self.days = [(stretch.days, in_year)] if year.whole else stretch.calendar_years()
        self.months = month_fractions(stretch)
        self.time = sum((Decimal(days) / length for days, length in self.days), ZERO)

    def lines(self) -> list[PartLine]:
        yearly = {line.charge.key: line for line in self.bill.lines}
        done: dict[str, PartLine] = {}
        for charge in self.values.plan.working_order:
            match line := yearly.get(charge.key):
                case FeeLine():
                    done[charge.key] = self._fee(line)
                case AdjustmentLine():
                    done[charge.key] = self._adjustment(line, done)
                case CapLine():
                    done[charge.key] = self._cap(line, done)
                case None:
                    pass
        return [done[key] for key in yearly]

    def _share(self, key: str | None, month: int) -> Decimal:
        """The stretch's share of a figure: of its use if it is used up, otherwise by days."""
        if key and (used := self._use(key, month)) is not None:
            whole = self.values.get(key, month)
            if whole:
                return used / whole
        return self.months[month - 1] if month else self.time

    def _use(self, key: str, month: int) -> Decimal | None:
        if key in self.used:
            return self.used[key][month - 1] if month else sum(self.used[key], ZERO)
        if not self.values.tariff.describe(key).adds_up:
            return None
        own = self.values.tariff.sums[key]
        parts = ((self._use(t.reading, month) or ZERO, t.weight) for t in own.terms)
        return sum((use * (ONE if w is None else w) for use, w in parts), ZERO)

    def _of_days(self, amount: Decimal) -> Message:
        days = joined(" + ", [f"{days}/{length}" for days, length in self.days])
        if len(self.days) > 1:
            days = Formula("({days})", days=days)
        return Message("{amount} × {days} days", amount=Money(amount), days=days)

    def _by_days(self, line: FeeLine | CapLine) -> PartLine:
        amount = cents(line.amount * self.time)
        step = explain.equals(self._of_days(line.amount), amount)
        return PartLine(line.charge, amount, [*explain.steps(self.bill, line), step])

    def _fee(self, line: FeeLine) -> PartLine:
        fee, first = line.charge, line.workings[0]
        if fee.by_month:
            if line.amount != sum(working.amount for working in line.workings):
                return self._by_days(line)
            months = [
                self._month_of_fee(line, w) for w in line.workings if self.months[w.month - 1]
            ]
            total = sum((amount for amount, _step in months), NO_MONEY)
            return PartLine(fee, total, [step for _amount, step in months])
        if not self._follows_use(line, first):
            return self._by_days(line)
        scaled = self._scaled(line, first, self.time)
        fixed = None if first.fixed is None else self._of_days(first.fixed)
        steps = [explain.fee_arithmetic(self.values, fee, scaled, fixed)]
        if (fee.tiers or fee.bands) and scaled.parts != first.parts:
            share = with_unit(self._share(fee.quantity, YEAR) * HUNDRED, "%", 1)
            steps.insert(0, Message("Limits are scaled to {share} of a year's use", share=share))
        return PartLine(fee, scaled.amount, steps)

    def _follows_use(self, line: FeeLine, working: FeeWorking) -> bool:
        """True for a plain price on energy or water, with no minimum or maximum in effect."""
        key = line.charge.quantity
        return bool(
            key
            and self._use(key, working.month) is not None
            and working.amount == cents(working.exact)
            and working.quantity == in_fee_unit(self.values, key, line.charge.unit, working.month)
        )

    def _scaled(self, line: FeeLine, working: FeeWorking, time: Decimal) -> FeeWorking:
        share = self._share(line.charge.quantity, working.month)
        parts = tuple((size * share, price) for size, price in working.parts)
        fixed = None if working.fixed is None else working.fixed * time
        exact = ((fixed or ZERO) + sum(size * price for size, price in parts)) * (
            line.charge.factor or ONE
        )
        return working._replace(fixed=fixed, parts=parts, exact=exact, amount=cents(exact))

    def _month_of_fee(self, line: FeeLine, working: FeeWorking) -> tuple[Decimal, Message]:
        fraction = self.months[working.month - 1]
        if self._follows_use(line, working):
            scaled = self._scaled(line, working, fraction)
            amount, step = scaled.amount, explain.fee_arithmetic(self.values, line.charge, scaled)
        else:
            amount = cents(working.amount * fraction)
            step = _share_step(working.amount, fraction)
        return amount, explain.in_month(working.month, step)

    def _adjustment(self, line: AdjustmentLine, done: Mapping[str, PartLine]) -> PartLine:
        adjustment = line.charge
        if adjustment.whole_years_only and not self.whole:
            return PartLine(adjustment, NO_MONEY, [Message("It applies to whole years only")])
        named = [done[key] for key in adjustment.charges if key in done]
        # A price follows its own quantity; the other effects follow their first named charge.
        key = adjustment.quantity if adjustment.effect == "price" else None
        key = key or (getattr(named[0].charge, "quantity", None) if named else None)
        workings = []
        for working in line.workings:
            if working.month and not self.months[working.month - 1]:
                continue
            share = self._share(key, working.month)
            base = sum((part.amount for part in named), NO_MONEY)
            if working.month:
                base = cents(working.base * share)
            quantity = None if working.quantity is None else working.quantity * share
            workings.append(
                apply_effect(adjustment, working.position, base, quantity, working.month)
            )
        if line.workings and not workings:
            return PartLine(adjustment, NO_MONEY, [Message("It does not apply in these months")])
        amount = sum((working.amount for working in workings), NO_MONEY)
        steps = explain.steps(self.bill, line._replace(amount=amount, workings=tuple(workings)))
        from_use = adjustment.measure in self.values.plan.derived and "volume" in self.used
        if from_use and workings and not self.whole and not adjustment.months:
            # Its arithmetic has the scaled-up year's figures, which the householder never typed.
            spec = self.values.tariff.describe(adjustment.measure)
            measure = with_unit(self.values.year[spec.key], spec.unit, 3)
            steps[0] = Formula("{label}: {measure}", label=spec.label, measure=measure)
        return PartLine(adjustment, amount, steps)

    def _cap(self, line: CapLine, done: Mapping[str, PartLine]) -> PartLine:
        """A top-up to a minimum goes by days; a reduction follows the charges that it holds."""
        if line.amount >= 0 or not line.held:
            return self._by_days(line)
        share = sum(done[key].amount for key in line.charge.charges if key in done) / line.held
        steps = [*explain.steps(self.bill, line), _share_step(line.amount, share)]
        return PartLine(line.charge, cents(line.amount * share), steps)


def _share_step(amount: Decimal, share: Decimal) -> Message:
    if share == ONE:
        return Formula("{amount}", amount=Money(amount))
    short = explain.shortest_factor(share, lambda factor: amount * factor)
    product = Formula("{amount} × {share}", amount=Money(amount), share=short)
    return explain.equals(product, cents(amount * share))
