"""How to get a colder return: the likely cause first, and whether a service visit repays itself."""

import re
from decimal import Decimal
from typing import Any

from markupsafe import Markup, escape

from calculator.presenters.figures import spoken_money
from tariffs.catalogue import PublicUtility
from tariffs.engine import Bill
from tariffs.engine.analysis.estimates import cooling_from_water
from tariffs.engine.analysis.savings import Saving, measured
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.money import EXACT, ONE, to_step
from tariffs.language import Language, Message, Plural, _

_RADIATORS = _("Use all the radiators in a room, turned low, rather than one at full heat.")
_FEEL = _("Feel each radiator: it should be warm at the top and cool at the bottom.")
_TAP_WATER = _("Keep the hot tap water at 55 °C at least. Much hotter sends heat back unused.")
_VALVE = _(
    "If the return pipe is hot while you use no heat, a valve may be stuck. Have it checked."
)
# Up to so many degrees from neutral: the likely cause, and the tips in the order that suits it.
_BY_DEGREES = (
    (
        4,
        _("So few degrees usually come of how the radiators are used."),
        (_RADIATORS, _FEEL, _TAP_WATER),
    ),
    (
        12,
        _("So many degrees usually come of a setting: the hot tap water, or one radiator."),
        (_TAP_WATER, _FEEL, _RADIATORS, _VALVE),
    ),
    (
        None,
        _("So many degrees point to a fault, such as a stuck valve. Habits will not mend it."),
        (_VALVE, _TAP_WATER, _FEEL),
    ),
)
_ADDRESS = r"https?://[^\s<>\"]*[^\s<>\".,;:!?)]"
_LINK = re.compile(rf"\[([^\]]+)\]\(({_ADDRESS})\)|({_ADDRESS})")
_LONGEST_PAYBACK_MONTHS = 60


def degrees_from_neutral(bill: Bill, line: AdjustmentLine, neutral: Saving) -> Decimal:
    here, there = measured(bill, line), neutral.measure
    if line.charge.measure == "volume_per_mwh" and here and there:
        here, there = (cooling_from_water(bill.values.tariff, ONE, one) for one in (here, there))
    return abs(here - there)


def present_tips(
    utility: PublicUtility, degrees: Decimal | None, language: Language
) -> dict[str, Any]:
    """`degrees` is how far into the surcharge the home is, if it is."""
    usual: tuple[str, ...]
    cause, usual = "", (_RADIATORS, _FEEL, _TAP_WATER, _VALVE)
    if degrees:
        cause, usual = next(row[1:] for row in _BY_DEGREES if row[0] is None or degrees <= row[0])
    texts = {code: text for code, text in utility.tips.items() if text.strip()}
    own = [with_links(tip.strip()) for tip in language.text(texts).splitlines() if tip.strip()]
    if own and not utility.service.keep_usual_tips:
        return {"tips": own}
    return {"cause": language.translate(cause), "tips": [*map(language.translate, usual), *own]}


def with_links(text: str) -> Markup:
    """Make links of `[words](https://…)` and of bare addresses. All else stays text."""
    parts, end = [], 0
    for found in _LINK.finditer(text):
        link = Markup('<a href="{}" target="_blank" rel="noopener">{}</a>')
        parts += [
            escape(text[end : found.start()]),
            link.format(found[2] or found[3], found[1] or found[3]),
        ]
        end = found.end()
    return Markup("").join([*parts, escape(text[end:])])


def present_service_visit(price: Decimal, saving: Decimal, language: Language) -> str:
    """`saving` is what reaching the neutral zone would save in a year."""
    costs = Message("A service visit costs {price}.", price=spoken_money(price, language))
    months = int(to_step(EXACT.divide(price * 12, saving), ONE, "up")) if saving > 0 else None
    if months is None:
        text = Message("You pay no surcharge that it could save.")
    elif months <= 12:
        text = Message("If it ends the surcharge, it is repaid within a year.")
    elif months <= _LONGEST_PAYBACK_MONTHS:
        text = Plural(
            "If it ends the surcharge, it is repaid within {count} year.",
            "If it ends the surcharge, it is repaid within {count} years.",
            count=-(-months // 12),
        )
    else:
        text = Message("Your surcharge is too small to repay it. Try the tips first.")
    return f"{language.say(costs)} {language.say(text)}"
