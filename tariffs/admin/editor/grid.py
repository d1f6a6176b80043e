"""The control for a printed grid: pasted whole, shown back in colour, and mended cell by cell."""

import json
from dataclasses import dataclass
from typing import Any

from pydantic.fields import FieldInfo

from tariffs.admin.editor.fields import clean_number
from tariffs.admin.editor.pasting import paste_box, read_paste
from tariffs.admin.editor.state import EditorState, Widget, sibling
from tariffs.admin.editor.units import units_for
from tariffs.admin.grids import GridPicture, picture
from tariffs.budget.ratemaking.price_grids import replaced_fee
from tariffs.drafts.prices import neutral_effect
from tariffs.engine import to_document
from tariffs.engine.checks import Document, Place
from tariffs.engine.schema import Grid
from tariffs.intake.pasting.grid import read_grid
from tariffs.intake.pasting.units import check_price_unit
from tariffs.language import Message


@dataclass
class GridControl:
    field: FieldInfo

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        form.put(f"{path}:json", json.dumps(value) if value else "")

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        charge = self._charge(form, path)

        def read(text: str, answers: dict[str, str]) -> Grid:
            priced = charge if charge["effect"] == "price" else replaced_fee(form.document, charge)
            if priced.get("quantity") == "energy":
                check_price_unit(text, priced.get("unit", "MWh"), form.number_language.symbol)
            neutral = neutral_effect(form.document, charge)
            return read_grid(text, effect=charge["effect"], neutral=neutral, answers=answers)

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
        charge = self._charge(form, path) | {"grid": self._grid(form, path)}
        if drawn := picture(form.document, charge, form.language):
            widget.extra["picture"] = drawn
            widget.folded = self._cell_inputs(form, path, drawn)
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

    def _correct_cell(self, form: EditorState, path: str, grid: Document) -> None:
        cell = f"{path}:cell"
        if (figure := clean_number(form, cell, units_for(form, cell))) is None:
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

    @staticmethod
    def _charge(form: EditorState, path: str) -> Document:
        """What the form now says about the charge that the grid belongs to."""
        names = ("measure", "effect", "quantity", "unit")
        charge: Document = {name: form.get(sibling(path, name)) for name in names}
        return charge | {"charges": form.data.get(sibling(path, "charges"), [])}
