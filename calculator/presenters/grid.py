"""The grid as HTML. Its cells are built once for a revision; a request only lights one."""

from decimal import Decimal
from functools import cache
from html import escape
from itertools import groupby
from sys import intern
from typing import Any, NamedTuple

from markupsafe import Markup

from tariffs.cache import cached_on_tariff
from tariffs.engine import Bill, Tariff
from tariffs.engine.analysis.grid_table import GridTable, GridWindow
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain import steps
from tariffs.engine.explain.labels import cell_unit, vat_form, with_unit
from tariffs.engine.lookup.grids import down_and_across, printed_rows
from tariffs.engine.money import trimmed
from tariffs.engine.schema import Adjustment
from tariffs.language import Formula, Language, Message, _

ZONES = {"rebate": _("Rebate"), "neutral": _("Neutral"), "surcharge": _("Surcharge")}


class GridHtml(NamedTuple):
    """`top` has (heading, columns spanned). Each row has its heading, then its cells."""

    corner: str
    top: tuple[tuple[str, int], ...]
    rows: tuple[tuple[str, ...], ...]
    legend: str
    reading_aid: str


@cached_on_tariff
def grid_table(tariff: Tariff, key: str) -> GridTable:
    return GridTable(tariff.sheet, tariff.locators[key].adjustment)


def present_grid(
    bill: Bill, line: AdjustmentLine, language: Language, *, first: bool
) -> dict[str, Any]:
    tariff, adjustment, position = bill.values.tariff, line.charge, line.position
    assert position
    scale = grid_table(tariff, adjustment.key)
    view, row, column = scale.place(line)
    row, column = down_and_across(adjustment.grid, row, column)
    built = _build(tariff, adjustment.key, view, language)
    lit = built.rows[row][column + 1]
    text = lit[lit.index(">") + 1 : -len("</td>")]
    inside_out = adjustment.grid and adjustment.grid.inside_out
    value = _figure(
        adjustment,
        position.value,
        language,
        places=3 if trimmed(position.value, 3) == position.value else 2,
    )
    if adjustment.rule or (not inside_out and (adjustment.months or line.waived)):
        text = value
    current = ' aria-current="true"' if first else ""
    cell = f'<td class="{position.zone} lit" tabindex="0"{current}>{text}</td>'
    measure = tariff.describe(adjustment.measure)
    at: Message = Formula(
        "{measure} {figure}",
        measure=measure.label,
        figure=with_unit(position.measure, measure.unit, 2),
    )
    if position.supply is not None:
        at = Message(
            "{zone}, at a supply of {supply}", zone=at, supply=with_unit(position.supply, "°C", 2)
        )
    yours = Formula(
        "{where}: {value} ({zone}).",
        where=at,
        value=f"{value} {_unit(tariff, adjustment, language)}".strip(),
        zone=language.translate(ZONES[position.zone]).lower(),
    )
    remarks: list[Message] = [yours]
    if line.waived:
        remarks = [Message("“{charge}” does not apply to you.", charge=adjustment.label)]
        remarks += [Formula("{why}.", why=why) for why in steps(bill, line)]
    elif len({trimmed(working.position.value) for working in line.workings}) > 1:
        remarks.append(Message("Your months differ, so your cell shows their mean."))
    return {
        "key": adjustment.key,
        "title": language.say(Message("{charge}: where you are", charge=adjustment.label)),
        "yours": " ".join(map(language.say, remarks)),
        "reading_aid": built.reading_aid,
        "table": Markup(_table(built, row, column, cell)),
        "legend": Markup(built.legend),
    }


def _table(built: GridHtml, row: int, column: int, lit: str) -> str:
    parts = ["<thead><tr>", built.corner]
    start = 0
    for heading, span in built.top:
        mark = ' class="mine"' if start <= column < start + span else ""
        spans = f' colspan="{span}"' if span > 1 else ""
        parts.append(f'<th scope="col"{spans}{mark}>{heading}</th>')
        start += span
    parts.append("</tr></thead><tbody>")
    for index, cells in enumerate(built.rows):
        mine = index == row
        marked = lit if mine else cells[column + 1].replace('"', '"mine ', 1)
        parts += ('<tr class="mine">' if mine else "<tr>", *cells[: column + 1], marked)
        parts += (*cells[column + 2 :], "</tr>")
    parts.append("</tbody>")
    return "".join(parts)


def _figure(adjustment: Adjustment, value: Decimal, language: Language, places: int = 2) -> str:
    if adjustment.grid and value.as_tuple().exponent >= -6:  # type: ignore[operator]
        return language.number(value)
    if adjustment.effect == "percent":
        text = language.number(trimmed(value, places))
    else:
        small = adjustment.effect == "multiplier" or adjustment.unit == "kWh" or abs(value) < 1
        text = language.amount(trimmed(value, places + 2 if small else places))
    return f"+{text}" if value > 0 and adjustment.effect in ("percent", "price") else text


def _unit(tariff: Tariff, adjustment: Adjustment, language: Language) -> str:
    if not adjustment.is_per_unit:
        return "%" if adjustment.effect == "percent" else ""
    return f"{language.symbol}/{cell_unit(tariff, adjustment)}"


@cached_on_tariff
def _build(tariff: Tariff, key: str, view: GridWindow, language: Language) -> GridHtml:
    scale = grid_table(tariff, key)
    adjustment, table = scale.adjustment, scale.table(view)
    inside_out = bool(adjustment.grid and adjustment.grid.inside_out)

    @cache
    def cell_html(digits: str, zone: str) -> str:
        return intern(f'<td class="{zone}">{_figure(adjustment, Decimal(digits), language)}</td>')

    cells = [[cell_html(str(cell.shown), cell.zone) for cell in row] for row in table.rows]
    side = [escape(language.say(heading)) for heading in table.row_headings]
    top = [escape(language.say(heading)) for heading in table.column_headings]
    measure = tariff.describe(adjustment.measure)
    measured = f"{language.text(measure.label)} ({measure.unit})"
    effect = _effect_name(tariff, adjustment, language)
    down = f"{language.translate(_('Supply temperature'))} (°C)"
    across, within = (effect, measured) if inside_out else (measured, effect)
    corner = f"{language.translate(_('Supply'))} °C"
    if table.supplies == (None,):
        aid = Message("Top: {across}. Below it: {cells}.", across=across, cells=within)
        side = [escape("°C" if inside_out else _unit(tariff, adjustment, language) or "×")]
        corner = (_unit(tariff, adjustment, language) or "×") if inside_out else measure.unit
    else:
        down, across = down_and_across(adjustment.grid, down, across)
        corner, _across = down_and_across(adjustment.grid, corner, measure.unit)
        aid = Message(
            "Down: {down}. Across: {across}. In the cells: {cells}.",
            down=down,
            across=across,
            cells=within,
        )
    side, top = down_and_across(adjustment.grid, side, top)
    cells = printed_rows(adjustment.grid, cells)
    zones = {cell.zone for row in table.rows for cell in row}
    legend = "".join(
        f'<li><span class="swatch {zone}"></span>{escape(language.translate(name))}</li>'
        for zone, name in ZONES.items()
        if zone in zones
    )
    return GridHtml(
        intern(f'<th scope="col">{escape(corner)}</th>'),
        tuple((intern(heading), len(list(run))) for heading, run in groupby(top)),
        tuple(
            (intern(f'<th scope="row">{heading}</th>'), *row)
            for heading, row in zip(side, cells, strict=True)
        ),
        intern(legend),
        intern(language.say(aid)),
    )


def _effect_name(tariff: Tariff, adjustment: Adjustment, language: Language) -> str:
    if adjustment.effect == "percent":
        return language.say(Message("Rebate or surcharge in %"))
    if adjustment.effect == "multiplier":
        return language.say(Message("Multiplier"))
    vat = vat_form(tariff.sheet)
    unit = _unit(tariff, adjustment, language)
    if adjustment.effect == "price":
        return language.say(Message("Rebate or surcharge in {unit}, {vat}", unit=unit, vat=vat))
    return language.say(Message("Price in {unit}, {vat}", unit=unit, vat=vat))
