"""The total, with what must stand beside it: whose figures it is for, and what it leaves out."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from calculator.forms import ReadingsForm
from calculator.markers import ASSUMED, BEFORE, ESTIMATED, SAMPLE, names_in
from calculator.presenters.fields import SHORT_NAMES
from calculator.presenters.grid import effect_text
from calculator.presenters.verdict import Whose
from tariffs.engine import Bill, Tariff, Totals
from tariffs.engine.plan import WATER_USE
from tariffs.engine.schema import Text
from tariffs.language import Language, Message, Money, _

PricedFor = Literal["year", "period", "balance", "moving", "connection"]
_TITLES: dict[PricedFor, str] = {
    "year": _("Your price for a year"),
    "period": _("Your price for the period"),
    "balance": _("Your balance for the period"),
    "moving": _("Your last bill"),
    "connection": _("Your price for a connection"),
}
# In characters: what a phone has room for, beside a tag or a link.
_LONGEST_TITLE = 36


class WhoseFigures(NamedTuple):
    """Whose figures the price is for."""

    is_example: bool
    is_estimate: bool
    title: str
    # The fields that still hold sample figures, once some do not.
    reminder: str
    # They are those of a cell that was tapped.
    is_tried: bool = False


class Headline(NamedTuple):
    figure: str
    # What the figure is: "a year with VAT".
    qualifier: str
    besides: list[str]
    left_out: str


def has_prices(tariff: Tariff) -> bool:
    """False for a sheet that is only a rule, which gives a percentage and no bill."""
    return any(
        c.kind == "fee" or (c.kind == "adjustment" and c.is_per_unit) for c in tariff.sheet.charges
    )


def present_origin(form: ReadingsForm, span: PricedFor) -> WhoseFigures:
    estimated = names_in(form.given, ESTIMATED) | names_in(form.given, ASSUMED)
    language, sample = form.language, names_in(form.given, SAMPLE) - estimated
    figures = [
        own
        for own in form.fields
        if not own.is_date and not own.spec.options and own.total() not in (None, own.spec.default)
    ]
    ours = [own for own in figures if own.name in sample and not own.spec.optional]
    is_tried = bool(form.given.get(BEFORE))
    if ours and all(own.name in sample for own in figures):
        invitation = language.translate(_("Type your own figures"))
        return WhoseFigures(True, False, invitation, "", is_tried)
    names = [SHORT_NAMES.get(own.name, own.spec.label) for own in ours]
    reminder = language.say(Message("Still an example: {readings}", readings=names)) if ours else ""
    if len(reminder) > _LONGEST_TITLE and len(ours) > 1:
        reminder = language.say(Message("{count} figures are still examples", count=len(ours)))
    is_estimate = any(own.name in estimated for own in figures)
    title = _TITLES[span]
    if span == "year" and not any(own.spec.adds_up or own.name in WATER_USE for own in form.fields):
        title = _("Your fixed fees, without the heat")
    return WhoseFigures(False, is_estimate, language.translate(title), reminder, is_tried)


def whose_water_use(form: ReadingsForm, bill: Bill) -> Whose:
    """Whose figures decide the rebate or surcharge."""
    if form.given.get(BEFORE):
        return "tried"
    assumed = names_in(form.given, ASSUMED)
    marked = names_in(form.given, SAMPLE) | assumed
    ours = {own.name for own in form.fields if own.name in WATER_USE and own.name in marked}
    if ours == {"supply_temp"}:
        return "sample supply"
    if ours & assumed:
        return "assumed"
    if ours & names_in(form.given, ESTIMATED):
        return "by water and sample supply" if "supply_temp" in ours else "by water"
    if ours:
        return "sample"
    rules = (line.charge.rule for line in bill.adjustments)
    return "sample limit" if any(r and r.reference_reading in marked for r in rules) else "own"


def present_headline(
    totals: Totals, span: PricedFor, left_out: Sequence[Text], language: Language
) -> Headline:
    besides = [Message("{amount} without VAT", amount=Money(totals.net))]
    qualifier = Message("with VAT")
    if span == "year":
        qualifier = Message("a year with VAT")
        besides.append(Message("{amount} a month with VAT", amount=Money(totals.per_month().total)))
    return Headline(
        language.money(totals.total),
        language.say(qualifier),
        [language.say(text) for text in besides],
        "; ".join(language.text(text) for text in left_out),
    )


def with_difference(headline: Headline, change: Decimal, language: Language) -> Headline:
    """For a tried cell: how its total differs from the one that it has replaced."""
    amount = Money(abs(change))
    if change > 0:
        text = Message("{amount} more than before, with VAT", amount=amount)
    else:
        text = Message("{amount} less than before, with VAT", amount=amount)
    return headline._replace(besides=[language.say(text)]) if change else headline


def headline_without_prices(bill: Bill, language: Language) -> Headline:
    line = bill.adjustments[0]
    figure = effect_text(line.charge, line.position.value, language) if line.position else "0"
    return Headline(
        f"{figure}\u00a0%" if line.charge.effect == "percent" else f"×\u00a0{figure}",
        language.text(line.charge.label),
        [language.translate(_("This sheet has no prices, so it gives no bill."))],
        "",
    )
