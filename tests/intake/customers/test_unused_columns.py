"""A list's headings are understood or asked about, and its rows agree with themselves."""

from decimal import Decimal

import pytest

from tariffs.intake.customers import BadRow, Question
from tests.intake.customers.test_reading import read
from tests.intake.files import said
from tests.sheets import decimals, tariff_of

SHEET = tariff_of("skanderborg-horning/2025")
HEADER = "Kundenr.;Forbrug (MWh);Fremløb;Retur;Areal"
ROWS = ["11;18,1;70;39,5;130", "12;12,4;68;33;95", "13;22,75;66;28;160", "14;9;70;35;80"]
THIRD = decimals(energy="22.75", supply_temp="66", return_temp="28", area="160")


def with_column(heading, cells):
    return read([f"{HEADER};{heading}", *map("{};{}".format, ROWS, cells)], SHEET)


@pytest.mark.parametrize("area", ["Atemp", "Boligareal", "BBR-areal (m²)", "Wohnfläche", "BRA"])
def test_a_heated_area_is_read_by_any_of_its_names(area):
    listed = read([HEADER.replace("Areal", area), *ROWS], SHEET)
    assert (list(listed)[2].readings, listed.warnings) == (THIRD, [])


@pytest.mark.parametrize("area", ["Grundareal", "Tomtarea", "Plot area", "Tontin pinta-ala"])
def test_another_area_is_asked_about(area):
    with pytest.raises(Question, match="may change what the figures mean") as asked:
        read([HEADER.replace("Areal", area), *ROWS], SHEET)
    assert "130; 95; 160" in dict(asked.value.choices)[area]


def test_an_expected_return_is_passed_over_for_the_cooling():
    lines = ["Nr.;Forbrug (MWh);Fremløb;Forv. retur;Afkøling;Areal", "13;22,75;66;34;38;160"]
    (customer,) = read(lines, SHEET)
    assert (customer.readings["cooling"], "return_temp" in customer.readings) == (
        Decimal(38),
        False,
    )


@pytest.mark.parametrize(
    ("heading", "usual", "odd"),
    [
        ("Faktor", "1", "10"),
        ("Målerkonstant", "", "10"),
        ("Fra;Til", "2025-01-01;2025-12-31", "2025-09-01;2025-12-31"),
        ("Fra;Til", "2025-01-01;2025-12-31", "2025-01-01;2025-04-30"),
        ("Periode", "01.01.2025-31.12.2025", "01.09.2025-31.12.2025"),
        ("Fraflyttet", "", "01-09-2025"),
        ("Antal dage", "365", "122"),
        ("Status", "Aktiv", "Lukket"),
    ],
)
def test_a_row_with_a_factor_or_a_part_year_is_named(heading, usual, odd):
    assert "row" not in said(with_column(heading, [usual] * 4).warnings)
    assert "these rows: row 4." in said(with_column(heading, [usual, usual, odd, usual]).warnings)


@pytest.mark.parametrize(
    ("heading", "cells", "odd"),
    [("Vand (m³)", [510, 305, 515, 221], 5150), ("Afkøling", [30, 35, 38, 35], 20)],
)
def test_a_row_that_disagrees_with_itself_is_named(heading, cells, odd):
    assert with_column(heading, cells).warnings == []
    warnings = said(with_column(heading, [*cells[:2], odd, cells[3]]).warnings)
    assert "bills may be wrong: row 4." in warnings
    assert heading in warnings


def test_no_degrees_is_no_reading_and_gives_no_rebate():
    rows = list(read([HEADER, *ROWS[:2], "13;22,75;0;0;160", ROWS[3]], SHEET))
    assert not rows[2].readings.keys() & {"supply_temp", "return_temp"}
    assert not any(isinstance(row, BadRow) for row in rows[:2])
