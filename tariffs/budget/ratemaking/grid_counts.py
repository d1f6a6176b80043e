"""How many customers fall in each cell of an adjustment's grid."""

from collections import Counter
from decimal import Decimal, localcontext
from math import ceil, floor
from typing import NamedTuple

from tariffs.budget.ratemaking.histogram import Bar, Histogram, bulk
from tariffs.engine.analysis.grid_table import DrawnGrid, GridCell, GridTable, GridWindow
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.lookup.locator import Locator
from tariffs.engine.lookup.position import Position
from tariffs.engine.money import EXACT, ONE, to_step
from tariffs.engine.schema import Adjustment, TariffSheet
from tariffs.language import Formula, Message

# A rule that takes its expected value from a reading has another grid for each such value.
_MOST_GRIDS = 4
# As many as fit across a printed page.
_MOST_COLUMNS = 40
# The percentages of customers that may share an outer column. Past that, columns get wider.
_TAILS = (1, 2, 5)
_MOST_KNOWN_ROWS = 5000


class CountedGrid(NamedTuple):
    adjustment: Adjustment
    reference: Decimal | None
    table: DrawnGrid
    counts: dict[tuple[int, int], int]
    # Otherwise its columns are fitted to the customers, whichever way the utility prints it.
    as_printed: bool = False
    # The same customers by their measure alone.
    bars: tuple[Bar, ...] = ()


class _Tally:
    """The customers of one grid: by row and printed column, and by row and whole measure."""

    def __init__(self) -> None:
        self.printed: Counter[tuple[int, int]] = Counter()
        self.measured: Counter[tuple[int, Decimal]] = Counter()
        self.edges: set[int] = set()
        self.histogram = Histogram()


class GridCounter:
    """A printed grid is kept while it spans nine customers in ten. Others are fitted to them."""

    def __init__(self, sheet: TariffSheet, adjustment: Adjustment) -> None:
        self._grid = GridTable(sheet, adjustment)
        self._locator = Locator(sheet, adjustment)
        self._tallies: dict[Decimal | None, _Tally] = {}
        self._rows: dict[object, tuple[Decimal | None, int]] = {}

    def add(self, line: AdjustmentLine) -> None:
        if line.waived or not (position := line.position):
            return
        reference, row = self._row(line, position)
        if reference not in self._tallies:
            if len(self._tallies) == _MOST_GRIDS:
                return
            self._tallies[reference] = _Tally()
        tally = self._tallies[reference]
        tally.printed[row, position.column or 0] += 1
        tally.measured[row, to_step(position.measure, ONE)] += 1
        tally.edges.update(map(round, position.limits.edges))
        tally.histogram.add(position.measure)

    def grids(self) -> list[CountedGrid]:
        found = []
        for reference, tally in self._tallies.items():
            table, counts = self._grid.table(GridWindow(reference=reference)), dict(tally.printed)
            as_printed = bool(self._grid.adjustment.grid) and _spans_most(table, tally)
            if not as_printed:
                table, counts = self._fitted(table, tally, reference)
            bars = tuple(tally.histogram.bars())
            found.append(
                CountedGrid(self._grid.adjustment, reference, table, counts, as_printed, bars)
            )
        return found

    def _row(self, line: AdjustmentLine, position: Position) -> tuple[Decimal | None, int]:
        """The grid's expected value, and the row in it. Finding them is slow, and they repeat."""
        key = (position.supply, position.limits.reference)
        if not (found := self._rows.get(key)):
            view, row, _column = self._grid.place(line)
            # The calculator adds an outer row for a customer beyond the grid; this grid does not.
            found = view.reference, row if view.extra_supply is None else max(row - 1, 0)
            if len(self._rows) < _MOST_KNOWN_ROWS:
                self._rows[key] = found
        return found

    def _fitted(
        self, table: DrawnGrid, tally: _Tally, reference: Decimal | None
    ) -> tuple[DrawnGrid, dict[tuple[int, int], int]]:
        """The rows that have customers, and columns for the neutral zone and nearly all of them."""
        measures: Counter[Decimal] = Counter()
        for (_row, measure), customers in tally.measured.items():
            measures[measure] += customers
        starts = _columns(measures, tally.edges)
        first, width = starts.start, starts.step
        used = [row for row, _measure in tally.measured]
        top, bottom = min(used), max(used) + 1
        counts: Counter[tuple[int, int]] = Counter()
        for (row, measure), customers in tally.measured.items():
            column = min(max(0, (int(measure) - first) // width), len(starts) - 1)
            counts[row - top, column] += customers
        with localcontext(EXACT):
            rows = tuple(
                tuple(
                    self._cell(start + Decimal(width - 1) / 2, supply, reference)
                    for start in starts
                )
                for supply in table.supplies[top:bottom]
            )
        headings = tuple(_heading(start, starts) for start in starts)
        fitted = DrawnGrid(
            table.supplies[top:bottom], table.row_headings[top:bottom], headings, rows
        )
        return fitted, dict(counts)

    def _cell(
        self, measure: Decimal, supply: Decimal | None, reference: Decimal | None
    ) -> GridCell:
        position = self._locator.locate(measure, supply, reference)
        return GridCell(position.value, position.zone, measure, position.value)


def _columns(measures: Counter[Decimal], edges: set[int]) -> range:
    """Where each column starts. One that is wider than a degree can straddle a limit."""
    for tail in _TAILS:
        low, high = bulk(measures, tail)
        # One column more at each end, for those beyond and for the other side of a limit.
        first, last = max(0, min([floor(low), *edges]) - 1), max([ceil(high), *edges]) + 1
        if last - first < _MOST_COLUMNS:
            break
    return range(first, last + 1, (last - first) // _MOST_COLUMNS + 1)


def _spans_most(table: DrawnGrid, tally: _Tally) -> bool:
    spans = [sorted((row[0].measure, row[-1].measure)) for row in table.rows]
    beyond = sum(
        customers
        for (row, measure), customers in tally.measured.items()
        if not spans[row][0] - 1 <= measure <= spans[row][1] + 1
    )
    return beyond * 10 <= tally.measured.total()


def _heading(start: int, starts: range) -> Message:
    end = start + starts.step - 1
    if start == starts[0]:
        return Formula("≤{end}", end=end)
    if start == starts[-1]:
        return Formula("≥{start}", start=start)
    return Formula("{start}–{end}" if end > start else "{start}", start=start, end=end)
