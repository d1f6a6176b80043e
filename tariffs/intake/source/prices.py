"""Works out what a document's bare figures are per, and whether they include VAT.

The words right after a figure count most, then those on its line, and then the rest of the text.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import combinations
from typing import NamedTuple

from tariffs.engine.money import CENT, EXACT, PER_MWH, cents, with_vat
from tariffs.intake.price_units import PriceUnit, price_units_in, quantities_in, vat_stated
from tariffs.intake.source.figures import MONEY, Figure

# Finnish lists mark prices that include VAT by giving its rate in brackets.
_RATE_IN_BRACKETS = re.compile(r"\((?:(?:moms|alv|vat) [1-9][0-9,.]* ?%|[1-9][0-9,.]* ?% moms)\)")
_NO_VAT = re.compile(r"\(moms 0 ?%\)")
# A longer line is a grid's row, and has no column for VAT.
_LONGEST_PRICED_LINE = 12
_LONGEST_SENTENCE = 120


class PriceContext(NamedTuple):
    """What a figure may be if it is a price. An empty set rules nothing out."""

    energy_units: frozenset[str]
    # What its own words, or its short line, say that it is per.
    per: frozenset[str]
    # The shares of the currency that it may be in: whole, hundredths or either.
    scales: frozenset[Decimal]
    period: str
    with_vat: bool | None
    # The same price stands beside it in the other VAT column.
    is_paired: bool


def price_contexts(
    text: str, figures: list[Figure], vat_percent: Decimal, net_prices: Collection[Decimal]
) -> list[PriceContext]:
    """Give each figure's context. `net_prices` are the sheet's, to the cent."""
    lines = [" ".join(line.split()) for line in text.lower().split("\n")]
    on_line = {number: price_units_in(lines[number - 1]) for number in {f.line for f in figures}}
    whole = " ".join(lines)
    anywhere = [*price_units_in(whole), *(PriceUnit(per=unit) for unit in quantities_in(whole))]
    energy_anywhere = _energy_units(anywhere)
    scales_anywhere = _scales(anywhere) | {Decimal(1)}
    forms = set(_vat_forms(whole))
    # Two prices may be the VAT apart by chance, as 8 and 10 are.
    apart = set(net_prices) if len(forms) < 2 else set()
    if forms == {True}:
        apart = {cents(with_vat(price, vat_percent)) for price in apart}
    paired = _paired_forms(figures, vat_percent, apart) if forms else {}
    stated = _stated_forms(lines, figures, paired)
    if len(forms) == 2 and not paired:
        stated = _forms_by_twins(figures, vat_percent) | stated
    contexts = []
    for index, figure in enumerate(figures):
        own, line = [figure.price], on_line[figure.line]
        is_short = len(lines[figure.line - 1]) <= _LONGEST_SENTENCE
        periods = {unit.period for unit in line if unit.period}
        contexts.append(
            PriceContext(
                _energy_units(own) or _energy_units(line) or energy_anywhere,
                _quantities(own) or _quantities(line if is_short else []),
                _scales(own) or _scales(line) or scales_anywhere,
                figure.price.period or (periods.pop() if len(periods) == 1 else ""),
                paired.get(index, stated.get(index)),
                index in paired,
            )
        )
    return contexts


def _energy_units(units: list[PriceUnit]) -> frozenset[str]:
    return frozenset(unit.per for unit in units if unit.per in PER_MWH)


def _quantities(units: list[PriceUnit]) -> frozenset[str]:
    return frozenset(unit.per for unit in units) - {"", "each"}


def _scales(units: list[PriceUnit]) -> frozenset[Decimal]:
    return frozenset(CENT if unit.is_hundredths else Decimal(1) for unit in units if unit.money)


def _vat_forms(text: str) -> list[bool]:
    stated = vat_stated(text) + [False] * len(_NO_VAT.findall(text))
    return stated or [True] * len(_RATE_IN_BRACKETS.findall(text))


def _may_be_prices(figures: list[Figure]) -> Iterator[tuple[int, Figure]]:
    return ((n, one) for n, one in enumerate(figures) if one.value and one.unit in ("", MONEY))


def _is_with_vat(gross: Figure, net: Figure, vat_percent: Decimal) -> bool:
    # Either may have been rounded from the other.
    slack = min(Decimal(1).scaleb(-gross.places), gross.value / 200)
    return gross.value > net.value and abs(with_vat(net.value, vat_percent) - gross.value) <= slack


def _paired_forms(
    figures: list[Figure], vat_percent: Decimal, apart: Collection[Decimal]
) -> dict[int, bool]:
    """Pair a line's figures that differ by the VAT, unless both are prices that stand `apart`."""
    lines = defaultdict(list)
    for index, figure in _may_be_prices(figures):
        # Whole numbers under 100, such as 40 and 50, are more likely temperatures or limits.
        if figure.unit or figure.places or figure.value >= 100:
            lines[figure.line].append(index)
    forms: dict[int, bool] = {}
    for indexes in (line for line in lines.values() if len(line) <= _LONGEST_PRICED_LINE):
        for pair in sorted(combinations(indexes, 2), key=lambda pair: pair[1] - pair[0]):
            net, gross = sorted(pair, key=lambda index: figures[index].value)
            is_free = forms.keys().isdisjoint(pair)
            are_both_prices = all(figures[index].value in apart for index in pair)
            is_pair = _is_with_vat(figures[gross], figures[net], vat_percent)
            if is_free and is_pair and not are_both_prices:
                forms |= {net: False, gross: True}
    return forms


def _stated_forms(
    lines: list[str], figures: list[Figure], paired: Collection[int]
) -> dict[int, bool]:
    """Take the form from a figure's own words, its line, or a remark that holds for all."""
    # In a paragraph, or beside a price that has its own form, the words are not about every figure.
    mixed = {
        figure.line
        for index, figure in enumerate(figures)
        if index in paired or figure.price.with_vat is not None
    }
    stated = {
        number: set(_vat_forms(line))
        for number, line in enumerate(lines, 1)
        if number not in mixed and len(line) <= _LONGEST_SENTENCE
    }
    priced = {figure.line for _index, figure in _may_be_prices(figures)}
    # A heading's "Excl." and "VAT" may stand on two lines.
    remarks = " ".join(line for number, line in enumerate(lines, 1) if number not in priced)
    general = set() if paired else set(_vat_forms(remarks))
    found = {}
    for index, figure in enumerate(figures):
        own = {figure.price.with_vat} - {None}
        forms = own or stated.get(figure.line) or general
        if len(forms) == 1:
            found[index] = True in forms
    return found


def _forms_by_twins(figures: list[Figure], vat_percent: Decimal) -> dict[int, bool]:
    """Tell the forms apart in a document that lists its prices twice, once in each."""
    prices = dict(_may_be_prices(figures))
    values = {figure.value for figure in prices.values()}
    gross = {
        value: values
        & {with_vat(value, vat_percent).quantize(CENT**n, context=EXACT) for n in (1, 2)}
        for value in values
    }
    grosses = set().union(*gross.values())
    return {
        index: figure.value in grosses
        for index, figure in prices.items()
        if bool(gross[figure.value]) != (figure.value in grosses)
    }
