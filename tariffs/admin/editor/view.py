"""Shows and saves one part of a draft or a worksheet, also when two people edit at once."""

from abc import ABC, abstractmethod
from typing import Any

from django.http import HttpRequest, HttpResponse

from tariffs.admin.editor.signed_state import new_form, posted_form, sign_state
from tariffs.admin.editor.state import ROOT, Control, EditorState
from tariffs.admin.editor.unsent import is_put_back
from tariffs.drafts.merging import Merged, merge
from tariffs.engine.checks import Document, Place
from tariffs.language import Message, Problem
from tariffs.models import Utility

Context = dict[str, Any]


class Editor(ABC):
    """A subclass says where the part is stored. Call `respond` with each request."""

    # The part as it was when the page was opened. None if it was not there.
    original: Document | None

    def __init__(self, request: HttpRequest, utility: Utility) -> None:
        self.request, self.utility = request, utility

    @property
    def draft(self) -> Document:
        """The sheet whose charges and readings the form can name."""
        return {}

    @property
    @abstractmethod
    def place(self) -> Place: ...

    @abstractmethod
    def control(self) -> Control: ...

    @abstractmethod
    def load(self) -> Document | None:
        """The part as it is stored now."""

    @abstractmethod
    def resume(self, state: Context) -> None:
        """Find the part again: a colleague may have moved it since the page was opened."""

    @abstractmethod
    def conflict(self) -> Context | None:
        """What to tell the user, if a colleague's save stands in the way."""

    @abstractmethod
    def save(self, form: EditorState, value: Document) -> HttpResponse | None:
        """None if a colleague saved at the same moment. Raises Problem."""

    @abstractmethod
    def render(self, form: EditorState, context: Context) -> HttpResponse: ...

    def page_state(self) -> Context:
        """What `resume` gets back."""
        return {}

    def clashes(self, merged: Merged) -> list[list[str]]:
        """Name what both have changed, with the colleague's value and this user's."""
        return []

    def validate(self, form: EditorState, value: Document) -> None:  # noqa: B027
        """Add the errors that stop a save, beyond those of single fields."""

    def preview(self, form: EditorState, value: Document) -> HttpResponse:
        """What the form would do if it were saved. 204 leaves the page as it is."""
        return HttpResponse(status=204)

    def respond(self) -> HttpResponse:
        if self.request.method != "POST":
            self.original = self.load()
            return self.show(self.initial_form())
        form, state = posted_form(self.request, self.utility, self.draft)
        self.original = state["original"]
        self.resume(state)
        value = self.control().clean(form, ROOT, self.place)
        if form.action == ("preview",):
            return self.preview(form, value)
        if form.action[0] != "save" or form.pasted_into:
            # A half-typed figure is not an error until the user saves.
            form.errors = {p: e for p, e in form.errors.items() if p.endswith((":paste", ":cell"))}
            return self.show(form, not_saved=form.action[0] == "save", asks=bool(form.questions))
        self.validate(form, value)
        if form.errors:
            return self.show(form)
        if conflict := self.conflict():
            return self._show_merged(value, conflict)
        try:
            return self.save(form, value) or self.respond()
        except Problem as problem:
            form.add_error(ROOT, problem.message)
            return self.show(form)

    def initial_form(self) -> EditorState:
        return self._filled(self.original)

    def show(self, form: EditorState, **context: Any) -> HttpResponse:
        root = self.control().widget(form, ROOT)
        state = sign_state(self.request, form, original=self.original, **self.page_state())
        context |= {
            "root": root,
            "errors": form.summary(root),
            "held": form.pasted_into,
            "carried": state,
            "is_put_back": is_put_back(self.request),
        }
        return self.render(form, context)

    def _filled(self, value: Document | None) -> EditorState:
        form = new_form(self.utility, self.draft)
        self.control().fill(form, ROOT, value)
        return form

    def _show_merged(self, mine: Document, conflict: Context) -> HttpResponse:
        """Keep what this user changed, and take the rest as the colleague left it."""
        before = self.original or {}
        self.original = self.load()
        merged = merge(before, mine, self.original or before)
        form = self._filled(merged.mine)
        if merged.mine != merged.theirs:
            conflict |= {"is_clash": True, "clashes": self.clashes(merged)}
        cause: Message = conflict.pop("cause")
        return self.show(form, conflict=form.say(cause), **conflict)
