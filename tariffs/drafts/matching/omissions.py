"""Finds the rows and columns that a table has in the document, and lacks on the sheet."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice, pairwise

from tariffs.drafts.matching.questions import with_line
from tariffs.drafts.matching.search import Search
from tariffs.drafts.matching.tables import Placement
from tariffs.drafts.matching.wanted import Table
from tariffs.engine.money import ZERO
from tariffs.intake.source.figures import MONEY
from tariffs.language import Message

# A page's foot and its repeated headings may stand between two rows of a grid.
_LINES_IN_A_BREAK = 3
_LIKE_IN_SIZE = 5
_MOST_BANDS = 20


def omissions(
    search: Search, table: Table, placement: Placement, used: set[int]
) -> Iterator[Message]:
    """Word a question for each. `used` has every position that equals a figure of the sheet."""
    taken = {*placement.found.values(), *placement.differing.values()}
    if table.place[-1] == "table":
        for position in _Surroundings(search, table, placement, taken).other_supplies():
            supply = search.figures[position].value
            text = Message(
                "The document has a row for {supply} °C that the sheet lacks.", supply=supply
            )
            yield with_line(search, text, position)
    elif table.place[-1] != "monthly_prices":
        # A grid repeats its figures, so there only a cell's own place accounts for one.
        is_grid = table.place[-1] == "grid"
        around = _Surroundings(search, table, placement, taken if is_grid else taken | used)
        for position in islice(around.beside_the_cells(), 1):
            figure = search.figures[position].value
            text = Message(
                "The document has a column that the sheet lacks, with the figure {figure}.",
                figure=figure,
            )
            yield with_line(search, text, position)
        for line in around.other_lines():
            yield Message(
                "The document has a row that the sheet lacks. See line {line}: “{text}”",
                line=str(line),
                text=around.row_in_print(line),
            )


class _Surroundings:
    """`taken` has the positions that the sheet accounts for, in this table or elsewhere."""

    def __init__(self, search: Search, table: Table, placement: Placement, taken: set[int]) -> None:
        self.search, self.table, self.placement, self.taken = search, table, placement, taken
        rows = {
            position: index
            for index, row in enumerate(table.rows)
            for cell in row.cells.values()
            if (position := placement.of(cell)) is not None
        }
        # Of a table that is mostly missing, nothing can be said.
        is_found = len(rows) * 2 > sum(len(row.cells) for row in table.rows)
        self._row_at = rows if is_found else {}
        sizes = [search.figures[position].value for position in rows] or [ZERO]
        self._least, self._most = min(sizes) / _LIKE_IN_SIZE, max(sizes) * _LIKE_IN_SIZE
        self._lines = sorted({search.line_of(position) for position in self._row_at})

    def other_supplies(self) -> Iterator[int]:
        """Yield the supplies that a table by supply has only in print, in any layout."""
        keys = [row.key for row in self.table.rows if row.key]
        placed = [at for key in keys if (at := self.placement.of(key)) is not None]
        if not self._row_at or len(placed) < 2:
            return
        supplies = sorted(key.value for key in keys)
        step = min(higher - lower for lower, higher in pairwise(supplies))
        reach = len(self.search.beside(placed[0])) + len(self.table.rows[0].cells)
        start = max(min(placed) - reach, 0)
        for position, figure in enumerate(self.search.figures[start : max(placed) + reach], start):
            if (
                position not in self.taken
                and supplies[0] - step <= figure.value <= supplies[-1] + step
                and self.search.could_be(keys[0], position)
                and not figure.ends_range
                and not any(self.search.is_at(key, position) for key in keys)
            ):
                yield position

    def beside_the_cells(self) -> Iterator[int]:
        """Yield the cells of a grid's further column, or of a further row printed across."""
        for line in self._lines:
            cells = self._cells_on(line)
            spare = [at for at in self._spare_on(line, cells) if not self._is_label(at)]
            if self.table.headings or len({self._row_at[at] for at in cells}) > len(spare):
                yield from spare
            elif self.table.place[-1] == "bands":
                yield from filter(self._could_be_a_fixed_sum, self.search.on_line[line])

    def _could_be_a_fixed_sum(self, position: int) -> bool:
        """In a band's row, a free figure that is neither its number nor one of the limits."""
        figure = self.search.figures[position]
        limits = [row.key.value for row in self.table.rows if row.key]
        return (
            position not in self.taken
            and figure.unit in ("", MONEY)
            and figure.value > _MOST_BANDS
            and not figure.ends_range
            and position != self.search.beside(position)[0]
            and all(abs(figure.value - limit) > 1 for limit in limits)
        )

    def other_lines(self) -> Iterator[int]:
        """Yield the lines among the rows, or next to them, that look like a row and are none."""
        lines = list(self.search.on_line)
        indexes = [index for index, line in enumerate(lines) if line in self._lines]
        steps = Counter(after - before for before, after in pairwise(indexes))
        step = min(max(steps, key=steps.__getitem__, default=1), len(self.table.rows[0].cells) + 2)
        reach = step + _LINES_IN_A_BREAK * bool(self.table.headings)
        for index, line in enumerate(lines):
            neighbours = sorted(indexes, key=lambda other: abs(other - index))[:2]
            is_near = neighbours and 0 < abs(neighbours[0] - index) <= reach
            if is_near and any(self._is_a_row(line, lines[other]) for other in neighbours):
                yield line

    def row_in_print(self, line: int) -> str:
        """Quote a row with its heading, which may stand on a line of its own."""
        lines, first = list(self.search.on_line), self.table.rows[0]
        ends = (first.key, next(iter(first.cells.values()), None))
        positions = [at for one in ends if (at := self.placement.of(one)) is not None]
        indexes = [lines.index(self.search.line_of(position)) for position in positions]
        shift = indexes[0] - indexes[-1] if indexes else 0
        other = lines.index(line) + shift * (abs(shift) == 1)
        own = {line, *lines[max(other, 0) : other + 1]}
        return " / ".join(map(self.search.quote, sorted(own)))

    def _is_a_row(self, line: int, neighbour: int) -> bool:
        positions, cells = self.search.on_line[line], self._cells_on(neighbour)
        return (
            len(self._spare_on(line, cells)) * 2 >= len(cells)
            and abs(len(positions) - len(self.search.on_line[neighbour])) <= 1
            and self._has_like_words(line, neighbour)
            and not self._is_headings(positions)
            and (bool(self.table.headings) or not self._has_words_between(line, neighbour))
            # A worked example may repeat a row.
            and self._values(line) not in map(self._values, self._lines)
        )

    def _cells_on(self, line: int) -> list[int]:
        return [at for at in self.search.on_line[line] if at in self._row_at]

    def _spare_on(self, line: int, cells: list[int]) -> list[int]:
        """List the line's free figures that could be cells like these, by unit and size."""
        figures = self.search.figures
        units = {(figures[at].unit, figures[at].price) for at in cells}
        return [
            at
            for at in self.search.on_line[line]
            if at not in self.taken
            and not figures[at].ends_range
            and (figures[at].unit, figures[at].price) in units
            and self._least <= figures[at].value <= self._most
        ]

    def _is_label(self, position: int) -> bool:
        """A line may start with its heading, and may end with it again."""
        line, figures = self.search.beside(position), self.search.figures
        if position not in (line[0], line[-1]) or figures[position].value != figures[line[0]].value:
            return False
        labels = [*self.table.headings, *(row.key for row in self.table.rows if row.key)]
        return any(self.search.is_at(label, line[0]) for label in labels)

    def _is_headings(self, positions: list[int]) -> bool:
        """Tell whether the line is the columns' headings, whichever way the grid is printed."""
        keys = [row.key for row in self.table.rows if row.key]
        for labels in (self.table.headings, keys):
            found = sum(any(self.search.is_at(one, at) for at in positions) for one in labels)
            if found >= max(len(labels) - 3, len(positions) - 4, 2):
                return True
        return False

    def _has_like_words(self, line: int, neighbour: int) -> bool:
        """A row has at most one word, such as "over", that its neighbour lacks."""
        words, others = (set(self.search.words(one)) for one in (line, neighbour))
        has_limit = len(self.search.on_line[line]) > len(self._cells_on(neighbour))
        return len(words - others) <= has_limit

    def _has_words_between(self, line: int, neighbour: int) -> bool:
        """A heading starts something else."""
        between = range(min(line, neighbour) + 1, max(line, neighbour))
        is_inside = self._lines[0] < line < self._lines[-1]
        return not is_inside and any(map(self.search.words, between))

    def _values(self, line: int) -> list[object]:
        return [self.search.figures[at].value for at in self.search.on_line[line]]
