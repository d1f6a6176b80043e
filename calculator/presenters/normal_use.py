"""The home's kWh per m² beside that of similar homes."""

from decimal import Decimal
from typing import Any

from calculator.page_form import PageForm
from calculator.presenters.bars import Bar, present_bars
from calculator.result import Result
from tariffs.engine.money import EXACT, ONE, from_mwh, to_step
from tariffs.household import Source
from tariffs.household.figures import BUILT, figure_for, number_for
from tariffs.household.inputs import KINDS_OF_HOME
from tariffs.household.similar_homes import UsualUse
from tariffs.language import Formula, Message

_VERDICTS = {
    -1: Message("You use {figure} kWh per m², which is low for such a home."),
    0: Message("You use {figure} kWh per m², which is normal for such a home."),
    1: Message("You use {figure} kWh per m², which is high for such a home."),
}


def _own_use(form: PageForm, result: Result) -> Decimal | None:
    """Return None unless the heat and the area are both the householder's own."""
    heat = figure_for(form.tariff, result.figures, "energy")
    area = number_for(form.tariff, form.known.year, "area")
    if not heat or heat.source != Source.GIVEN or not heat.value or not area:
        return None
    return to_step(EXACT.divide(from_mwh(Decimal(heat.value), "kWh"), area), ONE)


def unusual_use(form: PageForm, result: Result) -> str:
    """Return the word that belongs at the price, or nothing if the use is normal."""
    own, usual = _own_use(form, result), form.known.usual_use
    if not form.in_pane or own is None or not usual or not (side := usual.compare(own)):
        return ""
    return form.language.say(Message(_VERDICTS[side].text, figure=own))


def present_normal_use(form: PageForm, result: Result) -> dict[str, Any]:
    language, known, own = form.language, form.known, _own_use(form, result)
    usual, say = known.usual_use, language.say
    assert known.similar_homes
    shown: dict[str, Any] = {
        "source": say(Message("Source: {source}.", source=known.similar_homes.source))
    }
    if not usual:
        return shown | {"verdict": say(Message("We have no figure for this kind of home."))}
    kind, has_year = KINDS_OF_HOME[known.kind], bool(known.number(BUILT))
    means = [(usual.low, _built(usual))]
    if not has_year:
        means = [(usual.low, Message("The lowest mean")), (usual.high, Message("The highest mean"))]
    bars = [
        Bar(say(kind), [(mean, "upkeep")], language.number(mean), say(text)) for mean, text in means
    ]
    advice = [] if has_year else [Message("Type the year built for a closer answer.")]
    if own is None:
        advice.insert(0, Message("Type your own heat and area to compare."))
    else:
        bars.insert(
            0, Bar(say(Message("Your home")), [(own, "fuel")], language.number(own), is_marked=True)
        )
        shown["verdict"] = say(Message(_VERDICTS[usual.compare(own)].text, figure=own))
    has_area = bool(number_for(form.tariff, known.year, "area"))
    return shown | {
        "bars": present_bars(bars),
        "advice": " ".join(map(say, advice)),
        "lacks_area": not has_area,
    }


def _built(usual: UsualUse) -> Message:
    if usual.first and usual.last:
        return Message("Built {first}–{last}", first=usual.first, last=usual.last)
    if usual.last:
        return Message("Built up to {last}", last=usual.last)
    return Message("Built from {first}", first=usual.first) if usual.first else Formula("")
