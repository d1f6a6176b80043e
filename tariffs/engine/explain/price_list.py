"""Every price on a sheet, with and without VAT."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.bill import price_pair
from tariffs.engine.checks import Place
from tariffs.engine.explain.labels import named_rates, named_sides, step_range, unit_of
from tariffs.engine.money import CENT, MAX_DECIMALS, as_printed, trimmed
from tariffs.engine.schema import Adjustment, Cap, Charge, Fee, OtherPrice, TariffSheet, Text
from tariffs.engine.tariff import Tariff
from tariffs.language import Formula, Message, Month

# How far rounding may move a price, as a share of it; and how far the utility's own print may.
_UNNOTICED, _AS_PRINTED = Decimal("0.001"), Decimal("0.005")


def rounded_price(value: Decimal, like: Decimal) -> Decimal:
    """To the cent, or to the places of `like`; with more places where that would distort it.

    582.5625 becomes 582.56, but 0.0945 stays.
    """
    places = like if int(like.as_tuple().exponent) < -2 else CENT
    rounded = as_printed(value, places)
    if rounded != value and abs(value) < 1 and int(places.as_tuple().exponent) > -4:
        # A price per kWh is paid many thousand times, so its fourth place counts.
        rounded = trimmed(value, 4)
    if _is_close(rounded, value, _UNNOTICED):
        return rounded
    return trimmed(value, min(MAX_DECIMALS, max(4, 3 - value.adjusted())))


def _is_close(rounded: Decimal, value: Decimal, share: Decimal) -> bool:
    return abs(rounded - value) <= abs(value) * share


class ListedPrice(NamedTuple):
    """One price as entered. `row` is the tier, band, month or answer that it belongs to."""

    place: Place
    detail: Text | Message | None
    per: Message | None
    price: Decimal
    vat_free: bool = False
    printed: Decimal | None = None
    erratum: Text | None = None
    row: int | None = None
    # Where it is not the sheet's.
    vat_percent: Decimal | None = None
    # A least or greatest amount, and no price.
    is_limit: bool = False

    def both_ways(self, sheet: TariffSheet) -> tuple[Decimal, Decimal]:
        """Without and with VAT: as the utility prints them, or with the digits that they need."""
        net, gross = price_pair(
            sheet, self.price, vat_free=self.vat_free, vat_percent=self.vat_percent
        )
        entered = rounded_price(self.price, self.price)
        other = rounded_price(net if sheet.prices_include_vat else gross, self.price)
        agrees = self.should_print(sheet) is None
        if self.printed is not None and agrees and _is_close(self.printed, other, _AS_PRINTED):
            other = rounded_price(self.printed, self.printed)
        return (other, entered) if sheet.prices_include_vat else (entered, other)

    def should_print(self, sheet: TariffSheet) -> Decimal | None:
        """What the other VAT column should say, if it says something else."""
        if self.printed is None:
            return None
        net, gross = price_pair(
            sheet, self.price, vat_free=self.vat_free, vat_percent=self.vat_percent
        )
        right = as_printed(net if sheet.prices_include_vat else gross, self.printed)
        return None if right == self.printed else right


def other_price(index: int, other: OtherPrice) -> ListedPrice | None:
    if other.price is None:
        return None
    place = ("other_prices", index)
    return ListedPrice(
        place,
        None,
        None,
        other.price,
        other.vat_free,
        other.printed,
        other.erratum,
        vat_percent=other.vat_percent,
    )


def prices_of(tariff: Tariff, index: int, charge: Charge) -> list[ListedPrice]:
    place = ("charges", index)
    if isinstance(charge, Adjustment):
        prices = list(_rates(tariff, place, charge))
    else:
        prices = list(_fee_prices(tariff, place, charge)) if isinstance(charge, Fee) else []
        prices += [limit._replace(is_limit=True) for limit in _amount_limits(place, charge)]
    return [price._replace(vat_percent=charge.vat_percent) for price in prices]


def _per_unit(tariff: Tariff, key: str, energy_unit: str) -> Message:
    unit = unit_of(tariff, key, energy_unit)
    return Message("per {unit}", unit=unit) if unit else Message("each")


def _flat_per(fee: Fee) -> Message:
    return Message("per month") if fee.monthly_prices else fee.per_period


def fee_price_per(tariff: Tariff, fee: Fee) -> Message:
    """Such as “per m² per year”."""
    if not fee.quantity:
        return _flat_per(fee)
    per = _per_unit(tariff, fee.quantity, fee.unit)
    if fee.purpose == "year" and not tariff.describe(fee.quantity).adds_up:
        return Formula("{per} {period}", per=per, period=_flat_per(fee))
    return per


def _fee_prices(tariff: Tariff, place: Place, fee: Fee) -> Iterator[ListedPrice]:
    flat, per = _flat_per(fee), fee_price_per(tariff, fee)
    free = fee.vat_free
    if fee.price is not None:
        yield ListedPrice(
            place, None, per, fee.price, free, fee.printed, (fee.printed and fee.erratum) or None
        )
    for row, tier in enumerate(fee.tiers):
        detail, at = step_range(tariff, fee, row), (*place, "tiers", row)
        yield ListedPrice(at, detail, per, tier.price, free, tier.printed, tier.erratum, row)
    for row, band in enumerate(fee.bands):
        is_open = band.above is None and band.up_to is None and len(fee.bands) == 1
        span, at = None if is_open else step_range(tariff, fee, row), (*place, "bands", row)
        # The printed figure is the band's price, or its fixed sum if it has no price.
        printed = (band.printed, band.erratum)
        if band.fixed is not None:
            own = printed if band.price is None else (None, None)
            yield ListedPrice(at, span, flat, band.fixed, free, *own, row)
        if band.price is not None:
            yield ListedPrice(at, span, per, band.price, free, *printed, row)
    for row, month in enumerate(fee.monthly_prices):
        detail, at = Formula("{month}", month=Month(row + 1)), (*place, "monthly_prices", row)
        if month.forecast:
            detail = Message("{month} (forecast)", month=detail)
        yield ListedPrice(at, detail, per, month.price, free, month.printed, month.erratum, row)
    for row, choice in enumerate(fee.choice_prices):
        if choice.price is not None:
            label = tariff.inputs[fee.by or ""].option_label(choice.option)
            at = (*place, "choice_prices", row)
            yield ListedPrice(
                at, label, per, choice.price, free, choice.printed, choice.erratum, row
            )


def _amount_limits(place: Place, charge: Fee | Cap) -> Iterator[ListedPrice]:
    free = isinstance(charge, Fee) and charge.vat_free
    if charge.min_amount is not None:
        yield ListedPrice(
            place, Message("Least amount"), charge.per_period, charge.min_amount, free
        )
    if charge.max_amount is not None:
        yield ListedPrice(
            place, Message("Greatest amount"), charge.per_period, charge.max_amount, free
        )


def _rates(tariff: Tariff, place: Place, adjustment: Adjustment) -> Iterator[ListedPrice]:
    if adjustment.effect != "price" or not (rule := adjustment.rule):
        return
    per = Message(
        "{per}, for each {unit}",
        per=_per_unit(tariff, adjustment.quantity, adjustment.unit),
        unit=tariff.describe(adjustment.measure).unit,
    )
    for name, side in named_sides(rule):
        for label, rate in named_rates(name, side, tariff.describe(adjustment.measure).unit):
            yield ListedPrice(place, label, per, rate)
