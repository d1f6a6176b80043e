"""One house's year, from which the tests write files in many layouts."""

from datetime import UTC, date, datetime
from itertools import accumulate
from zoneinfo import ZoneInfo

from tests.intake.files import read

USES = [2618, 2953, 2226, 1432, 872, 422, 369, 262, 693, 1349, 1929, 2692]
SUPPLY = [72, 73, 71, 68, 66, 65, 64, 64, 66, 68, 70, 72]
RETURN = [39, 38, 40, 41, 42, 45, 46, 46, 43, 41, 40, 39]
FIRSTS = [*(date(2025, month, 1) for month in range(1, 13)), date(2026, 1, 1)]
COUNTS = list(accumulate(USES, initial=41200))


def utc(day, zone="Europe/Copenhagen"):
    return datetime(day.year, day.month, day.day, tzinfo=ZoneInfo(zone)).astimezone(UTC)


def by_month(header, row):
    """Twelve rows, each in the format `row`."""
    rows = [header]
    for n, (use, supply, back) in enumerate(zip(USES, SUPPLY, RETURN, strict=True)):
        days = (FIRSTS[n + 1] - FIRSTS[n]).days
        values = {"month": f"{FIRSTS[n]:%Y-%m}", "first": FIRSTS[n], "next": FIRSTS[n + 1]}
        values |= {"use": use, "daily": f"{use / days:.4f}", "so_far": sum(USES[: n + 1])}
        values |= {"opening": COUNTS[n], "closing": COUNTS[n + 1], "end": utc(FIRSTS[n + 1])}
        values |= {"supply": supply, "back": back, "cooling": supply - back}
        values |= {"water": round(use * 0.86 / (supply - back))}
        rows.append(row.format(**values))
    return rows


def by_reading(header, row):
    """Thirteen readings on the first of the month, each with the use since the one before."""
    uses = ["", *USES]
    return [header] + [
        row.format(day=day, count=count, use=use, daily=use and use // 30, at=utc(day).timestamp())
        for day, count, use in zip(FIRSTS, COUNTS, uses, strict=True)
    ]


def assert_the_houses_year(lines, **options):
    result = read(lines, **options)
    months = [round(result.readings[f"energy_{month:02}"] * 1000) for month in range(1, 13)]
    assert (months, result.first_day) == (USES, FIRSTS[0])
    assert result.warnings == []
    return result
