"""Connection paid per m²: a yearly annuity, collected in twelve instalments."""

from tariffs.budget.ratemaking import interest
from tariffs.budget.ratemaking.costs import Percent, PositivePercent, Years
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, in_unit, money, per, shown
from tariffs.engine.money import HUNDRED, cents, trimmed
from tariffs.engine.schema.base import Model, Positive, setting
from tariffs.language import Formula, Message, _


class Connection(Model):
    capital: Positive = setting(_("Construction budget"), _("For the whole supply area."))
    area: Positive = setting(_("Heated area (m²)"), _("All that you expect to connect."))
    bond_rate: Percent = setting(interest.BOND_RATE, interest.BOND_RATE_HELP)
    rate_step: PositivePercent = setting(
        interest.RATE_STEP, interest.RATE_STEP_HELP, default=interest.HALF_A_PERCENT
    )
    years: Years = setting(_("Years to pay"), default=10)


def connection_price(connection: Connection) -> Worked:
    """Per m² and year."""
    percent = interest.interest_rate(connection.bond_rate, connection.rate_step)
    capital, years, rate = connection.capital, connection.years, percent.value / HUNDRED
    if rate:
        annuity = capital * rate / (1 - (1 + rate) ** -years)
        text = "{capital} × {rate} ÷ (1 − 1 ÷ (1 + {rate})^{years})"
    else:
        annuity, text = capital / years, "{capital} ÷ {years}"
    price = cents(annuity / connection.area)
    repayment = Formula(text, capital=capital, rate=trimmed(rate), years=years)
    share = Formula(
        "{sum} ÷ {area}", sum=shown(cents(annuity)), area=in_unit(connection.area, "m²")
    )
    steps = (
        *percent.steps,
        WorkingStep(Message("Yearly annuity"), repayment, money(cents(annuity))),
        WorkingStep(Message("Connection, per year"), share, per(price, "m²"), final=True),
        WorkingStep(
            Message("Per month"), Formula("{price} ÷ 12", price=price), per(price / 12, "m²")
        ),
    )
    return Worked(price, steps)
