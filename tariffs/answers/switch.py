"""Should I switch to district heating?"""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from typing_extensions import TypedDict

from tariffs.answers import plain
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, read_plain
from tariffs.engine.analysis.hints import hints
from tariffs.engine.readings.validation import fault_in
from tariffs.household.switch import (
    Heating,
    Switch,
    checked,
    compare_heating,
    fuel_amount,
    why_no_saving,
)
from tariffs.household.switch_figures import AGE, AMOUNT, KIND, switch_inputs, usual_assumptions
from tariffs.language import Language, Message, Money
from tariffs.serializers import FigureText


class TodayJson(TypedDict):
    yearly: FigureText
    yearly_with_capital: FigureText | None
    co2_kg: FigureText | None


class NewHeatingJson(TodayJson):
    one_off: FigureText
    saving: FigureText | None
    payback_years: FigureText | None


class SwitchJson(plain.AnswerJson):
    energy: FigureText
    today: TodayJson
    district: NewHeatingJson
    pump: NewHeatingJson | None


def switch_notes(found: Switch) -> Iterator[Message]:
    """Yield what the comparison does not count."""
    sheet = found.bill.sheet
    if found.rebate:
        yield Message("A rebate of {amount} is not counted.", amount=Money(found.rebate))
    if not found.connection:
        yield Message("The sheet has no connection fees, so none is counted. Ask the utility.")
    elif names := list(sheet.not_included_in_connection):
        yield Message("Connecting leaves out: {charges}.", charges=names)


def switch_json(
    utility: PublicUtility, listing: Listing, given: Mapping[str, str], language: Language
) -> SwitchJson:
    """Raises ReadingError."""
    tariff, kind = listing.tariff, given.get(KIND, "").strip() or None
    if fault := fault_in(switch_inputs("gas", "")[KIND], kind):
        raise ReadingError({KIND: [fault]})
    specs = switch_inputs(str(kind), language.symbol)
    own, readings = plain.read_figures(specs, given), read_plain(tariff, given)
    usual = usual_assumptions(tariff, utility.switching, str(kind), own.get(AGE))
    figures = checked(str(kind), {name: one.value for name, one in usual.items()} | own)
    if not (amount := fuel_amount(figures)):
        raise ReadingError({AMOUNT: [Message("Give a year's fuel, or what it cost as fuel.cost.")]})
    found = compare_heating(tariff, readings, figures, amount)

    def today(heating: Heating) -> TodayJson:
        return {
            "yearly": str(heating.yearly),
            "yearly_with_capital": _text(heating.yearly_with_capital),
            "co2_kg": _text(heating.co2_kg),
        }

    def new(heating: Heating) -> NewHeatingJson:
        return {
            **today(heating),
            "one_off": str(heating.one_off),
            "saving": _text(found.saving(heating)),
            "payback_years": _text(found.payback_years(heating)),
        }

    obstacle = [cause] if (cause := why_no_saving(tariff)) else []
    notes = [Message("This is an estimate."), *obstacle, *switch_notes(found)]
    warnings = obstacle + plain.named(tariff, hints(found.bill, readings, "MWh"))
    unknown = [*plain.unknown_among(given, [tariff], specs), *given.keys() & {"energy"}]
    return {
        "energy": str(found.energy),
        "today": today(found.today),
        "district": new(found.district),
        "pump": new(found.pump) if found.pump else None,
        **plain.answer_json(
            utility, listing, language, notes + plain.left_out(tariff), warnings, unknown
        ),
    }


def _text(figure: Decimal | None) -> str | None:
    return None if figure is None else format(figure, "f")
