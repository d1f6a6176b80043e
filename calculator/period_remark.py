"""It is easy to give a whole year's use for a shorter period, so its field says what it holds."""

from decimal import Decimal

from calculator.forms import ReadingsForm
from calculator.markers import SAMPLE, SCALED, names_in
from calculator.reading_field import Offer, ReadingField
from calculator.sheet_request import SheetRequest
from calculator.yearly_use import as_a_years_use, years_heat
from tariffs.engine.analysis.standard_homes import HOUSE
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.money import ZERO, from_mwh
from tariffs.engine.periods import Statement
from tariffs.language import Message

_LARGE_HOUSE = 2 * HOUSE.energy


def remark_on_part_of_a_year(page: SheetRequest, form: ReadingsForm, statement: Statement) -> None:
    given, year = dict(form.given), statement.parts[0].year.values.year
    sample, scaled = names_in(given, SAMPLE), names_in(given, SCALED)
    for own in form.fields:
        is_heat = own.name == "energy"
        if not own.spec.adds_up or not (at_this_rate := year.get(own.name)):
            continue
        if own.name not in sample | scaled:
            # Whoever has only a year's heat has only a year's water too.
            if is_heat or "energy" in scaled:
                is_likely = not is_heat or (own.total() or ZERO) <= _LARGE_HOUSE < at_this_rate
                _ask_if_it_is_a_years(page, form, own, at_this_rate, is_likely=is_likely)
        elif is_heat and own.name in sample:
            own.note("understood", Message("An example. You can also type a whole year's use."))
        elif is_heat:
            yearly = _with_its_unit(form, own, years_heat(page, given))
            text = Message("These days' usual share of your {yearly} a year.", yearly=yearly)
            own.note("understood", text)


def _ask_if_it_is_a_years(
    page: SheetRequest,
    form: ReadingsForm,
    own: ReadingField,
    at_this_rate: Decimal,
    *,
    is_likely: bool,
) -> None:
    if own.offers:
        return
    text = Message(
        "At that rate, a year takes about {yearly}.",
        yearly=_with_its_unit(form, own, at_this_rate),
    )
    own.note("hint" if is_likely else "understood", text)
    has_months = any(month.text for month in own.months)
    if not has_months and (marks := as_a_years_use(page, dict(form.given))):
        own.offers = [Offer(Message("I meant a whole year"), marks)]


def _with_its_unit(form: ReadingsForm, own: ReadingField, use: Decimal) -> Message:
    if own.name != "energy":
        return with_unit(use, own.spec.unit, 0)
    return with_unit(from_mwh(use, form.unit or "MWh"), form.unit or "MWh", 1)
