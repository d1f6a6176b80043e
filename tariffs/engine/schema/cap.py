"""A cap: holds named charges within a limit, as a line of its own."""

from typing import Literal

from tariffs.engine.schema.base import Key, NotNegative, Number, setting
from tariffs.engine.schema.charge import BaseCharge
from tariffs.language import _


class Cap(BaseCharge):
    """Holds the sum of some charges to a percentage of others, or to an amount."""

    kind: Literal["cap"]
    charges: tuple[Key, ...] = setting(
        _("Which lines are limited?"), _("The limit is on their sum."), refers="charges", most=100
    )
    max_percent: NotNegative | None = setting(
        _("At most (%)"), _("70 holds them to 70 % of the lines ticked below."), default=None
    )
    min_percent: NotNegative | None = setting(
        _("At least (%)"), _("Raises them to a percentage of the lines ticked below."), default=None
    )
    of: tuple[Key, ...] = setting(
        _("Percentage of which lines?"),
        _("Usually the heat alone."),
        default=(),
        refers="charges",
        most=100,
    )
    max_amount: Number | None = setting(
        _("Greatest amount"), _("Per year."), default=None, money=True
    )
    min_amount: Number | None = setting(
        _("Least amount"), _("Per year: a minimum bill."), default=None, money=True
    )
