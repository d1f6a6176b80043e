"""The forms for a year's heat and for connecting."""

import re
from dataclasses import replace
from decimal import Decimal

from calculator.page_form import PageForm
from calculator.result import Result
from tariffs.engine import Bill, ReadingError, Readings, quote
from tariffs.engine.analysis.hints import contradictions, water_beside_the_bill
from tariffs.household import complete
from tariffs.household.figures import readings_of
from tariffs.household.what_if import Cell, bill_in_cell

_CELL = re.compile(r"([a-z0-9_-]+),([0-9]{1,3}),([0-9]{1,3})")


class YearForm(PageForm):
    def _add_fields(self, outline: Readings) -> None:
        specs = self.tariff.plan(outline).inputs
        self._add(specs)
        keys = {spec.key for spec in specs}
        if keys & {"energy", "volume", "power", "flow"}:
            self._add_helpers("area")
        if "energy" in keys and keys & {"return_temp", "cooling"}:
            self._add_helpers("volume")
        if "energy" in keys:
            self._add_home(has_pane=True)

    @property
    def cell(self) -> Cell | None:
        match = _CELL.fullmatch(self.parameters.get("cell", ""))
        return Cell(match[1], int(match[2]), int(match[3])) if match else None

    def _price(self) -> Result:
        household = complete(self.tariff, self.known, self.purpose, self.example)
        self._show_estimates(household)
        readings = readings_of(household.year)
        bill = quote(self.tariff, readings, self.purpose)
        inputs = bill.values.plan.inputs
        if spare := {spec.key for spec in inputs if spec.spare}:
            self._show_estimates(household, spare)
        figures = {k: v for k, v in readings.items() if isinstance(v, Decimal)}
        self.add_hints(contradictions(bill, figures, household.unit))
        self.add_hints(water_beside_the_bill(bill, figures))
        return self._with_tried_cell(Result(household, household.year, bill), bill)

    def _with_tried_cell(self, result: Result, bill: Bill) -> Result:
        if not self.cell:
            return result
        try:
            return replace(result, cell=self.cell, tried=bill_in_cell(bill, self.cell))
        except ReadingError:
            return replace(result, cell=self.cell)
        except LookupError:
            return result


class ConnectionForm(YearForm):
    purpose = "connection"

    def _add_fields(self, outline: Readings) -> None:
        # What is being connected is the main question, though it has a default.
        charges = (charge for charge in self.tariff.sheet.charges if charge.purpose == self.purpose)
        unfolded = {condition.reading for charge in charges for condition in charge.when}
        self._add(self.tariff.plan(outline, self.purpose).inputs, unfolded)
