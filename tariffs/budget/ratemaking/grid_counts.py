"""How many customers fall in each cell of an adjustment's grid."""

from collections import Counter
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.analysis.grid_table import DrawnGrid, GridTable, GridWindow
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.schema import Adjustment, TariffSheet

# A rule that takes its expected value from a reading has another grid for each such value.
_MOST_GRIDS = 4


class CountedGrid(NamedTuple):
    adjustment: Adjustment
    reference: Decimal | None
    table: DrawnGrid
    counts: dict[tuple[int, int], int]


class GridCounter:
    """Customers beyond the grid count in its outer cells."""

    def __init__(self, sheet: TariffSheet, adjustment: Adjustment) -> None:
        self._scale = GridTable(sheet, adjustment)
        self._counts: dict[Decimal | None, Counter[tuple[int, int]]] = {}

    def add(self, line: AdjustmentLine) -> None:
        if line.waived or not line.position:
            return
        view, row, column = self._scale.place(line)
        if view.reference not in self._counts:
            if len(self._counts) == _MOST_GRIDS:
                return
            self._counts[view.reference] = Counter()
        # The calculator adds an outer row or column for such a customer; this grid does not.
        if view.extra_supply is not None:
            row = max(row - 1, 0)
        if view.extra_measure is not None:
            column = max(column - 1, 0)
        self._counts[view.reference][row, column] += 1

    def grids(self) -> list[CountedGrid]:
        scale = self._scale
        return [
            CountedGrid(
                scale.adjustment, value, scale.table(GridWindow(reference=value)), dict(counts)
            )
            for value, counts in self._counts.items()
        ]
