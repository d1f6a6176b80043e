"""A sheet's revisions: who, when and what, and putting an old one back."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from tariffs import publishing
from tariffs.admin.pages import changes_in_words, own_sheet, say_saved, show, writer
from tariffs.language import Language, Message
from tariffs.models import Revision

_PAGE = 20


def history(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    language = writer(sheet.utility)
    page = Paginator(sheet.revisions.order_by("-number"), _PAGE).get_page(request.GET.get("page"))
    context = {
        "title": language.say(Message("History")),
        "page": page,
        "entries": [_entry(revision, language) for revision in page],
        "unpublished": sheet.live and changes_in_words(sheet.live.content, sheet.draft, language),
    }
    return show(request, "staff/history.html", context, sheet)


def restore(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    revision = get_object_or_404(sheet.revisions, number=number)
    language = writer(sheet.utility)
    if request.method == "POST":
        publishing.replace_draft(sheet, revision.content, author=request.user.get_username())
        say_saved(request)
        return redirect("admin:tariffs_sheet_change", pk)
    context = {
        "title": language.say(Message("Restore revision {number}", number=number)),
        "changes": changes_in_words(sheet.draft, revision.content, language),
    }
    return show(request, "staff/restore.html", context, sheet)


def _entry(revision: Revision, language: Language) -> dict[str, Any]:
    published = revision.sheet.revisions.filter(action=Revision.Action.PUBLISHED)
    before = published.filter(number__lt=revision.number).order_by("-number").first()
    changes = before and changes_in_words(before.content, revision.content, language)
    return {"revision": revision, "changes": changes}
