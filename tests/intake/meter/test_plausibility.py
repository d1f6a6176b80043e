from datetime import date
from decimal import Decimal

import pytest

from tariffs.intake.meter import Question
from tariffs.language import Problem
from tests.intake.buildings import YEAR, by_month, counts, heated, stalled, summer_house, table
from tests.intake.files import days, read, said

USES = heated()
MONTHS = by_month(USES)
POWER = "goteborg/2024"
LAYOUTS = {
    "daily use": table,
    "daily readings": lambda uses: table(counts(uses), "Dato;Målerstand (kWh)"),
    "monthly use": lambda uses: table(by_month(uses)),
    "monthly readings": lambda uses: table(counts(by_month(uses)), "Dato;Målerstand (kWh)"),
}
in_every_layout = pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)


def mwh(uses):
    return Decimal(sum(uses.values())) / 1000


def doubtful(result):
    return [month.first_day.month for month in result.months if month.doubtful]


def by_hour(uses):
    return {f"{day} {h:02}:00": (use + h) // 24 for day, use in uses.items() for h in range(24)}


@in_every_layout
@pytest.mark.parametrize(
    ("seed", "kwh", "hot_water"),
    [(1, 4000, 0.6), (2, 9000, 0), (3, 17_000, 0.2), (4, 60_000, 0.1), (5, 1_200_000, 0.35)],
)
def test_a_sound_year_gets_no_warning(layout, seed, kwh, hot_water):
    for when in (YEAR, days("2024-07-01", "2025-06-30")):
        uses = heated(seed, kwh, hot_water, when)
        result = read(layout(uses))
        assert (result.readings["energy"], result.warnings) == (mwh(uses), [])
        assert result.months == [
            (first, Decimal(use) / 1000, False) for first, use in by_month(uses).items()
        ]


@in_every_layout
@pytest.mark.parametrize(
    "uses",
    [
        summer_house(1),
        summer_house(2, frost_guard=2000),
        summer_house(3, standby=1),
        summer_house(6, frost_guard=2000),
        {day: 8 * (day.month == 7) for day in YEAR},
        dict.fromkeys(YEAR, 0),
    ],
)
def test_an_empty_summer_house_gets_no_warning(layout, uses):
    result = read(layout(uses))
    assert (result.readings["energy"], result.warnings) == (mwh(uses), [])


@pytest.mark.parametrize("layout", ["daily use", "daily readings"])
@pytest.mark.parametrize(("first", "length"), [(20, 1), (20, 3), (110, 6), (320, 25)])
def test_a_stall_keeps_its_heat_and_sets_no_power(layout, first, length):
    uses = heated(kwh=200_000)
    result = read(LAYOUTS[layout](stalled(uses, first, length)), POWER)
    affected = YEAR[first : first + length + 1]
    top = sorted(use for day, use in uses.items() if day not in affected)[-3:]
    assert result.readings["energy"] == mwh(uses)
    assert result.readings["power"] == round(Decimal(sum(top)) / 72, 2)
    assert f"caught up: {affected[0]:%-d %B %Y} – {affected[-1]:%-d %B %Y}" in said(result.warnings)
    assert doubtful(result) == sorted({day.month for day in affected})


def test_a_stall_of_some_hours_over_midnight_sets_no_power():
    hours = by_hour(heated(kwh=200_000))
    result = read(table(stalled(hours, 20 * 24 + 6, 20)), POWER)
    assert result.readings["power"] <= read(table(hours), POWER).readings["power"]
    assert "21 January 2025 – 22 January 2025" in said(result.warnings)


def test_a_stall_within_one_day_changes_nothing():
    hours = by_hour(heated(kwh=200_000))
    result = read(table(stalled(hours, 20 * 24 + 6, 12)), POWER)
    assert (result.readings, result.warnings) == (read(table(hours), POWER).readings, [])


def test_a_row_that_holds_the_use_of_missing_rows_is_spread_over_them():
    uses = {day: use for day, use in stalled(USES, 20, 4).items() if use}
    result = read(table(uses))
    assert result.readings["energy"] == mwh(USES)
    assert "caught up" in said(result.warnings)
    assert not result.gaps


@pytest.mark.parametrize("layout", ["daily use", "daily readings"])
@pytest.mark.parametrize(("first", "length"), [(10, 21), (300, 9), (350, 4)])
def test_zeros_in_the_cold_season_are_named(layout, first, length):
    zeros = YEAR[first : first + length]
    result = read(LAYOUTS[layout](USES | dict.fromkeys(zeros, 0)))
    assert f"{zeros[0]:%-d %B %Y} – {zeros[-1]:%-d %B %Y}" in said(result.warnings)
    assert "too low" in said(result.warnings)


def test_an_idle_meters_count_is_not_summed_as_use_unasked():
    lines = table(dict.fromkeys(counts(MONTHS), 38_805))
    with pytest.raises(Question, match="What do the figures"):
        read(lines)
    assert read(lines, kind="register").readings["energy"] == 0


def test_a_summer_holiday_and_a_power_cut_are_not_warned_of():
    assert not read(table(USES | dict.fromkeys([YEAR[40], *YEAR[185:210]], 0))).warnings


@in_every_layout
@pytest.mark.parametrize("month", [5, 11])
def test_zeros_for_days_still_to_come_move_the_year_back(layout, month):
    uses = heated(when=days("2024-01-01"))
    result = read(layout({day: use * (day < date(2025, month, 1)) for day, use in uses.items()}))
    year = {d: use for d, use in uses.items() if date(2024, month, 1) <= d < date(2025, month, 1)}
    assert (result.first_day, result.readings["energy"]) == (date(2024, month, 1), mwh(year))
    assert len(result.warnings) == 1
    assert "still to come" in said(result.warnings)


@pytest.mark.parametrize("code", [999, 65535, "16777,215", 88888, -1, -9999])
@pytest.mark.parametrize("step", [400, 27, 3])
def test_error_codes_in_place_of_use_are_left_out(code, step):
    bad = YEAR[20:-1:step]
    result = read(table(USES | dict.fromkeys(bad, code)), decimal_mark="comma")
    assert result.readings["energy"] == mwh(USES | dict.fromkeys(bad, 0))
    assert len(result.warnings) == 1
    assert "21 January 2025" in said(result.warnings)


@pytest.mark.parametrize("code", [99_999_999, 4_294_967_295, -1])
def test_error_codes_in_place_of_readings_lose_no_heat(code):
    result = read(table(counts(USES) | dict.fromkeys([*YEAR[30:33], YEAR[200]], code)))
    assert result.readings["energy"] == mwh(USES)
    assert "left out: 32, 33, 34, 202" in said(result.notes)


def test_a_count_that_passes_a_codes_digits_is_kept():
    result = read(table(counts(USES, 65535)))
    assert (result.readings["energy"], result.warnings) == (mwh(USES), [])


def test_a_spike_is_counted_but_sets_no_power():
    uses = USES | {YEAR[200]: 1100}
    result = read(table(uses), POWER)
    assert result.readings["energy"] == mwh(uses)
    assert result.readings["power"] == read(table(USES), POWER).readings["power"]
    assert "20 July 2025 is far above" in said(result.warnings)


def test_a_lone_peak_sets_the_power_with_a_warning():
    result = read(table(USES | {YEAR[20]: 480}), POWER)
    assert result.power_days[0] == (YEAR[20], 20)
    assert "counts towards the billing power" in said(result.warnings)


def test_trouble_from_before_the_year_is_not_warned_of():
    earlier = counts(heated(when=days("2023-01-01", "2023-05-31")), 900_000)
    assert not read(table(earlier | counts(heated(when=days("2023-06-02"))))).warnings


def rescaled(figures, since, factor):
    return {day: n * Decimal(factor) if day >= since else n for day, n in figures.items()}


@pytest.mark.parametrize("figures", [USES, MONTHS, counts(USES), counts(MONTHS)])
@pytest.mark.parametrize("factor", ["1000", "0.001", "0.0036"])
@pytest.mark.parametrize("month", [4, 7, 10])
def test_a_unit_that_changes_unsaid_is_refused(figures, factor, month):
    lines = table(rescaled(figures, date(2025, month, 1), factor))
    kind = "register" if len(figures) in (13, 366) else "use"
    with pytest.raises(Problem, match="as if the unit changed"):
        read(lines, decimal_mark="point", kind=kind)


@pytest.mark.parametrize("figures", [USES, MONTHS])
def test_a_change_from_mwh_to_gj_is_warned_of(figures):
    result = read(table(rescaled(figures, date(2025, 7, 1), "3.6")))
    assert "as if the unit changed" in said(result.warnings)
    assert len(doubtful(result)) == 12


@pytest.mark.parametrize("factor", ["1000", "0.001"])
def test_a_year_in_the_wrong_unit_is_warned_of(factor):
    result = read(table(rescaled(MONTHS, YEAR[0], factor)), decimal_mark="point")
    assert "really in kWh?" in said(result.warnings)


def replaced(month, count):
    readings, since = counts(MONTHS), date(2025, month, 1)
    return table({d: n - readings[since] + count if d >= since else n for d, n in readings.items()})


@pytest.mark.parametrize("month", [3, 8, 12])
def test_a_new_meter_between_monthly_readings_is_warned_of(month):
    result = read(replaced(month, 150))
    assert f"replaced before the reading in row {month + 1}" in said(result.warnings)
    assert doubtful(result) == [month - 1]


@pytest.mark.parametrize("month", [2, 6, 8, 12])
def test_a_new_meter_with_a_higher_count_is_warned_of(month):
    result = read(replaced(month, counts(MONTHS)[date(2025, month, 1)] + 5000))
    assert "too high" in said(result.warnings)
    assert doubtful(result) == [month - 1]


def test_a_month_lost_in_a_change_of_meter_is_refused_with_its_cause():
    with pytest.raises(Problem, match="jumps in row 7, as if the meter was replaced"):
        read(replaced(6, 20_000))


@pytest.mark.parametrize("start", [99_000, 90_000, 72_333, 65_000])
def test_a_register_rolls_over_between_monthly_readings(start):
    months = by_month(heated(kwh=40_000))
    result = read(table({day: n % 100_000 for day, n in counts(months, start).items()}))
    assert (result.readings["energy"], result.warnings) == (mwh(months), [])


def temperatures(changed=(), supply=None, back=None):
    rows = {
        day: f"{use};{supply if supply and day in changed else 70 + day.day % 3};"
        f"{back if back and day in changed else 35 + day.day % 4}"
        for day, use in USES.items()
    }
    return table(rows, "Dato;Energi (kWh);Fremløb;Retur")


@pytest.mark.parametrize(
    "fault",
    [{"back": code} for code in (127, 85, 999, -127, "3276,7", "99,9")]
    + [{"supply": code} for code in (127, 255, -1, "99,9")],
)
def test_error_codes_in_place_of_temperatures_are_left_out(fault):
    bad = YEAR[10:40]
    result = read(temperatures(bad, **fault))
    blank = read(temperatures(bad, **dict.fromkeys(fault, "NaN")))
    assert result.readings == blank.readings
    assert "11 January 2025 – 9 February 2025 cannot be real" in said(result.warnings)


def test_a_return_above_the_supply_is_left_out():
    result = read(temperatures(YEAR[10:40], supply=36, back=45))
    assert result.readings == read(temperatures(YEAR[10:40], "-", "-")).readings
    assert "return is hotter than the supply for 11 January" in said(result.warnings)


def test_temperatures_that_are_missing_for_much_of_the_heat_are_warned_of():
    assert "no temperature for 1" in said(read(temperatures(YEAR[10:40], back="0")).warnings)
    assert not read(temperatures(YEAR[10:12], back="0")).warnings


def test_a_month_without_water_still_counts_in_the_mean_return():
    rows = {
        day: f"1000;{'' if day.month == 1 else 25};{36 + 12 * (day.month == 1)}" for day in MONTHS
    }
    assert read(table(rows, "Dato;Forbrug kWh;Volumen m3;Retur")).readings["return_temp"] == 37


def test_still_water_in_an_unheated_house_is_not_warned_of():
    rows = {day: "20;68;40" if day.month == 7 else f"0;{9 + day.day % 5};17" for day in YEAR}
    result = read(table(rows, "Dato;Forbrug (kWh);Fremløb;Retur"))
    assert (result.readings["return_temp"], result.warnings) == (40, [])


def test_swapped_temperatures_are_refused():
    with pytest.raises(Problem, match="swapped"):
        read(["Dato;Energi (kWh);Retur;Fremløb", *temperatures()[1:]])


def test_days_without_e9_do_not_lower_the_mean_return():
    water = {day: use // 4 for day, use in USES.items()}
    e9 = counts({day: 0 if day in YEAR[10:30] else 40 * m3 for day, m3 in water.items()})
    rows = {d: f"{n};{counts(water)[d]};{e9[d]}" for d, n in counts(USES).items()}
    result = read(table(rows, "Dato;Energi kWh;Volumen m3;E9"))
    assert result.readings["return_temp"] == 40
    assert "E9: The file shows next to no use for 11 January" in said(result.warnings)


def in_quarters(figure, heading="Tid;Forbrug (kWh)"):
    rows = {f"{day} {h:02}:00": figure(use) for day, use in USES.items() for h in range(0, 24, 6)}
    return table(rows, heading)


def test_a_days_use_in_each_of_its_rows_is_asked_about():
    with pytest.raises(Question) as asked:
        read(in_quarters(int))
    assert asked.value.option == "repeated"
    assert read(in_quarters(int), repeated="day").readings["energy"] == mwh(USES)
    assert read(in_quarters(int), repeated="row").readings["energy"] == 4 * mwh(USES)


@pytest.mark.parametrize(
    "lines", [in_quarters(lambda use: use / 4), in_quarters(int, "Tid;Dagsforbrug (kWh)")]
)
def test_equal_rows_need_no_question_if_their_figures_or_heading_explain_them(lines):
    result = read(lines)
    assert (result.readings["energy"], result.warnings) == (mwh(USES), [])


@pytest.mark.parametrize("blank", ["", "NaN", "-"])
@pytest.mark.parametrize("month", [5, 12])
def test_an_empty_month_names_its_row(blank, month):
    with pytest.raises(Problem, match=f"These rows have no figure: row {month + 1}"):
        read(table(MONTHS | {date(2025, month, 1): blank}))


def test_nan_is_a_missing_figure():
    result = read(table(USES | {YEAR[99]: "NaN"}))
    assert result.readings["energy"] == mwh(USES | {YEAR[99]: 0})
    assert ([gap.first_day for gap in result.gaps], doubtful(result)) == ([YEAR[99]], [4])
