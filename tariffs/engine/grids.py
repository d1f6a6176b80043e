"""Finds a place in a printed grid."""

from collections.abc import Sequence
from decimal import Decimal

from tariffs.engine.bill import Limits, Position, Zone
from tariffs.engine.money import ONE, ZERO
from tariffs.engine.schema import Grid


def zone_of(value: Decimal, neutral: Decimal) -> Zone:
    return "neutral" if value == neutral else "surcharge" if value > neutral else "rebate"


def row_figures(grid: Grid, row: int) -> tuple[Sequence[Decimal], Sequence[Decimal]]:
    """A row's measures and their effects, whichever way round the grid is printed."""
    cells = grid.rows[row].cells
    return (cells, grid.columns) if grid.inside_out else (grid.columns, cells)


def index_at(starts: Sequence[Decimal], value: Decimal) -> int:
    """The entry with the greatest start not above the value; below them all, the lowest."""
    reached = [start for start in starts if start <= value]
    return starts.index(max(reached) if reached else min(starts))


def locate_in_grid(
    grid: Grid, measure: Decimal, supply: Decimal | None, neutral: Decimal, step: Decimal | None
) -> Position:
    row = 0 if supply is None else index_at([row.supply or ZERO for row in grid.rows], supply)
    measures, effects = row_figures(grid, row)
    column = index_at(measures, measure)
    value = effects[column]
    limits = _neutral_limits(measures, effects, neutral, step)
    return Position(zone_of(value, neutral), value, measure, supply, limits, row, column)


def _neutral_limits(
    measures: Sequence[Decimal], effects: Sequence[Decimal], neutral: Decimal, step: Decimal | None
) -> Limits:
    inside = [start for start, effect in zip(measures, effects, strict=True) if effect == neutral]
    if not inside:
        return Limits(None, None)
    low, last = min(inside), max(inside)
    beyond = min((start for start in measures if start > last), default=None)
    # A column reaches to the next one; the last neutral value is one rounding step short of it.
    high = None if beyond is None else max(last, beyond - (step or ONE / 10))
    return Limits(None if low == min(measures) else low, high)
