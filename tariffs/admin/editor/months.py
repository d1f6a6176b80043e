"""The control for twelve bare figures, such as a published value's or degree days."""

from decimal import Decimal

from tariffs.admin.editor.pasting import paste_box, read_paste
from tariffs.admin.editor.rows import MonthRows
from tariffs.admin.editor.state import EditorState, Widget, sibling
from tariffs.intake.pasting.table import read_month_figures
from tariffs.language import Message


class MonthFigures(MonthRows):
    """One bare figure for each month, side by side."""

    def widget(self, form: EditorState, path: str) -> Widget:
        inputs = []
        for name, month in self.rows(form, path).items():
            inputs.append(self.item.widget(form, f"{path}:{name}"))
            inputs[-1].label, inputs[-1].help = month, ""
        hint = Message("A month and its figure on each line, or twelve figures with January first.")
        return Widget(
            "rows",
            path,
            form.label_and_help(self.field)["label"],
            errors=form.errors.get(path, []),
            children=[Widget("row", f"{path}:row", children=inputs, extra={"bare": True})],
            extra={
                "paste": paste_box(form, path, Message("Paste the table"), hint),
                "is_filled": any(one.value for one in inputs),
            },
        )

    def _take_paste(self, form: EditorState, path: str) -> None:
        def read(text: str, given: dict[str, str]) -> list[Decimal]:
            unit = form.get(sibling(path, "unit")).strip()
            figures, form.unused_lines[path] = read_month_figures(text, unit, given)
            return figures

        if pasted := read_paste(form, path, read):
            self.fill(form, path, pasted)
