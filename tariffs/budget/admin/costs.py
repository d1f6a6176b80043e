"""The worksheet's own lists: costs as a table that can be pasted, and sales by year."""

from decimal import Decimal
from typing import Any

from tariffs.admin.editor.fields import MISSING
from tariffs.admin.editor.pasting import paste_box, read_paste
from tariffs.admin.editor.rows import FixedRows, Rows
from tariffs.admin.editor.state import EditorState, Widget, sibling
from tariffs.engine.checks import Place
from tariffs.intake.pasting.costs import read_costs
from tariffs.language import Message, Problem

# Last year's row. Earlier years count down from it, so that a longer mean renames no row.
_NEWEST = 4


class CostRows(Rows):
    def widget(self, form: EditorState, path: str) -> Widget:
        widget = super().widget(form, path)
        for row in widget.children:
            row.extra["cells"] = row.children
        if widget.children:
            widget.extra["columns"] = widget.children[0].children
        hint = Message("A cost to a line, with its name and then its amount.")
        widget.extra["paste"] = paste_box(form, path, Message("Paste the table"), hint)
        widget.extra["is_filled"] = True
        return widget

    def _take_paste(self, form: EditorState, path: str) -> None:
        def read(text: str, given: dict[str, str]) -> list[tuple[str, Decimal]]:
            costs, form.unused_lines[path] = read_costs(text, given)
            if len(costs) > self._most:
                raise Problem(Message("There can be at most {most} of these.", most=self._most))
            return costs

        if pasted := read_paste(form, path, read):
            self.fill(form, path, [{"name": name, "amount": amount} for name, amount in pasted])


class SalesRows(FixedRows):
    """One figure for each of the years before the budget's."""

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        form.put(f"{path}:stored", str(len(value or ())))
        for back, figure in enumerate(reversed(value or ())):
            self.item.fill(form, f"{path}:{_NEWEST - back}", figure)

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        if form.action[1:2] == (path,):
            self._act(form, path)
        figures: list[Any] = []
        for row in (f"{path}:{name}" for name in self.rows(form, path)):
            if figure := self.item.clean(form, row, (*place, len(figures))):
                figures.append(figure)
            elif figures and row not in form.errors:
                form.add_error(row, MISSING)
        return figures

    def rows(self, form: EditorState, path: str) -> dict[str, str]:
        typed = (form.get(sibling(path, "years")), form.get(f"{path}:stored"))
        count = max([_NEWEST + 1, *(int(n) for n in typed if n.isdecimal() and len(n) < 3)])
        last_year = int(form.document["year"]) - 1
        return {str(_NEWEST - back): str(last_year - back) for back in reversed(range(count))}
