import io
from contextlib import suppress
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.intake.customers import BadRow, Customer, Question, read_customers
from tariffs.language import Problem
from tests.intake.files import said, text_file, workbook
from tests.sheets import decimals, fee, made_up, tariff_of

GRID = tariff_of("price-grid/2026")
HEAT = made_up(fee(quantity="energy", price="500"))
HOUSE = decimals(energy="18.1", supply_temp="70.5", return_temp="39")


def read(lines, *tariffs, **options):
    file = lines if isinstance(lines, io.BytesIO) else text_file(lines)
    return read_customers(file, tariffs or [GRID], options=options)


@pytest.mark.parametrize(
    "text",
    [
        "id,energy,supply_temp,return_temp\n007,18.100,70.5,39",
        "ID,Energy,Unit,Supply temp,Return temp\n007,18100,kwh,70.5,39",
        "Kundenr.;Forbrug (kWh);Fremløb °C;Retur °C\n007;18.100;70,5;39",
        "Kundnummer;Energi MWh;Framledning;Returtemperatur\n007;18,1;70,5;39",
        "Asiakasnumero\tKulutus (GJ)\tMenolämpötila\tPaluulämpötila\n007\t65,16\t70,5\t39",
        "id;energy;supply_temp;return_temp\n-;[kWh];grader;mean\n007;18100;70,5;39",
        "id;energy;supply_temp;return_temp\n;-;-;-\n007;18,1;70,5;39",
        "Målernummer;Forbrug;T1;T2\n;kWh;°C;°C\n007;18 100;70,5 °C;39°",
        "Kunder\nVarme;Nord\n\nid;energy;supply_temp;return_temp\n007;18100 kWh;70.5;39\nI alt;1",
    ],
)
def test_ordinary_headings_and_spellings_give_the_same_customer(text):
    assert [row[1:] for row in read(text)] == [("007", HOUSE)]


def test_a_workbooks_figures_are_never_in_doubt():
    rows = [["id", "energy"], ["007", 1.234], [8, 1.1 + 2.2]]
    assert list(read(workbook(Info=[["Made", "today"]], List=rows), HEAT)) == [
        Customer(2, "007", decimals(energy="1.234")),
        Customer(3, "8", decimals(energy="3.3")),
    ]


def test_a_late_figure_settles_its_whole_column():
    rows = ["id;energy", *["1;1.500"] * 2000, "2;2.5"]
    assert next(read(rows, HEAT)).readings == decimals(energy="1.5")


@pytest.mark.parametrize(
    "headings",
    [
        [f"energy_{month:02}" for month in range(1, 13)],
        [f"2025-{month:02} (MWh)" for month in range(1, 13)],
        [f"Forbrug {m} MWh" for m in "jan feb mar apr maj jun jul aug sep okt nov dec".split()],  # noqa: SIM905
    ],
)
def test_months_have_columns_of_their_own(headings):
    (row,) = read([";".join(["id", *headings]), ";".join(map(str, range(13)))], HEAT)
    assert row.readings == {f"energy_{month:02}": month for month in range(1, 13)}


def test_a_sheets_own_readings_go_by_key_or_label_and_blanks_take_the_default():
    verdo = tariff_of("verdo/2023")
    label = verdo.inputs["basement_area"].label
    label = label if isinstance(label, str) else next(iter(label.values()))
    header = f"id;energy;Areal m2;{label} (m²);system;supply_temp;return_temp"
    first, second = read([header, "1;18;130;40;ONE-PIPE;70;40", "2;18;130;;;70;40"], verdo)
    assert (first.readings["basement_area"], first.readings["system"]) == (40, "one-pipe")
    assert set(second.readings) == {"energy", "area", "supply_temp", "return_temp"}


def test_a_meter_size_is_a_choice_and_ja_is_yes():
    lines = ["id;energy;area;supply_temp;return_temp;meter;leak_control", "1;18;130;70;35;6,0;Ja"]
    (row,) = read(lines, tariff_of("skanderborg-horning/2025"))
    assert (row.readings["meter"], row.readings["leak_control"]) == ("6", "yes")


def test_the_readings_of_every_sheet_are_read():
    (row,) = read("id;energy;area\n1;18;130", HEAT, made_up(fee(quantity="area", price="1")))
    assert row.readings == decimals(energy="18", area="130")


def test_what_is_not_used_is_reported():
    listed = read("id;Navn;energy;area\n1;A;18;large\nTotal;;18", HEAT)
    assert (listed.total, listed.ignored_columns) == (1, ["Navn", "area"])
    assert "Navn, area" in said(listed.notes)
    assert "left out: row 3" in said(listed.warnings)


def test_kilowatt_hours_under_the_name_energy_are_warned_of():
    assert "check their unit: energy" in said(read("id;energy\n1;18100", HEAT).warnings)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("2,abc,", "“energy”: “abc” is not a number"),
        ("2,1e999999,", "not a number"),
        ("2,18,litres", "Use one of: MWh, kWh, GJ"),
        ("2,18,5,MWh", "more cells than headings"),
        (",18,", "The id is missing"),
    ],
)
def test_a_bad_row_is_given_with_its_number_and_cause(line, cause):
    before, bad, after = read(["id,energy,unit", "1,18,", line, "3,18,"], HEAT)
    assert (type(before), type(bad), type(after)) == (Customer, BadRow, Customer)
    assert bad.row == 3
    assert cause in said(bad.causes)


@pytest.mark.parametrize(
    ("text", "option", "choice"),
    [
        ("id;Forbrug\n1;1500", "energy_unit", "kWh"),
        ("id;energy\n1;1.500", "decimal_mark", "point"),
        ("id;2024 MWh;2025 MWh\n1;9;1,5", "energy_column", "2025 MWh"),
        ("Ref;energy\n1;1,5", "id_column", "Ref"),
    ],
)
def test_what_is_unclear_is_asked_before_any_row(text, option, choice):
    with pytest.raises(Question) as asked:
        read(text, HEAT)
    assert asked.value.option == option
    assert list(read(text, HEAT, **{option: choice})) == [(2, "1", {"energy": Decimal("1.5")})]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id;energy;supply_temp\n1;18;70", "no column for Return temperature"),
        ("id;energy;supply_temp;return_temp", "no customers"),
        ("1;18;70;40", "id, energy, supply_temp, return_temp"),
    ],
)
def test_a_list_that_nobody_can_be_priced_from_is_refused_once(text, cause):
    with pytest.raises(Problem, match=cause):
        read(text)


CELLS = st.one_of(
    st.sampled_from(["id", "energy", "unit", "kWh", "Heat m3", "Jan", "1.500", "2,5", "7 GJ", ""]),
    st.text(max_size=4),
)


@given(st.lists(CELLS, max_size=3), st.lists(st.lists(CELLS, max_size=5), max_size=5))
def test_any_list_gives_each_row_or_a_problem(headings, rows):
    with suppress(Problem):
        listed = read([";".join(row) for row in [["id", "energy", *headings], *rows]], HEAT)
        assert len(list(listed)) == listed.total
