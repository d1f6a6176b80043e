"""A sheet's revisions: who, when and what, and putting an old one back."""

from collections.abc import Iterable
from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from tariffs import publishing
from tariffs.admin.pages import (
    changes_in_words,
    own_sheet,
    say_saved,
    show,
    source_changes,
    writer,
)
from tariffs.engine.checks import Document
from tariffs.language import Language, Message
from tariffs.models import Edit, Revision, Sheet

_PAGE = 20


def history(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    language = writer(sheet.utility)
    page = Paginator(sheet.revisions.order_by("-number"), _PAGE).get_page(request.GET.get("page"))
    pending = list(sheet.edits.filter(revision=None))
    context = {
        "title": language.say(Message("History")),
        "page": page,
        "entries": [_entry(revision, language) for revision in page],
        "unpublished": sheet.has_unpublished_changes
        and _changes(sheet.live, sheet, sheet.draft, pending, language),
    }
    return show(request, "staff/history.html", context, sheet)


def restore(request: HttpRequest, pk: int, number: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    revision = get_object_or_404(sheet.revisions, number=number)
    language = writer(sheet.utility)
    if request.method == "POST":
        publishing.restore(revision, author=request.user.get_username())
        say_saved(request)
        return redirect("admin:tariffs_sheet_change", pk)
    changes = changes_in_words(sheet.draft, revision.content, language)
    context = {
        "title": language.say(Message("Restore revision {number}", number=number)),
        "changes": changes + source_changes(sheet, revision),
    }
    return show(request, "staff/restore.html", context, sheet)


def _entry(revision: Revision, language: Language) -> dict[str, Any]:
    published = revision.sheet.revisions.filter(action=Revision.Action.PUBLISHED)
    before = published.filter(number__lt=revision.number).order_by("-number").first()
    edits = list(revision.edits.all())
    return {"revision": revision} | _changes(before, revision, revision.content, edits, language)


def _changes(
    before: Revision | None,
    after: Revision | Sheet,
    content: Document,
    edits: list[Edit],
    language: Language,
) -> dict[str, Any]:
    """List what differs, each with those who changed it."""
    restores = [edit for edit in edits if edit.restored]
    # An edit that cannot be traced, as when its charge was renamed later, may be anyone's.
    everyone = _authors(edits)
    changes = []
    if before:
        touched = [
            (
                edit,
                {where for where, *_texts in changes_in_words(edit.before, edit.after, language)},
            )
            for edit in edits
        ]
        for where, old, new in changes_in_words(before.content, content, language):
            own = (edit for edit, places in touched if any(_overlap(where, p) for p in places))
            changes.append([where, old, new, _authors(own) or _authors(restores) or everyone])
        attached_by = _authors(edit for edit in edits if edit.changed_source) or _authors(restores)
        changes += [[*change, attached_by] for change in source_changes(before, after)]
    return {"changes": changes, "restores": restores, "editors": everyone}


def _overlap(one: str, other: str) -> bool:
    """Tell whether one place in words is the other, or lies inside it."""
    return all(a == b for a, b in zip(one.split(" › "), other.split(" › "), strict=False))


def _authors(edits: Iterable[Edit]) -> str:
    return ", ".join(dict.fromkeys(edit.author for edit in edits if edit.author))
