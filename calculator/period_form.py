"""The form for any period, and for moving out, which takes the meter's readings."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal

from calculator.forms import ReadingsForm
from calculator.offers import offer_covered_days
from calculator.part_year import without_idle_rules
from calculator.period_remark import remark_on_part_of_a_year
from calculator.quoting import outline
from calculator.registers import register_input, water_is_whole
from calculator.sheet_request import SheetRequest
from tariffs.engine import ReadingError, Readings
from tariffs.engine.analysis.hints import period_hints
from tariffs.engine.inputs import Answer, Input
from tariffs.engine.money import to_mwh
from tariffs.engine.periods import SheetPeriod
from tariffs.engine.periods.calendar import DAY, UncoveredDaysError, add_months, year_end
from tariffs.engine.periods.statement import period_inputs
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.readings.values import Errors
from tariffs.language import Message
from tariffs.settlement import Settlement, settle, stretches_for

_DAYS = (
    Input("from", Message("First day"), help=Message("The day after your last statement ended.")),
    Input("to", Message("Last day"), help=Message("This day is included.")),
)
_LABELS = {"energy": Message("Heat in the period"), "volume": Message("Water in the period")}
_PLAN = Input(
    "plan",
    Message("Show instalments"),
    default="usual",
    options=(
        Answer("usual", Message("Only for whole years")),
        Answer("monthly", Message("Monthly")),
        Answer("quarterly", Message("Quarterly")),
    ),
)
_PAID = Input(
    "paid",
    Message("Paid, with VAT"),
    help=Message("What you have paid for these days. It gives the refund or the amount due."),
    usual_from=Decimal(200),
    optional=True,
)
_PAID_IN_PART = Message(
    "What you have paid for these days, less any of it that was for what is “Not included”."
)


def opening_days(page: SheetRequest, *, moving: bool) -> dict[str, str]:
    """For a move, the year so far. Otherwise a whole year, if the sheets cover one."""
    sheet, today = page.tariff.sheet, page.utility.today()
    first = sheet.valid_from or (sheet.valid_to or today).replace(month=1, day=1)
    end = year_end(first)
    last = min(end, sheet.valid_to or end)
    if moving:
        return {
            "from": first.isoformat(),
            "to": (today if first <= today <= last else last).isoformat(),
        }
    for start, stop in ((first, end), (add_months(last + DAY, -12), last), (first, last)):
        days = {"from": start.isoformat(), "to": stop.isoformat()}
        with suppress(ReadingError):
            stretches_for(page.utility, page.listing, page.tariff, days)
            break
    return days


def settled_form(
    page: SheetRequest, given: dict[str, str], *, moving: bool
) -> tuple[ReadingsForm, Settlement | None]:
    wrong_days = None
    try:
        stretches = stretches_for(page.utility, page.listing, page.tariff, given)
    except ReadingError as error:
        wrong_days = error
        stretches = [SheetPeriod(page.listing.key, page.tariff, date.min, date.min)]
    stretches = without_idle_rules(stretches, given)
    known = outline([stretch.tariff for stretch in stretches], given)
    specs = period_inputs(stretches, known)
    if page.tariff.has_ranges:
        typed = ReadingsForm(specs, given, page.language).readings
        specs = period_inputs(stretches, known | typed)
    form, registers = _form(page, given, specs, moving=moving)
    if wrong_days:
        form.add_errors(wrong_days.errors)
        if isinstance(wrong_days, UncoveredDaysError):
            offer_covered_days(form.fields[:2], wrong_days)
        return form, None
    paid, plan = form.readings.pop("paid", None), form.readings.pop("plan", "usual")
    used: dict[str, Decimal | str] = {}

    def price(readings: Readings) -> Settlement:
        try:
            used.update(_with_use(readings, registers, form.unit or "MWh"))
        except ReadingError as error:
            # The engine is not reached, so name the other empty fields here, all at once.
            raise ReadingError(_unfilled(form) | error.errors) from None
        chosen = None if plan == "usual" else str(plan)
        return settle(stretches, used, chosen, paid if isinstance(paid, Decimal) else None)

    if not (settlement := form.price(price)):
        return form, None
    statement = settlement.statement
    form.add_hints(period_hints(statement, used, form.unit or "MWh"))
    if not statement.is_whole_years and not moving:
        remark_on_part_of_a_year(page, form, statement)
    if moving or (plan == "usual" and not statement.is_whole_years):
        settlement = settlement._replace(instalments=[])
    return form, settlement


def _form(
    page: SheetRequest, given: dict[str, str], specs: list[Input], *, moving: bool
) -> tuple[ReadingsForm, list[str]]:
    """The form, and the readings that it takes as an opening and a closing figure."""
    registers = [spec.key for spec in specs if spec.adds_up and moving]
    wholes = {
        "energy": energy_unit(given.get("unit")) == "kWh",
        "volume": water_is_whole(given, page.language) if moving else None,
    }
    fields: list[Input] = []
    for spec in specs:
        if spec.key not in registers:
            fields.append(_for_a_period(spec))
            continue
        is_energy = spec.key == "energy"
        for end, label in (
            (
                "start",
                Message("Opening reading")
                if is_energy
                else Message("Opening, {unit}", unit=spec.unit),
            ),
            (
                "end",
                Message("Closing reading")
                if is_energy
                else Message("Closing, {unit}", unit=spec.unit),
            ),
        ):
            unit = "" if is_energy else spec.unit
            whole = wholes.get(spec.key)
            fields.append(register_input(f"{spec.key}_{end}", label, unit, whole=whole))
    paid_help = _PAID_IN_PART if page.tariff.sheet.not_included else _PAID.help
    fields += [
        replace(_PAID, unit=page.language.symbol, help=paid_help),
        *([] if moving else [_PLAN]),
    ]
    # The engine judges the use, once it is scaled to a year.
    unjudged = {
        spec.key for spec in fields if spec.adds_up or spec.key.endswith(("_start", "_end"))
    }
    form = ReadingsForm(fields, given, page.language, unjudged - {"energy"} | {"paid"})
    form.add_dates(_DAYS)
    return form, registers


def _for_a_period(spec: Input) -> Input:
    if spec.adds_up:
        low = spec.usual_from and spec.usual_from / 20
        used = Message("What was used in the period: the last reading less the first.")
        label = _LABELS.get(spec.key) if isinstance(spec.label, Message) else None
        return replace(spec, label=label or spec.label, monthly=True, help=used, usual_from=low)
    if spec.key in ("supply_temp", "return_temp", "cooling") and isinstance(spec.help, Message):
        mean = Message("The mean for these days. Your utility's portal or your meter has it.")
        return replace(spec, monthly=False, help=mean)
    return replace(spec, monthly=False)


def _unfilled(form: ReadingsForm) -> Errors:
    return {
        own.name: [Message("Fill in this figure.")]
        for own in form.fields
        if own.total() is None
        and not (own.text or own.is_date or own.spec.optional)
        and own.spec.default is None
    }


def _with_use(readings: Readings, registers: list[str], unit: str) -> dict[str, Decimal | str]:
    """Each pair of registers as the use between them. Raises ReadingError."""
    found = dict(readings)
    errors: Errors = {}
    for key in registers:
        start, end = (found.pop(f"{key}_{name}", None) for name in ("start", "end"))
        for name, value in (("start", start), ("end", end)):
            if value is None:
                errors[f"{key}_{name}"] = [Message("Fill in this figure.")]
        if isinstance(start, Decimal) and isinstance(end, Decimal):
            if end < start:
                errors[f"{key}_end"] = [
                    Message("The later reading cannot be below the earlier one.")
                ]
            found[key] = to_mwh(end - start, unit) if key == "energy" else end - start
    if errors:
        raise ReadingError(errors)
    return found
