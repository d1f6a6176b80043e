"""What the householder can do about the bill."""

from typing import NamedTuple

from django.utils.functional import cached_property

from calculator.presenters.verdict import spoken_money
from tariffs.catalogue import PublicUtility
from tariffs.engine import Bill
from tariffs.engine.analysis.savings import (
    Saving,
    one_step_better,
    reaching_a_rebate,
    reaching_neutral,
)
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain.labels import with_unit
from tariffs.language import Language, Message, _

_ONE_STEP = {
    "return_temp": _("With a return 1 °C colder"),
    "cooling": _("With 1 °C more cooling"),
    "volume_per_mwh": _("With 1 m³ less water per MWh"),
}
_GOALS = {
    "return_temp": _("a return of {figure}"),
    "cooling": _("a cooling of {figure}"),
    "volume_per_mwh": _("a water use of {figure}"),
}
TIPS = (
    _("Use all the radiators in a room, turned low, rather than one at full heat."),
    _("Feel each radiator: it should be warm at the top and cool at the bottom."),
    _("Keep the hot tap water at 55 °C at least. Much hotter sends heat back unused."),
    _("If the return pipe is hot while you use no heat, a valve may be stuck. Have it checked."),
)


class ShownSaving(NamedTuple):
    change: str
    result: str
    # How much of it comes of using less water, if any does.
    water: str


class Advice:
    """Each saving prices the home again, so it is worked out once, and only if it is shown."""

    def __init__(self, bill: Bill, line: AdjustmentLine, language: Language) -> None:
        self._bill, self._line, self._language = bill, line, language

    @cached_property
    def _next_zone(self) -> Saving | None:
        return reaching_neutral(self._bill, self._line) or reaching_a_rebate(self._bill, self._line)

    @cached_property
    def _one_step(self) -> Saving | None:
        return one_step_better(self._bill, self._line)

    def summary(self) -> str:
        best, language = self._next_zone or self._one_step, self._language
        if not best or best.amount <= 0:
            return ""
        text = Message("{amount} a year with VAT", amount=spoken_money(best.amount, language))
        return language.say(
            Message("{amount}, water included", amount=text) if best.on_water else text
        )

    def rows(self) -> list[ShownSaving]:
        step, goal, position = self._one_step, self._next_zone, self._line.position
        measure, rows = self._bill.values.tariff.describe(self._line.charge.measure), []
        if step and (not goal or step.amount not in (0, goal.amount)):
            rows.append(_row(Message(_ONE_STEP[measure.key]), step, self._language))
        if goal and position:
            edge = Message(_GOALS[measure.key], figure=with_unit(goal.measure, measure.unit))
            if goal.is_waived:
                change = Message("By getting clear of the surcharge, at {edge}", edge=edge)
            elif position.zone == "surcharge":
                change = Message("By reaching the neutral zone, at {edge}", edge=edge)
            else:
                change = Message("By earning a rebate, at {edge}", edge=edge)
            rows.append(_row(change, goal, self._language))
        return rows


def _row(change: Message, saving: Saving, language: Language) -> ShownSaving:
    amount = spoken_money(abs(saving.amount), language)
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
            amount=spoken_money(saving.on_water, language),
            volume=with_unit(saving.volume, "m³", 0),
        )
    return ShownSaving(language.say(change), language.say(result), language.text(water))


def tips(utility: PublicUtility, language: Language) -> list[str]:
    """The utility's own, in the nearest language that it gave them in, or else ours."""
    own = language.text({code: text for code, text in utility.tips.items() if text.strip()})
    return [tip.strip() for tip in own.splitlines() if tip.strip()] or [
        language.translate(tip) for tip in TIPS
    ]
