"""It is easy to give a whole year's heat for a shorter period, so its field says what it holds."""

from decimal import Decimal

from calculator.forms import ReadingsForm
from calculator.markers import SAMPLE, SCALED, names_in
from calculator.reading_field import Offer
from calculator.sheet_request import SheetRequest
from calculator.yearly_use import as_a_years_use, yearly_readings
from tariffs.engine.analysis.standard_homes import HOUSE
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import without_month
from tariffs.engine.money import ZERO, from_mwh
from tariffs.engine.periods import Statement
from tariffs.language import Message

_LARGE_HOUSE = 2 * HOUSE.energy


def remark_on_part_of_a_year(page: SheetRequest, form: ReadingsForm, statement: Statement) -> None:
    given, field = dict(form.given), form.find("energy")
    at_this_rate = statement.parts[0].year.values.year.get("energy")
    if not field or not at_this_rate:
        return

    def in_unit(energy: Decimal) -> Message:
        return with_unit(from_mwh(energy, form.unit or "MWh"), form.unit or "MWh", 1)

    scaled = names_in(given, SCALED)
    if "energy" in names_in(given, SAMPLE):
        field.note("understood", Message("An example for these days."))
    elif "energy" in scaled:
        yearly = in_unit(_years_heat(page, given))
        text = Message("These days' usual share of your {yearly} a year.", yearly=yearly)
        field.note("understood", text)
    else:
        text = Message(
            "Type only the heat of these days. At this rate, a year takes about {yearly}.",
            yearly=in_unit(at_this_rate),
        )
        fits_a_year_better = (field.total() or ZERO) <= _LARGE_HOUSE < at_this_rate
        field.note("hint" if fits_a_year_better else "understood", text)
        has_months = any(month.text for month in field.months)
        if not (scaled or field.offers or has_months) and (marks := as_a_years_use(page, given)):
            field.offers = [Offer(Message("That was a year's use"), marks)]


def _years_heat(page: SheetRequest, given: dict[str, str]) -> Decimal:
    readings = yearly_readings(page, given).items()
    heat = {k: v for k, v in readings if without_month(k) == "energy" and isinstance(v, Decimal)}
    whole = heat.pop("energy", ZERO)
    return sum(heat.values(), ZERO) or whole
