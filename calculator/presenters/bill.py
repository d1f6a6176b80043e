"""The answer and the bill, as plain data for the templates."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from tariffs.engine import Bill, Totals
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain import steps
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.explain.notes import Note
from tariffs.engine.inputs import Input
from tariffs.engine.money import from_mwh, trimmed
from tariffs.engine.schema import Charge, TariffSheet
from tariffs.language import Language, Message, Money, _

# More steps than this are folded away.
_STEPS_SHOWN = 6


def spoken_money(amount: Decimal, language: Language) -> str:
    """In a sentence, 350 kr rather than 350.00 kr."""
    whole = amount == amount.to_integral_value()
    return (
        language.with_currency(language.number(trimmed(amount)))
        if whole
        else language.money(amount)
    )


def present_totals(totals: Totals, language: Language) -> dict[str, str]:
    return {name: language.money(amount) for name, amount in totals._asdict().items()}


def present_lines(
    sheet: TariffSheet,
    lines: Iterable[tuple[Charge, Decimal, list[Message]]],
    totals: Totals,
    language: Language,
) -> dict[str, Any]:
    rows = [
        {
            "key": charge.key,
            "label": language.text(charge.label),
            "amount": language.money(amount),
            "steps": [language.say(step) for step in working],
            "folded": len(working) > _STEPS_SHOWN,
            "tag": _tag(charge, language),
        }
        for charge, amount, working in lines
    ]
    rate = trimmed(sheet.vat_percent)
    net = (language.translate(_("Total without VAT")), language.money(totals.net), "")
    total = (language.translate(_("Total with VAT")), language.money(totals.total), "total")
    if sheet.prices_include_vat:
        vat = language.say(Message("Of which VAT, {rate} %", rate=rate))
        sums = [total, (vat, language.money(totals.vat), ""), net]
    else:
        vat = language.say(Message("VAT, {rate} %", rate=rate))
        sums = [net, (vat, language.money(totals.vat), ""), total]
    return {"lines": rows, "sums": sums}


def _tag(charge: Charge, language: Language) -> str:
    tags = {"stand_in": _("Stand-in"), "forecast": _("Forecast")}
    if charge.kind == "fee" and charge.vat_free and charge.status == "firm":
        return language.translate(_("VAT-free"))
    return language.translate(tags[charge.status]) if charge.status in tags else ""


def present_notes(found: list[Note], language: Language) -> dict[str, list[str]]:
    return {
        kind: list(dict.fromkeys(language.text(note.text) for note in found if note.kind == kind))
        for kind in ("caution", "background")
    }


def present_bill(bill: Bill, language: Language) -> dict[str, Any]:
    lines = [(line.charge, line.amount, steps(bill, line)) for line in bill.lines]
    return present_lines(bill.sheet, lines, bill.totals, language)


def reading_in_words(
    spec: Input, value: Decimal, language: Language, energy_unit: str | None
) -> str:
    unit = (energy_unit or spec.unit) if spec.key == "energy" else spec.unit
    figure = with_unit(from_mwh(value, unit) if spec.key == "energy" else value, unit, 4)
    return f"{language.text(spec.label)} {language.say(figure)}"


def understood(bill: Bill, language: Language, energy_unit: str | None) -> str:
    """The figures that were priced, as they were understood."""
    values, figures = bill.values, []
    for spec in values.plan.inputs:
        if spec.key in values.monthly and not spec.adds_up:
            figures.append(
                f"{language.text(spec.label)}: {language.translate(_('Month by month'))}"
            )
        elif not spec.options and values.year.get(spec.key) not in (None, spec.default):
            figures.append(reading_in_words(spec, values.year[spec.key], language, energy_unit))
    return " · ".join(figures)


def verdict(bill: Bill, language: Language) -> dict[str, str] | None:
    """One plain sentence: on the rebate or surcharge, if the sheet has one."""
    if not (found := bill.adjustment()):
        if (price := bill.per_mwh()) is None:
            return None
        text = Message("All in, you pay {price} for each MWh.", price=Money(price))
        return {"zone": "none", "text": language.say(text)}
    zone, totals = found
    change = adjustment_effect(bill)
    amount = spoken_money(abs(change), language)
    if not totals.total:
        result = Message("You get no rebate and pay no surcharge.")
    elif not change:
        result = Message("A limit on the bill cancels it out.")
    elif change > 0:
        result = Message("That costs you {amount} a year.", amount=amount)
    else:
        result = Message("That saves you {amount} a year.", amount=amount)
    where = _where(bill, bill.adjustments, zone)
    return {"zone": zone, "text": f"{language.say(where)} {language.say(result)}"}


def _where(bill: Bill, lines: list[AdjustmentLine], zone: str) -> Message:
    line = max(lines, key=lambda line: abs(line.amount))
    position, name = line.position, line.charge.label
    if line.waived:
        return Message("“{charge}” does not apply to you.", charge=name)
    if not position:
        return Message("No heat was used, so there is nothing to measure.")
    outside, measure = position.outside, line.charge.measure
    hotter = (outside > 0) != line.charge.higher_is_better
    agrees = (zone == "surcharge") == hotter if outside else zone == "neutral"
    if (not agrees and zone != "neutral") or sum(bool(line.amount) for line in lines) > 1:
        if zone == "surcharge":
            return Message("Taken together, your figures give a surcharge.")
        return Message("Taken together, your figures give a rebate.")
    gap = with_unit(abs(outside), bill.values.tariff.describe(measure).unit, 2)
    above, inside, below = _SENTENCES[measure]
    return Message(above if outside > 0 else below if outside < 0 else inside, gap=gap)


_SENTENCES = {
    "return_temp": (
        _("Your return is {gap} above the neutral zone."),
        _("Your return is in the neutral zone."),
        _("Your return is {gap} below the neutral zone."),
    ),
    "cooling": (
        _("Your cooling is {gap} above the neutral zone."),
        _("Your cooling is in the neutral zone."),
        _("Your cooling is {gap} below the neutral zone."),
    ),
    "volume_per_mwh": (
        _("Your water use is {gap} above the neutral zone."),
        _("Your water use is in the neutral zone."),
        _("Your water use is {gap} below the neutral zone."),
    ),
}
