"""Compares a sheet with what its utility printed. A mismatch blocks publishing."""

from collections.abc import Iterator
from decimal import Decimal

from tariffs.engine.analysis.examples import check_example, figure_label
from tariffs.engine.checks import Fault
from tariffs.engine.explain.price_list import ListedPrice, other_price, prices_of
from tariffs.engine.tariff import Tariff
from tariffs.language import Message


def mismatches(tariff: Tariff) -> list[Fault]:
    """Printed figures that the sheet does not give and no erratum explains."""
    return [*_misprinted_prices(tariff), *_failed_examples(tariff)]


def misprints(tariff: Tariff) -> Iterator[tuple[ListedPrice, Decimal]]:
    """Each price whose printed figure disagrees with it, unexplained, and what that should be."""
    sheet = tariff.sheet
    prices = [p for at, charge in enumerate(sheet.charges) for p in prices_of(tariff, at, charge)]
    prices += filter(None, (other_price(at, other) for at, other in enumerate(sheet.other_prices)))
    for price in prices:
        if (right := price.should_print(sheet)) is not None and not price.erratum:
            yield price, right


def _misprinted_prices(tariff: Tariff) -> Iterator[Fault]:
    sheet = tariff.sheet
    for price, right in misprints(tariff):
        text = Message(
            "{price} is {right} {vat}, but the printed figure is {printed}. "
            "Correct one of them, or record an erratum.",
            price=price.price,
            right=right,
            vat=Message("without VAT") if sheet.prices_include_vat else Message("with VAT"),
            printed=price.printed,
        )
        yield Fault((*price.place, "printed"), text)


def _failed_examples(tariff: Tariff) -> Iterator[Fault]:
    for index, example in enumerate(tariff.sheet.examples):
        checked = check_example(tariff, example)
        for key, causes in checked.error.errors.items() if checked.error else ():
            yield from (Fault(("examples", index, "readings", key), cause) for cause in causes)
        for number, result in enumerate(checked.figures):
            if not result.matches and not result.figure.erratum:
                text = Message(
                    "{label}: the sheet gives {right}, but the printed figure is {printed}. "
                    "Correct one of them, or record an erratum.",
                    label=figure_label(tariff.sheet, result.figure),
                    right=Message("no such figure") if result.computed is None else result.computed,
                    printed=result.figure.printed,
                )
                yield Fault(("examples", index, "figures", number, "printed"), text)
