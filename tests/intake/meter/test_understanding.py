"""A heading is used unasked only when all of it is understood."""

from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tariffs.intake.meter import Question
from tariffs.language import Problem
from tests.intake.files import read, said
from tests.intake.meter.house import (
    COUNTS,
    FIRSTS,
    USES,
    assert_the_houses_year,
    by_month,
    by_reading,
    utc,
)

WITH_TEMPERATURES = {"sheet": "skanderborg-horning/2025", "typed": {"area": 130}}


@pytest.mark.parametrize(
    "heading",
    [
        *("Dit forbrug (kWh)", "Förbrukning fjärrvärme (kWh)", "Kaukolämmön kulutus (kWh)"),
        *(
            "Wärmemenge (kWh)",
            "Verbrauch in kWh",
            "Fjernvarmeforbruk (kWh)",
            "Heat energy E1 [kWh]",
        ),
    ],
)
def test_a_heading_that_is_understood_needs_no_question(heading):
    assert_the_houses_year(by_month(f"Month;{heading}", "{month};{use}"))


@pytest.mark.parametrize(
    ("heading", "word"),
    [
        ("Stroom kWh", "Stroom"),
        ("Elforbrug (kWh)", "Elforbrug"),
        ("Solvarme (kWh)", "Solvarme"),
        ("Varme budget (kWh)", "budget"),
        ("Energi (x10 kWh)", "x10"),
        ("Forbrug pr. dag (kWh)", "dag"),
    ],
)
def test_a_word_that_is_left_over_is_asked_about_with_the_first_figures(heading, word):
    with pytest.raises(Question, match=f"figures mean: {word}") as asked:
        read(by_month(f"Month;{heading}", "{month};{use}"))
    assert "2618; 2953; 2226" in dict(asked.value.choices)[heading]
    with pytest.raises(Problem, match="No column has figures for the heat"):
        read(by_month(f"Month;{heading}", "{month};{use}"), energy_column="none")


def test_a_mean_per_day_is_multiplied_by_the_days_once_it_is_chosen():
    heading = "Medelförbrukning per dygn (kWh)"
    assert_the_houses_year(by_month(f"Månad;{heading}", "{month};{daily}"), energy_column=heading)


def test_a_mean_per_day_beside_the_register_is_not_the_use():
    header = "Dato;Aflæsning (kWh);Forbrug pr. dag (kWh)"
    assert_the_houses_year(by_reading(header, "{day};{count};{daily}"))


def test_a_factor_in_a_chosen_heading_is_still_warned_of():
    heading = "Energi (x10 kWh)"
    result = read(by_month(f"Month;{heading}", "{month};{use}"), energy_column=heading)
    assert "without “x10”" in said(result.warnings)


def test_home_assistants_electricity_is_not_priced_as_heat():
    lines = [
        "entity_id,type,unit," + ",".join(utc(day).isoformat() for day in FIRSTS[:12]),
        "sensor.p1_import,grid_consumption,kWh," + ",".join(["280"] * 12),
        "sensor.cellar,gas_consumption,m³," + ",".join(str(use // 9) for use in USES),
    ]
    with pytest.raises(Question, match="grid"):
        read(lines)


def test_an_expected_return_is_passed_over_for_the_cooling():
    lines = by_month(
        "Måned;Forbrug (kWh);Vand (m³);Fremløb;Forv. retur;Afkøling",
        "{month};{use};{water};{supply};33;{cooling}",
    )
    readings = assert_the_houses_year(lines, **WITH_TEMPERATURES).readings
    assert round(readings["supply_temp"] - readings["cooling"]) == 40
    assert "return_temp" not in readings


@pytest.mark.parametrize(
    "headings",
    [
        "Framledning sekundär (°C);Retur sekundär (°C)",
        "supply_temperature_year_to_date;return_temperature_year_to_date",
    ],
)
def test_temperatures_that_are_not_the_periods_district_heating_are_left_out(headings):
    lines = by_month(f"Datum;Energi (kWh);{headings}", "{month};{use};{supply};{back}")
    result = read(lines, **WITH_TEMPERATURES)
    assert not result.readings.keys() & {"supply_temp", "return_temp"}
    assert "Type the means from your statement" in said(result.warnings)


def test_rows_that_are_a_forecast_are_left_out_and_named():
    measured = by_month("Månad;Energi (kWh);Status", "{month};{use};Avläst")
    result = read([*measured, "2026-01;999;Prognos", "2026-02;999;Prognos"])
    assert result.readings["energy"] == Decimal("17.817")
    assert "forecast, and are left out: 14, 15" in said(result.warnings)
    with pytest.raises(Problem, match="forecast, and are left out: row 13"):
        read([*measured[:-1], "2025-12;999;Prognos"])


@pytest.mark.parametrize(("heading", "usual", "odd"), [("Faktor", 1, 10), ("Status", "OK", "E4")])
def test_an_unused_column_that_could_change_the_price_is_warned_of(heading, usual, odd):
    lines = by_reading(f"Dato;Stand (kWh);{heading}", f"{{day}};{{count}};{usual}")
    assert_the_houses_year(lines)
    lines[-1] = f"{FIRSTS[-1]};{COUNTS[-1]};{odd}"
    assert f"“{heading}” is not used, but has “{odd}”" in said(read(lines).warnings)


def test_the_page_shows_a_doubtful_columns_first_figures_above_the_answers(publish, client):
    publish("price-grid/2026")
    file = SimpleUploadedFile(
        "m.csv", "\n".join(by_month("Month;Stroom kWh", "{month};{use}")).encode()
    )
    page = client.post("/price-grid/2026/meter-file/?lang=en", {"file": file})
    assert '<p class="help">Stroom kWh: 2618; 2953; 2226 …</p>' in page.text
