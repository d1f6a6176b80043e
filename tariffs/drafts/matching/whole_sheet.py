"""Asks whether the document is for the sheet's year and VAT rate at all."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from tariffs.drafts.matching.questions import with_line
from tariffs.drafts.matching.search import Search
from tariffs.engine import Fault
from tariffs.engine.money import HUNDRED, cents, trimmed, with_vat
from tariffs.engine.schema import TariffSheet
from tariffs.intake.price_units import vat_stated
from tariffs.language import Message

# The second figure is that of a heat year, as in 2025/26.
_YEAR = re.compile(r"(?<![0-9])20([1-9][0-9])(?:[/–-]([1-9][0-9]))?(?![0-9])")
_LOWEST_VAT, _HIGHEST_VAT = 5, 30


def about_the_whole(sheet: TariffSheet, search: Search, prices: set[int]) -> Iterator[Fault]:
    """`prices` are the positions at which the sheet's prices stand."""
    text = "\n".join(search.lines)
    years = [2000 + int(year) for found in _YEAR.findall(text) for year in found if year]
    if years and sheet.valid_from and max(years) < sheet.valid_from.year:
        question = Message(
            "The document names no year after {year}, but this sheet starts on {day}. Is it an "
            "earlier price list?",
            year=max(years),
            day=sheet.valid_from,
        )
        yield Fault(("valid_from",), question)
    if len(set(vat_stated(text.lower()))) == 2:
        yield from _about_vat(sheet, search, prices)


def _about_vat(sheet: TariffSheet, search: Search, prices: set[int]) -> Iterator[Fault]:
    """Work the rate out from the prices that stand in both columns."""
    rates = {}
    for pair in (pair for line in search.on_line.values() for pair in pairwise(line)):
        net, gross = sorted(search.figures[at].value for at in pair)
        if net and not prices.isdisjoint(pair):
            rate = trimmed((gross - net) * HUNDRED / net, 1)
            if _LOWEST_VAT <= rate <= _HIGHEST_VAT and cents(with_vat(net, rate)) == gross:
                rates[pair[0]] = rate
    if rates and sheet.vat_percent not in rates.values():
        rate, count = Counter(rates.values()).most_common(1)[0]
        if count > 1:
            question = Message(
                "The sheet's VAT is {vat} %, but the document's two columns are {rate} % apart.",
                vat=sheet.vat_percent,
                rate=rate,
            )
            position = next(at for at in rates if rates[at] == rate)
            yield Fault(("vat_percent",), with_line(search, question, position))
