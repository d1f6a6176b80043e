"""Brings last year's verification into a worksheet that does not yet start from it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from tariffs.admin.pages import posted_version, writer
from tariffs.budget.admin import pages
from tariffs.budget.admin.parts import PARTS
from tariffs.budget.budgets import handed_on
from tariffs.budget.ratemaking.accounts import Balance
from tariffs.budget.ratemaking.carrying import start_from
from tariffs.budget.ratemaking.steps import in_unit, money
from tariffs.engine.checks import to_document
from tariffs.language import Formula, Message, Money


def ask_where(balance: Balance) -> Message:
    return Message(
        "{title}: {kind} of {amount} from last year is in no price yet. Fill in “{part}”, and "
        "then take it over.",
        title=balance.title,
        kind=balance.label,
        amount=Money(abs(balance.amount)),
        part=Message(str(PARTS[balance.part].title)),
    )


def take_over(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)
    say, found = writer(worksheet.utility).say, handed_on(worksheet)
    last = found.last.parsed() if found else None
    if request.method == "POST":
        content = to_document(start_from(last, worksheet.parsed())) if last else worksheet.content
        author = request.user.get_username()
        if not worksheet.save_over(posted_version(request), content=content, author=author):
            messages.warning(request, say(pages.changed_meanwhile(worksheet)))
        return pages.back_to(worksheet)
    text, figures = Message("There is no other balance to take over."), []
    if found and last and last.verification:
        text = Message(
            "These are from the verification in “{name}”. They replace the over- and "
            "under-recovery that you have typed, and the prices change with them.",
            name=found.last.name,
        )
        figures = [
            (Formula("{title}: {kind}", title=one.title, kind=one.label), money(abs(one.amount)))
            for one in last.balances()
        ]
        if sales := last.verification.sales:
            figures.append((Formula("{year}", year=last.year), in_unit(sales, "MWh")))
    context = {
        "title": _("Take over last year's balances"),
        "introduction": say(text),
        "prices": [(say(label), say(amount)) for label, amount in figures],
        "version": worksheet.version,
        "button": _("Save"),
    }
    return pages.show_worksheet(request, "form", worksheet, context)
