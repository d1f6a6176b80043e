"""The interest rate: the long bond rate, rounded up."""

from decimal import Decimal

from tariffs.budget.ratemaking.steps import Worked, WorkingStep, in_unit
from tariffs.engine.money import to_step
from tariffs.language import Message, _

HALF_A_PERCENT = Decimal("0.5")

BOND_RATE = _("Bond rate (%)")
BOND_RATE_HELP = _("The long mortgage bond rate, before rounding.")
RATE_STEP = _("Round the rate up to (%)")
RATE_STEP_HELP = _("0.5 makes 3.2 % into 3.5 %.")


def interest_rate(bond_rate: Decimal, step: Decimal) -> Worked:
    """In percent."""
    rate = to_step(bond_rate, step, "up")
    rounding = Message("{rate} % rounded up to the nearest {step} %", rate=bond_rate, step=step)
    return Worked(rate, (WorkingStep(Message("Interest rate"), rounding, in_unit(rate, "%")),))
