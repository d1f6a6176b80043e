"""What the householder can do about the bill."""

from typing import Any, NamedTuple

from calculator.page_form import PageForm
from calculator.presenters.charts import cost_chart
from calculator.presenters.contact import present_contact
from calculator.presenters.figures import about, reading_phrase, spoken_money
from calculator.presenters.tips import degrees_from_neutral, present_service_visit, present_tips
from calculator.result import Result
from tariffs.engine import Bill
from tariffs.engine.analysis.savings import (
    Saving,
    adjustment_effect,
    one_step_better,
    reaching_a_rebate,
    reaching_neutral,
)
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.money import NO_MONEY
from tariffs.household import Basis
from tariffs.language import Language, Message, _

_ONE_STEP = {
    "return_temp": _("With a return 1 °C colder"),
    "cooling": _("With 1 °C more cooling"),
    "volume_per_mwh": _("With 1 m³ less water per MWh"),
}
_WHY = {
    "return_temp": _(
        "A warm return sends heat back unused, so the utility must pump more water and loses "
        "more heat. In the neutral zone you get no rebate and pay no surcharge."
    ),
    "cooling": _(
        "Cooling is how far your home cools the water. With a warm return, the utility must pump "
        "more water and loses more heat. In the neutral zone you get no rebate and pay no "
        "surcharge."
    ),
    "volume_per_mwh": _(
        "With a warm return, each MWh takes more water, which the utility must pump. In the "
        "neutral zone you get no rebate and pay no surcharge."
    ),
}


class ShownSaving(NamedTuple):
    change: str
    result: str
    # How much of it comes of using less water, if any does.
    water: str


def present_savings(form: PageForm, result: Result) -> dict[str, Any]:
    bill, language, utility = result.bill, form.language, form.sheet_request.utility
    service = utility.service
    shown = present_tips(utility, None, language) | {"booking_url": service.booking_url}
    shown["contact"] = present_contact(utility, language)
    if not (line := next((line for line in bill.adjustments if line.position), None)):
        return shown
    shown["why"] = language.translate(_WHY[line.charge.measure])
    # Advice from temperatures that we made up would be advice on somebody else's home.
    if result.rests_on(Basis.NEUTRAL):
        return shown | {"needs_temperatures": True}
    neutral = reaching_neutral(bill, line)
    if neutral:
        shown |= present_tips(utility, degrees_from_neutral(bill, line, neutral), language)
    if service.service_price:
        saving = neutral.amount if neutral else max(NO_MONEY, adjustment_effect(bill))
        shown["service_visit"] = present_service_visit(service.service_price, saving, language)
    rows = [
        _row(change, saving, language, is_rounded=result.is_rounded)
        for change, saving in _savings(bill, line, neutral, language)
    ]
    return shown | {"rows": rows, "chart": cost_chart(bill, line, language)}


def _savings(
    bill: Bill, line: AdjustmentLine, neutral: Saving | None, language: Language
) -> list[tuple[Message, Saving]]:
    step, found = one_step_better(bill, line), []
    goal = neutral or reaching_a_rebate(bill, line)
    measure = bill.values.tariff.describe(line.charge.measure)
    if step and (not goal or step.amount not in (0, goal.amount)):
        found.append((Message(_ONE_STEP[measure.key]), step))
    if goal and line.position:
        edge = reading_phrase(measure, goal.measure, language, "MWh")
        if goal.is_waived:
            change = Message("By getting clear of the surcharge, at {edge}", edge=edge)
        elif line.position.zone == "surcharge":
            change = Message("By reaching the neutral zone, at {edge}", edge=edge)
        else:
            change = Message("By earning a rebate, at {edge}", edge=edge)
        found.append((change, goal))
    return found


def _row(change: Message, saving: Saving, language: Language, *, is_rounded: bool) -> ShownSaving:
    money = about if is_rounded else spoken_money
    amount = money(abs(saving.amount), language)
    if saving.amount > 0:
        result = Message("you save {amount} a year with VAT", amount=amount)
    elif saving.amount < 0:
        result = Message("you pay {amount} more a year with VAT", amount=amount)
    else:
        result = Message("the price stays the same")
    water = None
    if saving.on_water >= saving.amount > 0 and saving.volume:
        water = Message(
            "All of that is for water: the same heat then takes only {volume}.",
            volume=with_unit(saving.volume, "m³", 0),
        )
    elif 0 < saving.on_water < saving.amount and saving.volume:
        water = Message(
            "{amount} of that is for water: the same heat then takes only {volume}.",
            amount=money(saving.on_water, language),
            volume=with_unit(saving.volume, "m³", 0),
        )
    return ShownSaving(language.say(change), language.say(result), language.text(water))
