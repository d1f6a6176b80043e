from datetime import date
from decimal import Decimal

import pytest

from tariffs.intake.meter import read_meter_period
from tariffs.language import Problem
from tests.intake.buildings import YEAR, by_month, counts, heated, stalled, table
from tests.intake.files import ZONE, days, read, said, text_file
from tests.sheets import tariff_of

USES = heated(when=days("2021-01-01"))


def period(lines, first, last, sheet="price-grid/2026"):
    first, last = date.fromisoformat(first), date.fromisoformat(last)
    file = text_file(lines)
    return read_meter_period(file, tariff_of(sheet), time_zone=ZONE, first=first, last=last)


@pytest.mark.parametrize("figures", [USES, counts(USES)], ids=["use", "register"])
@pytest.mark.parametrize(
    ("first", "last"),
    [("2025-02-10", "2025-04-20"), ("2025-03-30", "2025-03-30"), ("2021-01-15", "2024-01-14")],
)
def test_a_period_has_the_use_of_its_own_days(figures, first, last):
    result = period(table(figures), first, last)
    own = {day: USES[day] for day in days(first, last)}
    assert result.readings["energy"] * 1000 == sum(own.values())
    assert [result.readings[f"energy_{month:02}"] * 1000 for month in range(1, 13)] == [
        sum(use for day, use in own.items() if day.month == month) for month in range(1, 13)
    ]
    assert {month.first_day: month.energy * 1000 for month in result.months} == by_month(own)
    assert not result.warnings


def test_a_short_file_will_do_and_the_temperatures_are_the_periods_own():
    rows = {day: f"50;2;70;{30 if day.day <= 10 else 50}" for day in YEAR[:31]}
    lines = table(rows, "Dato;Forbrug kWh;Volumen m3;Fremløb;Retur")
    readings = period(lines, "2025-01-06", "2025-01-25").readings
    assert (readings["energy"], readings["volume"], readings["return_temp"]) == (1, 40, 45)


def test_a_whole_year_as_a_period_gives_the_years_readings():
    lines = table({day: f"{use};{35 + day.month}" for day, use in USES.items()}, "Dag;kWh;Retur")
    for sheet in ("optimal-varme/2026", "goteborg/2024"):
        assert (
            period(lines, "2025-01-01", "2025-12-31", sheet).readings == read(lines, sheet).readings
        )


def test_a_period_that_starts_between_readings_is_estimated():
    result = period(table(dict.fromkeys(by_month(USES), 3100)), "2025-01-22", "2025-02-28")
    assert result.readings["energy"] == Decimal("4.1")
    assert "estimated" in said(result.warnings)


def test_a_stall_over_the_periods_end_is_shared_out():
    uses = stalled(dict.fromkeys(YEAR, 100), 28, 5)
    result = period(table(uses), "2025-01-01", "2025-01-31")
    assert result.readings["energy"] == Decimal("3.1")
    assert "caught up" in said(result.warnings)


@pytest.mark.parametrize(
    ("first", "last", "cause"),
    [
        ("2025-12-01", "2026-01-10", "not the whole period"),
        ("2020-12-01", "2021-01-10", "not the whole period"),
        ("2025-02-01", "2025-01-01", "before the first"),
    ],
)
def test_a_period_that_the_file_cannot_give_is_refused(first, last, cause):
    with pytest.raises(Problem, match=cause):
        period(table(USES), first, last)
