"""What switching saves or loses, beside keeping the plant and buying a heat pump."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from calculator.page_form import PageForm
from calculator.presenters.answer import Amount, present_basis
from calculator.presenters.assumptions import present_assumptions
from calculator.presenters.bars import Bar, present_bars
from calculator.presenters.bill import ShownFigure, present_figures, present_lines
from calculator.presenters.figures import about, listed_charges, money_step, rounded
from calculator.presenters.verdict import Sentence
from calculator.result import Kind, Result
from calculator.switch_form import SwitchResult
from tariffs.answers.switch import switch_notes
from tariffs.engine.explain import steps
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import Input
from tariffs.engine.money import NO_MONEY, ONE, cents, to_step
from tariffs.household.plants import PLANTS
from tariffs.household.switch import Heating, why_no_saving
from tariffs.language import Language, Message, Money, Plural

_DISTRICT, _PUMP = Message("District heat"), Message("A new heat pump")


def present_switch(form: PageForm, result: Result) -> dict[str, Any]:
    assert isinstance(result, SwitchResult)
    language, found, say = form.language, result.switch, form.language.say
    prices = form.sheet_request.utility.switching
    assert prices
    yearly = Message(
        "Fuel and upkeep cost {today} a year today, and {district} with district heat.",
        today=about(found.today.yearly, language),
        district=about(found.district.yearly, language),
    )
    names = form.tariff.sheet.not_included
    left_out = Message(
        "The yearly bill leaves out {charges}.", charges=listed_charges(names, language)
    )
    notes = list(map(say, switch_notes(found)))
    if result.estimates and result.kind != Kind.EXAMPLE:
        notes.append(present_assumptions(result, language))
    shown = present_basis(form, result) | {
        "total": Amount(say(yearly), "", found.district.yearly),
        "notes": notes,
        "left_out": say(left_out) if names else "",
        "dated": say(Message("Prices of fuel and plant are from {day}.", day=prices.dated)),
        "offer_url": prices.offer_url,
    }
    if (saving := found.saving(found.district)) is None:
        today = Message("a year with your present heating")
        return shown | {
            "total": Amount(about(found.today.yearly, language), say(today), found.today.yearly),
            "sentence": Sentence(language.text(why_no_saving(form.tariff))),
            "asks_the_utility": True,
        }
    size = about(abs(saving), language, found.today.yearly)
    text = Message("less a year") if saving > 0 else Message("more a year")
    ways = _ways(result, language)
    return shown | {
        "saving": Amount(size, say(text), saving),
        "sentence": _sentence(result, language),
        "rivals": [say(text) for text in _rivals(result, language)],
        "bars": present_bars([_bar(*way, way[1] is found.district, language) for way in ways]),
        "notes": [*_break_even(result, language), *notes],
        "asks_the_utility": not found.connection,
    }


def _ways(result: SwitchResult, language: Language) -> list[tuple[str, Heating]]:
    found = result.switch
    ways = [(Message("As today"), found.today), (_PUMP, found.pump), (_DISTRICT, found.district)]
    return [(language.say(name), heating) for name, heating in ways if heating]


def _in_all(heating: Heating) -> Decimal:
    return heating.yearly_with_capital or heating.yearly


def _bar(name: str, heating: Heating, is_marked: bool, language: Language) -> Bar:
    capital = max(NO_MONEY, heating.capital or NO_MONEY)
    parts = [(heating.fuel, "fuel"), (heating.upkeep, "upkeep"), (capital, "plant")]
    aside = ""
    if heating.co2_kg is not None:
        aside = language.say(with_unit(rounded(heating.co2_kg), "kg CO₂"))
    total = _in_all(heating)
    return Bar(name, parts, language.number(to_step(total, money_step(total))), aside, is_marked)


def _pays_back(result: SwitchResult) -> bool:
    """Tell whether the saving repays the switch before the unit is worn out."""
    years = result.switch.payback_years(result.switch.district)
    return years is not None and years <= result.assumed["district.life"]


def _sentence(result: SwitchResult, language: Language) -> Sentence:
    found, say = result.switch, language.say
    cost = about(max(NO_MONEY, found.district.one_off or NO_MONEY), language)
    costs = say(Message("Switching costs {cost}.", cost=cost))
    years = found.payback_years(found.district)
    if years is None:
        verdict, tone = Message("District heat would cost you more."), "surcharge"
    elif not _pays_back(result):
        verdict, tone = Message("The yearly saving alone does not pay it back."), "surcharge"
    else:
        count, tone = max(1, int(to_step(years, ONE))), "rebate"
        verdict = Plural(
            "It is paid back in about {count} year.",
            "It is paid back in about {count} years.",
            count=count,
        )
    if result.kind == Kind.EXAMPLE:
        return Sentence(say(Message("This is an example.")), f"{costs} {say(verdict)}")
    return Sentence(say(verdict), costs, tone)


def _rivals(result: SwitchResult, language: Language) -> Iterator[Message]:
    """Say where the bars tell another story than the yearly saving."""
    found, pays_back = result.switch, _pays_back(result)
    district, today = _in_all(found.district), _in_all(found.today)

    def gap(other: Decimal) -> str:
        return about(abs(district - other), language, district)

    if found.pump and (pump := _in_all(found.pump)) < district:
        text = Message("With the plant counted, a new heat pump is cheaper by {amount} a year.")
        yield Message(text.text, amount=gap(pump))
    if today < district and pays_back:
        text = Message("With the plant counted, what you have is cheaper by {amount} a year.")
        yield Message(text.text, amount=gap(today))
    elif today > district and not pays_back:
        text = Message(
            "Once your plant must be replaced, district heat is cheaper by {amount} a year."
        )
        yield Message(text.text, amount=gap(today))


def _break_even(result: SwitchResult, language: Language) -> list[str]:
    if (price := cents(result.switch.break_even_price)) <= 0:
        return []
    text = Message(
        "A year would cost the same if your fuel cost {price} per {unit}. We take {assumed}.",
        price=Money(price),
        unit=PLANTS[result.fuel].unit,
        assumed=Money(result.assumed["fuel.price"]),
    )
    return [language.say(text)]


def present_switch_bills(form: PageForm, result: Result) -> dict[str, Any]:
    assert isinstance(result, SwitchResult)
    language, found = form.language, result.switch
    bills = [
        (Message("A year of district heat"), found.bill),
        (Message("Connection"), found.connection),
    ]
    parts = []
    specs: dict[str, Input] = {}
    for heading, bill in bills:
        if bill:
            lines = [(line.charge, line.amount, steps(bill, line)) for line in bill.lines]
            parts.append(
                (language.say(heading), present_lines(bill.sheet, lines, bill.totals, language))
            )
            specs |= {spec.key: spec for spec in bill.values.plan.inputs}
    ways = _ways(result, language)
    rows: dict[Message, list[Decimal | None]] = {
        Message("Fuel or heat, a year"): [heating.fuel for _name, heating in ways],
        Message("Upkeep, a year"): [heating.upkeep for _name, heating in ways],
        Message("Buying and fitting"): [heating.one_off for _name, heating in ways],
        Message("That, spread over each year"): [heating.capital for _name, heating in ways],
    }
    assumed = [
        ShownFigure(
            language.text(field.spec.label),
            language.say(with_unit(result.assumed[field.name], field.spec.unit, 3)),
            is_estimate=False,
        )
        for field in form.in_pane
        if field.name in result.assumed
    ]
    return {
        "parts": parts,
        "columns": [language.symbol, *(name for name, _heating in ways)],
        "rows": [
            (
                language.say(label),
                *("–" if x is None else language.number(to_step(x, ONE)) for x in row),
            )
            for label, row in rows.items()
        ],
        "figures": [*present_figures(specs.values(), result.figures, form), *assumed],
        "is_brief_in_print": True,
    }
