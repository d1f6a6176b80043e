"""Turns a summary into the plain data that the report's template shows."""

from collections.abc import Iterator
from decimal import Decimal, localcontext
from typing import Any

from tariffs.budget.ratemaking.grid_counts import CountedGrid
from tariffs.budget.ratemaking.impact import BillChange, ExcessDraw, Revenue, Summary
from tariffs.budget.who_pays.chart import draw
from tariffs.budget.who_pays.job import Finished
from tariffs.engine import Tariff
from tariffs.engine.bill import add_up
from tariffs.engine.inputs import DERIVED, STANDARD
from tariffs.engine.lookup.grids import down_and_across, printed_rows
from tariffs.engine.lookup.position import Zone
from tariffs.engine.money import EXACT, NO_MONEY, trimmed
from tariffs.language import NBSP, Formula, Language, Message, joined


def present(
    finished: Finished,
    before: Tariff | None,
    after: Tariff,
    bonus: Decimal | None,
    language: Language,
) -> dict[str, Any]:
    """Without `before`, the summary compares the draft with itself, and no change is shown."""
    summary = finished.summary

    def count(number: int) -> str:
        return language.number(Decimal(number))

    charts = [
        (Message("Change in {currency}", currency=language.symbol), summary.by_amount),
        (Message("Change in %"), summary.by_percent),
    ]
    rankings = [
        (Message("Hit hardest, by amount"), summary.hardest_by_amount, summary.common_amount),
        (Message("Hit hardest, in %"), summary.hardest_by_percent, summary.common_percent),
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
            "revenue": [
                *_by_line(summary, before or after, after, language),
                *_revenue(summary.before, summary.after, language),
            ],
            "adjustments": _adjustments(summary.before, summary.after, language),
            "charts": [draw(title, bars, language) for title, bars in charts if bars],
            "rankings": [
                (language.say(title), [_change(change, language) for change in changes])
                for title, changes, common in rankings
                if changes and common is None
            ],
            "alike": [language.say(text) for text in _alike(summary, language)],
            "bonus": bonus and _bonus(summary.after, bonus, language),
            "excess_water": language.number(summary.excess_water),
            "visits": [_visit(one, language) for one in summary.visits],
            "grids": [_grid(grid, language) for grid in summary.grids],
            "bad_rows": summary.bad_rows and count(summary.bad_rows),
            "more_bad_rows": summary.bad_rows > len(summary.listed_bad_rows),
            "listed_bad_rows": [
                (row, customer, language.say(cause))
                for row, customer, cause in summary.listed_bad_rows
            ],
        }


def signed(written: str, value: Decimal) -> str:
    return f"+{written}" if value > 0 else written


def _compared(label: Message, before: Decimal, after: Decimal, language: Language) -> list[str]:
    change = signed(language.money(after - before), after - before)
    return [language.say(label), language.money(before), language.money(after), change]


def _revenue(before: Revenue, after: Revenue, language: Language) -> list[list[str]]:
    labels = (Message("Before VAT"), Message("VAT"), Message("With VAT"))
    rows = zip(labels, before.totals, after.totals, strict=True)
    return [_compared(*row, language) for row in rows]


def _by_line(
    summary: Summary, before: Tariff, after: Tariff, language: Language
) -> Iterator[list[str]]:
    """Write what each line brings in before VAT, so that a fee that was kept is seen."""
    old, new = (
        {
            charge.key: add_up(tariff.sheet, [(charge, revenue.by_line[charge.key])]).net
            for charge in tariff.sheet.charges
            if revenue.by_line.get(charge.key)
        }
        for tariff, revenue in ((before, summary.before), (after, summary.after))
    )
    labels = {c.key: c.label for tariff in (before, after) for c in tariff.sheet.charges}
    for key in new | old:
        label = Formula("{line}", line=labels[key])
        yield _compared(label, old.get(key, NO_MONEY), new.get(key, NO_MONEY), language)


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
        change = signed(language.number(new - old), new - old)
        rows.append([language.say(who), language.number(old), language.number(new), change])
    return rows


def _bonus(after: Revenue, bonus: Decimal, language: Language) -> dict[str, str]:
    passed_on = -sum(after.adjustments.values(), Decimal(0))
    return {
        "bonus": language.money(bonus),
        "passed_on": language.money(passed_on),
        "left": language.money(bonus - passed_on),
    }


def _alike(summary: Summary, language: Language) -> Iterator[Message]:
    """Says why a ranking is missing: it would be one of rounding, or of nobody."""
    amount, percent = summary.common_amount, summary.common_percent
    if not summary.pay_more and not summary.pay_less:
        yield Message("No bill changes.")
    elif amount is not None:
        change = signed(language.money(amount), amount)
        yield Message("Every bill changes by the same amount: {change}.", change=change)
    elif percent is not None:
        change = signed_percent(trimmed(percent, 1), language)
        yield Message("Every bill changes by the same percentage: {change}.", change=change)
    elif not summary.pay_more:
        yield Message("Nobody pays more.")


def signed_percent(value: Decimal, language: Language) -> str:
    return signed(f"{language.number(value)}{NBSP}%", value)


def _name(row: int, customer: str) -> Message:
    return Formula("{id}", id=customer) if customer else Message("Row {row}", row=row)


def _visit(visit: ExcessDraw, language: Language) -> dict[str, object]:
    figures = [
        f"{language.number(visit.water)}{NBSP}m³",
        f"{language.number(visit.measure)}{NBSP}{visit.unit}",
        language.money(visit.surcharge),
    ]
    name = language.say(_name(visit.row, visit.id))
    return {"name": name, "details": visit.details, "figures": figures}


def _change(change: BillChange, language: Language) -> list[str]:
    percent = "" if change.percent is None else signed_percent(change.percent, language)
    label = joined(", ", [_name(change.row, change.id), *filter(None, [change.details])])
    return [*_compared(label, change.before, change.after, language), percent]


def _grid(grid: CountedGrid, language: Language) -> dict[str, object]:
    table, adjustment = grid.table, grid.adjustment
    measure = (STANDARD | DERIVED)[adjustment.measure]
    printed = adjustment.grid if grid.as_printed else None
    inside_out = printed and printed.inside_out
    down, across = down_and_across(
        printed,
        language.text(STANDARD["supply_temp"].label) if adjustment.uses_supply else "",
        language.text(adjustment.label if inside_out else measure.label),
    )
    cells = [
        [
            (cell.zone, language.number(Decimal(n)) if (n := grid.counts.get((r, c))) else "")
            for c, cell in enumerate(row)
        ]
        for r, row in enumerate(table.rows)
    ]
    rows, columns = down_and_across(printed, table.row_headings, table.column_headings)
    title = Formula("{measure} ({unit})", measure=measure.label, unit=measure.unit)
    return {
        "label": language.text(adjustment.label),
        "reference": grid.reference is not None and language.number(grid.reference),
        "customers": language.number(Decimal(sum(grid.counts.values()))),
        "chart": draw(title, grid.bars, language, of_changes=False),
        "down": down,
        "across": across,
        "columns": [language.say(heading) for heading in columns],
        "rows": list(zip(map(language.say, rows), printed_rows(printed, cells), strict=True)),
    }
