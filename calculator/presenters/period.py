"""A period's statement: its parts, its instalments and the balance."""

from decimal import Decimal

from calculator.forms import ReadingsForm
from calculator.presenters.answer import Headline
from calculator.presenters.bill import ShownBill, present_lines, reading_in_words
from tariffs.engine.periods import Statement
from tariffs.engine.schema import Text
from tariffs.language import Formula, Language, Message, Money, Plural
from tariffs.settlement import Settlement


def present_parts(statement: Statement, language: Language) -> list[tuple[str, ShownBill]]:
    shown = []
    for part in statement.parts:
        stretch, sheet = part.stretch, part.year.sheet
        days = Message(
            "{first} to {last} ({days})",
            first=stretch.first,
            last=stretch.last,
            days=Plural("{count} day", "{count} days", count=stretch.days),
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


def present_settling(
    settlement: Settlement, language: Language, *, moving: bool
) -> list[tuple[str, str]]:
    """The sums that lead to the balance, all with VAT."""
    statement, paid = settlement.statement, settlement.paid
    if paid is None:
        return []
    rows: list[tuple[Text | Message, Decimal]] = [
        (Message("The bill"), statement.totals.total),
        (Message("Paid so far"), -paid),
    ]
    if moving and (fees := statement.moving_fees()):
        rows += [(Message("Balance for heat"), statement.balance(paid)), *fees]
    rows.append((Message("Balance"), _due(statement, paid, moving=moving)))
    return [(language.text(label), language.money(amount)) for label, amount in rows]


def present_balance(settlement: Settlement, language: Language, *, moving: bool) -> Headline | None:
    """Once payments are given, what is left to pay or to get back is the figure that matters."""
    statement, paid = settlement.statement, settlement.paid
    if paid is None:
        return None
    due, fees = _due(statement, paid, moving=moving), statement.moving_fees() if moving else []
    sums = [f"+ {language.text(label)} {language.money(fee)}" for label, fee in fees]
    sums.append(
        language.say(Formula("− {name} {paid}", name=Message("Paid so far"), paid=Money(paid)))
    )
    qualifier = Message("to pay, with VAT") if due >= 0 else Message("back to you, with VAT")
    return Headline(language.money(abs(due)), language.say(qualifier), sums, "")


def fees_on_top(statement: Statement, language: Language) -> str:
    """Those for moving, while there is no balance to hold them."""
    fees = statement.moving_fees()
    named = [Formula("{charge} {amount}", charge=label, amount=Money(fee)) for label, fee in fees]
    return language.say(Message("On top of that, with VAT: {fees}.", fees=named)) if fees else ""


def _due(statement: Statement, paid: Decimal, *, moving: bool) -> Decimal:
    return statement.balance_on_moving(paid) if moving else statement.balance(paid)
