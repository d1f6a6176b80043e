"""An adjustment as a table: the printed grid, or one drawn from the rule."""

from decimal import Decimal, localcontext
from math import ceil, floor
from typing import NamedTuple

from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.charges.adjustments import max_percent
from tariffs.engine.explain.labels import column_heading, row_heading
from tariffs.engine.lookup.grids import index_at, row_figures, zone_of
from tariffs.engine.lookup.locator import Locator
from tariffs.engine.lookup.position import Zone
from tariffs.engine.lookup.rules import limits_at
from tariffs.engine.money import EXACT, HUNDRED, ONE, ZERO, to_step, trimmed
from tariffs.engine.schema import Adjustment, Grid, Rule, TariffSheet
from tariffs.engine.tariff import Tariff, cached_on_tariff
from tariffs.language import Formula, Message

_REBATE_SIDE, _SURCHARGE_SIDE = 5, 9
_SLIDE_ROWS = 15
_MOST_COLUMNS = 36
_MOST_ROWS = 41


class GridCell(NamedTuple):
    """`shown` is the effect or, in a grid that is printed inside out, the measure."""

    shown: Decimal
    zone: Zone
    measure: Decimal
    effect: Decimal = ZERO


class DrawnGrid(NamedTuple):
    """`supplies` has None for a table of one row."""

    supplies: tuple[Decimal | None, ...]
    row_headings: tuple[Message, ...]
    column_headings: tuple[Message, ...]
    rows: tuple[tuple[GridCell, ...], ...]


class GridWindow(NamedTuple):
    """What a rule's table depends on besides the sheet, so that it can be cached.

    A home off the table adds a row or a column, and `max_percent` bounds the cells.
    """

    extra_supply: Decimal | None = None
    extra_measure: Decimal | None = None
    reference: Decimal | None = None
    lowest: Decimal | None = None
    highest: Decimal | None = None


class GridTable:
    """Draws an adjustment's table, and finds a bill's cell in it."""

    __slots__ = ("_locator", "_measures", "_supplies", "adjustment", "neutral")

    def __init__(self, sheet: TariffSheet, adjustment: Adjustment) -> None:
        self.adjustment = adjustment
        self._locator = Locator(sheet, adjustment)
        self.neutral = self._locator.neutral
        rule = adjustment.rule
        self._supplies = _supplies(rule) if rule else []
        self._measures = self._span(rule, None) if rule and not rule.reference_reading else []

    def place(self, line: AdjustmentLine) -> tuple[GridWindow, int, int]:
        """The table that this bill needs, and its lit row and column."""
        position, rule = line.position, self.adjustment.rule
        assert position
        if not rule:
            return GridWindow(), position.row or 0, position.column or 0
        reference = None
        if rule.reference_reading and position.limits.reference is not None:
            unmoved = limits_at(self.adjustment, rule, position.supply, ZERO).reference or ZERO
            reference = trimmed(position.limits.reference - unmoved, 2)
        supply = position.supply if rule.slide and self._moves_at(rule, position.supply) else None
        view = GridWindow(
            _beyond(self._supplies, supply),
            _beyond(self._measures or self._span(rule, reference), position.measure),
            reference,
            self._bound(line, "rebate"),
            self._bound(line, "surcharge"),
        )
        supplies, measures = self._axes(rule, view)
        row = 0
        if position.supply is not None:
            stepped = rule.table and not rule.interpolate
            row = (index_at if stepped else _nearest)(supplies, position.supply)
        return view, row, _nearest(measures, position.measure)

    def table(self, view: GridWindow) -> DrawnGrid:
        if grid := self.adjustment.grid:
            return self._printed(grid)
        assert self.adjustment.rule
        rule = self.adjustment.rule
        supplies, measures = self._axes(rule, view)
        with localcontext(EXACT):
            rows = tuple(
                tuple(self._cell(view, measure, supply) for measure in measures)
                for supply in _rows(supplies)
            )
        headings = []
        for supply in supplies:
            top, bottom = supply == supplies[0], supply == supplies[-1]
            held = (top or bottom) and not self._moves_at(rule, supply + (1 if top else -1))
            sign = ("≥" if top else "≤") if held else ""
            heading = Formula("{sign}{supply}", sign=sign, supply=supply)
            headings.append(_with_gap(heading, supply, view.extra_supply, supplies))
        return DrawnGrid(
            _rows(supplies),
            tuple(headings or [Formula("")]),
            tuple(
                _with_gap(Formula("{at}", at=at), at, view.extra_measure, measures)
                for at in measures
            ),
            rows,
        )

    def _printed(self, grid: Grid) -> DrawnGrid:
        rows = tuple(
            tuple(
                GridCell(
                    measure if grid.inside_out else effect,
                    zone_of(effect, self.neutral),
                    measure,
                    effect,
                )
                for measure, effect in zip(*row_figures(grid, index), strict=True)
            )
            for index in range(len(grid.rows))
        )
        return DrawnGrid(
            tuple(row.supply if len(rows) > 1 else None for row in grid.rows),
            tuple(row_heading(grid, index) for index in range(len(rows))),
            tuple(column_heading(self.adjustment, grid, at) for at in range(len(grid.columns))),
            rows,
        )

    def _cell(self, view: GridWindow, measure: Decimal, supply: Decimal | None) -> GridCell:
        value = self._locator.locate(measure, supply, view.reference).value
        if view.highest is not None:
            value = min(value, view.highest)
        if view.lowest is not None:
            value = max(value, view.lowest)
        return GridCell(trimmed(value, 4), zone_of(value, self.neutral), measure, value)

    def _bound(self, line: AdjustmentLine, zone: Zone) -> Decimal | None:
        """A side's `max_percent`, in the unit of the cells."""
        if (percent := max_percent(self.adjustment, zone)) is None:
            return None
        if self.adjustment.is_per_unit:
            quantity = sum(working.quantity or ZERO for working in line.workings)
            if not quantity:
                return None
            percent *= sum(working.base for working in line.workings) / quantity
        size = percent if self.adjustment.effect == "percent" else percent / HUNDRED
        return trimmed(self.neutral + (size if zone == "surcharge" else -size), 3)

    def _axes(self, rule: Rule, view: GridWindow) -> tuple[list[Decimal], list[Decimal]]:
        supplies, measures = self._supplies, self._measures or self._span(rule, view.reference)
        if view.extra_supply is not None:
            supplies = sorted([*supplies, view.extra_supply], reverse=True)
        if view.extra_measure is not None:
            measures = sorted([*measures, view.extra_measure])
        return supplies, measures

    def _span(self, rule: Rule, reference: Decimal | None) -> list[Decimal]:
        edges = [
            edge
            for supply in _rows(self._supplies)
            for edge in limits_at(self.adjustment, rule, supply, reference).edges
        ]
        below, above = _REBATE_SIDE, _SURCHARGE_SIDE
        if self.adjustment.higher_is_better:
            below, above = above, below
        first = max(0, floor(min(edges)) - below)
        return _whole_numbers(first, max(first, ceil(max(edges))) + above, _MOST_COLUMNS)

    @staticmethod
    def _moves_at(rule: Rule, supply: Decimal | None) -> bool:
        if not rule.slide or supply is None:
            return False
        slide = rule.slide
        return bool(slide.per_degree_above if supply > slide.supply else slide.per_degree_below)


@cached_on_tariff
def grid_table(tariff: Tariff, key: str) -> GridTable:
    return GridTable(tariff.sheet, tariff.locators[key].adjustment)


def _with_gap(
    heading: Message, value: Decimal, extra: Decimal | None, axis: list[Decimal]
) -> Message:
    """Marks the degrees that are skipped between the table and the row or column added to it."""
    if value != extra:
        return heading
    is_first = value == axis[0]
    if abs(value - axis[1 if is_first else -2]) == ONE:
        return heading
    return Formula("{heading}…" if is_first else "…{heading}", heading=heading)


def _rows(supplies: list[Decimal]) -> tuple[Decimal | None, ...]:
    return tuple(supplies) or (None,)


def _supplies(rule: Rule) -> list[Decimal]:
    """The rows of a drawn grid, hottest first."""
    if rule.slide:
        middle = round(rule.slide.supply)
        low = middle - _SLIDE_ROWS if rule.slide.per_degree_below else middle
        high = middle + _SLIDE_ROWS if rule.slide.per_degree_above else middle
        return _whole_numbers(low, high, _MOST_ROWS)[::-1]
    tabled = sorted(row.supply for row in rule.table)
    if rule.interpolate:
        tabled = _whole_numbers(floor(tabled[0]), ceil(tabled[-1]), _MOST_ROWS)
    return tabled[::-1]


def _whole_numbers(first: int, last: int, most: int) -> list[Decimal]:
    step = (last - first) // most + 1
    return [Decimal(number) for number in range(first, last + step, step)]


def _beyond(axis: list[Decimal], value: Decimal | None) -> Decimal | None:
    """The row or column to add for a value that lies off the table."""
    if value is None:
        return None
    whole = to_step(value, ONE)
    return None if min(axis[0], axis[-1]) <= whole <= max(axis[0], axis[-1]) else whole


def _nearest(axis: list[Decimal], value: Decimal) -> int:
    # A half goes up, as it does everywhere else.
    return min(range(len(axis)), key=lambda index: (abs(axis[index] - value), -axis[index]))
