"""The bill, line by line, with its notes."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from calculator.figure_text import is_heat
from calculator.page_form import PageForm
from calculator.result import Result
from tariffs.engine import Totals
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.bill import vat_by_rate
from tariffs.engine.explain import steps
from tariffs.engine.explain.labels import vat_form, with_unit
from tariffs.engine.explain.notes import Note, notes
from tariffs.engine.inputs import Input, month_keys
from tariffs.engine.money import from_mwh, trimmed
from tariffs.engine.periods.calendar import year_end
from tariffs.engine.schema import Charge, Purpose, TariffSheet
from tariffs.household import Basis, Figures, Source
from tariffs.household.figures import figure_for, given
from tariffs.language import Language, Message, _

STATUS_TAGS = {"stand_in": _("Estimated price"), "forecast": _("Forecast")}


class ShownLine(NamedTuple):
    key: str
    label: str
    amount: str
    steps: list[str]
    tag: str


class ShownBill(NamedTuple):
    """Each of `sums` is a label, an amount and whether it is the total."""

    vat_form: str
    lines: list[ShownLine]
    sums: list[tuple[str, str, bool]]


class ShownFigure(NamedTuple):
    label: str
    text: str
    is_estimate: bool


class ShownNotes(NamedTuple):
    cautions: list[str]
    background: list[str]


def present_bill(form: PageForm, result: Result) -> dict[str, Any]:
    bill, language = result.tried or result.bill, form.language
    lines = [(line.charge, line.amount, steps(bill, line)) for line in bill.lines]
    shown = present_lines(bill.sheet, lines, bill.totals, language)
    if bill.adjustments and not bill.sheet.prices_include_vat:
        # Its own line is without VAT, so this is where the sentence's amount is found again.
        label = language.translate(_("Of which rebate or surcharge, with VAT"))
        shown.sums.append((label, language.money(adjustment_effect(bill)), False))
    if form.purpose == "year":
        month = language.money(bill.totals.per_month().total)
        shown.sums.append((language.translate(_("A month, with VAT")), month, False))
    figures = result.figures
    if result.tried:
        changed = bill.values.readings().items() - result.bill.values.readings().items()
        figures = {**figures, **given(dict(changed))}
    return {
        "parts": [("", shown)],
        "figures": present_figures(bill.values.plan.inputs, figures, form),
    }


def present_lines(
    sheet: TariffSheet,
    lines: Iterable[tuple[Charge, Decimal, list[Message]]],
    totals: Totals,
    language: Language,
) -> ShownBill:
    lines = list(lines)
    rows = [
        ShownLine(
            charge.key,
            language.text(charge.label),
            language.money(amount),
            [language.say(step) for step in working],
            _tag(charge, language),
        )
        for charge, amount, working in lines
    ]
    net = (language.translate(_("Total without VAT")), language.money(totals.net), False)
    total = (language.translate(_("Total with VAT")), language.money(totals.total), True)
    label = (
        Message("Of which VAT, {rate} %") if sheet.prices_include_vat else Message("VAT, {rate} %")
    )
    rates = vat_by_rate(sheet, [(charge, amount) for charge, amount, _working in lines])
    vat = [
        (language.say(Message(label.text, rate=trimmed(rate))), language.money(amount), False)
        for rate, amount in rates.items()
    ]
    sums = [total, *vat, net] if sheet.prices_include_vat else [net, *vat, total]
    return ShownBill(language.say(vat_form(sheet)), rows, sums)


def _tag(charge: Charge, language: Language) -> str:
    if charge.kind == "fee" and charge.vat_free and charge.status == "firm":
        return language.translate(_("VAT-free"))
    return language.translate(STATUS_TAGS.get(charge.status, ""))


def estimated_prices(result: Result) -> Literal["none", "some", "most"]:
    """Tell how much of the bill is at prices that are not the utility's own."""
    lines = [(line.charge, line.amount) for line in result.bill.lines]
    if result.settlement:
        parts = result.settlement.statement.parts
        lines = [(line.charge, line.amount) for part in parts for line in part.lines]
    amounts = [(charge.status == "stand_in", abs(amount)) for charge, amount in lines]
    estimated = sum(amount for is_estimated, amount in amounts if is_estimated)
    if 2 * estimated > sum(amount for _is_estimated, amount in amounts):
        return "most"
    return "some" if estimated else "none"


def _short_validity(sheet: TariffSheet, purpose: Purpose) -> list[Note]:
    """A caution, where a year is priced on a sheet that holds for less."""
    first, last = sheet.valid_from, sheet.valid_to
    if purpose != "year" or not first or not last or last >= year_end(first):
        return []
    text = Message(
        "These prices hold from {first} to {last}. Here they are used for a whole year.",
        first=first,
        last=last,
    )
    return [Note("caution", text)]


def notes_on(result: Result, purpose: Purpose, language: Language) -> ShownNotes:
    if result.settlement:
        found = result.settlement.statement.notes
    else:
        found = notes(result.bill) + _short_validity(result.bill.sheet, purpose)
    texts: dict[str, str] = {}
    for note in found:
        texts.setdefault(language.text(note.plainly or note.text), note.kind)
    return ShownNotes(
        [text for text, kind in texts.items() if kind == "caution"],
        [text for text, kind in texts.items() if kind == "background"],
    )


def reading_in_words(
    spec: Input, value: Decimal, language: Language, energy_unit: str | None
) -> str:
    unit = (energy_unit or spec.unit) if spec.key == "energy" else spec.unit
    figure = with_unit(from_mwh(value, unit) if spec.key == "energy" else value, unit, 4)
    return f"{language.text(spec.label)} {language.say(figure)}"


def present_figures(specs: Iterable[Input], figures: Figures, form: PageForm) -> list[ShownFigure]:
    """List what was priced, as it was understood, for the fold and for the printout."""
    language, shown = form.language, []
    for spec in specs:
        figure = (
            figure_for(form.tariff, figures, spec.key) if spec.key in form.tariff.inputs else None
        )
        figure = figure or figures.get(spec.key)
        value = figure.value if figure else None if spec.published else spec.default
        if value is None:
            continue
        is_estimate = bool(figure and figure.source == Source.ESTIMATED)
        if isinstance(value, str):
            text = language.text(dict(spec.options).get(value))
        elif not spec.adds_up and not figures.keys().isdisjoint(month_keys(spec.key)):
            text = language.translate(_("Month by month"))
        else:
            unit = form.known.unit if is_heat(spec.key) else spec.unit
            value = from_mwh(value, unit) if is_heat(spec.key) else value
            text = language.say(with_unit(value, unit, 2 if is_estimate else 4))
        is_tagged = is_estimate and figure is not None and figure.basis != Basis.EXAMPLE
        shown.append(ShownFigure(language.text(spec.label), text, is_tagged))
    return shown
