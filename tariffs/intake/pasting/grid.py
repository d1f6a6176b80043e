"""Reads a pasted grid, whichever way round it is printed."""

import re
from collections.abc import Mapping
from decimal import Decimal
from statistics import median

from tariffs.engine import SheetError
from tariffs.engine.checks import parse_model
from tariffs.engine.money import HUNDRED, ZERO, trimmed
from tariffs.engine.schema import Grid
from tariffs.intake.pasting.cells import Mark, NumberReader, figure_reader, lines_of
from tariffs.intake.pasting.layout import GridLayout, find_layout
from tariffs.intake.pasting.limits import starts
from tariffs.intake.pasting.units import grid_price_converter, wrong_unit
from tariffs.intake.price_units import price_units_in
from tariffs.intake.questions import answer
from tariffs.intake.units import MONEY, unit_pattern
from tariffs.language import Formula, Message, Problem

# No return temperature, cooling or m³ per MWh in a grid lies outside these.
_LOWEST_MEASURE, _HIGHEST_MEASURE = 5, 120
_MONEY = re.compile(unit_pattern(*MONEY), re.IGNORECASE)


def read_grid(
    text: str,
    *,
    effect: str,
    neutral: Decimal | None,
    answers: Mapping[str, str],
    per: str = "",
    currency: str = "",
) -> Grid:
    """`neutral` is what the word Neutral stands for. Raises Problem or Question.

    With `per`, an energy unit, prices that are printed in another unit are converted to it.
    """
    layout = find_layout(lines_of(text), answers)
    cells = [cell for row in layout.rows for cell in row]
    read = figure_reader(cells, answers, "cells")
    read_heading = figure_reader([*layout.columns, *layout.headings], answers, "headings")
    across = _supply_runs_across(layout, read_heading)
    if across:
        layout = layout.turned()
    inside_out = _is_inside_out(layout, read, read_heading)
    marks = layout.columns if inside_out else cells
    # A unit in the cells outranks any in the text around them.
    own = " ".join(dict.fromkeys(mark.unit for mark in marks))
    stated = own if any(unit.per for unit in price_units_in(own)) else text
    convert = grid_price_converter(stated, per, currency, answers) if per else lambda price: price
    if not per and (cents := [unit for unit in price_units_in(own) if unit.is_hundredths]):
        raise wrong_unit(cents[0].money, "kr, €")
    if inside_out:
        (columns,) = _effects([marks], lambda t: convert(read_heading(t)), effect, neutral, answers)
        rows = [starts(row, read) for row in layout.rows]
    else:
        columns = starts(layout.columns, read_heading)
        rows = _effects(layout.rows, lambda t: convert(read(t)), effect, neutral, answers)
    supplies = starts(layout.headings, read_heading)
    # Without a heading of its own, an outer row would be shown with ≥ or ≤ and not as printed.
    outer = supplies[:1] + supplies[-1:]
    headings = [
        {"supply": supply, "label": None if mark.is_plain and supply not in outer else mark.text}
        for mark, supply in zip(layout.headings, supplies, strict=True)
    ]
    ranges = not inside_out and (
        any(mark.high for mark in layout.columns) or all(mark.sign for mark in layout.columns)
    )
    grid = {
        "inside_out": inside_out,
        "supply_across": across,
        "columns": columns,
        "column_labels": [mark.text for mark in layout.columns] if ranges else [],
        "rows": [top | {"cells": row} for top, row in zip(headings or [{}], rows, strict=True)],
    }
    try:
        return parse_model(Grid, grid)
    except SheetError as error:
        raise Problem(error.faults[0].message) from None


def _are_effects(marks: list[Mark]) -> bool:
    return any(not mark.low or "%" in mark.text for mark in marks)


def _supply_runs_across(layout: GridLayout, read: NumberReader) -> bool:
    if _are_effects(layout.headings):
        return True
    if len(layout.headings) < 2 or _are_effects(layout.columns):
        return False
    # Supply is hotter than the return, and more than the cooling. A side beyond both is prices.
    across, down = (median(read(m.low) for m in side) for side in layout[:2])
    return across <= _HIGHEST_MEASURE and not across <= down <= _HIGHEST_MEASURE


def _is_inside_out(layout: GridLayout, read: NumberReader, read_heading: NumberReader) -> bool:
    def are_measures(marks: list[Mark], reader: NumberReader) -> bool:
        return not _are_effects(marks) and all(
            _LOWEST_MEASURE <= reader(mark.high or mark.low) <= _HIGHEST_MEASURE for mark in marks
        )

    return _are_effects(layout.columns) or (
        not are_measures(layout.columns, read_heading)
        and all(are_measures(row, read) for row in layout.rows)
    )


def _effects(
    rows: list[list[Mark]],
    read: NumberReader,
    effect: str,
    neutral: Decimal | None,
    answers: Mapping[str, str],
) -> list[list[Decimal]]:
    marks = [mark for row in rows for mark in row]
    if odd := next((mark for mark in marks if not mark.is_plain), None):
        raise Problem(Message("“{text}” is not a figure.", text=odd.text))
    signed = any("%" in mark.text for mark in marks)
    if signed and effect != "percent":
        raise Problem(Message("This grid holds percentages. Choose that under “How is it paid?”."))
    money = _MONEY.search(" ".join(mark.text for mark in marks))
    if money and effect == "percent":
        raise wrong_unit(money[0], "%")
    if neutral is None and not all(mark.low for mark in marks):
        raise Problem(
            Message("Give the heat its price and tick its line first, so that Neutral has a price.")
        )
    figures = [[read(mark.low) if mark.low else neutral or ZERO for mark in row] for row in rows]
    largest = max(abs(figure) for row in figures for figure in row)
    if effect != "percent" or signed or not 0 < largest < 1:
        return figures
    # A workbook keeps 13 % as 0.13.
    choices = [
        ("yes", Formula("{percent} %", percent=trimmed(largest * HUNDRED))),
        ("no", Formula("{percent} %", percent=largest)),
    ]
    question = Message("What does {figure} mean?", figure=largest)
    if answer(answers, "fractions", question, choices) == "no":
        return figures
    return [[trimmed(figure * HUNDRED) for figure in row] for row in figures]
