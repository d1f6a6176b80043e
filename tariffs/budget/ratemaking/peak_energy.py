"""Peak and reserve production: the price per MWh for its variable costs."""

from collections.abc import Iterator

from tariffs.budget.ratemaking.costs import BUDGETED_SALES, Percent
from tariffs.budget.ratemaking.fuel import Fuel, fuel_cost
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, money, price_per_mwh, total
from tariffs.engine.checks import SheetError
from tariffs.engine.checks.faults import within
from tariffs.engine.money import HUNDRED, ZERO, cents
from tariffs.engine.schema.base import Model, NotNegative, Positive, setting
from tariffs.language import Formula, Message, _

_PRICE = _("Price per unit")


class Metered(Model):
    quantity: NotNegative = setting(_("Quantity used"))
    price: NotNegative = setting(_PRICE, _("Without the duties that you get back."))


class StandbyHeat(Model):
    quantity: NotNegative = setting(_("Heat used (MWh)"))
    price: NotNegative = setting(_("Energy price"), _("Per MWh, as other customers pay."))
    mean_quantity: NotNegative | None = setting(
        _("Mean use of the last three years (MWh)"),
        _("The capacity price is paid on this. Left out, on the heat used."),
        default=None,
    )
    capacity_price: NotNegative | None = setting(
        _("Capacity price"),
        _("Per MWh, less the transmission company's fixed price."),
        default=None,
    )


class Ash(Model):
    burnt: NotNegative = setting(_("Fuel burnt (tonnes)"))
    percent: Percent = setting(_("Ash left (%)"))
    price: NotNegative = setting(_PRICE, _("Transport and fees for a tonne of ash."))


class PeakEnergy(Model):
    sales: Positive = setting(BUDGETED_SALES, _("The peak and reserve heat that you deliver."))
    upkeep: NotNegative = setting(_("Upkeep"), _("Small repairs, fittings and oil."))
    fuels: tuple[Fuel, ...] = setting(
        _("Fuels"), _("The oldest delivery is burnt first."), default=(), most=10
    )
    power: Metered | None = setting(_("Electricity"), _("In kWh."), default=None)
    standby_heat: StandbyHeat | None = setting(
        _("Standby heat"), _("Keeps the boilers warm while they stand still."), default=None
    )
    ash: Ash | None = setting(_("Ash disposal"), default=None)
    water: Metered | None = setting(_("Water"), _("In m³."), default=None)


def peak_variable_costs(peak: PeakEnergy) -> Worked:
    parts = [total(Message("Upkeep"), [peak.upkeep]), *_fuels(peak), *_supplies(peak)]
    variable = total(Message("Variable costs"), [part.value for part in parts])
    return Worked(variable.value, tuple(step for part in (*parts, variable) for step in part.steps))


def peak_energy_price(peak: PeakEnergy) -> Worked:
    return price_per_mwh(Message("Energy price"), peak_variable_costs(peak), peak.sales)


def _fuels(peak: PeakEnergy) -> Iterator[Worked]:
    for at, fuel in enumerate(peak.fuels):
        try:
            yield fuel_cost(fuel)
        except SheetError as error:
            raise SheetError(within(("fuels", at), error.faults)) from None


def _supplies(peak: PeakEnergy) -> Iterator[Worked]:
    if peak.power:
        yield _metered(Message("Electricity"), peak.power)
    if peak.standby_heat:
        yield _standby(peak.standby_heat)
    if ash := peak.ash:
        cost = cents(ash.burnt * ash.percent / HUNDRED * ash.price)
        arithmetic = Formula("{burnt} × {percent} % × {price}", **dict(ash))
        yield Worked(cost, (WorkingStep(Message("Ash disposal"), arithmetic, money(cost)),))
    if peak.water:
        yield _metered(Message("Water"), peak.water)


def _metered(label: Message, used: Metered) -> Worked:
    cost = cents(used.quantity * used.price)
    return Worked(
        cost, (WorkingStep(label, Formula("{quantity} × {price}", **dict(used)), money(cost)),)
    )


def _standby(heat: StandbyHeat) -> Worked:
    mean = heat.quantity if heat.mean_quantity is None else heat.mean_quantity
    cost = cents(heat.quantity * heat.price + mean * (heat.capacity_price or ZERO))
    text = "{quantity} × {price}" + (" + {mean} × {capacity_price}" if heat.capacity_price else "")
    arithmetic = Formula(text, mean=mean, **dict(heat))
    return Worked(cost, (WorkingStep(Message("Standby heat"), arithmetic, money(cost)),))
