"""Finds the cells of a grid that break their row's pattern, as a typing mistake would."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise

from tariffs.engine.schema import Grid

_OFTEN = 3
_REGULAR_SHARE = Decimal("0.75")


def odd_cells(grid: Grid) -> list[tuple[int, int]]:
    """(row, column) of each."""
    steps = Counter(b - a for row in grid.rows for a, b in pairwise(row.cells))
    usual = {step for step, count in steps.items() if count >= _OFTEN}
    regular = sum(steps[step] for step in usual) >= steps.total() * _REGULAR_SHARE
    rising = sum(n for step, n in steps.items() if step > 0) >= sum(
        n for step, n in steps.items() if step < 0
    )
    return [
        (index, column)
        for index, row in enumerate(grid.rows)
        for column in _odd_in(row.cells, usual if regular else None, rising=rising)
    ]


def _odd_in(cells: Sequence[Decimal], usual: set[Decimal] | None, *, rising: bool) -> Iterator[int]:
    def fits(step: Decimal) -> bool:
        return (step >= 0 if rising else step <= 0) and (usual is None or not step or step in usual)

    def mends(column: int) -> bool:
        """Whether another figure in this cell alone would restore the pattern."""
        if column in (0, len(cells) - 1):
            return True
        gap = cells[column + 1] - cells[column - 1]
        return fits(gap) or any(fits(step) and fits(gap - step) for step in usual or ())

    broken = {n for n, (a, b) in enumerate(pairwise(cells)) if not fits(b - a)}
    while broken:
        left = min(broken)
        column = (
            left + 1
            if left + 1 in broken or (left and mends(left + 1)) or not mends(left)
            else left
        )
        broken -= {left, column}
        yield column
