"""Geometry for the two charts. Floats here are pixels, never money."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from math import ceil, floor, log10
from typing import Any

from tariffs.cache import cached_on_tariff
from tariffs.engine import Bill, Tariff
from tariffs.engine.analysis.savings import cost_curve
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain.labels import vat_form
from tariffs.engine.schema import Fee
from tariffs.language import Language, Message

# The plot's edges within a 360 × 220 drawing.
LEFT, RIGHT, TOP, BOTTOM = 62, 346, 26, 178


def _ticks(low: float, high: float, count: int) -> list[Decimal]:
    """Round figures that span the range in about so many steps."""
    rough = max(high - low, 0.0001) / count
    power = Decimal(10) ** floor(log10(rough))
    step = next(power * size for size in (1, 2, 5, 10) if power * size >= rough)
    return [step * at for at in range(floor(low / float(step)), ceil(high / float(step)) + 1)]


def _scale(low: float, high: float, start: int, end: int) -> Callable[[Decimal], int]:
    slope = (end - start) / ((high - low) or 1)
    return lambda value: round(start + (float(value) - low) * slope)


def cost_chart(bill: Bill, line: AdjustmentLine, language: Language) -> dict[str, Any] | None:
    points = cost_curve(bill, line)
    totals = [float(total) for _measure, total in points]
    if not line.position or len(points) < 2 or min(totals) == max(totals):
        return None
    first, last = points[0][0], points[-1][0]
    levels = _ticks(min(totals), max(totals), 4)
    x = _scale(float(first), float(last), LEFT, RIGHT)
    y = _scale(float(levels[0]), float(levels[-1]), BOTTOM, TOP)
    low, high, _reference = line.position.limits
    zone = None
    if low is not None or high is not None:
        start, end = x(max(first, low or first)), x(last if high is None else min(last, high))
        zone = {"x": start, "width": max(2, end - start)} if start <= end else None
    here_x, here_y = x(line.position.measure), y(bill.totals.total)
    measure = bill.values.tariff.describe(line.charge.measure)
    summary = Message(
        "With VAT, the year costs {first} at {start} {unit} and {last} at {end} {unit}.",
        first=language.money(points[0][1]),
        last=language.money(points[-1][1]),
        start=round(first),
        end=round(last),
        unit=measure.unit,
    )
    marks = [tick for tick in _ticks(float(first), float(last), 6) if first <= tick <= last]
    # The label goes on the side of the dot where the line is lower.
    leftward = here_x > LEFT + 90 and (not line.charge.higher_is_better or here_x > RIGHT - 90)
    return _levels(levels, language.symbol, language) | {
        "summary": language.say(summary),
        "marks": [(x(mark), language.number(mark)) for mark in marks],
        "axis": f"{language.text(measure.label)} ({measure.unit})",
        "line": " ".join(f"{x(at)},{y(total)}" for at, total in points),
        "zone": zone,
        "here": f"{here_x} {here_y}",
        "anchor": "end" if leftward else "start",
    }


def _levels(levels: Sequence[Decimal], unit: str, language: Language) -> dict[str, Any]:
    y = _scale(float(levels[0]), float(levels[-1]), BOTTOM, TOP)
    return {"unit": unit, "levels": [(y(level), language.number(level)) for level in levels]}


def present_month_charts(bill: Bill, language: Language) -> list[dict[str, Any]]:
    charts = month_charts(bill.values.tariff, language)
    return [charts[line.charge.key] for line in bill.lines if line.charge.key in charts]


@cached_on_tariff
def month_charts(tariff: Tariff, language: Language) -> dict[str, dict[str, Any]]:
    """A bar chart for each fee that has a price per month, by the fee's key."""
    return {
        fee.key: _month_chart(fee, language) | {"vat": language.say(vat_form(tariff.sheet))}
        for fee in tariff.sheet.charges
        if isinstance(fee, Fee) and fee.monthly_prices
    }


def _month_chart(fee: Fee, language: Language) -> dict[str, Any]:
    prices = [float(month.price) for month in fee.monthly_prices]
    levels = _ticks(min(0, *prices), max(0, *prices), 4)
    y = _scale(float(levels[0]), float(levels[-1]), BOTTOM, TOP)
    width, zero = (RIGHT - LEFT) / 12, y(Decimal(0))
    bars = [
        {
            "x": round(LEFT + width * index + 3),
            "y": min(zero, y(month.price)),
            "height": abs(zero - y(month.price)),
            "initial": language.month(index + 1)[0].upper(),
            "title": f"{language.month(index + 1)}: {language.money(month.price)}",
            "forecast": month.forecast or fee.status == "forecast",
        }
        for index, month in enumerate(fee.monthly_prices)
    ]
    unit = language.symbol + (f"/{fee.unit}" if fee.quantity == "energy" else "")
    return _levels(levels, unit, language) | {
        "key": fee.key,
        "title": language.say(Message("{charge}: the price in each month", charge=fee.label)),
        "summary": "; ".join(str(bar["title"]) for bar in bars),
        "bars": bars,
        "has_forecast": any(bar["forecast"] for bar in bars),
    }
