"""The year's verification: its actual income and costs give the balance for next year."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from typing import NamedTuple

from tariffs.budget.ratemaking.capacity import Capacity
from tariffs.budget.ratemaking.cooling import CoolingTariff
from tariffs.budget.ratemaking.energy import Area
from tariffs.budget.ratemaking.peak_capacity import PeakCapacity
from tariffs.budget.ratemaking.steps import WorkingStep, added, money, refusal, total
from tariffs.engine.money import EXACT, ZERO
from tariffs.engine.schema.base import Model, NotNegative, Number, Positive, setting
from tariffs.language import Formula, Message, _

RecoveredPart = Area | Capacity | CoolingTariff | PeakCapacity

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
    sales: Positive | None = setting(
        _("Actual sales (MWh)"), _("Only needed if fixed costs are spread per MWh."), default=None
    )
    distribution: ActualFigures | None = setting(
        _DISTRIBUTION, _("Without the cooling bonus, rebates and surcharges."), default=None
    )
    cooling: ActualCooling | None = setting(_COOLING, default=None)
    peak: ActualFigures | None = setting(_PEAK, default=None)


class Balance(NamedTuple):
    """`part` names the part of a worksheet that it belongs to. Under-recovery is negative."""

    part: str
    title: Message
    amount: Decimal
    steps: tuple[WorkingStep, ...]

    @property
    def label(self) -> Message:
        return Message("Under-recovery") if self.amount < 0 else Message("Over-recovery")


def opening_balance(*parts: RecoveredPart | None) -> Decimal:
    balances = ((p.over_recovery or ZERO) - (p.under_recovery or ZERO) for p in parts if p)
    return sum(balances, ZERO)


def closing_balances(
    accounts: YearAccounts,
    distribution: Sequence[Area | Capacity | None],
    cooling: CoolingTariff | None,
    peak: PeakCapacity | None,
) -> list[Balance]:
    """Prices that gave back 300,000 and so fell 300,000 short of the costs leave no balance."""
    found = []
    with localcontext(EXACT):
        if actual := accounts.distribution:
            amounts = [actual.income, -actual.costs]
            found.append(_balance("capacity", _DISTRIBUTION, amounts, *distribution))
        if bonus := accounts.cooling:
            incentive = (cooling and cooling.incentive) or ZERO
            found.append(
                _balance("cooling", _COOLING, [bonus.received, incentive, -bonus.paid], cooling)
            )
        if actual := accounts.peak:
            found.append(_balance("peak_capacity", _PEAK, [actual.income, -actual.costs], peak))
    if not found and not accounts.sales:
        raise refusal(("distribution",), Message("Fill in at least one of the three."))
    return found


def _balance(
    name: str, title: str, amounts: list[Decimal], *parts: RecoveredPart | None
) -> Balance:
    result = total(Message("The year's own result"), amounts)
    terms = [result.value, opening_balance(*parts)]
    balance = Balance(name, Message(title), sum(terms, ZERO), ())
    label = Message("With the balance that the year started from")
    outcome = Formula("{amount} ({kind})", amount=money(balance.amount), kind=balance.label)
    last = WorkingStep(label, added(terms), outcome if balance.amount else money(ZERO), final=True)
    return balance._replace(steps=(*result.steps, last))
