"""Controls for lists: rows that the user adds and moves, and fixed rows such as months."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pydantic.fields import FieldInfo

from tariffs.admin.editor.fieldsets import Fieldset
from tariffs.admin.editor.pasted_table import fitted
from tariffs.admin.editor.pasting import paste_box, read_paste
from tariffs.admin.editor.state import Button, Control, EditorState, Widget, sibling
from tariffs.admin.editor.units import charge_in
from tariffs.admin.editor.wording import limit_label
from tariffs.drafts.names import answers, row_name
from tariffs.engine.checks import Place
from tariffs.engine.inputs import MONTHS
from tariffs.intake.pasting.columns import PriceBasis
from tariffs.intake.pasting.limits import PastedTable
from tariffs.intake.pasting.table import COLUMNS, read_table
from tariffs.language import Formula, Message, Problem

PAGE = 30
_LIMITS = ("neutral_from", "neutral_to")
_ADD = {
    "tiers": Message("Add a tier"),
    "bands": Message("Add a band"),
    "steps": Message("Add a further rate"),
    "when": Message("Add a condition"),
    "options": Message("Add an answer"),
    "figures": Message("Add a result"),
    "terms": Message("Add one more"),
    "notes": Message("Add a note"),
}
_SHIFTED = "limit_starts_next_band"


@dataclass
class Rows:
    field: FieldInfo
    item: Control
    name: str
    # How many blank rows an empty list starts with.
    least: int = 0

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        items = [*(value or [None] * self.least)]
        form.data[f"{path}:rows"] = [str(index) for index in range(len(items))]
        for index, item in enumerate(items):
            self.item.fill(form, f"{path}:{index}", item)

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        self._take_paste(form, path)
        if form.action[1:2] == (path,):
            self._act(form, path)
        items: list[Any] = []
        for row in self.rows(form, path):
            if item := self.item.clean(form, f"{path}:{row}", (*place, len(items))):
                items.append(item)
        return items

    def rows(self, form: EditorState, path: str) -> dict[str, str]:
        """Each row's name in the state, and its heading."""
        names = enumerate(form.data.get(f"{path}:rows", ()), 1)
        return {name: form.say(self._heading(number)) for number, name in names}

    def _heading(self, number: int) -> Message:
        if self.name == "terms" and not isinstance(self.item, Fieldset):
            return Message("Paragraph {number}", number=number)
        return row_name(self.name, number)

    def widget(self, form: EditorState, path: str) -> Widget:
        widget = Widget(
            "rows", path, errors=form.errors.get(path, []), **form.label_and_help(self.field)
        )
        rows = list(self.rows(form, path).items())
        page = self._page(form, path, [name for name, _heading in rows])
        for index, (name, heading) in list(enumerate(rows))[page * PAGE : (page + 1) * PAGE]:
            item = self.item.widget(form, f"{path}:{name}")
            if item.kind != "fieldset":
                item.label, item.help = heading, ""
                item = Widget(
                    "fieldset", f"{path}:{name}:row", children=[item], extra={"bare": True}
                )
            item.kind, item.label, item.extra["number"] = "row", heading, index + 1
            item.buttons = self._row_buttons(form, f"{path}|{name}", heading, first=not index)
            widget.children.append(item)
        _as_table(widget)
        widget.buttons = self._buttons(form, path, widget.label)
        widget.extra["pages"] = [
            (
                Button(f"page|{path}|{n}", f"{n * PAGE + 1}–{min(len(rows), (n + 1) * PAGE)}"),
                n == page,
            )
            for n in range(-(-len(rows) // PAGE) if len(rows) > PAGE else 0)
        ]
        if self.name in COLUMNS:
            columns = " | ".join(
                form.say(self._titles(form)[name]) for name in COLUMNS[self.name][0]
            )
            hint = Message(
                "A row to a line, for example with the columns: {columns}.", columns=columns
            )
            widget.extra["paste"] = paste_box(form, path, Message("Paste the table"), hint)
            fields = (field for row in widget.children for field in row.children)
            widget.extra["is_filled"] = any(field.value for field in fields)
        return widget

    def _buttons(self, form: EditorState, path: str, label: str) -> list[Button]:
        if len(self.rows(form, path)) >= self._most:
            return []
        return [Button(f"add|{path}", form.say(_ADD.get(self.name, Message("Add a row"))), label)]

    def _row_buttons(
        self, form: EditorState, row: str, heading: str, *, first: bool
    ) -> list[Button]:
        remove = Button(f"remove|{row}", form.say(Message("Remove")), heading)
        return (
            [remove]
            if first
            else [Button(f"up|{row}", form.say(Message("Move up")), heading), remove]
        )

    def _page(self, form: EditorState, path: str, names: list[str]) -> int:
        """The page with the first fault, or else the one that was asked for."""
        for index, name in enumerate(names if form.action[:1] != ("page",) else ()):
            if any(f"{faulty}:".startswith(f"{path}:{name}:") for faulty in form.errors):
                form.put(f"{path}:page", str(index // PAGE))
                break
        return min(int(form.get(f"{path}:page") or 0), max(len(names) - 1, 0) // PAGE)

    def _act(self, form: EditorState, path: str) -> None:
        verb, _path, row = (*form.action, "")[:3]
        rows = form.data.setdefault(f"{path}:rows", [])
        if verb == "add" and len(rows) < self._most:
            rows.append(str(max(map(int, rows), default=-1) + 1))
            self.item.fill(form, f"{path}:{rows[-1]}", None)
            form.put(f"{path}:page", str((len(rows) - 1) // PAGE))
        elif verb == "remove" and row in rows:
            rows.remove(row)
        elif verb == "up" and row in rows[1:]:
            rows.insert(rows.index(row) - 1, rows.pop(rows.index(row)))
        elif verb == "page" and row.isdecimal() and len(row) < 4:
            form.put(f"{path}:page", row)

    def _take_paste(self, form: EditorState, path: str) -> None:
        def read(text: str, given: dict[str, str]) -> PastedTable:
            vat = Decimal(form.document.get("vat_percent", 0))
            basis = PriceBasis(form.currency, vat, bool(form.document.get("prices_include_vat")))
            titles = self._titles(form)
            table = read_table(text, self.name, titles=titles, answers=given, basis=basis)
            if len(table.rows) > self._most:
                raise Problem(Message("There can be at most {most} of these.", most=self._most))
            form.unused_lines[path] = table.unused
            return table if self.name == "table" else fitted(form, path, table, given)

        if self.name in COLUMNS and (table := read_paste(form, path, read)):
            self.fill(form, path, table.rows)
            if (shifted := table.limit_starts_next_band) is not None:
                form.put(sibling(path, _SHIFTED), "on" if shifted else "")
            if shifted:
                form.data.setdefault(sibling(path, "used"), []).append(_SHIFTED)

    def _titles(self, form: EditorState) -> dict[str, Message]:
        fields = self.item.model.model_fields if isinstance(self.item, Fieldset) else {}
        titles = {name: Message(field.title or name) for name, field in fields.items()}
        if self.name == "table":
            return titles | {name: limit_label(charge_in(form), name) for name in _LIMITS}
        return titles | {"printed": Formula("{label}", label=form.printed_label())}

    @property
    def _most(self) -> int:
        return int(next(m.max_length for m in self.field.metadata if hasattr(m, "max_length")))


def _as_table(widget: Widget) -> None:
    """Give rows of figures one set of headings. A setting that only some rows use goes below."""
    rows = widget.children
    names = [[field.path.rpartition(":")[2] for field in row.children] for row in rows]
    if not rows or rows[0].extra.get("bare"):
        return
    shared = [
        name
        for name, field in zip(names[0], rows[0].children, strict=True)
        if field.kind in ("number", "checkbox") and all(name in own for own in names)
    ]
    if len(shared) < 2 or rows[0].children[0].kind != "number":
        return
    for row, own in zip(rows, names, strict=True):
        fields = dict(zip(own, row.children, strict=True))
        row.extra["cells"] = [fields.pop(name) for name in shared]
        row.extra["below"] = list(fields.values())
    widget.extra["columns"] = rows[0].extra["cells"]


class FixedRows(Rows):
    def _buttons(self, form: EditorState, path: str, label: str) -> list[Button]:
        return []

    def _row_buttons(
        self, form: EditorState, row: str, heading: str, *, first: bool
    ) -> list[Button]:
        return []

    def _act(self, form: EditorState, path: str) -> None:
        if form.action[0] == "page":
            super()._act(form, path)


class MonthRows(FixedRows):
    """An empty month keeps its place, and is reported as missing."""

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        for index, item in enumerate([*(value or ()), *[None] * 12][:12]):
            bare = isinstance(self.item, Fieldset) and isinstance(item, str)
            self.item.fill(form, f"{path}:{index}", {"price": item} if bare else item)

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        self._take_paste(form, path)
        items = [self.item.clean(form, f"{path}:{n}", (*place, n)) for n in range(12)]
        return items if any(items) else []

    def rows(self, form: EditorState, path: str) -> dict[str, str]:
        return {str(month - 1): form.language.month(month).capitalize() for month in MONTHS}


class AnswerRows(FixedRows):
    """A row for each answer to the choice that picks the price."""

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        for row in value or ():
            self.item.fill(form, f"{path}:{row['option']}", row)

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        if form.action[1:2] == (path,):
            self._act(form, path)
        items: list[Any] = []
        for option in self.rows(form, path):
            if item := self.item.clean(form, f"{path}:{option}", (*place, len(items))):
                items.append({"option": option} | item)
        return items

    def rows(self, form: EditorState, path: str) -> dict[str, str]:
        options = answers(form.document).get(form.get(sibling(path, "by")), {})
        return {key: form.say(label) for key, label in options.items()}

    def widget(self, form: EditorState, path: str) -> Widget:
        widget = super().widget(form, path)
        if not answers(form.document):
            widget.help = form.say(
                Message("First choose “Add a choice” on the sheet's page, and list the answers.")
            )
        return widget
