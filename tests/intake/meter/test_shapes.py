"""The same year in other shapes, and under headings that are not what they seem."""

from datetime import UTC, datetime, time, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from tariffs.intake.meter import Question
from tariffs.language import Problem
from tests.intake.buildings import YEAR, by_month, counts, heated, table
from tests.intake.files import ZONE, read, said, workbook

USES = heated()
MONTHS = by_month(USES)
HISTORY = "entity_id,state,last_changed"


def assert_same_year(result):
    assert [month.energy * 1000 for month in result.months] == list(MONTHS.values())
    assert not result.warnings


def utc(day, hour=0):
    moment = datetime.combine(day, time(hour), ZoneInfo(ZONE)).astimezone(UTC)
    return f"{moment:%Y-%m-%dT%H:%M:%S.000Z}"


def across(corner, spell, *rows, figures=MONTHS):
    lines = [
        f"{label};" + ";".join(str(times * n) for n in figures.values()) for label, times in rows
    ]
    return [f"{corner};" + ";".join(map(spell, figures)), *lines]


@pytest.mark.parametrize(
    "lines",
    [
        across("entity_id;type;unit", utc, ("sensor.heat;gas;kWh", 1), ("sensor.cost;x;DKK", 2)),
        across("Måler", lambda day: f"{day:%b %Y} (kWh)", ("71000501", 1)),
        across("Laji", str, ("Sähkö kWh", 3), ("Kaukolämpö kWh", 1), ("Yhteensä", 4)),
        across("", lambda day: f"{day:%d.%m.%Y}", ("Varme (kWh)", 1), figures=USES),
        ["Förbrukning i kWh", *across("År", lambda d: f"{d:%b}", ("2024", 2), ("2025", 1))],
        ["Heat in kWh", *across("Year", lambda day: str(day.month), ("2025", 1))],
        across("Forbrug 2025 (kWh)", lambda day: f"{day:%B}", ("Varme", 1)),
        ["Månad;2024 (kWh);2025 (kWh)", *(f"{d:%b};{n + 9};{n}" for d, n in MONTHS.items())],
        [
            "Kk;Kulutus 2025 kWh;Kulutus 2024 kWh",
            *(f"{d.month};{n};{n + 7}" for d, n in MONTHS.items()),
        ],
        [
            "Dato (kWh);Ugedag;" + ";".join(map(str, range(1, 25))),
            *(
                f"{day};{day:%A};" + ";".join(str((use + h) // 24) for h in range(24))
                for day, use in USES.items()
            ),
        ],
    ],
    ids=range(10),
)
def test_times_can_run_across_the_top(lines):
    assert_same_year(read(lines))


def test_a_heat_year_across_the_top_ends_in_the_next_calendar_year():
    months = "Jul;Aug;Sep;Okt;Nov;Dec;Jan;Feb;Mar;Apr;Maj;Jun"
    result = read([f"År (MWh);{months}", "2024/25;1;1;1;2;2;3;3;3;2;2;1;1"])
    assert (str(result.first_day), result.readings["energy"]) == ("2024-07-01", 22)


def test_a_wide_worksheet_is_found_and_a_bad_cell_keeps_its_row():
    rows = [["Serie", *MONTHS], ["El (kWh)", *[300] * 12], ["Varme (kWh)", *MONTHS.values()]]
    assert_same_year(read(workbook(Info=[["Kunde", "A"]], Data=rows)))
    rows[2][4] = "oops"
    with pytest.raises(Problem, match=r"Row 3: .*“oops” is not a number"):
        read(workbook(Data=rows))


@pytest.mark.parametrize(
    ("header", "heat", "other"),
    [
        ("Time;reportingGroup;Place;value;unit", "Heat;A;{};kWh", "Electricity;A;{};kWh"),
        ("Dato;Type;Forbrug (kWh)", "Fjernvarme;{}", "El;{}"),
        ("Datum;Energislag;Mätare;Värde;Enhet", "Fjärrvärme;1;{};kWh", "Fjärrkyla;2;{};kWh"),
        ("Aika;Suure;Arvo", "Lämpö;{} kWh", "Sähkö;{} kWh"),
    ],
)
@pytest.mark.parametrize("interleaved", [True, False])
def test_rows_of_another_kind_of_energy_are_left_out(header, heat, other, interleaved):
    rows = [f"{day};{other.format(300)}" for day in MONTHS]
    rows += [f"{day};{heat.format(use)}" for day, use in MONTHS.items()]
    assert_same_year(read([header, *(sorted(rows) if interleaved else rows)]))


def test_a_file_of_electricity_is_not_taken_for_heat_unasked():
    with pytest.raises(Question, match="Which column"):
        read(["Dato;Type;Forbrug (kWh)", *(f"{day};El;{use}" for day, use in MONTHS.items())])


def test_a_row_for_each_value_gives_every_reading():
    values = ("Energy;{};kWh", "Volume;40;m3", "Supply;70;°C", "Return;38;°C")
    rows = (f"{day};{one.format(use)}" for day, use in MONTHS.items() for one in values)
    readings = read(["Date;Quantity;Value;Unit", *rows]).readings
    assert [readings[key] for key in ("volume", "supply_temp", "return_temp")] == [480, 70, 38]


def test_water_beside_electricity_is_not_taken_for_heating_water_unasked():
    lines = table({d: f"{n};300;9" for d, n in MONTHS.items()}, "Dato;Varme kWh;El kWh;Vand m3")
    assert "volume" not in read(lines).readings
    with pytest.raises(Question) as asked:
        read(lines, "hofor/2024")
    assert list(dict(asked.value.choices)) == ["Vand m3", "none"]


@pytest.mark.parametrize(
    ("header", "one", "other"),
    [
        ("serial-number;device-identification", "0010000001;70000001", "0010000001;70000002"),
        ("Målepunkt", "571313100", "571313200"),
        ("Adress", "Storgatan 1", "Storgatan 3"),
        ("Käyttöpaikka", "1", "2"),
    ],
)
def test_several_meters_are_asked_about_under_any_heading(header, one, other):
    rows = [f"{one};{day};{n}" for day, n in counts(MONTHS).items()]
    rows += [f"{other};{day};{2 * n}" for day, n in counts(MONTHS).items()]
    lines = [f"{header};Date;Energy kWh", *rows]
    with pytest.raises(Question) as asked:
        read(lines)
    names = [label.split(";")[-1] for label in (one, other)]
    assert (asked.value.option, list(dict(asked.value.choices))) == ("meter", names)
    assert_same_year(read(lines, meter=names[0]))


@pytest.mark.parametrize(("header", "gap"), [("Dato;Energi;Enhed", ";"), ("Dato;Energi", " ")])
@pytest.mark.parametrize("figures", [MONTHS, counts(MONTHS)])
def test_the_unit_can_change_from_row_to_row(header, gap, figures):
    cells = {
        day: f"{n // 1000},{n % 1000:03}{gap}MWh" if day.month < 6 else f"{n}{gap}kWh"
        for day, n in figures.items()
    }
    assert_same_year(read(table(cells, header)))


def test_a_unit_column_that_contradicts_the_heading_is_refused():
    cells = {day: f"{n};{'kWh' if day.month < 6 else 'MWh'}" for day, n in MONTHS.items()}
    with pytest.raises(Problem, match=r"Row 7: .* unit differs"):
        read(table(cells, "Dato;Forbrug (kWh);Enhed"))


def test_the_unit_can_be_given_as_wh():
    lines = table({day: 1000 * n for day, n in counts(MONTHS).items()}, "timestamp;meter_energy")
    assert_same_year(read(lines, energy_unit="Wh"))


@pytest.mark.parametrize("spelling", ["%Y%m%d{:02}", "%Y%m%d{:02}00", "%Y%m%dT{:02}0000"])
def test_a_time_can_be_one_run_of_digits(spelling):
    rows = {f"{day:{spelling}}".format(h): use / 2 for day, use in USES.items() for h in (0, 12)}
    assert_same_year(read(table(rows, "Tid;Forbruk [kWh]")))


def test_a_sensor_of_daily_use_has_a_row_only_when_it_changes():
    changed = [day for day in YEAR if USES[day] != USES.get(day - timedelta(1)) or day == YEAR[-1]]
    rows = (f"sensor.heat_used,{USES[day]},{utc(day, 6)}" for day in changed)
    assert len(changed) < 360
    assert_same_year(read([HISTORY, *rows], energy_unit="kWh"))


def test_a_sensor_of_daily_use_counts_once_however_often_it_is_logged():
    rows = (f"sensor.heat_used,{use},{utc(d, h)}" for d, use in USES.items() for h in (0, 6, 18))
    assert_same_year(read([HISTORY, *rows], energy_unit="kWh"))


def test_a_sensor_is_not_held_while_it_is_unavailable():
    states = {day: use for day, use in USES.items() if day not in YEAR[21:24]}
    rows = [f"sensor.heat_used,{use},{utc(day)}" for day, use in states.items()]
    result = read(
        [HISTORY, *rows, f"sensor.heat_used,unavailable,{utc(YEAR[20], 9)}"], energy_unit="kWh"
    )
    assert result.readings["energy"] * 1000 == sum(states.values())
    assert [gap[:2] for gap in result.gaps] == [(YEAR[21], YEAR[23])]


@pytest.mark.parametrize(
    "headings",
    [
        "inlet_flow_energy_m3xC;back_flow_energy_m3xC",
        "temp1xm3;temp2xm3",
        "Fremløb x m3;Retur x m3",
        "Framledning;Retur",
    ],
)
def test_e8_and_e9_go_by_many_names(headings):
    rows = {day: f"{n};{n / 40};{n * 7 // 4};{n}" for day, n in counts(MONTHS, 40_000).items()}
    readings = read(table(rows, f"Dato;Energi (kWh);Volumen (m3);{headings}")).readings
    assert (round(readings["supply_temp"], 1), readings["return_temp"]) == (70, 40)


def with_columns(headings, cells):
    return table({day: f"{n};{cells}" for day, n in MONTHS.items()}, f"Dato;Forbrug kWh;{headings}")


@pytest.mark.parametrize("heading", ["Retur max", "Högsta returtemperatur", "Paluu min °C"])
def test_a_highest_or_lowest_temperature_is_no_mean(heading):
    result = read(with_columns(f"Fremløb;{heading}", "70;61"))
    assert "return_temp" not in result.readings
    assert heading in said(result.warnings)
    both = read(with_columns(f"Fremløb;{heading};Retur", "70;61;38"))
    assert (both.readings["return_temp"], both.warnings) == (38, [])


def test_a_cooling_is_given_as_such_and_not_as_the_return():
    readings = read(with_columns("Fremløb;Afkøling", "70;32")).readings
    assert (readings["cooling"], "return_temp" in readings) == (32, False)


def test_a_missing_reading_is_offered_only_the_columns_that_could_hold_it():
    lines = with_columns("Fremløb;Temp ud;Retur max;Udetemp;Timer", "70;38;61;20;744")
    with pytest.raises(Question) as asked:
        read(lines)
    assert list(dict(asked.value.choices)) == ["Temp ud", "none"]
    assert read(lines, return_temp_column="Temp ud").readings["return_temp"] == 38
    assert "return_temp" not in read(lines, typed={"return_temp": Decimal(35)}).readings


def test_a_monthly_look_at_the_thermometer_is_no_mean():
    result = read(with_columns("flow-temp,°C,inst-value;return-temp,°C,inst-value", "70;38"))
    assert "single moments, not means" in said(result.warnings)


def test_a_meter_number_is_no_heat():
    lines = table({day: f"71000501;{n}" for day, n in MONTHS.items()}, "Dato;Varmeanlæg;Varme kWh")
    assert_same_year(read(lines))
