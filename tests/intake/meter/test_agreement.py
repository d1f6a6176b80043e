"""A file that says a thing twice must agree with itself."""

from decimal import Decimal

import pytest

from tariffs.intake.meter import Question
from tests.intake.files import read, said
from tests.intake.meter.house import assert_the_houses_year, by_month, by_reading

HAND_KEPT = by_reading("Dato;Målerstand (kWh);Forbrug (kWh)", "{day:%d-%m-%Y};{count};{use}")


@pytest.mark.parametrize(
    "lines",
    [
        HAND_KEPT,
        [HAND_KEPT[0], *reversed(HAND_KEPT[1:])],
        [HAND_KEPT[0], *HAND_KEPT[2:]],
        by_reading("Dato;Aflæsning;Forbrug (kWh)", "{day};{count};{use}"),
        by_month("Dato;Målerstand (kWh);Forbrug (kWh)", "{first};{opening};{use}"),
        by_month("Måned;Forbrug (kWh);Akkumuleret (kWh)", "{month};{use};{so_far}"),
        by_month("Aflæst;Forbrug siden sidst (kWh)", "{next};{use}"),
        by_month("Fra;Til;Start (kWh);Slut (kWh)", "{first};{next};{opening};{closing}"),
    ],
)
def test_the_register_settles_which_month_a_use_belongs_to(lines):
    assert_the_houses_year(lines)


@pytest.mark.parametrize("cells", [("-59017", "0"), ("0", "0"), ("#VALUE!", "#VALUE!")])
@pytest.mark.parametrize("days", [("01-02-2026", "01-03-2026"), ("", "")])
def test_formulas_that_are_filled_down_past_the_last_reading_are_not_use(days, cells):
    assert_the_houses_year([*HAND_KEPT, *map("{};;{}".format, days, cells)])


def test_one_row_that_disagrees_is_named():
    lines = [line.replace(";1432", ";2432") for line in HAND_KEPT]
    assert "disagree about the use in these rows: row 6" in said(read(lines).warnings)


def test_columns_that_never_agree_are_asked_about():
    lines = by_month("Dato;Målerstand (kWh);Forbrug (kWh)", "{first};{opening};{water}")
    with pytest.raises(Question, match=r"“Forbrug \(kWh\)” and “Målerstand \(kWh\)” disagree"):
        read(lines)


@pytest.mark.parametrize(
    ("header", "row", "clash"),
    [
        ("Varme (kWh);Vand (m³);Frem;Retur", "{water};{supply};{back}", None),
        ("Varme (MJ);Vand (m³);Frem;Retur", "{water};{supply};{back}", "give about 17.8 MWh"),
        ("Varme (kWh);Vand (l);Frem;Retur", "{water};{supply};{back}", "(Vand (l), Frem, Retur)"),
        ("Varme (kWh);Frem;Retur", "{supply};{supply}", "is 0.00 °C, although heat was used"),
        ("Varme (kWh);Frem;Retur;Afkøling", "{supply};{back};{cooling}", None),
        ("Varme (kWh);Frem;Retur;Afkøling", "{supply};{back};20", "but “Afkøling” gives 20"),
    ],
)
def test_heat_is_held_against_water_and_cooling(header, row, clash):
    lines = by_month(f"Måned;{header}", f"{{month}};{{use}};{row}")
    result = read(lines, "skanderborg-horning/2025", typed={"area": 130})
    assert clash in said(result.warnings) if clash else result.warnings == []


@pytest.mark.parametrize("zone", ["Europe/Copenhagen", "Europe/Helsinki", "Europe/London"])
def test_a_querys_bounds_show_that_each_time_ends_its_month(zone, monkeypatch):
    monkeypatch.setattr("tests.intake.files.ZONE", zone)
    bounds = "2024-12-31T23:00:00Z,2025-12-31T23:00:00Z"
    lines = by_month("_start,_stop,_time,heat_kwh", bounds + ",{end:%Y-%m-%dT%H:%M:%SZ},{use}")
    assert assert_the_houses_year(lines).readings["energy"] == Decimal("17.817")
