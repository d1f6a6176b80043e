"""Turns a click on a cell of the grid into the figures that land there."""

import re
from decimal import Decimal

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.views.decorators.http import require_safe

from calculator.forms import as_typed
from calculator.presenters.grid import grid_table
from calculator.quoting import priced_form
from calculator.sheet_request import SheetRequest
from tariffs.engine.analysis.savings import readings_for
from tariffs.engine.lookup.grids import down_and_across
from tariffs.language import Message

_CELL = re.compile(r"([a-z0-9_-]+),([0-9]{1,3}),([0-9]{1,3})")


@require_safe
def try_cell(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    """`cell` is the adjustment's key, a row and a column. The answer has the fields to change."""
    form, bill = priced_form(page, page.given, "year")
    if not bill or not (asked := _CELL.fullmatch(page.given.get("cell", ""))):
        raise Http404
    key, row, column = asked[1], int(asked[2]), int(asked[3])
    line = next(
        (line for line in bill.adjustments if line.charge.key == key and line.position), None
    )
    if not line:
        raise Http404
    row, column = down_and_across(line.charge.grid, row, column)
    scale = grid_table(page.tariff, key)
    view, own_row, _own_column = scale.place(line)
    table = scale.table(view)
    if row >= len(table.rows) or column >= len(table.rows[row]):
        raise Http404
    measure: Decimal = table.rows[row][column].measure
    # Within their own row, householders keep their own supply temperature.
    changes = readings_for(bill, line, measure, None if row == own_row else table.supplies[row])
    if changes is None:
        text = Message("That cell is out of reach: the return cannot be as hot as the supply.")
        return JsonResponse({"refusal": page.language.say(text)})
    return JsonResponse({"fields": as_typed(changes, page.language, form.unit or "MWh")})
