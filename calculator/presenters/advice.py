"""What the householder can do about the bill."""

from typing import Any

from calculator.presenters.bill import spoken_money
from calculator.presenters.charts import cost_chart
from tariffs.catalogue import PublicUtility
from tariffs.engine import Bill
from tariffs.engine.analysis.savings import one_step_better, reaching_neutral
from tariffs.engine.explain.labels import with_unit
from tariffs.language import Language, Message, _

_ONE_STEP = {
    "return_temp": _("With a return 1 °C colder"),
    "cooling": _("With 1 °C more cooling"),
    "volume_per_mwh": _("With 1 m³ less water per MWh"),
}

TIPS = (
    _("Use all the radiators in a room, turned low, rather than one at full heat."),
    _("Feel each radiator: it should be warm at the top and cool at the bottom."),
    _("Keep the hot tap water at about 55 °C. A hotter setting sends heat back unused."),
    _("If the return pipe is hot while you use no heat, a valve may be stuck. Have it checked."),
)


def present_advice(bill: Bill, language: Language) -> dict[str, Any] | None:
    line = next(iter(bill.adjustments), None)
    if not line or not line.position:
        return None
    savings = []
    if step := one_step_better(bill, line):
        savings.append((language.translate(_ONE_STEP[line.charge.measure]), step.amount))
    if neutral := reaching_neutral(bill, line):
        edge = with_unit(neutral.measure, bill.values.tariff.describe(line.charge.measure).unit)
        label = Message("By reaching the neutral zone, at {edge}", edge=edge)
        savings.append((language.say(label), neutral.amount))
    shown = []
    for name, amount in savings:
        figure = spoken_money(abs(amount), language)
        if amount > 0:
            text = Message("you save {amount} a year", amount=figure)
        elif amount < 0:
            text = Message("you pay {amount} more a year", amount=figure)
        else:
            text = Message("your price stays the same")
        shown.append((name, language.say(text)))
    return {"savings": shown, "chart": cost_chart(bill, line, language)}


def tips(utility: PublicUtility, language: Language) -> list[str]:
    """The utility's own, in the nearest language that it gave them in, or else ours."""
    own = language.text({code: text for code, text in utility.tips.items() if text.strip()})
    return [tip.strip() for tip in own.splitlines() if tip.strip()] or [
        language.translate(tip) for tip in TIPS
    ]
