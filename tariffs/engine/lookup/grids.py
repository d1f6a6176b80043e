"""Finds a place in a printed grid."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from decimal import Decimal
from typing import TypeVar

from tariffs.engine.lookup.position import NeutralZone, Position, Zone
from tariffs.engine.money import ONE, ZERO, to_step
from tariffs.engine.schema import Grid

Anything = TypeVar("Anything")


def zone_of(value: Decimal, neutral: Decimal) -> Zone:
    return "neutral" if value == neutral else "surcharge" if value > neutral else "rebate"


def row_figures(grid: Grid, row: int) -> tuple[Sequence[Decimal], Sequence[Decimal]]:
    """A row's measures and their effects, whichever way round the grid is printed."""
    cells = grid.rows[row].cells
    return (cells, grid.columns) if grid.inside_out else (grid.columns, cells)


def down_and_across(
    grid: Grid | None, of_supply: Anything, of_measure: Anything
) -> tuple[Anything, Anything]:
    """Two headings, names or indexes in the order that the utility prints: row, then column."""
    return (of_measure, of_supply) if grid and grid.supply_across else (of_supply, of_measure)


def printed_rows(
    grid: Grid | None, by_supply: Sequence[Sequence[Anything]]
) -> list[list[Anything]]:
    """Cells with one row for each supply, turned the way that the utility prints them."""
    rows, _columns = down_and_across(grid, by_supply, list(zip(*by_supply, strict=False)))
    return [list(row) for row in rows]


def index_at(starts: Sequence[Decimal], value: Decimal) -> int:
    """The entry with the greatest start not above the value; below them all, the lowest.

    The starts rise or fall steadily, as a checked sheet's do.
    """
    if starts[0] <= starts[-1]:
        return max(0, bisect_right(starts, value) - 1)
    return min(len(starts) - 1, bisect_left(starts, value.copy_negate(), key=Decimal.copy_negate))


class GridIndex:
    """A printed grid with each row's neutral zone found once."""

    __slots__ = ("_grid", "_limits", "_neutral", "_step", "_supplies")

    def __init__(self, grid: Grid, neutral: Decimal, step: Decimal | None) -> None:
        self._grid, self._neutral, self._step = grid, neutral, step
        self._supplies = tuple(row.supply or ZERO for row in grid.rows)
        self._limits: dict[int, NeutralZone] = {}

    def locate(self, measure: Decimal, supply: Decimal | None) -> Position:
        row = 0 if supply is None else index_at(self._supplies, supply)
        measures, effects = row_figures(self._grid, row)
        if row not in self._limits:
            self._limits[row] = _neutral_limits(measures, effects, self._neutral, self._step)
        column = index_at(measures, measure)
        value = effects[column]
        zone = zone_of(value, self._neutral)
        return Position(zone, value, measure, supply, self._limits[row], row, column)


def _neutral_limits(
    measures: Sequence[Decimal], effects: Sequence[Decimal], neutral: Decimal, step: Decimal | None
) -> NeutralZone:
    if step:
        # A rounded measure first reaches the column 40.1 at 41.
        measures = [to_step(start, step, "up") for start in measures]
    inside = [start for start, effect in zip(measures, effects, strict=True) if effect == neutral]
    if not inside:
        return NeutralZone(None, None)
    low, last = min(inside), max(inside)
    beyond = min((start for start in measures if start > last), default=None)
    # A column reaches to the next one; the last neutral value is one rounding step short of it.
    high = None if beyond is None else max(last, beyond - (step or ONE / 10))
    return NeutralZone(None if low == min(measures) else low, high)
