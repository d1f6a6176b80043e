"""A draft's grid in colour, with its doubtful cells marked."""

from typing import NamedTuple

from tariffs.drafts.prices import neutral_effect
from tariffs.drafts.table_doubts import grid_doubts
from tariffs.engine import SheetError, Tariff
from tariffs.engine.analysis.grid_table import GridTable, GridWindow
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.checks import Document, parse_model
from tariffs.engine.explain.labels import cell_unit, column_heading, row_heading
from tariffs.engine.lookup.grids import down_and_across, printed_rows, row_figures, zone_of
from tariffs.engine.schema import Adjustment, Grid
from tariffs.intake.pasting.odd_cells import odd_cells
from tariffs.language import Language


class Cell(NamedTuple):
    text: str
    zone: str
    odd: bool = False
    is_lit: bool = False


class GridPicture(NamedTuple):
    """`columns` and `rows` are as printed, whichever way supply runs."""

    supplies: list[str]
    measures: list[str]
    columns: list[str]
    rows: list[tuple[str, list[Cell]]]
    supply_across: bool
    warnings: list[str]
    caption: str = ""

    @property
    def strip(self) -> list[tuple[str, Cell]]:
        """The first row, with each cell's heading."""
        return list(zip(self.columns, self.rows[0][1], strict=True))


def rule_picture(
    tariff: Tariff, adjustment: Adjustment, line: AdjustmentLine | None, language: Language
) -> GridPicture | None:
    """A finished charge's grid, printed or drawn from its rule, with the line's cell lit."""
    table = GridTable(tariff.sheet, adjustment)
    if not line and adjustment.rule and adjustment.rule.reference_reading:
        return None
    window, *lit = table.place(line) if line else (GridWindow(), -1, -1)
    drawn, grid = table.table(window), adjustment.grid
    supplies = [language.say(heading) for heading in drawn.row_headings]
    measures = [language.say(heading) for heading in drawn.column_headings]
    written = language.amount if adjustment.is_per_unit and not grid else language.number
    cells = [
        [
            Cell(written(cell.shown), cell.zone, is_lit=[row, column] == lit)
            for column, cell in enumerate(figures)
        ]
        for row, figures in enumerate(drawn.rows)
    ]
    headings, columns = down_and_across(grid, supplies, measures)
    rows = list(zip(headings, printed_rows(grid, cells), strict=True))
    measure = tariff.describe(adjustment.measure)
    unit = {"percent": "%", "multiplier": "×"}.get(adjustment.effect)
    unit = unit or f"{language.symbol}/{cell_unit(tariff, adjustment)}"
    caption = f"{language.text(measure.label)} ({measure.unit}) → {unit}"
    return GridPicture(
        supplies, measures, columns, rows, bool(grid and grid.supply_across), [], caption
    )


def picture(document: Document, charge: Document, language: Language) -> GridPicture | None:
    """None if the charge has no grid that can be read, which is listed among its faults."""
    try:
        grid = parse_model(Grid, charge.get("grid") or {})
    except SheetError:
        return None
    effect, neutral = charge.get("effect", ""), neutral_effect(document, charge)
    measure = charge.get("measure", "return_temp")
    adjustment = Adjustment.model_construct(effect=effect, measure=measure)  # type: ignore[call-arg]
    supplies = [language.say(row_heading(grid, index)) or "–" for index in range(len(grid.rows))]
    measures = [language.say(column_heading(adjustment, grid, n)) for n in range(len(grid.columns))]
    marked = set(odd_cells(grid))
    cells = [
        [
            Cell(
                language.number(shown),
                "" if neutral is None else zone_of(figure, neutral),
                (index, column) in marked,
            )
            for column, (shown, figure) in enumerate(
                zip(row.cells, row_figures(grid, index)[1], strict=False)
            )
        ]
        for index, row in enumerate(grid.rows)
    ]
    headings, columns = down_and_across(grid, supplies, measures)
    rows = list(zip(headings, printed_rows(grid, cells), strict=False))
    said = [language.say(warning) for warning in grid_doubts(adjustment, grid, neutral)]
    return GridPicture(supplies, measures, columns, rows, grid.supply_across, said)
