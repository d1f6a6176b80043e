"""Turns a summary into the plain data that the report's template shows."""

from decimal import Decimal, localcontext
from typing import Any

from tariffs.budget.ratemaking.forecast import check_forecast
from tariffs.budget.ratemaking.grid_counts import CountedGrid
from tariffs.budget.ratemaking.impact import BillChange, Revenue
from tariffs.budget.who_pays.chart import draw
from tariffs.budget.who_pays.job import Finished
from tariffs.engine.inputs import DERIVED, STANDARD
from tariffs.engine.lookup.grids import down_and_across, printed_rows
from tariffs.engine.lookup.position import Zone
from tariffs.engine.money import EXACT
from tariffs.language import NBSP, Formula, Language, Message


def present(
    finished: Finished, budget: Decimal | None, tolerance: Decimal, language: Language
) -> dict[str, Any]:
    summary = finished.summary

    def count(number: int) -> str:
        return language.number(Decimal(number))

    charts = [
        (Message("Change in {currency}", currency=language.symbol), summary.by_amount),
        (Message("Change in %"), summary.by_percent),
    ]
    rankings = [
        (Message("Hit hardest, by amount"), summary.hardest_by_amount),
        (Message("Hit hardest, in %"), summary.hardest_by_percent),
    ]
    with localcontext(EXACT):
        return {
            "notes": [language.say(note) for note in finished.notes],
            "warnings": [language.say(warning) for warning in finished.warnings],
            "any_priced": summary.customers > 0,
            "customers": count(summary.customers),
            "pay_more": count(summary.pay_more),
            "pay_less": count(summary.pay_less),
            "pay_the_same": count(summary.customers - summary.pay_more - summary.pay_less),
            "revenue": _revenue(summary.before, summary.after, language),
            "budget": budget and _budget(summary.budget_revenue, budget, tolerance, language),
            "adjustments": _adjustments(summary.before, summary.after, language),
            "charts": [draw(title, bars, language) for title, bars in charts if bars],
            "rankings": [
                (language.say(title), [_change(change, language) for change in changes])
                for title, changes in rankings
                if changes
            ],
            "grids": [_grid(grid, language) for grid in summary.grids],
            "bad_rows": summary.bad_rows and count(summary.bad_rows),
            "more_bad_rows": summary.bad_rows > len(summary.listed_bad_rows),
            "listed_bad_rows": [
                (row, customer, language.say(cause))
                for row, customer, cause in summary.listed_bad_rows
            ],
        }


def _signed(written: str, value: Decimal) -> str:
    return f"+{written}" if value > 0 else written


def _compared(label: Message, before: Decimal, after: Decimal, language: Language) -> list[str]:
    change = _signed(language.money(after - before), after - before)
    return [language.say(label), language.money(before), language.money(after), change]


def _revenue(before: Revenue, after: Revenue, language: Language) -> list[list[str]]:
    labels = (Message("Before VAT"), Message("VAT"), Message("With VAT"))
    rows = zip(labels, before.totals, after.totals, strict=True)
    return [_compared(*row, language) for row in rows]


def _budget(
    revenue: Decimal, budget: Decimal, tolerance: Decimal, language: Language
) -> dict[str, object]:
    verdict = check_forecast(revenue, budget, tolerance)
    return {
        "revenue": language.money(revenue),
        "budget": language.money(budget),
        "difference": _signed(language.money(revenue - budget), revenue - budget),
        "percent": _signed(language.say(verdict.step.result), revenue - budget),
        "too_far": verdict.calls_for_new_prices,
        "verdict": language.say(verdict.message),
    }


def _adjustments(before: Revenue, after: Revenue, language: Language) -> list[list[str]]:
    if not before.customers and not after.customers:
        return []
    sides: list[tuple[Zone, Message, Message]] = [
        ("rebate", Message("Rebates"), Message("Customers with a rebate")),
        ("surcharge", Message("Surcharges"), Message("Customers with a surcharge")),
    ]
    rows = [
        _compared(label, before.adjustments[zone], after.adjustments[zone], language)
        for zone, label, _who in sides
    ]
    old, new = (sum(side.adjustments.values(), Decimal(0)) for side in (before, after))
    rows.append(_compared(Message("Surcharges less rebates"), old, new, language))
    for zone, _label, who in sides:
        old, new = Decimal(before.customers[zone]), Decimal(after.customers[zone])
        change = _signed(language.number(new - old), new - old)
        rows.append([language.say(who), language.number(old), language.number(new), change])
    return rows


def _change(change: BillChange, language: Language) -> list[str]:
    percent = "" if change.percent is None else f"+{language.number(change.percent)}{NBSP}%"
    label = Formula("{id}", id=change.id) if change.id else Message("Row {row}", row=change.row)
    return [*_compared(label, change.before, change.after, language), percent]


def _grid(grid: CountedGrid, language: Language) -> dict[str, object]:
    table, adjustment = grid.table, grid.adjustment
    measure = (STANDARD | DERIVED)[adjustment.measure]
    inside_out = adjustment.grid and adjustment.grid.inside_out
    down, across = down_and_across(
        adjustment.grid,
        language.text(STANDARD["supply_temp"].label) if len(table.rows) > 1 else "",
        language.text(adjustment.label if inside_out else measure.label),
    )
    cells = [
        [
            (cell.zone, language.number(Decimal(n)) if (n := grid.counts.get((r, c))) else "")
            for c, cell in enumerate(row)
        ]
        for r, row in enumerate(table.rows)
    ]
    rows, columns = down_and_across(adjustment.grid, table.row_headings, table.column_headings)
    return {
        "label": language.text(adjustment.label),
        "reference": grid.reference is not None and language.number(grid.reference),
        "customers": language.number(Decimal(sum(grid.counts.values()))),
        "down": down,
        "across": across,
        "columns": [language.say(heading) for heading in columns],
        "rows": list(
            zip(map(language.say, rows), printed_rows(adjustment.grid, cells), strict=True)
        ),
    }
