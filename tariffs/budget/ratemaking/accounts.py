"""The year's verification: its actual income and costs give the balance for next year."""

from collections.abc import Iterable
from decimal import Decimal, localcontext
from typing import NamedTuple

from tariffs.budget.ratemaking.capacity import Capacity
from tariffs.budget.ratemaking.cooling import CoolingTariff
from tariffs.budget.ratemaking.peak_capacity import PeakCapacity
from tariffs.budget.ratemaking.steps import WorkingStep, added, money, refusal, total
from tariffs.engine.checks import Document
from tariffs.engine.money import EXACT, ZERO
from tariffs.engine.schema.base import Model, NotNegative, Number, setting
from tariffs.language import Formula, Message, _

RecoveredPart = Capacity | CoolingTariff | PeakCapacity

_DISTRIBUTION, _COOLING, _PEAK = (
    _("Distribution"),
    _("Cooling tariff"),
    _("Peak and reserve production"),
)


class ActualFigures(Model):
    income: NotNegative = setting(_("Actual income"), _("What the year's prices brought in."))
    costs: NotNegative = setting(_("Actual costs"), _("The year's own, without earlier balances."))


class ActualCooling(Model):
    received: Number = setting(_("Bonus received"), _("From the transmission company."))
    paid: Number = setting(_("Rebates less surcharges"), _("What the customers got, net."))


class YearAccounts(Model):
    distribution: ActualFigures | None = setting(
        _DISTRIBUTION, _("Without the cooling bonus, rebates and surcharges."), default=None
    )
    cooling: ActualCooling | None = setting(_COOLING, default=None)
    peak: ActualFigures | None = setting(_PEAK, default=None)


class Balance(NamedTuple):
    """`part` names the part of next year's worksheet that takes it. Under-recovery is negative."""

    part: str
    title: Message
    amount: Decimal
    steps: tuple[WorkingStep, ...]

    @property
    def label(self) -> Message:
        return Message("Under-recovery") if self.amount < 0 else Message("Over-recovery")


def opening_balance(part: RecoveredPart | None) -> Decimal:
    return (part.over_recovery or ZERO) - (part.under_recovery or ZERO) if part else ZERO


def closing_balances(
    accounts: YearAccounts,
    capacity: Capacity | None,
    cooling: CoolingTariff | None,
    peak: PeakCapacity | None,
) -> list[Balance]:
    """Prices that gave back 300,000 and so fell 300,000 short of the costs leave no balance."""
    found = []
    with localcontext(EXACT):
        if actual := accounts.distribution:
            found.append(
                _balance("capacity", _DISTRIBUTION, [actual.income, -actual.costs], capacity)
            )
        if bonus := accounts.cooling:
            incentive = (cooling and cooling.incentive) or ZERO
            found.append(
                _balance("cooling", _COOLING, [bonus.received, incentive, -bonus.paid], cooling)
            )
        if actual := accounts.peak:
            found.append(_balance("peak_capacity", _PEAK, [actual.income, -actual.costs], peak))
    if not found:
        raise refusal(("distribution",), Message("Fill in at least one of the three."))
    return found


def _balance(name: str, title: str, amounts: list[Decimal], part: RecoveredPart | None) -> Balance:
    result = total(Message("The year's own result"), amounts)
    terms = [result.value, opening_balance(part)]
    balance = Balance(name, Message(title), sum(terms, ZERO), ())
    label = Message("With the balance that the year started from")
    outcome = Formula("{amount} ({kind})", amount=money(balance.amount), kind=balance.label)
    last = WorkingStep(label, added(terms), outcome if balance.amount else money(ZERO), final=True)
    return balance._replace(steps=(*result.steps, last))


def with_balances(content: Document, balances: Iterable[Balance]) -> Document:
    """A worksheet that starts from these balances, in the parts that it has."""
    new = dict(content)
    for part, _title, amount, _steps in balances:
        if new.get(part):
            new[part] = {k: v for k, v in new[part].items() if not k.endswith("_recovery")}
            if amount:
                name = "over_recovery" if amount > 0 else "under_recovery"
                new[part][name] = format(amount.copy_abs(), "f")
    return new
