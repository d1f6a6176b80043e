"""The part of a grid around the lit cell. The stylesheet shows as much of it as fits."""

from html import escape
from typing import NamedTuple

from markupsafe import Markup

from calculator.presenters.grid import LitCell, ShownGrid
from tariffs.household.what_if import Cell

# In characters: what a phone, a tablet and a laptop have room for. A cell takes one more.
_WIDTHS = {"": 40, "medium": 64, "wide": 92}
_NARROWEST_CELL = 7
_HEIGHTS = {"": 3, "tall": 7}


class WindowRow(NamedTuple):
    number: int
    heading: str
    classes: str
    cells: Markup


class Window(NamedTuple):
    """`top` has the columns' headings. `is_all` holds if a phone shows every cell."""

    top: Markup
    rows: list[WindowRow]
    first_column: int
    is_all: bool


def present_window(grid: ShownGrid, lit: LitCell, tried: Cell | None, *, whole: bool) -> Window:
    height, width = len(grid.rows), len(grid.headings)
    side = max(len(heading) for heading, _cells in grid.rows) + 1 if grid.corner else 0
    cell = max(_NARROWEST_CELL, grid.widest + 1)
    across = {name: max(1, (room - side) // cell) for name, room in _WIDTHS.items()}
    columns = _rings(lit.column, width, {"": width} if whole else across)
    rows = _rings(lit.row, height, {"": height} if whole else _HEIGHTS)
    shown = []
    for row, ring in rows.items():
        heading, cells = grid.rows[row]
        html = []
        for column, classes in columns.items():
            text, classes, more = cells[column].text, f"{cells[column].classes} {classes}", ""
            if (row, column) == (lit.row, lit.column):
                text, classes = lit.text, f"{lit.zone} lit"
                more = ' tabindex="0" aria-current="true"'
            elif tried == (grid.key, row, column):
                classes, more = f"{classes} tried", ' tabindex="-1"'
            # A cell's text is a number that we wrote, so it needs no escaping.
            html.append(f'<td class="{classes.strip()}"{more}>{text}</td>')
        shown.append(
            WindowRow(row, heading, "mine" if row == lit.row else ring, Markup("".join(html)))
        )
    top = Markup(
        "".join(
            f'<th scope="col" class="{"mine" if at == lit.column else ring}">'
            f"{escape(grid.headings[at])}</th>"
            for at, ring in columns.items()
        )
    )
    return Window(top, shown, min(columns), height <= _HEIGHTS[""] and width <= across[""])


def _rings(middle: int, length: int, sizes: dict[str, int]) -> dict[int, str]:
    """Return the places around `middle`, each with the name of the smallest size that holds it."""
    found: dict[int, str] = {}
    for name, size in reversed(sizes.items()):
        first = max(0, min(middle - size // 2, length - size))
        found |= dict.fromkeys(range(first, min(length, first + size)), name)
    return found
