"""The control for a printed grid: pasted whole, shown back in colour, and mended cell by cell."""

import json
from dataclasses import dataclass
from typing import Any

from pydantic.fields import FieldInfo

from tariffs.admin.editor.fields import clean_number
from tariffs.admin.editor.pasting import paste_box, read_paste
from tariffs.admin.editor.state import EditorState, Widget
from tariffs.admin.editor.units import FieldUnit, charge_in, effect_unit
from tariffs.admin.grids import GridPicture, picture
from tariffs.drafts.names import reading_unit
from tariffs.drafts.prices import neutral_effect
from tariffs.engine import to_document
from tariffs.engine.checks import Document, Place
from tariffs.engine.money import PER_MWH
from tariffs.engine.schema import Grid
from tariffs.intake.pasting.cells import lines_of
from tariffs.intake.pasting.grid import read_grid
from tariffs.intake.pasting.layout import lines_outside
from tariffs.language import Message


@dataclass
class GridControl:
    field: FieldInfo

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        form.put(f"{path}:json", json.dumps(value) if value else "")

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        charge = charge_in(form)

        def read(text: str, answers: dict[str, str]) -> Grid:
            per = effect_unit(form.document, charge).per
            grid = read_grid(
                text,
                effect=charge.get("effect", ""),
                neutral=neutral_effect(form.document, charge),
                answers=answers,
                per=per if per in PER_MWH else "",
                currency=form.currency,
            )
            form.unused_lines[path] = lines_outside(lines_of(text))
            return grid

        if pasted := read_paste(form, path, read):
            self.fill(form, path, to_document(pasted))
        if grid := self._grid(form, path):
            self._correct_cell(form, path, grid)
        return grid

    def widget(self, form: EditorState, path: str) -> Widget:
        widget = Widget(
            "grid", path, errors=form.errors.get(path, []), **form.label_and_help(self.field)
        )
        hint = Message(
            "Copy it with its headings from a spreadsheet or a PDF. Text around it does no harm."
        )
        widget.extra["paste"] = paste_box(form, path, Message("Paste the grid"), hint)
        charge = charge_in(form) | {"grid": self._grid(form, path)}
        if drawn := picture(form.document, charge, form.language):
            widget.extra["picture"] = drawn
            widget.folded = self._cell_inputs(form, path, drawn)
            unit = self._cell_unit(form, charge["grid"])
            widget.folded[-1].unit = unit.text(form.language)
        return widget

    @staticmethod
    def _cell_inputs(form: EditorState, path: str, drawn: GridPicture) -> list[Widget]:
        sides = (
            ("row", Message("Supply temperature"), drawn.supplies),
            ("column", Message("Column"), drawn.measures),
        )
        picks = [
            form.input(
                "select",
                f"{path}:{name}",
                label=form.say(label),
                choices=form.choices(f"{path}:{name}", {str(n): h for n, h in enumerate(headings)}),
            )
            for name, label, headings in sides
        ]
        return [*picks, form.input("number", f"{path}:cell", label=form.say(Message("New figure")))]

    @staticmethod
    def _cell_unit(form: EditorState, grid: Document) -> FieldUnit:
        charge = charge_in(form)
        if grid.get("inside_out"):
            return FieldUnit(reading_unit(form.document, charge.get("measure", "")))
        return effect_unit(form.document, charge)

    def _correct_cell(self, form: EditorState, path: str, grid: Document) -> None:
        cell = f"{path}:cell"
        if (figure := clean_number(form, cell, self._cell_unit(form, grid))) is None:
            return
        try:
            row, column = (int(form.get(f"{path}:{name}")) for name in ("row", "column"))
            grid["rows"][row]["cells"][column] = figure
        except (ValueError, IndexError):
            form.add_error(cell, Message("Choose an answer."))
        else:
            self.fill(form, path, grid)
            form.put(cell, "")

    @staticmethod
    def _grid(form: EditorState, path: str) -> Document:
        grid: Document = json.loads(form.get(f"{path}:json") or "{}")
        return grid
