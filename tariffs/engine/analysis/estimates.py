"""Readings for a householder who has no annual statement."""

from collections.abc import Sequence
from datetime import date
from decimal import Decimal, localcontext

from tariffs.engine.analysis.standard_homes import HOUSE, WATER_PER_MWH_DEGREE
from tariffs.engine.inputs import STANDARD, month_keys
from tariffs.engine.money import EXACT, ONE, ZERO, from_mwh, to_mwh, to_step, trimmed
from tariffs.engine.periods import SheetPeriod, usage
from tariffs.engine.periods.usage import is_by_month, month_fractions
from tariffs.engine.profile import month_shares
from tariffs.engine.readings.validation import fault_in
from tariffs.engine.readings.values import Readings
from tariffs.engine.schema import Profile
from tariffs.engine.tariff import Tariff
from tariffs.language import Message, Problem

_FEWEST_DAYS = 14
# Days that use less than this share of an average day's heat say little about the year.
_WINTER_LEVEL = Decimal("0.8")


def kwh_per_m2(tariff: Tariff) -> Decimal:
    """The utility's own figure, or else the standard house's 18,100 ÷ 130."""
    return tariff.sheet.kwh_per_m2 or EXACT.divide(from_mwh(HOUSE.energy, "kWh"), HOUSE.area)


def energy_from_area(tariff: Tariff, area: Decimal) -> Decimal:
    """In MWh, to 10 kWh: more digits would only look exact."""
    return to_mwh(to_step(EXACT.multiply(area, kwh_per_m2(tariff)), Decimal(10)), "kWh")


def cooling_constant(tariff: Tariff) -> tuple[Decimal, str]:
    """How many m³ one unit of energy cools by a degree, and that unit."""
    own = tariff.sheet.cooling
    return (own.constant, own.unit) if own else (WATER_PER_MWH_DEGREE, "MWh")


def cooling_from_water(tariff: Tariff, energy: Decimal, volume: Decimal) -> Decimal:
    """18 MWh from 573 m³ is 27.0 °C."""
    constant, unit = cooling_constant(tariff)
    return EXACT.divide(EXACT.multiply(from_mwh(energy, unit), constant), volume)


def water_for_cooling(tariff: Tariff, energy: Decimal, cooling: Decimal) -> Decimal:
    return EXACT.divide(cooling_from_water(tariff, energy, ONE), cooling)


def scaled_to(total: Decimal, months: list[Decimal]) -> list[Decimal]:
    """The same pattern of use with another sum. The largest month takes what rounding leaves."""
    with localcontext(EXACT):
        scaled = [trimmed(use * total / sum(months), 3) for use in months]
        scaled[scaled.index(max(scaled))] += total - sum(scaled)
    return scaled


def use_in_period(
    tariff: Tariff, key: str, yearly: Readings, days: tuple[date, date], otherwise: Profile
) -> list[Decimal]:
    """Each month's use within these days: from the year's own months, or by the profile."""
    with localcontext(EXACT):
        if is_by_month(tariff.inputs[key], yearly):
            months = [Decimal(yearly.get(month, ZERO)) for month in month_keys(key)]
        else:
            months = [Decimal(yearly[key]) * share for share in _normal_year(tariff, otherwise)]
        return _within(SheetPeriod("", tariff, *days), months)


def share_of_year(tariff: Tariff, first: date, last: date, otherwise: Profile) -> Decimal:
    """How much of a normal year's heat falls on these days. Raises Problem if they tell too little.

    `otherwise` is the profile to use if the sheet has none.
    """
    days = SheetPeriod("", tariff, first, last)
    if days.days < _FEWEST_DAYS:
        raise Problem(Message("Take the readings at least {days} days apart.", days=_FEWEST_DAYS))
    with localcontext(EXACT):
        share = sum(_within(days, _normal_year(tariff, otherwise)), ZERO)
        if share < min(ONE, Decimal(days.days) / 365) * _WINTER_LEVEL:
            raise Problem(
                Message("Summer says little about a year's heat. Use readings from the winter.")
            )
    return share


def _normal_year(tariff: Tariff, otherwise: Profile) -> tuple[Decimal, ...]:
    return month_shares(tariff.sheet.profile or otherwise)


def _within(days: SheetPeriod, months: Sequence[Decimal]) -> list[Decimal]:
    """The part of each month's figure that falls on these days."""
    return [part * whole for part, whole in zip(month_fractions(days), months, strict=True)]


def telling_share(days: SheetPeriod) -> Decimal:
    """Return these days' share of a normal year's heat. Raises Problem if they tell too little."""
    if days.days < _FEWEST_DAYS:
        raise Problem(Message("Take the readings at least {days} days apart.", days=_FEWEST_DAYS))
    with localcontext(EXACT):
        share = usage.share_of_year(days)
        if share < min(ONE, Decimal(days.days) / 365) * _WINTER_LEVEL:
            raise Problem(
                Message("Summer says little about a year's heat. Use readings from the winter.")
            )
    return share


def sizes_for(tariff: Tariff, energy: Decimal) -> dict[str, Decimal]:
    """The standard house's power and flow, scaled to this heat, if the sheet can take them."""
    sizes = {}
    for key, places in (("power", 0), ("flow", 2)):
        spec, usual = tariff.inputs.get(key), STANDARD[key]
        if not spec or spec.unit != usual.unit or spec.default is not None:
            continue
        scaled = EXACT.divide(EXACT.multiply(Decimal(usual.typical or 0), energy), HOUSE.energy)
        size = trimmed(scaled, places)
        if spec.is_usual(size) and not fault_in(spec, size):
            sizes[key] = size
    return sizes
