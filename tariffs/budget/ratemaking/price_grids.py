"""Keeps a grid of whole prices in step with the fee that it replaces."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from tariffs.engine.checks import Document


def replaced_fee(document: Document, adjustment: Document) -> Document:
    """The fee that a grid of whole prices stands in for, or nothing."""
    named = adjustment.get("charges", ())[:1] if adjustment.get("effect") == "full_price" else ()
    return next((fee for fee in document.get("charges", ()) if fee["key"] in named), {})


def replaced_price(document: Document, adjustment: Document) -> Decimal | None:
    price = replaced_fee(document, adjustment).get("price")
    return None if price is None else Decimal(price)


def grids_with_prices(old: Document, new: Document) -> Iterator[tuple[Document, Decimal, Decimal]]:
    """Each charge of `new` with such a grid, and its fee's price before and after."""
    for charge in new.get("charges", ()):
        before, after = replaced_price(old, charge), replaced_price(new, charge)
        if before is not None and after is not None and charge.get("grid"):
            yield charge, before, after


def keeps_its_unit(old: Document, new: Document, adjustment: Document) -> bool:
    """True if the grid's fee is charged on the same reading, in the same unit, in both."""
    fees = [replaced_fee(one, adjustment) for one in (old, new)]
    return len({(fee.get("unit", "MWh"), fee.get("quantity")) for fee in fees}) == 1


def grid_prices(grid: Document) -> list[list[str]]:
    return [grid["columns"]] if grid.get("inside_out") else [row["cells"] for row in grid["rows"]]


def change_grid(grid: Document, change: Callable[[Decimal], Decimal]) -> None:
    for row in grid_prices(grid):
        row[:] = [format(change(Decimal(price)), "f") for price in row]
    if grid.get("inside_out"):
        grid.pop("column_labels", None)
