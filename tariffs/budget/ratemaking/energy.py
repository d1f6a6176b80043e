"""A supply area's energy price: its variable costs over its budgeted sales."""

from tariffs.budget.ratemaking.connection import Connection
from tariffs.budget.ratemaking.costs import (
    BUDGETED_SALES,
    MAX_ROWS,
    NAME,
    OVER_RECOVERY,
    OVER_RECOVERY_HELP,
    UNDER_RECOVERY,
    UNDER_RECOVERY_HELP,
    Cost,
    amounts,
    not_negative,
)
from tariffs.budget.ratemaking.steps import Worked, price_per_mwh, total
from tariffs.engine.money import ZERO
from tariffs.engine.schema.base import Model, NotNegative, Positive, SingleLine, setting
from tariffs.language import Message, _


class Area(Model):
    """A supply area, which gets a sheet of its own."""

    name: SingleLine = setting(NAME, _("For example: Town centre."))
    sales: Positive = setting(BUDGETED_SALES, _("The heat that you expect to sell in this area."))
    costs: tuple[Cost, ...] = setting(
        _("Variable costs"),
        _("Heat bought, network loss, and power and water for distribution."),
        default=(),
        most=MAX_ROWS,
    )
    over_recovery: NotNegative | None = setting(OVER_RECOVERY, OVER_RECOVERY_HELP, default=None)
    under_recovery: NotNegative | None = setting(UNDER_RECOVERY, UNDER_RECOVERY_HELP, default=None)
    administration: NotNegative | None = setting(
        _("Administration fee"), _("Per customer and year. It is used as it is."), default=None
    )
    without_cooling: bool = setting(
        _("No cooling tariff"), _("This area gets neither rebate nor surcharge."), default=False
    )
    connection: Connection | None = setting(
        _("Connection paid per m²"),
        _("For owners who pay for connecting over the years rather than at once."),
        default=None,
    )


def variable_costs(area: Area) -> Worked:
    balance = [-(area.over_recovery or ZERO), area.under_recovery or ZERO]
    label = Message("Variable costs")
    if any(balance):
        label = Message("Variable costs, with last year's balance")
    costs = total(label, [*amounts(area.costs, ("costs",)), *balance])
    not_negative(costs.value, ("costs",))
    return costs


def energy_price(area: Area) -> Worked:
    return price_per_mwh(Message("Energy price"), variable_costs(area), area.sales)
