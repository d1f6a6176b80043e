"""From what is in the address to a form with the fields that it needs, and its bill."""

from decimal import Decimal

from calculator.forms import ReadingsForm, choices_in
from calculator.markers import BEFORE
from calculator.sheet_request import SheetRequest
from tariffs.engine import Bill, Tariff, quote
from tariffs.engine.analysis.hints import contradictions
from tariffs.engine.inputs import without_month
from tariffs.engine.plan import WATER_USE
from tariffs.engine.readings.validation import plan_for
from tariffs.engine.schema import Purpose


def outline(tariffs: list[Tariff], given: dict[str, str]) -> dict[str, Decimal | str]:
    """What decides the fields before any figure is read: the choices, and cooling or return."""
    present = {key: "" for key in map(without_month, given) if key in WATER_USE}
    return {**present, **choices_in(tariffs, given)}


def priced_form(
    page: SheetRequest, given: dict[str, str], purpose: Purpose
) -> tuple[ReadingsForm, Bill | None]:
    tariff, known = page.tariff, outline([page.tariff], given)
    form = ReadingsForm(tariff.plan(known, purpose).inputs, given, page.language)
    if tariff.has_ranges:
        inputs = plan_for(tariff, known | form.readings, purpose).inputs
        # A cell that is tried may rule its own charge out, and the grid must not go from under it.
        tried = WATER_USE if given.get(BEFORE) else ()
        form.keep_only({spec.key for spec in inputs if not spec.spare or spec.key in tried})
    bill = form.price(lambda readings: quote(tariff, readings, purpose))
    if bill:
        beside = ReadingsForm([tariff.inputs["cooling"]], given, page.language).readings
        form.add_hints(contradictions(bill, beside | form.readings, form.unit or "MWh"))
    return form, bill
