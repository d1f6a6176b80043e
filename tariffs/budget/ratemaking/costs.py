"""The kinds of input that several parts of a worksheet share."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated

from pydantic import AfterValidator, Field

from tariffs.budget.ratemaking.steps import refusal
from tariffs.engine.checks import Place
from tariffs.engine.money import HUNDRED
from tariffs.engine.schema.base import (
    BadSetting,
    Model,
    NotNegative,
    Number,
    Positive,
    SingleLine,
    setting,
)
from tariffs.language import Message, _

MAX_ROWS = 100

NAME = _("Name")
BUDGETED_SALES = _("Budgeted sales (MWh)")
OVER_RECOVERY = _("Last year's over-recovery")
OVER_RECOVERY_HELP = _("Income above the costs. It is taken off.")
UNDER_RECOVERY = _("Last year's under-recovery")
UNDER_RECOVERY_HELP = _("Costs above the income. It is added.")
BASE_INDEX = _("Price index in the base year")
BASE_INDEX_HELP = _("The net price index. The method's base year is 2011.")
INDEX = _("Price index now")
INDEX_HELP = _("From the same series.")


def _at_most_a_hundred(percent: Decimal) -> Decimal:
    if percent > HUNDRED:
        raise BadSetting(Message("This can be at most {most}.", most=HUNDRED))
    return percent


Percent = Annotated[NotNegative, AfterValidator(_at_most_a_hundred)]
PositivePercent = Annotated[Positive, AfterValidator(_at_most_a_hundred)]
Years = Annotated[int, Field(ge=1, le=100)]
CalendarYear = Annotated[int, Field(ge=1900, le=2200)]


class Cost(Model):
    name: SingleLine = setting(NAME)
    amount: Number = setting(_("Amount"), _("For the year, before VAT. An income is negative."))


def amounts(costs: Sequence[Cost], place: Place) -> list[Decimal]:
    if not costs:
        raise refusal(place, Message("Add at least one cost."))
    return [cost.amount for cost in costs]


def not_negative(costs: Decimal, place: Place) -> None:
    if costs < 0:
        raise refusal(place, Message("These come to less than nothing. Check the signs."))
