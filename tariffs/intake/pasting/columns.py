"""Works out what a table's columns hold from their units and figures, and asks if it cannot."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from tariffs.engine.money import with_vat
from tariffs.intake.pasting.cells import Mark, NumberReader
from tariffs.intake.pasting.table_rows import PastedRow
from tariffs.intake.price_units import PriceUnit, price_units_in, read_price_unit
from tariffs.intake.questions import answer
from tariffs.language import Message, Problem, joined

AMOUNTS = ("fixed", "price", "printed")
# A sum so many times a price per unit in the same column is not another such price.
_SURELY_A_SUM = 10
_ROUNDING = Decimal("0.011")


class PriceBasis(NamedTuple):
    """How the sheet's prices are entered. What is left out is not checked."""

    currency: str = ""
    vat_percent: Decimal | None = None
    with_vat: bool | None = None


class TableCell(NamedTuple):
    mark: Mark
    # Its own, or else its heading's.
    unit: PriceUnit


NamedRow = dict[str, TableCell]


class ColumnReader(NamedTuple):
    rows: list[PastedRow]
    headings: list[str]
    read: NumberReader
    basis: PriceBasis
    answers: Mapping[str, str]

    def named(
        self, orders: Sequence[tuple[str, ...]], titles: Mapping[str, Message]
    ) -> list[NamedRow] | None:
        """Each row's cells by setting. None if no order fits. Raises Question."""
        readings: dict[tuple[str, ...], list[NamedRow]] = {}
        for names in self._by_vat([one for one in orders if len(one) == len(self.rows[0])]):
            if (rows := self._read_as(names)) and rows not in readings.values():
                readings[names] = rows
        if len(readings) < 2:
            return next(iter(readings.values()), None)
        choices = [("-".join(one), self._first_row(one, titles)) for one in readings]
        question = Message("What do the figures mean?")
        return readings[tuple(answer(self.answers, "columns", question, choices).split("-"))]

    def _first_row(self, names: tuple[str, ...], titles: Mapping[str, Message]) -> Message:
        """Supply temperature: 50 | Expected value: 42"""
        cells = zip(names, self.rows[0], strict=True)
        return joined(" | ", [joined(": ", [titles[n], m.text if m else "–"]) for n, m in cells])

    def _by_vat(self, orders: list[tuple[str, ...]]) -> list[tuple[str, ...]]:
        """Two columns are one price without and with VAT if most rows agree, and else are not."""
        if not self.basis.vat_percent:
            return orders
        paired = [names for names in orders if "printed" in names and self._is_vat_pair(names)]
        return paired or [names for names in orders if "printed" not in names] or orders

    def _is_vat_pair(self, names: tuple[str, ...]) -> bool:
        entered = names.index("price" if "price" in names else "fixed")
        agreeing = 0
        for row in self.rows:
            pair = [row[entered], row[names.index("printed")]]
            figures = [self.read(mark.low) for mark in pair if mark and mark.low and mark.is_plain]
            if len(figures) == 2:
                net, gross = figures[::-1] if self.basis.with_vat else figures
                right = with_vat(net, self.basis.vat_percent or Decimal(0))
                agreeing += abs(right - gross) <= abs(gross) * _ROUNDING
        return agreeing * 2 > len(self.rows)

    def _read_as(self, names: tuple[str, ...]) -> list[NamedRow] | None:
        units, found = self._heading_units(names), []
        for row in self.rows:
            cells: NamedRow = {}
            for index, (name, mark) in enumerate(zip(names, row, strict=True)):
                if not mark:
                    continue
                own = read_price_unit(mark.unit)
                # Money is no limit, and a bare m² or kW is no amount.
                if bool(own) != (name in AMOUNTS) and mark.unit not in ("", "%"):
                    return None
                if name == "above" and (mark.high or mark.sign in ("<", "≤")):
                    return None
                cell = TableCell(mark, _merged(own or PriceUnit(), units.get(name, PriceUnit())))
                if name in ("fixed", "price"):
                    name = self._sum_or_price(name, cell, index)
                if cells.setdefault(name, cell) is not cell:
                    return None
            found.append(cells)
        return found

    def _heading_units(self, names: tuple[str, ...]) -> dict[str, PriceUnit]:
        amounts = [name for name in names if name in AMOUNTS]
        by_line = [units for text in self.headings if (units := price_units_in(text))]
        every = list(dict.fromkeys(unit for units in by_line for unit in units))
        if not amounts or not every:
            return {}
        # The same unit over a sum and a price is that of what they come to.
        is_shared = len(every) == 1 and {"fixed", "price"} <= {*amounts}
        if len(by_line) == 1 and len(by_line[0]) == len(amounts) and not is_shared:
            return dict(zip(amounts, by_line[0], strict=True))
        unit = self._one_of([unit for unit in every if unit.per] or every)
        if "fixed" in amounts and "price" in amounts:
            return dict.fromkeys(("price", "printed") if unit.per else ("fixed",), unit)
        return dict.fromkeys(amounts, unit)

    def _one_of(self, units: list[PriceUnit]) -> PriceUnit:
        named = {str(unit): unit for unit in units}
        if len(named) == 1:
            return units[0]
        question = Message("Which unit are the prices in?")
        return named[answer(self.answers, "price-unit", question, [(n, n) for n in named])]

    def _sum_or_price(self, name: str, cell: TableCell, column: int) -> str:
        if cell.unit.per not in ("", "each"):
            return "price"
        if cell.unit.period or cell.unit.per:
            return "fixed"
        per_unit = [
            (self.read(mark.low), unit.per)
            for row in self.rows
            if (mark := row[column]) and (unit := read_price_unit(mark.unit)) and unit.per
        ]
        if not per_unit or not cell.mark.low:
            return name
        highest, per = max(per_unit)
        if abs(self.read(cell.mark.low)) >= abs(highest) * _SURELY_A_SUM:
            return "fixed"
        question = Message("What does {figure} mean?", figure=cell.mark.text)
        choices = [("price", Message("per {unit}", unit=per)), ("fixed", Message("Fixed sum"))]
        return answer(self.answers, f"sum-{cell.mark.low}", question, choices)


def _merged(own: PriceUnit, heading: PriceUnit) -> PriceUnit:
    """A cell that says what it is per needs only the money from its heading."""
    money = own.money or heading.money
    return (own if own.per or own.period else heading)._replace(money=money, with_vat=own.with_vat)


def the_only(values: set[str]) -> str:
    """The one unit that a table's cells agree on, or nothing if they name none."""
    if len(named := sorted(values - {""})) > 1:
        raise Problem(Message("The table mixes {units}. Give it in one of them.", units=named))
    return named[0] if named else ""
