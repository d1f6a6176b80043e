"""A boiler's capital cost: equal depreciation, and interest on what is left."""

from decimal import Decimal

from tariffs.budget.ratemaking import interest
from tariffs.budget.ratemaking.costs import NAME, CalendarYear, Percent, Years
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, money, shown
from tariffs.engine.money import HUNDRED, ZERO, cents
from tariffs.engine.schema.base import Model, Positive, SingleLine, setting
from tariffs.language import Formula, Message, _


class Investment(Model):
    name: SingleLine = setting(NAME)
    capital: Positive = setting(_("Invested"))
    year: CalendarYear = setting(_("Year bought"))
    life: Years = setting(_("Life in years"), _("The method has 20 before 2011."), default=10)
    bond_rate: Percent = setting(interest.BOND_RATE, interest.BOND_RATE_HELP)


def capital_cost(investment: Investment, year: int, rate_step: Decimal) -> Worked:
    """K × (1 ÷ life + (life − n) ÷ life × rate), where n is 0 in the year it was bought."""
    capital, life, age = investment.capital, investment.life, year - investment.year
    label = Formula("{name}", name=investment.name)
    if not 0 <= age < life:
        reason = Message("Not yet bought") if age < 0 else Message("Paid off")
        return Worked(ZERO, (WorkingStep(label, reason, money(ZERO)),))
    percent = interest.interest_rate(investment.bond_rate, rate_step)
    cost = cents(capital * (1 + (life - age) * percent.value / HUNDRED) / life)
    arithmetic = Formula(
        "{capital} × (1 ÷ {life} + ({life} − {age}) ÷ {life} × {rate} %)",
        capital=capital,
        life=life,
        age=age,
        rate=shown(percent.value),
    )
    rounding = percent.steps if percent.value != investment.bond_rate else ()
    return Worked(cost, (*rounding, WorkingStep(label, arithmetic, money(cost))))
