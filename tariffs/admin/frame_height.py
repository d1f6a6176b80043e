"""How tall the embedded calculator is, for a frame that its script does not resize."""

from collections.abc import Collection

from tariffs.engine import Tariff
from tariffs.engine.analysis.grid_table import GridTable, GridWindow
from tariffs.engine.lookup.grids import down_and_across
from tariffs.engine.money import ZERO
from tariffs.engine.schema import Adjustment

# Pixels in a 600 px column, with a little to spare. A browser test holds them to the page.
_FORM_AND_TOTAL, _FIELD_ROW, _VERDICT, _FOLD, _GRID_ROW = 330, 55, 120, 34, 26
_SAVINGS, _BILL, _BILL_LINE, _NOTE, _EXAMPLE, _FIGURE = 640, 230, 105, 30, 145, 34
_WINDOW_ROWS, _BAND_ROW = 3, 44


def frame_height(tariff: Tariff | None, show: Collection[str], hide: Collection[str]) -> int:
    if not tariff:
        return _FORM_AND_TOTAL
    sheet, plan = tariff.sheet, tariff.plan({})
    adjustment = next((c for c in plan.charges if isinstance(c, Adjustment)), None)
    asked = [spec for spec in plan.inputs if spec.default is None and not spec.optional]
    in_one_row = len(asked) <= 4 and not any(spec.options for spec in asked)
    height = _FORM_AND_TOTAL + (0 if in_one_row else _FIELD_ROW * (len(asked) // 2))
    height += 30 * sum(spec.monthly for spec in asked) + (_VERDICT if adjustment else 0)
    fees = [charge for charge in plan.charges if charge.kind == "fee"]
    bands = max((len(fee.tiers or fee.bands) for fee in fees), default=0)
    notes = len(sheet.notes) + sum(bool(c.note) + bool(c.erratum) for c in plan.charges)
    opened = {
        "bill": _BILL + _BILL_LINE * len(plan.charges) + _NOTE * notes,
        "savings": _SAVINGS if adjustment else None,
        "examples": sum(_EXAMPLE + _FIGURE * len(one.figures) for one in sheet.examples) or None,
    }
    for section, size in opened.items():
        if size and section not in hide:
            height += _FOLD + (size if section in show else 0)
    if "grid" not in hide and (adjustment or bands > 1):
        rows = _grid_rows(tariff, adjustment) + 1 if adjustment else bands
        rows = rows if "grid" in show else min(rows, _WINDOW_ROWS + bool(adjustment))
        height += 25 + rows * (_GRID_ROW if adjustment else _BAND_ROW)
    has_more = (adjustment and bands > 1) or any(fee.monthly_prices for fee in fees)
    return round(height + (_FOLD if has_more and "bill" not in hide else 0) + 5, -1)


def _grid_rows(tariff: Tariff, adjustment: Adjustment) -> int:
    # An expected value moves a rule's columns, and leaves its rows as they are.
    table = GridTable(tariff.sheet, adjustment).table(
        GridWindow(
            reference=ZERO if adjustment.rule and adjustment.rule.reference_reading else None
        )
    )
    return len(down_and_across(adjustment.grid, table.row_headings, table.column_headings)[0])
