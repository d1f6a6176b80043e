"""The cooling tariff, which passes the transmission company's bonus on to the customers."""

from collections.abc import Iterator
from decimal import Decimal

from tariffs.budget.ratemaking import costs
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, in_unit, per, refusal, shown, total
from tariffs.engine.money import ONE, ZERO, cents, to_step
from tariffs.engine.readings.validation import MOST_COOLING
from tariffs.engine.schema.base import Model, NotNegative, Positive, setting
from tariffs.language import Formula, Message, Money, _


class LastYear(Model):
    tariff: Positive = setting(_("Cooling tariff"), _("Per MWh and degree."))
    sales: Positive = setting(_("Sales (MWh)"))
    bonus: Positive = setting(_("Bonus to share"))


class CoolingTariff(Model):
    bonus: NotNegative = setting(
        _("Budgeted bonus"), _("What the transmission company pays you for good cooling.")
    )
    incentive: NotNegative | None = setting(
        _("Extra incentive"), _("A sum of your own that is added to the bonus."), default=None
    )
    incentive_ceiling: NotNegative = setting(
        _("Ceiling on the incentive"), _("A larger one gets a warning."), default=Decimal(200_000)
    )
    over_recovery: NotNegative | None = setting(
        costs.OVER_RECOVERY, _("Bonus received and not passed on. It is added."), default=None
    )
    under_recovery: NotNegative | None = setting(
        costs.UNDER_RECOVERY, _("Passed on beyond the bonus. It is taken off."), default=None
    )
    sales: Positive = setting(costs.BUDGETED_SALES, _("In the areas with a cooling tariff."))
    weight_factor: Positive | None = setting(
        _("Weight factor"), _("Leave it out to work it out from last year."), default=None
    )
    last_year: LastYear | None = setting(
        _("Weight factor from last year"), _("Tariff × sales ÷ bonus."), default=None
    )
    network_energy: Positive = setting(_("The network's sales (MWh)"), _("For its mean cooling."))
    network_volume: Positive = setting(_("The network's water (m³)"), _("In the same period."))
    constant: Positive = setting(
        _("Cooling factor"), _("Cooling is MWh ÷ m³ × this."), default=Decimal("860.4")
    )


def incentive_warnings(cooling: CoolingTariff) -> Iterator[Message]:
    if cooling.incentive and cooling.incentive > cooling.incentive_ceiling:
        yield Message(
            "The incentive of {incentive} is over the ceiling of {ceiling}, so it needs an "
            "approval of its own.",
            incentive=Money(cooling.incentive),
            ceiling=Money(cooling.incentive_ceiling),
        )


def bonus_to_share(cooling: CoolingTariff) -> Worked:
    extras = (cooling.incentive, cooling.over_recovery, -(cooling.under_recovery or ZERO))
    bonus = total(Message("Bonus to share"), [cooling.bonus, *filter(None, extras)])
    costs.not_negative(bonus.value, ("under_recovery",))
    return bonus


def cooling_tariff(cooling: CoolingTariff) -> Worked:
    """Per MWh and degree."""
    bonus, weight = bonus_to_share(cooling), _weight_factor(cooling)
    rate = cents(bonus.value / cooling.sales * weight.value)
    arithmetic = Formula(
        "{bonus} ÷ {sales} × {weight}",
        bonus=shown(bonus.value),
        sales=in_unit(cooling.sales, "MWh"),
        weight=cooling.weight_factor or shown(weight.value),
    )
    last = WorkingStep(Message("Cooling tariff"), arithmetic, per(rate, "MWh/°C"), final=True)
    return Worked(rate, (*bonus.steps, *weight.steps, last))


def _weight_factor(cooling: CoolingTariff) -> Worked:
    if cooling.weight_factor and not cooling.last_year:
        return Worked(cooling.weight_factor, ())
    if cooling.weight_factor or not (last := cooling.last_year):
        text = Message("Give either the weight factor or last year's figures.")
        raise refusal(("weight_factor",), text)
    weight = last.tariff * last.sales / last.bonus
    arithmetic = Formula("{tariff} × {sales} ÷ {bonus}", **dict(last))
    result = Formula("{weight}", weight=shown(weight))
    return Worked(weight, (WorkingStep(Message("Weight factor"), arithmetic, result),))


def mean_cooling(cooling: CoolingTariff) -> Worked:
    """In whole degrees."""
    degrees = to_step(cooling.network_energy * cooling.constant / cooling.network_volume, ONE)
    if not 0 < degrees <= MOST_COOLING:
        text = Message("These give {degrees} °C of cooling. Check both figures.", degrees=degrees)
        raise refusal(("network_volume",), text)
    arithmetic = Formula(
        "{energy} ÷ {volume} × {constant}",
        energy=in_unit(cooling.network_energy, "MWh"),
        volume=in_unit(cooling.network_volume, "m³"),
        constant=cooling.constant,
    )
    label = Message("Mean cooling, in whole degrees")
    return Worked(degrees, (WorkingStep(label, arithmetic, in_unit(degrees, "°C"), final=True),))
