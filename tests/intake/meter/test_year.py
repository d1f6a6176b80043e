from datetime import date
from decimal import Decimal

import pytest

from tariffs.engine import quote
from tariffs.language import Problem
from tests.intake.files import days, read, said
from tests.sheets import tariff_of

LONG = days("2022-06-15", "2026-07-20")
PEAKS = {"2023-02-01": 9600, "2024-01-10": 2400, "2025-05-05": 4800, "2026-01-07": 1200}
PEAKS |= {"2026-01-08": 960, "2025-12-24": 720}


def daily(chosen=LONG):
    return [
        "Day;Heat kWh;Return °C",
        *(f"{d};{PEAKS.get(str(d), 240)};{d.year - 1985 if d.month != 7 else 60}" for d in chosen),
    ]


def test_the_year_is_the_last_twelve_whole_months_of_the_file():
    result = read(daily())
    assert (result.first_day, result.last_day) == (date(2025, 7, 1), date(2026, 6, 30))


@pytest.mark.parametrize("on", [date(2025, 1, 1), date(2025, 1, 31)])
def test_the_year_can_end_before_a_given_day(on):
    result = read(daily(), on=on)
    assert (result.first_day, result.last_day) == (date(2024, 1, 1), date(2024, 12, 31))
    assert result.readings["energy"] == Decimal("90")


def test_a_file_that_ends_long_before_the_given_day_says_so():
    assert "ends on 20 July 2026" in said(read(daily(), on=date(2027, 1, 1)).warnings)


@pytest.mark.parametrize(
    ("chosen", "on"),
    [
        (days("2025-01-01", "2025-12-30"), None),
        (days("2025-01-15", "2026-01-15"), None),
        (days(), date(2025, 12, 31)),
        ([day for day in days() if day.month != 5], None),
    ],
)
def test_less_than_twelve_whole_months_is_refused(chosen, on):
    with pytest.raises(Problem, match="twelve whole months"):
        read(daily(chosen), on=on)


def test_a_gap_is_listed_and_warned_of():
    result = read(daily([day for day in days() if not (day.month == 2 and 10 <= day.day <= 12)]))
    assert [gap[:3] for gap in result.gaps] == [(date(2025, 2, 10), date(2025, 2, 12), 72)]
    assert "72 h from 10 February 2025 to 12 February 2025" in said(result.warnings)


def test_many_gaps_give_few_warnings():
    result = read(daily([day for day in LONG if day.day != 15]))
    assert (len(result.gaps), len(result.warnings)) == (12, 6)


def test_power_and_return_follow_a_sheet_that_looks_back_three_winters():
    result = read(daily(), "optimal-varme/2026")
    assert result.power_days == [(date(2024, 1, 10), 100)]
    assert result.readings["power"] == 100
    # 92 days at 38 °C, 183 at 39, 182 at 40 and 90 at 41.
    assert result.readings["return_temp"] == Decimal("39.49")
    assert "10 January 2024" in said(result.notes)
    assert not result.warnings


def test_a_look_back_longer_than_the_file_is_warned_of():
    assert "6 of the 18 months" in said(read(daily(days()), "optimal-varme/2026").warnings)


def test_power_can_be_the_mean_of_three_days_and_return_can_go_by_month():
    result = read(daily(), "goteborg/2024")
    assert [day.power for day in result.power_days] == [50, 40, 30]
    assert result.readings["power"] == 40
    assert (result.readings["return_temp_01"], result.readings["return_temp_12"]) == (41, 40)


def test_monthly_rows_give_no_power():
    rows = (f"2025-{month:02};5" for month in range(1, 13))
    result = read(["Month;MWh", *rows], "goteborg/2024")
    assert "power" not in result.readings
    assert "a reading for each day" in said(result.warnings)


def test_temperatures_are_weighted_by_water_and_the_readings_can_be_priced():
    rows = (f"{d};50;{'3000;70;30' if d.month < 7 else '1000;70;50'}" for d in days())
    readings = read(["Dag;kWh;Vatten (liter);Framledning;Retur", *rows]).readings
    assert (readings["volume"], readings["return_temp"]) == (727, Decimal("35.06"))
    assert quote(tariff_of("price-grid/2026"), readings).values.get("energy") == Decimal("18.25")


def test_months_in_gigajoules_add_up_to_the_year():
    readings = read(["Day;GJ", *(f"{day};0,1" for day in days())]).readings
    assert readings.pop("energy") == sum(readings.values()) == Decimal("10.138888889")


def test_quarters_give_the_year_but_no_months():
    rows = (f"2025-{month:02}-01;{4 + month % 2}" for month in (1, 4, 7, 10))
    assert read(["Date;MWh", *rows]).readings == {"energy": 18}


def test_a_day_far_above_the_rest_is_warned_of():
    lines = daily(days())
    lines[41] = "2025-02-10;4294967;40"
    assert "10 February 2025 cannot be real use" in said(read(lines).warnings)


def test_zeros_for_months_still_to_come_are_warned_of():
    rows = (f"{day};{50 + day.day % 2 if day.month < 10 else 0}" for day in days())
    assert "no use for 1 October 2025 – 31 December" in said(read(["Date;kWh", *rows]).warnings)


def test_years_of_hours_give_the_same_year_as_that_year_alone():
    def hourly(first):
        moments = (f"{d} {h:02}:00" for d in days(first) for h in range(24))
        return [
            "Time;kWh",
            *(f"{moment};{int(moment[5:7]) + int(moment[11:13])},5" for moment in moments),
        ]

    assert read(hourly("2023-01-01")).readings == read(hourly("2025-01-01")).readings
