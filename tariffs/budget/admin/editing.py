"""Shows, saves and deletes one part of a worksheet."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse

from tariffs.admin.editor.signed_state import carry, new_form, posted_form
from tariffs.admin.editor.state import ROOT, EditorState
from tariffs.admin.pages import writer
from tariffs.budget.admin.pages import (
    back_to,
    changed_meanwhile,
    own_worksheet,
    show_worksheet,
    written,
)
from tariffs.budget.admin.parts import AREAS, PARTS, WorksheetPart, control_for, find_part
from tariffs.budget.admin.worksheets import confirm_deletion
from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking import worksheet as method
from tariffs.engine import Fault, SheetError
from tariffs.engine.checks import Document, parse_model, to_document
from tariffs.language import Message


def edit(request: HttpRequest, pk: int, name: str, index: int) -> HttpResponse:
    worksheet, part = own_worksheet(request, pk), find_part(name, index)
    if request.method != "POST":
        stored = part.load(worksheet.content)
        return _show(request, worksheet, part, _filled(worksheet, part, stored), stored)
    form, carried = posted_form(request, worksheet.utility, {})
    original = carried["original"]
    part = part.found_again(worksheet.content, original)
    value = control_for(name).read(form, ROOT, part.place)
    if form.action != ("save",):
        # Half-typed figures are not faults until staff save.
        form.errors.clear()
    elif content := _checked(form, part, part.store(worksheet.content, value)):
        if part.load(worksheet.content) != original:
            return _show_conflict(request, worksheet, part, original, part.load(content))
        author = request.user.get_username()
        if not worksheet.save_over(worksheet.version, content=content, author=author):
            return edit(request, pk, name, index)
        for notice in form.notices:
            messages.warning(request, notice)
        return back_to(worksheet, "" if form.notices else name)
    return _show(request, worksheet, part, form, original)


def delete(request: HttpRequest, pk: int, name: str, index: int) -> HttpResponse:
    worksheet, part = own_worksheet(request, pk), find_part(name, index)
    if (stored := part.load(worksheet.content)) is None:
        raise Http404

    def remove(version: int) -> bool:
        rest = parse_model(method.WorksheetContent, part.store(worksheet.content, None))
        author = request.user.get_username()
        return worksheet.save_over(version, content=to_document(rest), author=author)

    title = _title(worksheet, part, stored)
    return confirm_deletion(request, worksheet, title, remove) or back_to(worksheet, name)


def _filled(worksheet: Worksheet, part: WorksheetPart, value: Document | None) -> EditorState:
    form = new_form(worksheet.utility, {})
    control_for(part.name).write(form, ROOT, value)
    return form


def _checked(form: EditorState, part: WorksheetPart, content: Document) -> Document | None:
    """The content to store, or else the faults at their fields."""
    try:
        parsed = parse_model(method.WorksheetContent, content)
    except SheetError as error:
        _refuse(form, error.faults)
        return None
    # A figure that could not be read is left out, and the arithmetic would only echo that.
    if not form.errors:
        depth = len(part.place)
        _refuse(form, [f for f in method.calculate(parsed).faults if f.place[:depth] == part.place])
    return None if form.errors else to_document(parsed)


def _refuse(form: EditorState, faults: list[Fault]) -> None:
    for place, message in faults:
        around = (place[:depth] for depth in range(len(place), 0, -1))
        path = next((form.paths[one] for one in around if one in form.paths), ROOT)
        if path not in form.errors:
            form.refuse(path, message)


def _show_conflict(
    request: HttpRequest,
    worksheet: Worksheet,
    part: WorksheetPart,
    original: Document | None,
    mine: Document | None,
) -> HttpResponse:
    """Keep what this editor changed, and take the rest as the colleague left it."""
    theirs, old, new = part.load(worksheet.content), original or {}, mine or {}
    changed = {name: new.get(name) for name in old | new if old.get(name) != new.get(name)}
    form = _filled(worksheet, part, theirs | changed if theirs else new)
    workings = method.calculate(worksheet.parsed()).workings.get(part.name, [])
    if part.name == AREAS:
        workings = workings[part.number : part.number + 1]
    context = {
        "conflict": form.say(changed_meanwhile(worksheet)),
        "workings": [written(working, form.reader) for working in workings],
    }
    return _show(request, worksheet, part, form, theirs, context)


def _title(worksheet: Worksheet, part: WorksheetPart, value: Document | None) -> str:
    language = writer(worksheet.utility)
    if part.name == AREAS:
        return value["name"] if value else language.say(Message("New supply area"))
    return language.translate(str(PARTS[part.name].title))


def _show(
    request: HttpRequest,
    worksheet: Worksheet,
    part: WorksheetPart,
    form: EditorState,
    original: Document | None,
    context: dict[str, Any] | None = None,
) -> HttpResponse:
    root = control_for(part.name).view(form, ROOT)
    context = (context or {}) | {
        "title": _title(worksheet, part, original),
        "introduction": form.wording(PARTS[part.name])["help"],
        "root": root,
        "errors": form.summary(root),
        "carried": carry(request, form, original=original),
    }
    return show_worksheet(request, "edit", worksheet, context)
