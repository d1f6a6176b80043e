"""A period's statement: its parts, its instalments and the balance."""

from decimal import Decimal

from calculator.forms import ReadingsForm
from calculator.presenters.answer import Headline
from calculator.presenters.bill import ShownBill, present_lines, reading_in_words
from calculator.presenters.verdict import VerdictLine
from tariffs.engine.periods import Statement
from tariffs.language import Formula, Language, Message, Money
from tariffs.settlement import Settlement


def present_parts(statement: Statement, language: Language) -> list[tuple[str, ShownBill]]:
    shown = []
    for part in statement.parts:
        stretch, sheet = part.stretch, part.year.sheet
        days = Message(
            "{first} to {last} ({days})",
            first=stretch.first,
            last=stretch.last,
            days=Message("{days} days", days=stretch.days)
            if stretch.days > 1
            else Message("one day"),
        )
        title = f"{language.text(sheet.title) or stretch.key}: {language.say(days)}"
        shown.append((title, present_lines(sheet, part.lines, part.totals, language)))
    return shown


def days_and_use(form: ReadingsForm, statement: Statement, language: Language) -> str:
    first, last = statement.parts[0].stretch.first, statement.parts[-1].stretch.last
    words = [f"{language.date(first)} – {language.date(last)}"]
    for own in form.fields:
        if own.spec.adds_up and (total := own.total()) is not None:
            words.append(reading_in_words(own.spec, total, language, form.unit))
    for own in form.fields:
        start, end = form.readings.get(own.name.replace("_end", "_start")), own.value
        if own.name.endswith("_end") and isinstance(start, Decimal) and isinstance(end, Decimal):
            figures = [language.number(figure) for figure in (end, start, end - start)]
            words.append("{} − {} = {}\u00a0{}".format(*figures, own.spec.unit or form.unit))
    return " · ".join(words)


def present_instalments(settlement: Settlement, language: Language) -> list[tuple[str, str, bool]]:
    return [
        (
            f"{language.month(due.month.month)} {due.month.year}",
            language.money(due.amount),
            due.recalculated,
        )
        for due in settlement.instalments
    ]


def present_balance(
    settlement: Settlement, language: Language, *, moving: bool
) -> tuple[VerdictLine | None, list[tuple[str, str]]]:
    """The balance in a sentence, and the sums that lead to it. All amounts are with VAT."""
    statement, paid = settlement.statement, settlement.paid
    fees = statement.moving_fees() if moving else []
    named = [Formula("{charge} {amount}", charge=label, amount=Money(fee)) for label, fee in fees]
    if paid is None:
        if not fees:
            return None, []
        text = Message("On top of that, with VAT: {fees}.", fees=named)
        return VerdictLine("none", "", language.say(text)), []
    due = statement.balance_on_moving(paid) if moving else statement.balance(paid)
    rows = [(Message("Heat"), statement.totals.total), (Message("Paid so far"), -paid)]
    sums = [(language.say(label), language.money(amount)) for label, amount in rows]
    if fees:
        sums.append(
            (language.say(Message("Balance for heat")), language.money(statement.balance(paid)))
        )
        sums += [(language.text(label), language.money(fee)) for label, fee in fees]
    sums.append((language.say(Message("Balance")), language.money(due)))
    if due > 0:
        zone, headline = "surcharge", Message("You owe {amount} with VAT.", amount=Money(due))
    elif due < 0:
        zone, headline = "rebate", Message("You get {amount} back with VAT.", amount=Money(-due))
    else:
        zone, headline = "neutral", Message("You have paid exactly the right amount.")
    return None if moving else VerdictLine(zone, language.say(headline), ""), sums


def present_last_bill(settlement: Settlement, language: Language) -> Headline | None:
    """On moving out, what is left to pay or to get back is the figure that matters."""
    statement, paid = settlement.statement, settlement.paid
    if paid is None:
        return None
    due = statement.balance_on_moving(paid)
    sums = [
        f"+ {language.text(label)} {language.money(fee)}" for label, fee in statement.moving_fees()
    ]
    sums.append(
        language.say(Formula("− {name} {paid}", name=Message("Paid so far"), paid=Money(paid)))
    )
    qualifier = Message("to pay, with VAT") if due >= 0 else Message("back to you, with VAT")
    return Headline(language.money(abs(due)), language.say(qualifier), sums, "")
