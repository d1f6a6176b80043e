"""Prices a cap."""

from collections.abc import Mapping

from tariffs.engine.bill import CapLine, Line
from tariffs.engine.money import HUNDRED, NO_MONEY, cents
from tariffs.engine.schema import Cap


def price_cap(cap: Cap, lines: Mapping[str, Line]) -> CapLine:
    held, other = (
        sum((lines[key].amount for key in keys if key in lines), NO_MONEY)
        for keys in (cap.charges, cap.of)
    )
    ceilings = [
        cap.max_amount,
        None if cap.max_percent is None else other * cap.max_percent / HUNDRED,
    ]
    floors = [
        cap.min_amount,
        None if cap.min_percent is None else other * cap.min_percent / HUNDRED,
    ]
    result = min([held, *(cents(limit) for limit in ceilings if limit is not None)])
    result = max([result, *(cents(limit) for limit in floors if limit is not None)])
    return CapLine(cap, result - held, held, other, None if result == held else result)
