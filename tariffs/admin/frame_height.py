"""How tall the embedded calculator is, for a frame that its script does not resize."""

from collections.abc import Collection

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import Tariff
from tariffs.engine.analysis.grid_table import GridTable, GridWindow
from tariffs.engine.lookup.grids import down_and_across
from tariffs.engine.money import ZERO
from tariffs.engine.schema import Adjustment
from tariffs.public_pages import NORMAL_USE

# Pixels in a 600 px column, with a little to spare. A browser test holds them to the page.
_FORM_AND_TOTAL, _FIELD_ROW, _FOLD, _LINKS, _TABLE, _ROW = 385, 72, 46, 34, 70, 44
_SAVINGS, _BILL, _BILL_LINE, _FIGURE_LINE, _NOTE = 740, 385, 105, 19, 35
_MONTHS_WORKING, _EXAMPLE, _FIGURE = 230, 160, 34
_WINDOW_ROWS, _CAUTION, _DETAILS = 3, 40, 40
_NEW_PRICES = 45
# The other pages differ less from sheet to sheet.
_OTHER_PAGES = {"prices": 1400, "forecast": 900, "switch": 900}
_USUAL_PAGE = 800


def frame_height(
    utility: PublicUtility,
    listing: Listing | None,
    page: str,
    show: Collection[str],
    hide: Collection[str],
) -> int:
    if not listing:
        return _FORM_AND_TOTAL
    service = utility.service
    has_contact = bool(service.phone or service.opening_hours or service.portal_url)
    if page != "calculator":
        return _OTHER_PAGES.get(page, _USUAL_PAGE)
    has_normal_use = bool(utility.similar_homes) and NORMAL_USE not in utility.pages_off
    has_normal_use &= any(spec.key == "energy" for spec in listing.tariff.plan({}).inputs)
    notice = _NEW_PRICES * bool(utility.coming_after(listing))
    return _calculator_height(listing.tariff, show, hide, has_normal_use + has_contact) + notice


def _calculator_height(
    tariff: Tariff, show: Collection[str], hide: Collection[str], more_folds: int
) -> int:
    sheet, plan = tariff.sheet, tariff.plan({})
    adjustment = next((c for c in plan.charges if isinstance(c, Adjustment)), None)
    asked = [spec for spec in plan.inputs if spec.default is None and not spec.optional]
    in_one_row = len(asked) <= 4 and not any(spec.options for spec in asked)
    height = _FORM_AND_TOTAL + (0 if in_one_row else _FIELD_ROW * ((len(asked) - 1) // 2))
    height += _DETAILS * (len(asked) < len(plan.inputs) or any(spec.monthly for spec in asked))
    fees = [charge for charge in plan.charges if charge.kind == "fee"]
    bands = max((len(fee.tiers or fee.bands) for fee in fees), default=0)
    notes = len(sheet.notes) + sum(bool(c.note) + bool(c.erratum) for c in plan.charges)
    bill = _BILL + _BILL_LINE * len(plan.charges) + _FIGURE_LINE * len(plan.inputs) + _NOTE * notes
    bill += _MONTHS_WORKING * sum(charge.by_month for charge in plan.charges)
    sizes = {
        "bill": bill,
        "savings": _SAVINGS if adjustment else 0,
        "examples": sum(_EXAMPLE + _FIGURE * len(one.figures) for one in sheet.examples),
    }
    folds = [section for section, size in sizes.items() if size and section not in hide]
    opened = [sizes[section] + _FOLD for section in folds if section in show]
    has_more = (adjustment and bands > 1) or any(fee.monthly_prices for fee in fees)
    closed = len(folds) - len(opened) + bool(has_more and "bill" not in hide)
    closed += more_folds
    # Closed folds stand two in a row, and five take two rows.
    height += sum(opened) + _FOLD * min(2, (closed + 1) // 2)
    has_table = "grid" not in hide and (adjustment or bands > 1)
    if has_table or any(fee.status != "firm" or fee.monthly_prices for fee in fees):
        height += _LINKS + (_CAUTION if "bill" in hide and not has_table else 0)
    if has_table:
        rows = _grid_rows(tariff, adjustment) if adjustment else bands
        height += _TABLE + _ROW * (rows if "grid" in show else min(rows, _WINDOW_ROWS))
    return round(height + 5, -1)


def _grid_rows(tariff: Tariff, adjustment: Adjustment) -> int:
    # An expected value moves a rule's columns, and leaves its rows as they are.
    table = GridTable(tariff.sheet, adjustment).table(
        GridWindow(
            reference=ZERO if adjustment.rule and adjustment.rule.reference_reading else None
        )
    )
    return len(down_and_across(adjustment.grid, table.row_headings, table.column_headings)[0])
