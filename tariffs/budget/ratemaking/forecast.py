"""The check during the year: is the income too far from the necessary costs?"""

from decimal import Decimal
from typing import NamedTuple

from tariffs.budget.ratemaking.costs import Percent
from tariffs.budget.ratemaking.steps import WorkingStep, shown
from tariffs.engine.money import HUNDRED, trimmed
from tariffs.engine.schema.base import Model, NotNegative, Positive, setting
from tariffs.language import Formula, Message, _

TOLERANCE = Decimal(2)


class Forecast(Model):
    income: NotNegative = setting(_("Expected income"), _("For the whole year, at today's prices."))
    costs: Positive = setting(
        _("Necessary costs"), _("For the whole year, as you now expect them.")
    )
    tolerance: Percent = setting(
        _("Tolerance (%)"), _("Further off than this calls for new prices."), default=TOLERANCE
    )


class Verdict(NamedTuple):
    calls_for_new_prices: bool
    step: WorkingStep
    message: Message


def check_forecast(income: Decimal, costs: Decimal, tolerance: Decimal = TOLERANCE) -> Verdict:
    percent = (income - costs) * HUNDRED / costs
    too_far = abs(income - costs) * HUNDRED > tolerance * costs
    # 2.001 % must not read as 2 % next to a verdict that it is more.
    places = next((n for n in range(2, 9) if abs(trimmed(percent, n)) != tolerance), 9)
    arithmetic = Formula("({income} − {costs}) ÷ {costs}", income=shown(income), costs=shown(costs))
    result = Formula("{percent}\u00a0%", percent=trimmed(percent, places))
    if not too_far:
        text = Message("The income is within {limit} % of the costs.", limit=tolerance)
    elif percent > 0:
        text = Message(
            "The income is more than {limit} % over the costs. This calls for new prices.",
            limit=tolerance,
        )
    else:
        text = Message(
            "The income is more than {limit} % under the costs. This calls for new prices.",
            limit=tolerance,
        )
    label = Message("Over- or under-recovery")
    return Verdict(too_far, WorkingStep(label, arithmetic, result, final=True), text)
