"""Recomputes a sheet's worked examples."""

from decimal import Decimal, localcontext
from typing import NamedTuple

from tariffs.engine.bill import AdjustmentLine, Bill, FeeLine, Totals, price_pair
from tariffs.engine.charges.adjustments import max_percent
from tariffs.engine.money import EXACT, ONE, as_printed
from tariffs.engine.pricing import quote
from tariffs.engine.readings.plain import read_plain
from tariffs.engine.readings.values import ReadingError, Readings
from tariffs.engine.schema import Adjustment, Charge, Example, PrintedFigure, TariffSheet, Text
from tariffs.engine.tariff import Tariff
from tariffs.language import Formula, Message, joined

# The kinds of printed figure that say where the readings fall, and not what they cost.
POSITION_FIGURES = ("cell", "measure")


class CheckedFigure(NamedTuple):
    """`computed` has the printed precision. It is None if the bill has no such figure."""

    figure: PrintedFigure
    computed: Decimal | None

    @property
    def matches(self) -> bool:
        return self.computed == self.figure.printed


class CheckedExample(NamedTuple):
    example: Example
    figures: tuple[CheckedFigure, ...]
    error: ReadingError | None = None
    bill: Bill | None = None

    @property
    def holds(self) -> bool:
        """Every figure matches, or has an erratum that says why not."""
        return not self.error and all(f.matches or f.figure.erratum for f in self.figures)


def check_example(tariff: Tariff, example: Example) -> CheckedExample:
    """An example that only prints a place in the grid needs no consumption, and has no `bill`."""
    whole = True
    try:
        readings = read_plain(tariff, example.readings, example.purpose)
        try:
            bill = quote(tariff, readings, example.purpose)
        except ReadingError:
            if not tariff.locators or not all(f.of in POSITION_FIGURES for f in example.figures):
                raise
            bill, whole = _adjustments_alone(tariff, readings), False
    except ReadingError as error:
        return CheckedExample(example, (), error)
    checked = tuple(check_figure(bill, figure) for figure in example.figures)
    return CheckedExample(example, checked, bill=bill if whole else None)


def checks_prices(example: Example) -> bool:
    """False if it only prints a place in the grid, which a wrong price leaves as it is."""
    return any(figure.of not in POSITION_FIGURES for figure in example.figures)


def check_figure(bill: Bill, figure: PrintedFigure) -> CheckedFigure:
    with localcontext(EXACT):
        value = _compute(bill, figure)
    return CheckedFigure(figure, None if value is None else as_printed(value, figure.printed))


def _adjustments_alone(tariff: Tariff, readings: Readings) -> Bill:
    """A bill of which only the positions mean anything."""
    adjustments = [c for c in tariff.sheet.charges if isinstance(c, Adjustment)]
    kept = {one.key for one in adjustments}
    kept |= {key for one in adjustments if _looks_at_its_lines(one) for key in one.charges}
    charges = tuple(charge for charge in tariff.sheet.charges if charge.key in kept)
    alone = Tariff(tariff.sheet.model_copy(update={"charges": charges}))
    # A price per MWh is the same for any number of them, unless the measure comes from the use.
    if "volume" in {spec.key for spec in alone.plan(readings).inputs}:
        return quote(alone, readings)
    return quote(alone, {"energy": ONE, **readings})


def _looks_at_its_lines(adjustment: Adjustment) -> bool:
    held = any(max_percent(adjustment, zone) is not None for zone in ("rebate", "surcharge"))
    return held or adjustment.effect == "full_price"


def _vat_form(sheet: TariffSheet, figure: PrintedFigure) -> str:
    return figure.vat or ("with" if sheet.prices_include_vat else "without")


def _compute(bill: Bill, figure: PrintedFigure) -> Decimal | None:
    lines = [line for line in bill.lines if line.charge.key in figure.charges]
    first = next(iter(bill.adjustments), None)
    totals: Totals | None = None
    match figure.of:
        case "bill":
            totals = bill.totals
        case "month":
            totals = bill.totals.per_month()
        case "charges":
            totals = bill.subtotal(lines)
        case "adjustment":
            totals = bill.subtotal(bill.adjustments)
        case "unit_price" if lines and isinstance(lines[0], FeeLine | AdjustmentLine):
            totals = _unit_price(bill.sheet, lines[0])
        case "measure" if first and first.position:
            return first.position.measure
        case "cell" if first and first.position:
            if not first.charge.is_per_unit:
                return first.position.value
            totals = _three_ways(bill.sheet, first.charge, first.position.value)
    if totals is None:
        return None
    form = _vat_form(bill.sheet, figure)
    return {"without": totals.net, "only": totals.vat, "with": totals.total}[form]


def _unit_price(sheet: TariffSheet, line: FeeLine | AdjustmentLine) -> Totals | None:
    if not (quantity := sum(working.quantity or 0 for working in line.workings)):
        return None
    if isinstance(line, AdjustmentLine):
        return _three_ways(sheet, line.charge, line.position.value) if line.position else None
    exact = sum((working.exact for working in line.workings), Decimal(0))
    return _three_ways(sheet, line.charge, exact / quantity / (line.workings[0].days or 1))


def _three_ways(sheet: TariffSheet, charge: Charge, price: Decimal) -> Totals:
    free = charge.kind == "fee" and charge.vat_free
    net, gross = price_pair(sheet, price, vat_free=free, vat_percent=charge.vat_percent)
    return Totals(net, gross - net, gross)


def figure_label(sheet: TariffSheet, figure: PrintedFigure) -> Text | Message:
    if figure.label:
        return figure.label
    named = joined(" + ", [c.label for c in sheet.charges if c.key in figure.charges])
    if figure.of == "cell":
        first = next((c for c in sheet.charges if isinstance(c, Adjustment)), None)
        if first and first.effect == "percent":
            return Message("Rebate or surcharge (%)")
        return Message("In the grid")
    if figure.of == "measure":
        return Message("Measured value")
    name = {
        "bill": Message("Total"),
        "month": Message("Per month"),
        "adjustment": Message("Rebate or surcharge"),
        "charges": named,
        "unit_price": Message("{charge}, per unit", charge=named),
    }[figure.of]
    vat = {
        "with": Message("with VAT"),
        "without": Message("without VAT"),
        "only": Message("the VAT alone"),
    }[_vat_form(sheet, figure)]
    return Formula("{name}, {vat}", name=name, vat=vat)
