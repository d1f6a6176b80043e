"""Peak and reserve production: the monthly payment for its fixed costs."""

from collections.abc import Iterator
from decimal import Decimal

from tariffs.budget.ratemaking import costs, interest
from tariffs.budget.ratemaking.capital import Investment, capital_cost
from tariffs.budget.ratemaking.costs import Percent
from tariffs.budget.ratemaking.steps import Worked, WorkingStep, money, shown, total
from tariffs.engine.money import HUNDRED, ZERO, cents
from tariffs.engine.schema.base import Model, NotNegative, Positive, setting
from tariffs.language import Formula, Message, _

_SHARE = _("Production's share (%)")


class CommonCosts(Model):
    amount: NotNegative = setting(
        _("Amount"), _("At the base year's prices."), default=Decimal(890_000)
    )
    base_index: Positive = setting(costs.BASE_INDEX, costs.BASE_INDEX_HELP)
    index: Positive = setting(costs.INDEX, costs.INDEX_HELP)


class Buildings(Model):
    property_tax: NotNegative | None = setting(_("Property tax"), default=None)
    property_tax_share: Percent = setting(_SHARE, _("Property tax"), default=Decimal(78))
    building_insurance: NotNegative | None = setting(_("Building insurance"), default=None)
    building_insurance_share: Percent = setting(
        _SHARE, _("Building insurance"), default=Decimal(78)
    )
    contents_insurance: NotNegative | None = setting(_("Contents insurance"), default=None)
    contents_insurance_share: Percent = setting(
        _SHARE, _("Contents insurance"), default=Decimal(85)
    )
    grounds: NotNegative | None = setting(_("Grounds, fences and gates"), default=None)
    grounds_share: Percent = setting(_SHARE, _("Grounds, fences and gates"), default=Decimal(75))


class PeakCapacity(Model):
    investments: tuple[Investment, ...] = setting(
        _("Investments in boilers"),
        _("Each is written off in equal parts, with interest on what is left."),
        default=(),
        most=costs.MAX_ROWS,
    )
    rate_step: costs.PositivePercent = setting(
        interest.RATE_STEP, interest.RATE_STEP_HELP, default=interest.HALF_A_PERCENT
    )
    wages: NotNegative = setting(_("Wages"), _("Production's part, by the time sheets."))
    common_costs: CommonCosts | None = setting(
        _("Common costs"), _("A fixed share that follows the price index."), default=None
    )
    buildings: Buildings | None = setting(
        _("Buildings"), _("Give each whole cost, and production's share of it."), default=None
    )
    other_costs: tuple[costs.Cost, ...] = setting(
        _("Other fixed costs"),
        _("Upkeep of the buildings, tools, cleaning and small investments."),
        default=(),
        most=costs.MAX_ROWS,
    )
    over_recovery: NotNegative | None = setting(
        costs.OVER_RECOVERY, costs.OVER_RECOVERY_HELP, default=None
    )
    under_recovery: NotNegative | None = setting(
        costs.UNDER_RECOVERY, costs.UNDER_RECOVERY_HELP, default=None
    )


def peak_fixed_costs(peak: PeakCapacity, year: int) -> Worked:
    parts = [capital_cost(investment, year, peak.rate_step) for investment in peak.investments]
    parts.append(total(Message("Wages"), [peak.wages]))
    if peak.common_costs:
        parts.append(_indexed(peak.common_costs))
    if peak.buildings:
        parts += _shares(peak.buildings)
    if peak.other_costs:
        parts.append(total(Message("Other fixed costs"), [row.amount for row in peak.other_costs]))
    balance = [-(peak.over_recovery or ZERO), peak.under_recovery or ZERO]
    label = Message("Fixed costs, with last year's balance")
    fixed = total(label, [*(part.value for part in parts), *balance])
    costs.not_negative(fixed.value, ("over_recovery" if peak.over_recovery else "other_costs",))
    return Worked(fixed.value, tuple(step for part in (*parts, fixed) for step in part.steps))


def monthly_payment(peak: PeakCapacity, year: int) -> Worked:
    fixed = peak_fixed_costs(peak, year)
    payment = cents(fixed.value / 12)
    twelfth = Formula("{costs} ÷ 12", costs=shown(fixed.value))
    last = WorkingStep(Message("Capacity payment, per month"), twelfth, money(payment), final=True)
    return Worked(payment, (*fixed.steps, last))


def _indexed(common: CommonCosts) -> Worked:
    cost = cents(common.amount * common.index / common.base_index)
    arithmetic = Formula("{amount} × {index} ÷ {base_index}", **dict(common))
    return Worked(cost, (WorkingStep(Message("Common costs"), arithmetic, money(cost)),))


def _shares(buildings: Buildings) -> Iterator[Worked]:
    for name, field in Buildings.model_fields.items():
        if not name.endswith("_share") and (whole := getattr(buildings, name)):
            share = getattr(buildings, f"{name}_share")
            cost = cents(whole * share / HUNDRED)
            arithmetic = Formula("{whole} × {share} %", whole=whole, share=share)
            yield Worked(cost, (WorkingStep(Message(str(field.title)), arithmetic, money(cost)),))
