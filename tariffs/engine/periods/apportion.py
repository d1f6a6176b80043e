"""Takes a stretch's share of each line of a yearly bill."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine import explain
from tariffs.engine.bill import AdjustmentLine, Bill, CapLine, FeeLine, FeeWorking
from tariffs.engine.charges.adjustments import apply_effect
from tariffs.engine.charges.fees import in_fee_unit, price_tiers_from
from tariffs.engine.explain.fees import price_steps
from tariffs.engine.explain.labels import unit_of, with_unit
from tariffs.engine.money import HUNDRED, NO_MONEY, ONE, ZERO, cents, from_mwh, settled
from tariffs.engine.periods.accumulation import StepRun
from tariffs.engine.periods.calendar import BillingYear, SheetPeriod
from tariffs.engine.periods.usage import ByMonth, month_fractions
from tariffs.engine.readings.sums import unrounded_sum
from tariffs.engine.readings.values import YEAR
from tariffs.engine.schema import Charge, Fee
from tariffs.language import Formula, Message, Money, joined


class PartLine(NamedTuple):
    charge: Charge
    amount: Decimal
    steps: list[Message]


class Portion:
    """A stretch as a share of its year: by days, and by what was used in it."""

    def __init__(
        self,
        bill: Bill,
        year: BillingYear,
        stretch: SheetPeriod,
        used: Mapping[str, ByMonth],
        runs: Mapping[str, list[StepRun]] | None = None,
    ):
        self.bill, self.values, self.used, self.whole = bill, bill.values, used, year.whole
        in_year = sum(other.days for other in year.stretches)
        self.days = [(stretch.days, in_year)] if year.whole else stretch.calendar_years()
        self.months = month_fractions(stretch)
        self.time = sum((Decimal(days) / length for days, length in self.days), ZERO)
        # For each fee with accumulating tiers, by its key.
        self._runs, self._stretch = runs or {}, stretch
        months = sum(sum(month_fractions(other)) for other in year.stretches) if year.whole else 12
        self._twelfths = sum(self.months, ZERO) * 12 / months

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

    def _share_of_months(self, key: str | None, months: tuple[int, ...]) -> Decimal:
        if len(months) == 1:
            return self._share(key, months[0])
        weights = [self.values.get(key, month) if key else ONE for month in months]
        shares = (self._share(key, m) * weight for m, weight in zip(months, weights, strict=True))
        return sum(shares, ZERO) / sum(weights) if any(weights) else ZERO

    def _use(self, key: str, month: int) -> Decimal | None:
        if key in self.used:
            return self.used[key][month - 1] if month else sum(self.used[key], ZERO)
        if not self.values.tariff.describe(key).adds_up:
            return None
        own = self.values.tariff.sums[key]
        return unrounded_sum(own, lambda source, _months: self._use(source, month) or ZERO)

    def _time(self, charge: Charge) -> Decimal:
        return self._twelfths / 12 if _is_billed_monthly(charge) else self.time

    def _of_time(self, charge: Charge, amount: Decimal) -> Message:
        if _is_billed_monthly(charge):
            months = explain.shortest_factor(self._twelfths, lambda count: amount * count / 12)
            return Message("{amount} × {months}/12 months", amount=Money(amount), months=months)
        days = joined(" + ", [f"{days}/{length}" for days, length in self.days])
        if len(self.days) > 1:
            days = Formula("({days})", days=days)
        return Message("{amount} × {days} days", amount=Money(amount), days=days)

    def _by_time(self, line: FeeLine | CapLine) -> PartLine:
        amount = cents(line.amount * self._time(line.charge))
        step = explain.equals(self._of_time(line.charge, line.amount), amount)
        return PartLine(line.charge, amount, [*explain.steps(self.bill, line), step])

    def _fee(self, line: FeeLine) -> PartLine:
        fee, first = line.charge, line.workings[0]
        if fee.key in self._runs:
            return self._accumulated(fee)
        if first.days:
            return self._daily(fee, first, first.days)
        if fee.by_month:
            if line.amount != sum(working.amount for working in line.workings):
                return self._by_time(line)
            months = [
                self._month_of_fee(line, w) for w in line.workings if self.months[w.month - 1]
            ]
            total = sum((amount for amount, _step in months), NO_MONEY)
            return PartLine(fee, total, [step for _amount, step in months])
        if not self._follows_use(line, first):
            return self._by_time(line)
        scaled = self._scaled(line, first, self._time(fee))
        fixed = None if first.fixed is None else self._of_time(fee, first.fixed)
        steps = [
            *price_steps(self.values, fee, first),
            explain.fee_arithmetic(self.values, fee, scaled, fixed),
        ]
        if (fee.tiers or fee.bands) and scaled.parts != first.parts:
            share = with_unit(self._share(fee.quantity, YEAR) * HUNDRED, "%", 1)
            steps.insert(0, Message("Limits are scaled to {share} of a year's use", share=share))
        return PartLine(fee, scaled.amount, steps)

    def _accumulated(self, fee: Fee) -> PartLine:
        key, steps, total = fee.quantity or "", [], NO_MONEY
        for run in self._runs[fee.key]:
            before, used = (from_mwh(size, fee.unit) if key == "energy" else size for size in run)
            working = price_tiers_from(fee, self.values, settled(before), settled(used))
            if before:
                size = with_unit(before, unit_of(self.values.tariff, key, fee.unit), 3)
                steps.append(Message("{size} was used before this", size=size))
            steps += [
                *price_steps(self.values, fee, working),
                explain.fee_arithmetic(self.values, fee, working),
            ]
            total += working.amount
        return PartLine(fee, total, steps)

    def _daily(self, fee: Fee, year: FeeWorking, days_in_year: int) -> PartLine:
        exact = year.exact * self._stretch.days / days_in_year
        working = year._replace(days=self._stretch.days, exact=exact, amount=cents(exact))
        steps = explain.steps(self.bill, FeeLine(fee, working.amount, (working,)))
        return PartLine(fee, working.amount, steps)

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
        exact = (fixed or ZERO) + sum(size * price for size, price in parts)
        exact *= working.multiplier(line.charge)
        return working._replace(fixed=fixed, parts=parts, exact=exact, amount=cents(exact))

    def _month_of_fee(self, line: FeeLine, working: FeeWorking) -> tuple[Decimal, Message]:
        fraction = self.months[working.month - 1]
        if self._follows_use(line, working):
            scaled = self._scaled(line, working, fraction)
            amount, step = scaled.amount, explain.fee_arithmetic(self.values, line.charge, scaled)
            step = joined("; ", [*price_steps(self.values, line.charge, working), step])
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
            months = working.months or (working.month,)
            if working.month and not any(self.months[month - 1] for month in months):
                continue
            share = self._share_of_months(key, months)
            base = sum((part.amount for part in named), NO_MONEY)
            if working.month:
                base = cents(working.base * share + self._on_own_steps(named, months, share))
            quantity = None if working.quantity is None else working.quantity * share
            part = apply_effect(adjustment, working.position, base, quantity, working.month)
            workings.append(part._replace(months=working.months))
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

    def _on_own_steps(
        self, named: list[PartLine], months: tuple[int, ...], share: Decimal
    ) -> Decimal:
        """What accumulating tiers cost in these months, beyond their share of the scaled year."""
        yearly = {line.charge.key: line.amount for line in self.bill.lines}
        more = ZERO
        for part in named:
            key = part.charge.quantity if part.charge.kind == "fee" else None
            if key and part.charge.key in self._runs and any(used := self.used[key]):
                in_year = sum(self.values.get(key, m) for m in months) / self.values.get(key)
                more += part.amount * sum(used[m - 1] for m in months) / sum(used)
                more -= yearly[part.charge.key] * in_year * share
        return more

    def _cap(self, line: CapLine, done: Mapping[str, PartLine]) -> PartLine:
        """A top-up to a minimum goes by days; a reduction follows the charges that it holds."""
        if line.amount >= 0 or not line.held:
            return self._by_time(line)
        share = sum(done[key].amount for key in line.charge.charges if key in done) / line.held
        steps = [*explain.steps(self.bill, line), _share_step(line.amount, share)]
        return PartLine(line.charge, cents(line.amount * share), steps)


def _is_billed_monthly(charge: Charge) -> bool:
    return charge.kind == "fee" and charge.billed_monthly


def _share_step(amount: Decimal, share: Decimal) -> Message:
    if share == ONE:
        return Formula("{amount}", amount=Money(amount))
    short = explain.shortest_factor(share, lambda factor: amount * factor)
    product = Formula("{amount} × {share}", amount=Money(amount), share=short)
    return explain.equals(product, cents(amount * share))
