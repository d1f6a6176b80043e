"""The editor for one page of a sheet's draft."""

from collections.abc import Callable

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from tariffs import publishing
from tariffs.admin.editor.sections import Item, Section, found_again
from tariffs.admin.editor.state import ROOT, Control, EditorState
from tariffs.admin.editor.view import Context, Editor
from tariffs.admin.faults import draft_faults, in_words, mended_at, page_of
from tariffs.admin.pages import changes_in_words, say_saved, show, writer
from tariffs.drafts.prices import grids_following_fees
from tariffs.engine import Fault
from tariffs.engine.checks import Document, Place
from tariffs.models import Sheet


class DraftEditor(Editor):
    def __init__(self, request: HttpRequest, sheet: Sheet, find: Callable[[], Section]) -> None:
        super().__init__(request, sheet.utility)
        self.sheet, self.find, self.version = sheet, find, sheet.draft_version
        if request.method != "POST":
            self.section = find()

    @property
    def draft(self) -> Document:
        return self.sheet.draft  # type: ignore[no-any-return]

    @property
    def place(self) -> Place:
        return self.section.place

    def control(self) -> Control:
        return self.section.control(self.original or {})

    def load(self) -> Document:
        self.version = self.sheet.draft_version
        return self.section.load(self.draft)

    def page_state(self) -> Context:
        item = self.section
        title = writer(self.utility).text(item.title(self.draft))
        return {
            "version": self.version,
            "item": isinstance(item, Item) and [*item.place, item.blank, title],
        }

    def resume(self, state: Context) -> None:
        self.version = state["version"]
        self.section = Item(*state["item"]) if state["item"] else self.find()
        if self.version != self.sheet.draft_version and isinstance(self.section, Item):
            self.section = found_again(self.section, state["original"], self.draft)

    def conflict(self) -> Context | None:
        if self.version == self.sheet.draft_version:
            return None
        changes = []
        if self.section.load(self.draft) != self.original:
            before = self.section.store(self.draft, self.original or {})
            changes = changes_in_words(before, self.draft, writer(self.utility))
        return {"cause": publishing.DraftChanged(self.sheet).message, "changes": changes}

    def save(self, form: EditorState, value: Document) -> HttpResponse | None:
        document, moved = grids_following_fees(self.draft, self.section.store(self.draft, value))
        author = self.request.user.get_username()
        try:
            publishing.save_draft(self.sheet, document, author=author, version=self.version)
        except publishing.DraftChanged:
            return None
        say_saved(self.request)
        for notice in (*form.notices, *map(form.say, moved)):
            messages.warning(self.request, notice)
        if isinstance(self.section, Item) and self._faults():
            return redirect(page_of(self.sheet, self.place))
        return redirect("admin:tariffs_sheet_change", self.sheet.pk)

    def initial_form(self) -> EditorState:
        """The stored part, with its faults at their fields."""
        form = super().initial_form()
        self.control().read(form, ROOT, self.place)
        form.errors.clear()
        for fault in self._faults():
            if path := form.path_to(mended_at(fault)):
                form.refuse(path, in_words(self.draft, fault))
        return form

    def render(self, form: EditorState, context: Context) -> HttpResponse:
        context["title"] = form.say(self.section.title(self.draft))
        return show(self.request, "staff/edit.html", context, self.sheet)

    def _faults(self) -> list[Fault]:
        depth = len(self.place)
        return [f for f in draft_faults(self.draft) if mended_at(f)[:depth] == self.place]
