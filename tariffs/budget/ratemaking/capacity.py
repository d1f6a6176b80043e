"""The capacity price: the fixed costs over the mean sales of the last years."""

from tariffs.budget.ratemaking import costs
from tariffs.budget.ratemaking.steps import (
    Worked,
    WorkingStep,
    added,
    in_unit,
    price_per_mwh,
    refusal,
    total,
)
from tariffs.engine.money import ZERO
from tariffs.engine.schema.base import Model, NotNegative, setting
from tariffs.language import Formula, Message, Plural, _


class Capacity(Model):
    fixed_costs: tuple[costs.Cost, ...] = setting(
        _("Fixed costs"),
        _("Wages, upkeep, depreciation and interest, less other income."),
        default=(),
        most=costs.MAX_ROWS,
    )
    over_recovery: NotNegative | None = setting(
        costs.OVER_RECOVERY, costs.OVER_RECOVERY_HELP, default=None
    )
    under_recovery: NotNegative | None = setting(
        costs.UNDER_RECOVERY, costs.UNDER_RECOVERY_HELP, default=None
    )
    sales: tuple[NotNegative, ...] = setting(
        _("Sales in earlier years (MWh)"),
        _("One figure for each year, the oldest first."),
        default=(),
        most=100,
    )
    years: costs.Years = setting(
        _("Years in the mean"), _("The latest so many years count."), default=5
    )


def fixed_costs(capacity: Capacity) -> Worked:
    balance = [-(capacity.over_recovery or ZERO), capacity.under_recovery or ZERO]
    amounts = costs.amounts(capacity.fixed_costs, ("fixed_costs",))
    fixed = total(Message("Fixed costs, with last year's balance"), [*amounts, *balance])
    costs.not_negative(fixed.value, ("fixed_costs",))
    return fixed


def capacity_price(capacity: Capacity) -> Worked:
    fixed = fixed_costs(capacity)
    years, sales = capacity.years, capacity.sales[-capacity.years :]
    if len(sales) < years:
        text = Plural(
            "Give the sales of {count} year.",
            "Give the sales of {count} years, or take fewer in the mean.",
            count=years,
        )
        raise refusal(("sales",), text)
    if not (mean := sum(sales, ZERO) / years):
        raise refusal(("sales",), Message("This must be more than zero."))
    division = Formula("({sales}) ÷ {years}", sales=added(sales), years=years)
    steps = (*fixed.steps, WorkingStep(Message("Mean sales"), division, in_unit(mean, "MWh")))
    return price_per_mwh(Message("Capacity price"), Worked(fixed.value, steps), mean)
