"""The last look before a draft goes public, and taking a sheet down again."""

from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from tariffs import publishing
from tariffs.admin.access import can_publish
from tariffs.admin.faults import draft_doubts, outdated_counts, shown_faults
from tariffs.admin.pages import (
    changes_in_words,
    own_sheet,
    posted_version,
    say_not_done,
    show,
    writer,
)
from tariffs.admin.sheets.overview import cards
from tariffs.admin.sheets.summaries import grid_warnings
from tariffs.drafts.impact import HomeImpact, impacts, short_notice
from tariffs.engine import Fault, SheetError, Tariff, schema, to_document
from tariffs.engine.analysis.examples import checks_prices
from tariffs.language import Language, Message
from tariffs.models import Revision, Sheet

MAX_NOTE = 500
_READ_OVER = ("charges", "connection", "values")


def publish(request: HttpRequest, pk: int) -> HttpResponse:
    """Editors may look; only publishers may confirm."""
    sheet = own_sheet(request, pk, to_publish=request.method == "POST")
    language = writer(sheet.utility)
    context: dict[str, Any] = {
        "title": language.say(Message("Check and publish")),
        "can_publish": can_publish(request.user, sheet.utility),
        "note": posted_note(request),
    }
    doubts = shown_faults(sheet, draft_doubts(sheet))
    confirmed = request.POST.getlist("confirmed")
    context["to_confirm"] = [(doubt, doubt.digest in confirmed) for doubt in doubts]
    is_unconfirmed = any(doubt.digest not in confirmed for doubt in doubts)
    try:
        if request.method == "POST" and posted_version(request) != sheet.draft_version:
            raise publishing.DraftChanged(sheet)
        if request.method == "POST" and is_unconfirmed:
            text = Message("The sheet was not published. Correct or confirm each question first.")
            messages.error(request, language.say(text))
        elif request.method == "POST":
            publishing.publish(
                sheet,
                author=request.user.get_username(),
                note=posted_note(request),
                version=posted_version(request),
                end_earlier="end_earlier" in request.POST,
            )
            messages.success(request, language.say(Message("The sheet is published.")))
            return redirect("admin:tariffs_sheet_change", pk)
    except publishing.DraftChanged as changed:
        say_not_done(request, sheet, changed.message)
    except SheetError:
        messages.error(request, language.say(Message("The sheet was not published.")))
    try:
        context |= _review(sheet, publishing.verified(sheet.draft), language)
    except SheetError as error:
        context["faults"] = shown_faults(sheet, error.faults)
        context["doubts"] = doubts
        context["outdated"] = outdated_counts(sheet)
    return show(request, "staff/publish.html", context, sheet)


def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk, to_publish=True)
    say = writer(sheet.utility).say
    if request.method != "POST":
        return show(request, "staff/withdraw.html", {"title": say(Message("Withdraw"))}, sheet)
    publishing.withdraw(sheet, author=request.user.get_username(), note=posted_note(request))
    messages.success(
        request, say(Message("The sheet is withdrawn. Its draft and history are kept."))
    )
    return redirect("admin:tariffs_sheet_change", pk)


def posted_note(request: HttpRequest) -> str:
    return " ".join(request.POST.get("note", "").replace("\x00", "").split())[:MAX_NOTE]


def _review(sheet: Sheet, tariff: Tariff, language: Language) -> dict[str, Any]:
    parsed, utility = tariff.sheet, sheet.utility
    overlaps = publishing.overlapping(sheet, parsed)
    ending = [other for other in overlaps if publishing.can_end_before(other, parsed)]
    earlier = publishing.compared_with(sheet, parsed)
    old = Tariff(schema.TariffSheet.model_validate(earlier.content)) if earlier else None
    warnings = grid_warnings(sheet.draft, language)
    if parsed.valid_to and parsed.valid_to < utility.today():
        text = Message(
            "The sheet's last day, {day}, has passed. Check its dates.", day=parsed.valid_to
        )
        warnings.append(language.say(text))
    limits = {
        "percent": utility.material_rise_percent,
        "per_month": utility.material_rise_per_month,
    }
    if old and (notice := short_notice(old, tariff, utility.today(), **limits)):
        warnings.append(language.say(notice))
    return {
        "faults": shown_faults(sheet, [_overlap(o) for o in overlaps if o not in ending]),
        "ending": [language.say(_ending(other, parsed)) for other in ending],
        "earlier": earlier and (language.text(earlier.title) or earlier.sheet.key),
        "changes": earlier and changes_in_words(earlier.content, to_document(parsed), language),
        "impacts": impact_rows(old, tariff, language),
        "examples": len(parsed.examples),
        "checks_prices": any(map(checks_prices, parsed.examples)),
        "cards": [c for c in cards(sheet, []) if c["anchor"] in _READ_OVER and c["entries"]],
        "has_fees": any(isinstance(c, schema.Fee) and c.purpose == "year" for c in parsed.charges),
        "warnings": warnings,
        "starts": parsed.valid_from
        and parsed.valid_from > utility.today()
        and language.date(parsed.valid_from),
    }


def _overlap(other: Revision) -> Fault:
    """Staff know a sheet by its title."""
    place, cause = publishing.overlap_fault(other)
    return Fault(place, Message(cause.text, other=other.title or other.sheet.key))


def _ending(other: Revision, parsed: schema.TariffSheet) -> Message:
    last = (parsed.valid_from or date.max) - timedelta(days=1)
    return Message("End “{name}” on {day}.", name=other.title or other.sheet.key, day=last)


def impact_rows(old: Tariff | None, new: Tariff, language: Language) -> list[list[str]]:
    return [_impact_row(impact, language) for impact in impacts(old, new)]


def _impact_row(impact: HomeImpact, language: Language) -> list[str]:
    def money(amount: Decimal | None) -> str:
        return "–" if amount is None else language.money(amount)

    home, rise = impact.home, impact.rise
    change = money(rise)
    if rise and impact.before:
        sign = "+" if rise > 0 else ""
        percent = language.number(round(rise * 100 / abs(impact.before), 1))
        change = f"{sign}{change} ({sign}{percent}\u00a0%)"
    size = f"{language.number(home.area)}\u00a0m², {language.number(home.energy)}\u00a0MWh"
    return [
        f"{language.say(home.name)} ({size})",
        money(impact.before),
        money(impact.after),
        change,
    ]
