"""The sheet's tables with the householder's place lit: the first at the total, the rest below."""

from typing import Any

from calculator.page_form import PageForm
from calculator.presenters.bands import present_bands
from calculator.presenters.charts import present_month_charts
from calculator.presenters.grid import present_grid
from calculator.presenters.window import present_window
from calculator.result import Result
from tariffs.engine import Tariff
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.schema import Purpose


def present_first_table(form: PageForm, result: Result) -> dict[str, Any]:
    """Return the first grid, or else the first fee with tiers or bands."""
    sections, language = form.sheet_request.sections, form.language
    if "grid" in sections("hide"):
        return {}
    is_whole = "grid" in sections("show")
    shown: dict[str, Any]
    if lines := _with_grids(result):
        grid, lit = present_grid(result.bill, lines[0], language)
        window = present_window(grid, lit, result.cell, whole=is_whole)
        shown, has_more = {"grid": grid, "lit": lit, "window": window}, not window.is_all
    elif not result.settlement and (bands := present_bands(result.bill, language)):
        shown, has_more = {"bands": bands[0]}, len(bands[0].nearest) < len(bands[0].rows)
    else:
        return {}
    return shown | {"is_whole": is_whole, "has_two_sizes": has_more}


def present_other_tables(form: PageForm, result: Result) -> dict[str, Any]:
    bill, language, lines = result.bill, form.language, _with_grids(result)
    return {
        "grids": [present_grid(bill, line, language) for line in lines[1:]],
        "bands": present_bands(bill, language)[0 if lines else 1 :],
        "charts": present_month_charts(bill, language),
    }


def has_other_tables(tariff: Tariff, purpose: Purpose) -> bool:
    charges = [charge for charge in tariff.sheet.charges if charge.purpose == purpose]
    fees = [charge for charge in charges if charge.kind == "fee"]
    tables = sum(charge.kind == "adjustment" for charge in charges)
    tables += sum(len(fee.tiers or fee.bands) > 1 for fee in fees)
    return tables > 1 or any(fee.monthly_prices for fee in fees)


def _with_grids(result: Result) -> list[AdjustmentLine]:
    """A lit cell would promise a rebate that part of a year does not get."""
    is_whole = not result.settlement or result.settlement.statement.is_whole_years
    return [
        line
        for line in result.bill.adjustments
        if line.position and (is_whole or not line.charge.whole_years_only)
    ]
