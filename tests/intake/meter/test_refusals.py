"""A sound file is read without alarm, and a refusal names the real cause."""

from datetime import timedelta
from decimal import Decimal
from itertools import accumulate

import pytest

from tariffs.language import Problem
from tests.intake.files import days, read, use_on
from tests.intake.meter.house import (
    FIRSTS,
    USES,
    assert_the_houses_year,
    by_month,
    by_reading,
    utc,
)

NAMED = [f"{first:%B};{use}" for first, use in zip(FIRSTS, USES, strict=False)]
ANNOTATIONS = "#group,false,true,false,false\n#datatype,string,long,dateTime:RFC3339,double\n"


@pytest.mark.parametrize(
    "lines",
    [
        ["År;Måned;Forbrug (kWh)", f"2025;{NAMED[0]}", *(f";{row}" for row in NAMED[1:])],
        ["År;Måned;Forbrug (kWh)", f"2025.0;{NAMED[0]}", *(f";{row}" for row in NAMED[1:])],
        ["Måned;Forbrug (kWh)", "2025;17817", *NAMED],
        ["Måned;Forbrug (kWh)", "January 2025;2618", *NAMED[1:]],
        by_reading('"Time","Heat kWh"', "{at:.0f}000,{count}"),
        by_reading("ts,heat_kwh", "{at:.0f}000000000,{count}"),
        by_reading(ANNOTATIONS + ",result,table,_time,heat_kwh", ",,0,{day}T00:00:00Z,{count}"),
        by_reading("timestamp;total_energy_kwh;total_energy_tariff1_kwh", "{day};{count};0"),
        by_reading("Date;Heat kWh;Set date", "{day};{count};2024-12-31"),
    ],
)
def test_a_sound_file_is_read(lines):
    assert_the_houses_year(lines)


def test_a_months_sum_can_stand_on_its_first_day_among_empty_days():
    cells = [str(USES[day.month - 1]) if day.day == 1 else "" for day in days()]
    times = ",".join(utc(day).isoformat() for day in days())
    sums = "sensor.heat_energy,gas_consumption,kWh," + ",".join(cells)
    assert_the_houses_year([f"entity_id,type,unit,{times}", sums])


@pytest.mark.parametrize(
    "name", ["Q{} 2025", "{}. kvartal 2025", "2025-Q{}", "Kv {} 2025", "Q{}/25"]
)
def test_quarters_are_read_by_name(name):
    rows = (f"{name.format(n + 1)};{sum(USES[3 * n : 3 * n + 3])}" for n in range(4))
    result = read(["Periode;Energi (kWh)", *rows])
    assert (result.readings["energy"], result.warnings) == (Decimal("17.817"), [])


@pytest.mark.parametrize(
    ("unit", "per_kwh"), [("GJ", Decimal("0.0036")), ("MWh", Decimal("0.001"))]
)
def test_a_register_that_counts_in_big_steps_is_no_alarm(unit, per_kwh):
    counts = [count * per_kwh for count in accumulate(map(use_on, days()), initial=41200)]
    step = Decimal(1) if unit == "GJ" else Decimal("0.1")
    rows = (f"{FIRSTS[0] + timedelta(n)};{count // step * step}" for n, count in enumerate(counts))
    result = read([f"Dato;Målerstand ({unit})", *rows])
    assert abs(result.readings["energy"] * 1000 - sum(map(use_on, days()))) < step / per_kwh
    assert result.warnings == []


def test_monthly_rows_can_be_followed_by_daily_ones():
    rows = by_month("Dato;Energi (kWh)", "{first};{use}")[:5]
    for day in days("2025-05-01"):
        length = (FIRSTS[day.month] - FIRSTS[day.month - 1]).days
        rows.append(f"{day};{USES[day.month - 1] / length + (day.day == 3) - (day.day == 9):.4f}")
    assert_the_houses_year(rows)


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (by_month("Måned;Effekt (kW)", "{month};3"), r"“Effekt \(kW\)” is power"),
        (by_month("Måned;Varme (Gcal)", "{month};3"), "The heat is in Gcal"),
        (by_month("Måned;Vand (m³)", "{month};{water}"), "No column has figures for the heat"),
        (by_month("Date;Heat (kWh)", "1970-{first:%m-%d};{use}"), "before 1980"),
        (by_month("År;Uge;Varme (kWh)", "2025;{first:%V};{use}"), "week numbers"),
        (by_month("Period;Heat (kWh)", "2025-W{first:%V};{use}"), "week numbers"),
        (by_reading("Time,Heat kWh", "{at:.5E},{count}"), "No column has dates.*1.73569E"),
    ],
)
def test_what_stays_unread_is_named(lines, cause):
    with pytest.raises(Problem, match=cause):
        read(lines)
