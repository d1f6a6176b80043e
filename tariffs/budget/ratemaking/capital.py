"""A boiler's capital cost: equal depreciation, and interest on what is left."""

from collections.abc import Iterable, Iterator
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
    life: Years | None = setting(
        _("Life in years"),
        _("Left out, it is 10, or 20 for plant bought before 2011."),
        default=None,
    )
    bond_rate: Percent = setting(interest.BOND_RATE, interest.BOND_RATE_HELP)

    @property
    def usual_life(self) -> int:
        return 20 if self.year < 2011 else 10


def life_warnings(investments: Iterable[Investment]) -> Iterator[Message]:
    for one in investments:
        if one.life == 10 and one.usual_life != one.life:
            yield Message(
                "“{name}” has a life of 10 years. The method gives 20 to plant bought before 2011.",
                name=one.name,
            )


def capital_cost(investment: Investment, year: int, rate_step: Decimal) -> Worked:
    """K × (1 ÷ life + (life − n) ÷ life × rate), where n is 0 in the year it was bought."""
    capital, age = investment.capital, year - investment.year
    life = investment.life or investment.usual_life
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
