"""Shows and saves one page of a draft."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from tariffs import publishing
from tariffs.admin.editor.sections import Item, Section, found_again
from tariffs.admin.editor.signed_state import carry, new_form, posted_form
from tariffs.admin.editor.state import ROOT, EditorState
from tariffs.admin.faults import draft_faults, in_words, mended_at, page_of
from tariffs.admin.pages import changes_in_words, show, writer
from tariffs.drafts.prices import grids_following_fees
from tariffs.engine import Fault
from tariffs.engine.checks import Document
from tariffs.language import Message, Problem
from tariffs.models import Sheet


def edit(request: HttpRequest, sheet: Sheet, find: Callable[[], Section]) -> HttpResponse:
    if request.method != "POST":
        return _show_stored(request, sheet, find())
    form, carried = posted_form(request, sheet.utility, sheet.draft)
    original, stale = carried["original"], carried["version"] != sheet.draft_version
    # The address names a position, which a colleague may have given to another item.
    section = Item(*carried["item"]) if carried["item"] else find()
    if stale and isinstance(section, Item):
        section = found_again(section, original, sheet.draft)
    value = section.control(original).read(form, ROOT, section.place)
    context: dict[str, Any] = {}
    if form.action != ("save",) or form.held:
        # Half-typed figures are not faults until staff save.
        form.errors = {p: e for p, e in form.errors.items() if p.endswith((":paste", ":cell"))}
    elif form.errors:
        context["refused"] = True
    elif stale:
        return _show_conflict(request, sheet, section, original, value)
    else:
        try:
            return _save(request, sheet, section, value, form.notices)
        except publishing.DraftChanged:
            return edit(request, sheet, find)
        except Problem as problem:
            form.refuse(ROOT, problem.message)
    return _show(request, sheet, section, form, original, carried["version"], context)


def _save(
    request: HttpRequest, sheet: Sheet, section: Section, value: Document, notices: list[str]
) -> HttpResponse:
    document, moved = grids_following_fees(sheet.draft, section.store(sheet.draft, value))
    author = request.user.get_username()
    publishing.save_draft(sheet, document, author=author, version=sheet.draft_version)
    say = writer(sheet.utility).say
    messages.success(request, say(Message("The draft is saved. The public page has not changed.")))
    for notice in (*notices, *map(say, moved)):
        messages.warning(request, notice)
    if isinstance(section, Item) and _faults(sheet, section):
        return redirect(page_of(sheet, section.place))
    return redirect("admin:tariffs_sheet_change", sheet.pk)


def _faults(sheet: Sheet, section: Section) -> list[Fault]:
    depth = len(section.place)
    return [f for f in draft_faults(sheet.draft) if mended_at(f)[:depth] == section.place]


def _show_stored(request: HttpRequest, sheet: Sheet, section: Section) -> HttpResponse:
    form, value = new_form(sheet.utility, sheet.draft), section.load(sheet.draft)
    control = section.control(value)
    control.write(form, ROOT, value)
    control.read(form, ROOT, section.place)
    form.errors.clear()
    for fault in _faults(sheet, section):
        spot = mended_at(fault)
        around = (spot[:depth] for depth in range(len(spot), 0, -1))
        if path := next((form.paths[place] for place in around if place in form.paths), None):
            form.refuse(path, in_words(sheet.draft, fault))
    return _show(request, sheet, section, form, value, sheet.draft_version, {})


def _show_conflict(
    request: HttpRequest, sheet: Sheet, section: Section, original: Document, mine: Document
) -> HttpResponse:
    """Keep what this editor changed, and take the rest as the colleague left it."""
    theirs = section.load(sheet.draft)
    merged = {
        name: kept
        for name in mine | theirs
        if (kept := (theirs if mine.get(name) == original.get(name) else mine).get(name))
        is not None
    }
    form = new_form(sheet.utility, sheet.draft)
    section.control(merged).write(form, ROOT, merged)
    changes = []
    if theirs != original:
        changes = changes_in_words(section.store(sheet.draft, original), sheet.draft, form.reader)
    context = {"conflict": form.say(publishing.DraftChanged(sheet).message), "changes": changes}
    return _show(request, sheet, section, form, theirs, sheet.draft_version, context)


def _show(
    request: HttpRequest,
    sheet: Sheet,
    section: Section,
    form: EditorState,
    original: Document,
    version: int,
    context: dict[str, Any],
) -> HttpResponse:
    root = section.control(original).view(form, ROOT)
    title = form.say(section.title(sheet.draft))
    item = isinstance(section, Item) and [*section.place, section.blank, title]
    context |= {
        "title": title,
        "root": root,
        "errors": form.summary(root),
        "held": form.held,
        "carried": carry(request, form, version=version, item=item, original=original),
    }
    return show(request, "staff/edit.html", context, sheet)
