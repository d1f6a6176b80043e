"""What the engine returns. Each line keeps its working, which `explain` puts into words."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.lookup.position import Position, Zone
from tariffs.engine.money import EXACT, NO_MONEY, ONE, cents, percent_of, with_vat, without_vat
from tariffs.engine.readings.values import Values
from tariffs.engine.schema import Adjustment, Cap, Charge, Fee, TariffSheet


class FeeWorking(NamedTuple):
    """A fee for the year or for one month: (fixed + each quantity × its price) × the factor."""

    month: int
    quantity: Decimal | None
    fixed: Decimal | None
    parts: tuple[tuple[Decimal, Decimal], ...]
    row: int | None
    exact: Decimal
    amount: Decimal
    # The figure that the prices follow, unless they were rounded after it.
    followed: Decimal | None = None
    # Each price as entered and as rounded after that figure.
    repriced: tuple[tuple[Decimal, Decimal], ...] = ()
    days: int | None = None

    def multiplier(self, fee: Fee) -> Decimal:
        return multiplier(fee, self.followed, self.days)


def multiplier(fee: Fee, followed: Decimal | None, days: int | None) -> Decimal:
    """All that a fee's prices are multiplied by."""
    return (fee.factor or ONE) * (ONE if followed is None else followed) * (days or 1)


class FeeLine(NamedTuple):
    charge: Fee
    amount: Decimal
    workings: tuple[FeeWorking, ...]


class AdjustmentWorking(NamedTuple):
    month: int
    position: Position
    base: Decimal
    quantity: Decimal | None
    amount: Decimal
    # The amount that `max_percent` cut down, if it did.
    uncapped: Decimal | None = None
    # For a quarter: its months, of which `month` is the first.
    months: tuple[int, ...] = ()


class AdjustmentLine(NamedTuple):
    """`position` is None if there is nothing to measure, as when no heat was used."""

    charge: Adjustment
    amount: Decimal
    workings: tuple[AdjustmentWorking, ...]
    position: Position | None
    waived: bool = False


class CapLine(NamedTuple):
    charge: Cap
    amount: Decimal
    held: Decimal
    other: Decimal
    limit: Decimal | None


BillLine = FeeLine | AdjustmentLine | CapLine


class Totals(NamedTuple):
    net: Decimal
    vat: Decimal
    total: Decimal

    def per_month(self) -> "Totals":
        net, total = (cents(EXACT.divide(amount, 12)) for amount in (self.net, self.total))
        return Totals(net, total - net, total)


def vat_by_rate(
    sheet: TariffSheet, amounts: Iterable[tuple[Charge, Decimal]]
) -> dict[Decimal, Decimal]:
    """VAT is taken once for each rate, of the sum; or backed out, on a sheet entered with VAT."""
    taxed: dict[Decimal, Decimal] = {}
    for charge, amount in amounts:
        if charge.kind != "fee" or not charge.vat_free:
            rate = sheet.vat_percent if charge.vat_percent is None else charge.vat_percent
            taxed[rate] = taxed.get(rate, NO_MONEY) + amount
    if sheet.prices_include_vat:
        return {rate: gross - cents(without_vat(gross, rate)) for rate, gross in taxed.items()}
    return {rate: percent_of(net, rate) for rate, net in taxed.items()}


def add_up(sheet: TariffSheet, amounts: Iterable[tuple[Charge, Decimal]]) -> Totals:
    lines = list(amounts)
    entered = sum([amount for _charge, amount in lines], NO_MONEY)
    vat = sum(vat_by_rate(sheet, lines).values(), NO_MONEY)
    if sheet.prices_include_vat:
        return Totals(entered - vat, vat, entered)
    return Totals(entered, vat, entered + vat)


def price_pair(
    sheet: TariffSheet,
    price: Decimal,
    *,
    vat_free: bool = False,
    vat_percent: Decimal | None = None,
) -> tuple[Decimal, Decimal]:
    """A price as entered, without and with VAT, unrounded. The rate is the sheet's unless given."""
    if vat_free:
        return price, price
    rate = sheet.vat_percent if vat_percent is None else vat_percent
    if sheet.prices_include_vat:
        return without_vat(price, rate), price
    return price, with_vat(price, rate)


class Bill(NamedTuple):
    """Line amounts are as the sheet's prices are entered: with VAT or without."""

    values: Values
    lines: tuple[BillLine, ...]
    totals: Totals

    @property
    def sheet(self) -> TariffSheet:
        return self.values.tariff.sheet

    @property
    def adjustments(self) -> list[AdjustmentLine]:
        """Those that apply. One that is waived stands in only if none does."""
        found = [line for line in self.lines if isinstance(line, AdjustmentLine)]
        return [line for line in found if not line.waived] or found[:1]

    def per_mwh(self) -> Decimal | None:
        """The total with VAT for each MWh, if any heat was priced."""
        energy = self.values.year.get("energy")
        return cents(EXACT.divide(self.totals.total, energy)) if energy else None

    def subtotal(self, lines: Iterable[BillLine]) -> Totals:
        return add_up(self.sheet, ((line.charge, line.amount) for line in lines))

    def adjustment(self) -> tuple[Zone, Totals] | None:
        """All rebates and surcharges together."""
        if not (lines := self.adjustments):
            return None
        totals = self.subtotal(lines)
        if totals.total:
            return "surcharge" if totals.total > 0 else "rebate", totals
        return lines[0].position.zone if lines[0].position else "neutral", totals
