from datetime import UTC, date, timedelta
from decimal import Decimal
from itertools import accumulate

import pytest

from tariffs.engine import ReadingError
from tariffs.intake.meter import Question, from_registers
from tariffs.language import Problem
from tests.intake.files import days, hours, read, said, use_on
from tests.sheets import decimals

DAYS = days(last="2026-01-01")
COUNTS = list(accumulate(map(use_on, DAYS[:-1]), initial=0))
YEAR = Decimal(COUNTS[-1]) / 1000


def lines(counts, heading="Energi (kWh)"):
    return [f"Dato;{heading}", *(f"{day};{n}" for day, n in zip(DAYS, counts, strict=True))]


def counted(start=50_000, **changes):
    return [changes.get(f"day{at}", start + count) for at, count in enumerate(COUNTS)]


def test_a_register_gives_the_use_between_its_readings():
    result = read(lines(counted()))
    assert result.readings["energy"] == YEAR
    assert result.readings["energy_01"] * 1000 == COUNTS[31]
    assert not result.warnings


def test_e8_and_e9_give_the_temperatures_weighted_by_water():
    water = list(accumulate((3 if day.month < 7 else 1 for day in DAYS[:-1]), initial=0))
    back = accumulate((90 if day.month < 7 else 50 for day in DAYS[:-1]), initial=0)
    rows = (f"{n};{v};{70 * v};{e9}" for n, v, e9 in zip(COUNTS, water, back, strict=True))
    readings = read(lines(rows, "E1 kWh;Volumen (m3);Energi 8;Energi 9")).readings
    assert (readings["volume"], readings["supply_temp"]) == (727, 70)
    assert readings["return_temp"] == Decimal("35.06")  # (181 × 90 + 184 × 50) ÷ 727


def test_a_register_that_rolls_over_loses_nothing():
    result = read(lines(count % 100_000 for count in counted(95_000)))
    assert result.readings["energy"] == YEAR
    assert "rolled over" in said(result.notes)


def test_a_new_meter_that_starts_from_zero_is_counted_from_zero():
    result = read(lines(counted()[:101] + [count - COUNTS[100] for count in COUNTS[101:]]))
    assert result.readings["energy"] == YEAR
    assert "starts again on 12 April 2025" in said(result.notes)


@pytest.mark.parametrize("start", [9000, 900_000])
def test_a_new_meter_with_an_unknown_start_leaves_a_gap(start):
    result = read(lines(counted()[:101] + counted(start)[101:]))
    assert result.readings["energy"] == YEAR - Decimal(use_on(DAYS[100])) / 1000
    assert [(gap.first_day, gap.hours) for gap in result.gaps] == [(DAYS[100], 24)]
    assert "row 103" in said(result.warnings)


@pytest.mark.parametrize("order", [1, -1])
def test_the_old_and_the_new_meter_read_on_one_day_lose_nothing(order):
    rows = lines(counted())[1:102] + lines(counted(700))[101:]
    result = read(["Dato;Energi (kWh)", *rows[::order]])
    assert (result.readings["energy"], result.warnings) == (YEAR, [])


def test_a_meter_number_shows_a_change_that_the_count_hides():
    rows = [f"{n};A" for n in counted()[:101]] + [f"{n};B" for n in counted(51_000)[101:]]
    result = read(lines(rows, "Energi (kWh);Målernummer"))
    assert result.readings["energy"] == YEAR - Decimal(use_on(DAYS[100])) / 1000


def test_a_passing_zero_is_not_a_new_meter():
    result = read(lines(counted(day50=0, day51=0, day52=0)))
    assert result.readings["energy"] == YEAR
    assert "52, 53, 54" in said(result.notes)


@pytest.mark.parametrize("typo", [5400, 540_000])
def test_a_reading_out_of_line_is_named_by_its_row(typo):
    with pytest.raises(Problem, match=f"Row 52: .*“{typo}” does not fit"):
        read(lines(counted(day50=typo)))


def test_missing_readings_lose_no_heat_and_set_no_power():
    result = read(lines(counted(day40="", day41="")), "goteborg/2024")
    assert result.readings["energy"] == YEAR
    assert [(gap.first_day, gap.spread) for gap in result.gaps] == [(DAYS[39], True)]


def test_readings_dated_on_each_last_day_are_from_its_end():
    rows = [f"{day - timedelta(1)};{n}" for day, n in zip(DAYS, COUNTS, strict=True)]
    for chosen in (rows, [row for row, day in zip(rows, DAYS, strict=True) if day.day == 1]):
        result = read(["Dato;Aflæsning kWh", *chosen])
        assert (result.readings["energy"], result.warnings) == (YEAR, [])
        assert result.readings["energy_01"] * 1000 == COUNTS[31]


def test_readings_that_stop_a_day_short_make_a_year_with_a_gap():
    result = read(lines(counted())[:-1])
    assert [(gap.first_day, gap.hours) for gap in result.gaps] == [(date(2025, 12, 31), 24)]
    assert result.warnings


def test_two_readings_a_year_apart_give_the_year_but_no_months():
    result = read(["Dato;Målerstand MWh", "2025-01-01;100,5", "2026-01-01;118,6"])
    assert result.readings == decimals(energy="18.1")


def test_figures_that_could_be_use_or_a_register_are_asked_about():
    rows = ["Month;Use MWh", *(f"2025-{month:02};{month}" for month in range(1, 13))]
    with pytest.raises(Question) as asked:
        read(rows)
    assert asked.value.option == "kind"
    assert read(rows, kind="use").readings["energy"] == 78


def history(entity, state, minutes=60):
    moments = hours(minutes=minutes)
    moments.append(moments[-1] + timedelta(minutes=minutes))
    return [
        f"{entity},{'unavailable' if at % 1000 == 7 else state(at)},"
        f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%S.000Z}"
        for at, moment in enumerate(moments)
    ]


HISTORY = "entity_id,state,last_changed"


@pytest.mark.parametrize("minutes", [60, 15])
def test_a_home_assistant_history_needs_its_unit_and_is_cut_at_local_midnight(minutes):
    rows = [HISTORY, *history("sensor.multical", lambda at: 100 + at * 0.002, minutes)]
    with pytest.raises(Question) as asked:
        read(rows)
    assert asked.value.option == "energy_unit"
    result = read(rows, energy_unit="MWh")
    hour = Decimal("0.002") * 60 / minutes
    assert result.readings["energy"] == 8760 * hour
    assert (result.readings["energy_03"], result.readings["energy_10"]) == (743 * hour, 745 * hour)
    assert not result.warnings


def test_a_history_of_several_entities_gives_each_its_reading():
    rows = [
        HISTORY,
        *history("sensor.heat_energy_e1_kwh", lambda at: 5000 + 2 * at),
        *history("sensor.heat_volume", lambda at: at / 20),
        *history("sensor.heat_power", lambda at: 2),
        *history("sensor.heat_temp1", lambda at: 70.5),
        *history("sensor.heat_return_temperature", lambda at: 38),
    ]
    wanted = decimals(energy="17.52", volume="438", supply_temp="70.5", return_temp="38")
    assert wanted.items() <= read(rows).readings.items()


def test_a_counter_that_starts_anew_each_day_adds_up():
    rows = history("sensor.heat_today_kwh", lambda at: 2 * ((at - 1) % 24 + 1))
    rows = [row for row in rows if "unavailable" not in row]
    assert read([HISTORY, *rows]).readings["energy"] == Decimal("17.52")


def test_two_looks_at_the_display_give_the_year():
    start = decimals(energy="82.873", volume="1811.40", e8="104312", e9="65110")
    end = decimals(energy="100.135", volume="2681.41", e8="153701", e9="99643")
    assert from_registers(start, end) == decimals(
        energy="17.262", volume="870.01", supply_temp="56.8", return_temp="39.7"
    )


@pytest.mark.parametrize(
    ("start", "end", "field"),
    [
        ({"volume": 5}, {"volume": 4}, "volume_end"),
        ({}, {"energy": 4}, "energy_start"),
        ({"energy": -1}, {"energy": 4}, "energy_start"),
        ({"energy": 1}, {"energy": "NaN"}, "energy_end"),
        ({"e8": 0}, {"e8": 70}, "volume_end"),
        ({"volume": 1, "e8": 0}, {"volume": 1, "e8": 70}, "volume_end"),
        ({"volume": 0, "e8": 0}, {"volume": 1, "e8": 700}, "e8_end"),
        ({"volume": 0, "e8": 0, "e9": 0}, {"volume": 1, "e8": 40, "e9": 70}, "e9_end"),
    ],
)
def test_impossible_display_readings_are_refused_at_their_field(start, end, field):
    with pytest.raises(ReadingError) as refused:
        from_registers(decimals(**start), decimals(**end))
    assert list(refused.value.errors) == [field]


def test_a_new_meter_that_still_shows_zero_leaves_the_old_ones_last_day_unknown():
    result = read(lines(counted()[:100] + [count - COUNTS[100] for count in COUNTS[100:]]))
    assert [(gap.first_day, gap.hours) for gap in result.gaps] == [(DAYS[99], 24)]
