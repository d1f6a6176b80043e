"""Brings the balances of last year's verification into a worksheet that was started before it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from tariffs.admin.pages import posted_version, writer
from tariffs.budget.admin import pages
from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking.accounts import Balance, opening_balance, with_balances
from tariffs.language import Formula, Message, Money


def to_take_over(worksheet: Worksheet) -> tuple[Worksheet, list[Balance]] | None:
    """Last year's worksheet, and those of its balances that this one does not start from."""
    parsed = worksheet.parsed()
    for other in worksheet.utility.worksheets.order_by("-edited_at"):
        last = other.parsed()
        if last.verification and (last.year + 1, last.illustrative) == (
            parsed.year,
            parsed.illustrative,
        ):
            differing = [
                balance
                for balance in last.balances()
                if (part := getattr(parsed, balance.part))
                and opening_balance(part) != balance.amount
            ]
            return (other, differing) if differing else None
    return None


def take_over(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)
    say, title = writer(worksheet.utility).say, _("Take over last year's balances")
    last, balances = to_take_over(worksheet) or (None, [])
    if request.method == "POST":
        content, author = with_balances(worksheet.content, balances), request.user.get_username()
        if not worksheet.save_over(posted_version(request), content=content, author=author):
            messages.warning(request, say(pages.changed_meanwhile(worksheet)))
        return pages.back_to(worksheet)
    if last:
        text = Message(
            "These are from the verification in “{name}”. They replace the over- and "
            "under-recovery that you have typed, and the prices change with them.",
            name=last.name,
        )
    else:
        text = Message("There is no other balance to take over.")
    prices = [
        (
            Formula("{title}: {kind}", title=one.title, kind=one.label),
            Formula("{sum}", sum=Money(abs(one.amount))),
        )
        for one in balances
    ]
    context = {
        "title": title,
        "introduction": say(text),
        "prices": [(say(label), say(amount)) for label, amount in prices],
        "version": worksheet.version,
        "button": _("Save"),
    }
    return pages.show_worksheet(request, "form", worksheet, context)
