"""The gas-linked tariff: a share of what the same heat would cost from a gas boiler."""

from collections.abc import Iterator
from decimal import Decimal

from tariffs.budget.ratemaking import costs
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, added, per, shown
from tariffs.engine.checks import Fault, SheetError
from tariffs.engine.money import HUNDRED, PER_MWH, ZERO, cents
from tariffs.engine.schema.base import Model, NotNegative, Number, Positive, setting
from tariffs.language import Formula, Message, _, joined

MONTHS = 12
OCTOBER_FIRST = _("Twelve figures, from October to September.")


class GasStep(Model):
    up_to: Positive | None = setting(
        _("Up to and including (MWh)"),
        _("Leave it out of the last step for no limit."),
        default=None,
    )
    gas_prices: tuple[NotNegative, ...] = setting(
        _("Gas prices"), OCTOBER_FIRST, default=(), most=100
    )
    running_costs: Number = setting(
        _("Other running costs, per MWh"),
        _("The boiler's interest, depreciation and extra upkeep, at the base year's prices."),
    )
    efficiency: costs.PositivePercent = setting(
        _("Boiler efficiency (%)"), _("The method uses 90 to 95."), default=Decimal(90)
    )


class GasLinked(Model):
    share: costs.PositivePercent = setting(
        _("Share of the cost of gas (%)"), _("90 makes the heat 10 % cheaper."), default=Decimal(90)
    )
    heating_value: Positive | None = setting(
        _("kWh in a m³ of gas"),
        _("For gas prices per m³. Left out, they are per MWh."),
        default=None,
    )
    degree_days: tuple[NotNegative, ...] = setting(
        _("Degree days"), OCTOBER_FIRST, default=(), most=100
    )
    base_index: Positive = setting(costs.BASE_INDEX, costs.BASE_INDEX_HELP)
    index: Positive = setting(costs.INDEX, costs.INDEX_HELP)
    steps: tuple[GasStep, ...] = setting(
        _("Steps"), _("The method has six, the smallest use first."), default=(), most=20
    )


def gas_prices(gas: GasLinked) -> tuple[Worked, ...]:
    """Per MWh, for each step."""
    if faults := list(_faults(gas)):
        raise SheetError(faults)
    return tuple(_price(gas, step) for step in gas.steps)


def _faults(gas: GasLinked) -> Iterator[Fault]:
    if len(gas.degree_days) != MONTHS or not any(gas.degree_days):
        yield Fault(("degree_days",), Message("Give twelve figures, not all of them zero."))
    if not gas.steps:
        yield Fault(("steps",), Message("Add at least one step."))
    end = ZERO
    for at, step in enumerate(gas.steps):
        if (count := len(step.gas_prices)) != MONTHS:
            text = Message("Give twelve months, not {count}.", count=count)
            yield Fault(("steps", at, "gas_prices"), text)
        if step.up_to is None and at < len(gas.steps) - 1:
            text = Message("Only the last row may be open. Give this one a limit.")
            yield Fault(("steps", at, "up_to"), text)
        elif step.up_to is not None and step.up_to <= end:
            yield Fault(("steps", at, "up_to"), Message("Put the limits in rising order."))
        end = step.up_to or end


def _price(gas: GasLinked, step: GasStep) -> Worked:
    fuel = _weighted(gas, step)
    running = step.running_costs * gas.index / gas.base_index
    loss = fuel.value * HUNDRED / step.efficiency - fuel.value
    price = cents((fuel.value + running + loss) * gas.share / HUNDRED)
    indexing = Formula(
        "{costs} × {now} ÷ {base}", costs=step.running_costs, now=gas.index, base=gas.base_index
    )
    wasted = Formula("{gas} ÷ {used} % − {gas}", gas=shown(fuel.value), used=step.efficiency)
    share = Formula("{share} % × ({sum})", share=gas.share, sum=added([fuel.value, running, loss]))
    steps = (
        *fuel.steps,
        WorkingStep(Message("Other running costs, indexed"), indexing, per(running, "MWh")),
        WorkingStep(Message("The boiler's loss"), wasted, per(loss, "MWh")),
        WorkingStep(Message("Energy price"), share, per(price, "MWh"), final=True),
    )
    return Worked(price, steps)


def _weighted(gas: GasLinked, step: GasStep) -> Worked:
    months = list(zip(step.gas_prices, gas.degree_days, strict=True))
    days = sum(gas.degree_days, ZERO)
    mean = sum((price * weight for price, weight in months), ZERO) / days
    products = [Formula("{price} × {days}", price=price, days=weight) for price, weight in months]
    arithmetic = Formula("({sum}) ÷ {days}", sum=joined(" + ", products), days=days)
    if gas.heating_value:
        mean = mean / gas.heating_value * PER_MWH["kWh"]
        arithmetic = Formula(
            "{mean} ÷ {kwh} × {unit}", mean=arithmetic, kwh=gas.heating_value, unit=PER_MWH["kWh"]
        )
    label = Message("Gas price, weighted by degree days")
    return Worked(mean, (WorkingStep(label, arithmetic, per(mean, "MWh")),))
