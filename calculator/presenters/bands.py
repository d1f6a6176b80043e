"""A fee's tiers or bands, with the householder's row lit."""

from itertools import groupby
from typing import NamedTuple

from tariffs.engine import Bill, Tariff
from tariffs.engine.bill import FeeLine
from tariffs.engine.explain.labels import vat_form
from tariffs.engine.explain.price_list import prices_of
from tariffs.engine.tariff import cached_on_tariff
from tariffs.language import Language, Message


class BandTable(NamedTuple):
    """Each row is a range and its price."""

    title: str
    how: str
    rows: list[tuple[str, str]]
    lit: frozenset[int | None] = frozenset()

    @property
    def nearest(self) -> range:
        """The three rows around the last one that is lit."""
        last = max((row for row in self.lit if row is not None), default=0)
        first = max(0, min(last - 1, len(self.rows) - 3))
        return range(first, first + 3)


def present_bands(bill: Bill, language: Language) -> list[BandTable]:
    return [
        _table(bill.values.tariff, line.charge.key, language)._replace(
            lit=frozenset(working.row for working in line.workings)
        )
        for line in bill.lines
        if isinstance(line, FeeLine) and len(line.charge.tiers or line.charge.bands) > 1
    ]


@cached_on_tariff
def _table(tariff: Tariff, key: str, language: Language) -> BandTable:
    index, fee = next(pair for pair in enumerate(tariff.sheet.charges) if pair[1].key == key)
    assert fee.kind == "fee"
    stepped = [price for price in prices_of(tariff, index, fee) if price.row is not None]
    factors = [language.number(fee.factor)] if fee.factor else []
    if follows := fee.follows:
        name = language.text(tariff.describe(follows.reading).label)
        factors.append(f"{name} ÷ {language.number(follows.base)}" if follows.base else name)
    rows = []
    for _row, group in groupby(stepped, key=lambda price: price.row):
        prices = list(group)
        text = " + ".join(f"{language.money(p.price)} {language.text(p.per)}" for p in prices)
        if factors:
            text = " × ".join([*factors, f"({text})" if prices[1:] else text])
        rows.append((language.text(prices[0].detail), text))
    how = (
        Message("Each price applies only within its own step")
        if fee.tiers
        else Message("The price of your band applies to all of it")
    )
    vat = Message("VAT-free") if fee.vat_free else vat_form(tariff.sheet)
    return BandTable(f"{language.text(fee.label)}, {language.say(vat)}", language.say(how), rows)
