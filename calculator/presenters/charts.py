"""Geometry for the charts. Floats here are pixels, never money."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from math import ceil, floor, log10
from typing import Any, NamedTuple

from tariffs.engine import Bill, Tariff
from tariffs.engine.analysis.savings import cost_curve
from tariffs.engine.bill import AdjustmentLine
from tariffs.engine.explain.labels import vat_form, with_unit
from tariffs.engine.money import from_mwh
from tariffs.engine.schema import Fee
from tariffs.engine.tariff import cached_on_tariff
from tariffs.intake.meter import MonthUse
from tariffs.language import Language, Message

# The plot's edges within a 360 × 220 drawing.
LEFT, RIGHT, TOP, BOTTOM = 62, 346, 26, 178
_MOST_INITIALS = 18


class _Bar(NamedTuple):
    size: Decimal
    title: str
    is_striped: bool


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
    bars = [
        _Bar(
            month.price,
            f"{language.month(number)}: {language.money(month.price)}",
            month.forecast or fee.status == "forecast",
        )
        for number, month in enumerate(fee.monthly_prices, 1)
    ]
    unit = language.symbol + (f"/{fee.unit}" if fee.quantity == "energy" else "")
    title = Message("{charge}: the price in each month", charge=fee.label)
    return _bar_chart(fee.key, bars, unit, language) | {"title": language.say(title)}


def _bar_chart(key: str, bars: list[_Bar], unit: str, language: Language) -> dict[str, Any]:
    sizes = [float(bar.size) for bar in bars]
    levels = _ticks(min(0, *sizes), max(0, *sizes), 4)
    y = _scale(float(levels[0]), float(levels[-1]), BOTTOM, TOP)
    width, zero = (RIGHT - LEFT) / len(bars), y(Decimal(0))
    return _levels(levels, unit, language) | {
        "key": key,
        "summary": "; ".join(bar.title for bar in bars),
        "width": round(width * 0.76, 1),
        "bars": [
            {
                "x": round(LEFT + width * (index + 0.12)),
                "y": min(zero, y(bar.size)),
                "height": abs(zero - y(bar.size)),
                "initial": bar.title[0].upper() if len(bars) <= _MOST_INITIALS else "",
                "title": bar.title,
                "is_striped": bar.is_striped,
            }
            for index, bar in enumerate(bars)
        ],
        "has_stripes": any(bar.is_striped for bar in bars),
    }


def use_chart(months: Sequence[MonthUse], unit: str, language: Language) -> dict[str, Any] | None:
    """The months that were read from a meter file, with the doubtful ones striped."""
    if len(months) < 2:
        return None
    bars = []
    for month in months:
        use = from_mwh(month.energy, unit)
        name = f"{language.month(month.first_day.month)} {month.first_day.year}"
        title = f"{name}: {language.say(with_unit(use, unit, 0 if unit == 'kWh' else 2))}"
        if month.doubtful:
            title = language.say(Message("{month} (doubtful)", month=title))
        bars.append(_Bar(use, title, month.doubtful))
    return _bar_chart("_use", bars, unit, language)
