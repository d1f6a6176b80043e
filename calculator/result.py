"""What a page's form comes to once it is priced."""

from dataclasses import dataclass
from enum import StrEnum

from tariffs.engine import Bill
from tariffs.household import Basis, Figure, Figures, Household, Source
from tariffs.household.what_if import Cell
from tariffs.settlement import Settlement


class Kind(StrEnum):
    EXAMPLE = "example"
    ESTIMATE = "estimate"
    PRICE = "price"
    WHAT_IF = "what-if"


@dataclass(frozen=True)
class Result:
    """`figures` are those that were priced. For a period, `bill` is its last sheet's whole year."""

    household: Household
    figures: Figures
    bill: Bill
    settlement: Settlement | None = None
    # The cell that was tried, and the bill there. A cell that no home can reach has none.
    cell: Cell | None = None
    tried: Bill | None = None

    @property
    def estimates(self) -> dict[str, Figure]:
        return {key: one for key, one in self.figures.items() if one.source == Source.ESTIMATED}

    def rests_on(self, basis: Basis) -> bool:
        return any(figure.basis == basis for figure in self.figures.values())

    @property
    def is_rounded(self) -> bool:
        return bool(self.estimates) and not self.rests_on(Basis.EXAMPLE)

    @property
    def kind(self) -> Kind:
        if self.tried:
            return Kind.WHAT_IF
        if self.rests_on(Basis.EXAMPLE):
            return Kind.EXAMPLE
        return Kind.ESTIMATE if self.estimates else Kind.PRICE
