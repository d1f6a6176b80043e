"""Edits and deletes one part of a worksheet."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse

from tariffs.admin.editor.state import ROOT, Control, EditorState
from tariffs.admin.editor.view import Context, Editor
from tariffs.admin.pages import writer
from tariffs.budget.admin import pages
from tariffs.budget.admin.parts import (
    AREAS,
    PARTS,
    WorksheetPart,
    blank_part,
    control_for,
    find_part,
)
from tariffs.budget.admin.worksheets import confirm_deletion
from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking.worksheet import WorksheetContent, calculate
from tariffs.engine import SheetError
from tariffs.engine.checks import Document, Place, parse_model, to_document
from tariffs.language import Message


class WorksheetEditor(Editor):
    def __init__(self, request: HttpRequest, worksheet: Worksheet, part: WorksheetPart) -> None:
        super().__init__(request, worksheet.utility)
        self.worksheet, self.part = worksheet, part

    @property
    def draft(self) -> Document:
        return {"year": self.worksheet.content["year"]}

    @property
    def place(self) -> Place:
        return self.part.place

    def control(self) -> Control:
        return control_for(self.part.name)

    def load(self) -> Document | None:
        return self.part.load(self.worksheet.content)

    def initial_form(self) -> EditorState:
        if self.part.name == AREAS and not self.worksheet.content.get(AREAS):
            return self._filled({"name": writer(self.utility).say(Message("All customers"))})
        blank = blank_part(self.part.name, pages.usual_sheet(self.worksheet))
        return self._filled(self.original or blank)

    def resume(self, state: Context) -> None:
        self.part = self.part.relocated(self.worksheet.content, self.original)

    def validate(self, form: EditorState, value: Document) -> None:
        try:
            parsed = parse_model(WorksheetContent, self.part.store(self.worksheet.content, value))
        except SheetError as error:
            faults = error.faults
        else:
            # An unreadable figure is left out, so the arithmetic would only repeat its error.
            found = [] if form.errors else calculate(parsed).faults
            faults = [fault for fault in found if fault.place[: len(self.place)] == self.place]
        for place, message in faults:
            if (path := form.path_to(place) or ROOT) not in form.errors:
                form.add_error(path, message)

    def conflict(self) -> Context | None:
        if self.load() == self.original:
            return None
        workings = calculate(self.worksheet.parsed()).workings.get(self.part.name, [])
        if self.part.name == AREAS:
            workings = workings[self.part.number : self.part.number + 1]
        return {
            "cause": pages.changed_meanwhile(self.worksheet),
            "workings": [pages.written(working, writer(self.utility)) for working in workings],
        }

    def save(self, form: EditorState, value: Document) -> HttpResponse | None:
        if not _store(self.request, self.worksheet, self.part, value, self.worksheet.version):
            return None
        for notice in form.all_notices():
            messages.warning(self.request, notice)
        return pages.back_to(self.worksheet, "" if form.notices else self.part.name)

    def render(self, form: EditorState, context: Context) -> HttpResponse:
        context["title"] = _title(self.worksheet, self.part, self.original)
        context["introduction"] = form.label_and_help(PARTS[self.part.name])["help"]
        return pages.show_worksheet(self.request, "edit", self.worksheet, context)


def edit(request: HttpRequest, pk: int, name: str, index: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)
    return WorksheetEditor(request, worksheet, find_part(name, index)).respond()


def delete(request: HttpRequest, pk: int, name: str, index: int) -> HttpResponse:
    worksheet, part = pages.own_worksheet(request, pk), find_part(name, index)
    if (stored := part.load(worksheet.content)) is None:
        raise Http404

    def remove(version: int) -> bool:
        return _store(request, worksheet, part, None, version)

    title = _title(worksheet, part, stored)
    return confirm_deletion(request, worksheet, title, remove) or pages.back_to(worksheet, name)


def _store(
    request: HttpRequest,
    worksheet: Worksheet,
    part: WorksheetPart,
    value: Document | None,
    version: int,
) -> bool:
    content = to_document(parse_model(WorksheetContent, part.store(worksheet.content, value)))
    return worksheet.save_over(version, content=content, author=request.user.get_username())


def _title(worksheet: Worksheet, part: WorksheetPart, value: Document | None) -> str:
    language = writer(worksheet.utility)
    if part.name == AREAS and (value or worksheet.content.get(AREAS)):
        return value["name"] if value else language.say(Message("New supply area"))
    return language.translate(str(PARTS[part.name].title))
