"""Likely slips in a printed grid, in a table by supply and in a rule's limits."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import pairwise
from statistics import median

from tariffs.drafts.documents import at
from tariffs.drafts.prices import neutral_effect
from tariffs.engine import Fault, Tariff, to_document
from tariffs.engine.explain.labels import column_heading, row_heading
from tariffs.engine.lookup.grids import row_figures
from tariffs.engine.schema import Adjustment, Grid, LimitRow, Rule
from tariffs.intake.pasting.odd_cells import odd_cells
from tariffs.language import Message

_MOST_ODD_CELLS = 10
_LIMITS = ("reference", "neutral_from", "neutral_to")
# Wide bounds for a limit on the return temperature or the cooling, in °C.
_USUAL_LIMITS = (10, 65)
# How far a row's limit may stray from its neighbours', in degrees and in usual steps.
_STRAY_DEGREES, _STRAY_STEPS = Decimal(2), 3
_REGULAR_SHARE = Decimal("0.7")


def table_doubts(tariff: Tariff, earlier: Tariff | None) -> Iterator[Fault]:
    before = {charge.key: charge for charge in (earlier.sheet.charges if earlier else ())}
    for index, charge in enumerate(tariff.sheet.charges):
        if not isinstance(charge, Adjustment):
            continue
        if charge.grid:
            document = to_document(tariff.sheet)
            neutral = neutral_effect(document, at(document, ("charges", index)))
            texts = list(grid_doubts(charge, charge.grid, neutral))
        else:
            texts = list(_rule_doubts(charge, charge.rule or Rule()))
        if isinstance(old := before.get(charge.key), Adjustment):
            texts += _lost_ends(charge, old)
        yield from (Fault(("charges", index), text) for text in texts)


def grid_doubts(adjustment: Adjustment, grid: Grid, neutral: Decimal | None) -> Iterator[Message]:
    """Only the adjustment's effect and measure are used, so it may be unfinished."""
    for row, column in odd_cells(grid)[:_MOST_ODD_CELLS] if not _missing_columns(grid) else ():
        yield Message(
            "{figure} (supply {row}, column {column}) breaks its row's pattern. Check it against "
            "your sheet.",
            figure=grid.rows[row].cells[column],
            row=row_heading(grid, row) if grid.rows[row].supply is not None else "–",
            column=column_heading(adjustment, grid, min(column, len(grid.columns) - 1)),
        )
    yield from _missing_rows([row.supply for row in grid.rows if row.supply is not None])
    if missing := _missing_columns(grid):
        yield Message(
            "The columns go in even steps, but there is none for {figures}. Was one left out?",
            figures=missing,
        )
    if grid.inside_out and sorted(grid.columns) not in ([*grid.columns], [*grid.columns[::-1]]):
        yield Message("The headings neither rise nor fall. Does a rebate lack its minus?")
    if _slope(grid) * (-1 if adjustment.higher_is_better else 1) < 0:
        yield Message(
            "This grid rewards the wrong side. Check what the customer is judged on, and the "
            "minus signs."
        )
    effects = {effect for row in range(len(grid.rows)) for effect in row_figures(grid, row)[1]}
    if neutral is not None and neutral not in effects:
        yield Message(
            "No cell is neutral ({figure}). Check how it is paid, and the heat price.",
            figure=neutral,
        )


def _slope(grid: Grid) -> Decimal:
    """How much more the highest measures pay than the lowest."""
    slope = Decimal(0)
    for index in range(len(grid.rows)):
        if pairs := list(zip(*row_figures(grid, index), strict=False)):
            slope += max(pairs)[1] - min(pairs)[1]
    return slope


def _skipped(headings: Sequence[Decimal]) -> list[Decimal]:
    """Find what evenly spaced headings pass over: 53 in 51, 52, 54, 55, 56."""
    pairs = list(pairwise(sorted(set(headings))))
    steps = [higher - lower for lower, higher in pairs]
    step, count = Counter(steps).most_common(1)[0] if steps else (0, 0)
    if count < 3 or count < len(steps) * _REGULAR_SHARE:
        return []
    # A table often has a wider row at either end, and seldom one that is just twice as wide.
    return [
        lower + step
        for index, (lower, higher) in enumerate(pairs)
        if (higher - lower) % step == 0
        and (higher - lower == 2 * step or (higher - lower > step and 0 < index < len(pairs) - 1))
    ]


def _missing_rows(supplies: Sequence[Decimal]) -> Iterator[Message]:
    if missing := _skipped(supplies):
        yield Message(
            "The rows go in even steps, but there is none for a supply of {figures} °C. Was one "
            "left out?",
            figures=missing,
        )


def _missing_columns(grid: Grid) -> list[Decimal]:
    """Inside out, a lost column shows as the same gap in every row's temperatures."""
    if not grid.inside_out:
        return _skipped(grid.columns)
    gaps = [_skipped(row.cells) for row in grid.rows]
    return gaps[0] if gaps and all(gaps) else []


def _lost_ends(new: Adjustment, old: Adjustment) -> Iterator[Message]:
    """A lost first or last row leaves no gap, and shows only against the published sheet."""
    for now, before in zip(_headings(new), _headings(old), strict=True):
        lost = [one for one in before if now and not min(now) <= one <= max(now)]
        if lost and len(now) < len(before):
            yield Message(
                "The published sheet has a row or column for {figures}, and this has none. Was "
                "it left out?",
                figures=lost,
            )


def _headings(adjustment: Adjustment) -> tuple[Sequence[Decimal], Sequence[Decimal]]:
    """Give the supplies, and the measures of a grid's first row."""
    if grid := adjustment.grid:
        supplies = [row.supply for row in grid.rows if row.supply is not None]
        return supplies, row_figures(grid, 0)[0]
    return [row.supply for row in (adjustment.rule.table if adjustment.rule else ())], ()


def _rule_doubts(adjustment: Adjustment, rule: Rule) -> Iterator[Message]:
    yield from _missing_rows([row.supply for row in rule.table])
    low, high = _USUAL_LIMITS if adjustment.measure != "volume_per_mwh" else (5, 100)
    for name in _LIMITS:
        if (limit := getattr(rule, name)) is not None and not low <= limit <= high:
            yield Message(
                "The limit is {figure}, and such limits are usually from {low} to {high}.",
                figure=limit,
                low=low,
                high=high,
            )
        rows = sorted((r for r in rule.table if getattr(r, name) is not None), key=_supply)
        limits = [getattr(row, name) for row in rows]
        for index, row in enumerate(rows):
            if not low <= limits[index] <= high or _strays(limits, index):
                yield Message(
                    "At a supply of {supply} °C the table has {figure}, which is far from the "
                    "rows around it. Are two digits swapped?",
                    supply=row.supply,
                    figure=limits[index],
                )


def _supply(row: LimitRow) -> Decimal:
    return row.supply


def _strays(limits: list[Decimal], index: int) -> bool:
    """Tell whether a limit lies far outside its neighbours', while they agree with each other."""
    if len(limits) < 4:
        return False
    steps = [abs(b - a) for n, (a, b) in enumerate(pairwise(limits)) if index not in (n, n + 1)]
    room = max(_STRAY_DEGREES, _STRAY_STEPS * median(steps))
    start = min(max(index - 1, 0), len(limits) - 3)
    others = [limits[n] for n in range(start, start + 3) if n != index]
    is_far = not min(others) - room <= limits[index] <= max(others) + room
    return is_far and max(others) - min(others) <= room
