"""The parts of a worksheet that have a page each, and their controls."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from django.http import Http404

from tariffs.admin.editor.build import fieldset_for
from tariffs.admin.editor.fieldsets import Fieldset
from tariffs.admin.editor.rows import MonthRows, Rows
from tariffs.admin.editor.state import Control, EditorState
from tariffs.budget.admin.costs import CostRows, SalesRows
from tariffs.budget.ratemaking.capacity import SPREADS
from tariffs.budget.ratemaking.costs import Cost
from tariffs.budget.ratemaking.likeness import charged_on, house_fees, is_cooling_tariff
from tariffs.budget.ratemaking.worksheet import WorksheetContent
from tariffs.drafts.documents import at
from tariffs.engine import Tariff
from tariffs.engine.checks import Document, Place
from tariffs.engine.schema import TariffSheet
from tariffs.engine.schema.base import models_in

AREAS = "areas"
PARTS = {name: f for name, f in WorksheetContent.model_fields.items() if models_in(f.annotation)}

_GAS_YEAR = (10, 11, 12, *range(1, 10))
# How many blank rows an empty list starts with.
_EMPTY_ROWS = {"costs": 3, "fixed_costs": 3, "steps": 6, "deliveries": 2}


class WorksheetPart(NamedTuple):
    """`number` counts supply areas, and is 0 for other parts. One past the last adds an area."""

    name: str
    number: int

    @property
    def place(self) -> Place:
        return (AREAS, self.number) if self.name == AREAS else (self.name,)

    def load(self, content: Document) -> Document | None:
        found: Document | None = at(content, self.place)
        return found

    def store(self, content: Document, value: Document | None) -> Document:
        if self.name != AREAS:
            return content | {self.name: value}
        areas = list(content.get(AREAS, ()))
        areas[self.number : self.number + 1] = [] if value is None else [value]
        return content | {AREAS: areas}

    def relocated(self, content: Document, original: Document | None) -> "WorksheetPart":
        """A colleague may have added or removed an area since the page was opened."""
        if self.name != AREAS or (original and self.load(content) == original):
            return self
        names = [area["name"] for area in content.get(AREAS, ())]
        name = original and original["name"]
        return WorksheetPart(AREAS, names.index(name) if name in names else len(names))


def find_part(name: str, index: int) -> WorksheetPart:
    if name not in PARTS or (index and name != AREAS):
        raise Http404
    return WorksheetPart(name, index)


def usual_parts(sheet: TariffSheet | None) -> set[str]:
    """Name the parts that a utility with this sheet is likely to fill in."""
    parts = {AREAS, "capacity", "forecast", "verification"}
    return parts | {"cooling"} if sheet and any(map(is_cooling_tariff, sheet.charges)) else parts


def blank_part(name: str, sheet: TariffSheet | None) -> Document | None:
    """Open the fixed costs with a share for each kind of fixed fee that the sheet has."""
    if name != "capacity" or not sheet:
        return None
    tariff = Tariff(sheet)
    found = {charged_on(tariff, fee) for fee in house_fees(tariff)}
    spreads = [spread.setting for spread in SPREADS if spread.reading in found]
    return {setting: {} for setting in spreads}


class GasMonths(MonthRows):
    def rows(self, form: EditorState, path: str) -> dict[str, str]:
        return {
            str(n): form.language.month(month).capitalize() for n, month in enumerate(_GAS_YEAR)
        }


@cache
def control_for(name: str) -> Control:
    return _adapted(name, fieldset_for(models_in(PARTS[name].annotation)[0]))


def _adapted(name: str, control: Control) -> Control:
    if isinstance(control, Fieldset):
        inner = {key: _adapted(key, one) for key, one in control.controls.items()}
        return replace(control, controls=inner)
    if not isinstance(control, Rows):
        return control
    # The name is left blank, or the list would get the paste box of a sheet's list of that name.
    if name in ("degree_days", "gas_prices"):
        return GasMonths(control.field, control.item, "")
    if name == "sales":
        return SalesRows(control.field, control.item, "")
    kind = CostRows if models_in(control.field.annotation) == [Cost] else Rows
    return kind(control.field, _adapted("", control.item), "", _EMPTY_ROWS.get(name, 0))
