"""What the engine returns. Each line keeps its working, which `explain` puts into words."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.lookup.position import Position, Zone
from tariffs.engine.money import EXACT, NO_MONEY, cents, percent_of, with_vat, without_vat
from tariffs.engine.readings.values import Values
from tariffs.engine.schema import Adjustment, Cap, Fee, TariffSheet


class FeeWorking(NamedTuple):
    """A fee for the year or for one month: (fixed + each quantity × its price) × the factor."""

    month: int
    quantity: Decimal | None
    fixed: Decimal | None
    parts: tuple[tuple[Decimal, Decimal], ...]
    row: int | None
    exact: Decimal
    amount: Decimal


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


def add_up(sheet: TariffSheet, amounts: Iterable[tuple[Fee | Adjustment | Cap, Decimal]]) -> Totals:
    """VAT is taken once, of the sum; or backed out of it, on a sheet entered with VAT."""
    entered = taxed = NO_MONEY
    for charge, amount in amounts:
        entered += amount
        if charge.kind != "fee" or not charge.vat_free:
            taxed += amount
    if sheet.prices_include_vat:
        vat = taxed - cents(without_vat(taxed, sheet.vat_percent))
        return Totals(entered - vat, vat, entered)
    vat = percent_of(taxed, sheet.vat_percent)
    return Totals(entered, vat, entered + vat)


def price_pair(
    sheet: TariffSheet, price: Decimal, *, vat_free: bool = False
) -> tuple[Decimal, Decimal]:
    """A price as entered, without and with VAT, unrounded."""
    if vat_free:
        return price, price
    if sheet.prices_include_vat:
        return without_vat(price, sheet.vat_percent), price
    return price, with_vat(price, sheet.vat_percent)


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
