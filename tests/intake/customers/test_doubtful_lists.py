import random

import pytest

from tariffs.engine import quote
from tariffs.intake.customers import Question
from tariffs.language import Problem
from tests.intake.customers.test_reading import HEAT, read
from tests.intake.files import said
from tests.sheets import tariff_of

SHEET = tariff_of("skanderborg-horning/2025")
HEADER = "Kundenr;Forbrug (MWh);Fremløb;Retur;Areal"
ROWS = ["1;18,1;70;35;130", "2;12,2;68;38;95"]
TOTALS = ["13368.25", "9477.56"]


def totals(listed):
    return {row.id: str(quote(SHEET, row.readings).totals.total) for row in listed}


def town(count=40, seed=1):
    """Houses, with a block of flats, an empty house and a summer house among them."""
    chance = random.Random(seed)
    sizes = [(chance.randint(8000, 30_000), chance.randint(80, 220)) for _ in range(count)]
    sizes[3:6] = [(1_500_000, 14_000), (0, 120), (400, 60)]
    return [f"K-{n};{kwh};70;38;{area}" for n, (kwh, area) in enumerate(sizes, 1)]


TOWN = ["Kundenr;Forbrug (kWh);Fremløb;Retur;Areal", *town()]


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Kundenr;Målernummer;Forbrug (MWh)", "1;71000501;18,1", "2;71000502;12,2"),
        ("Customer;Meter;Heat (MWh)", "1;71000501;18,1", "2;71000502;12,2"),
        ("Kundnummer;Mätare;Namn;Energi MWh", "1;A-7100;Ek;18,1", "2;A-7101;Alm;12,2"),
        ("Kundenr;Startaflæsning (MWh);Slutaflæsning (MWh)", "1;100,0;118,1", "2;50,0;62,2"),
        ("Asiakas;Loppulukema kWh;Alkulukema kWh", "1;118.100;100.000", "2;12.200;0"),
        ("id;Previous reading (MWh);Current reading (MWh)", "1;100;118,1", "2;50;62,2"),
        ("id;Målerstand 31.12.2025 MWh;Målerstand 1.1.2025 MWh", "1;118,1;100", "2;62,2;50"),
        ("id;Primo;Ultimo;Enhed", "1;100;118,1;MWh", "2;50000;62200;kWh"),
        ("id;Start MWh;Slut MWh;Forbrug MWh", "1;900;3;18,1", "2;50;62,2;12,2"),
        ("id;Varmetype;Area;Forbrug MWh", "1;Direkte;Nord;18,1", "2;Veksler;Syd;12,2"),
    ],
)
def test_headings_count_only_where_their_cells_agree(header, first, second):
    lines = [f"{header};Fremløb;Retur;Areal", f"{first};70;35;130", f"{second};68;38;95"]
    listed = read(lines, SHEET)
    assert totals(listed) == dict(zip("12", TOTALS, strict=True))


@pytest.mark.parametrize("heading", ["Målernr", "Meter", "Mittarin numero", "Varmemåler"])
def test_a_meter_number_can_be_the_id(heading):
    listed = read([HEADER.replace("Kundenr", heading), *(f"7100050{row}" for row in ROWS)], SHEET)
    assert totals(listed) == dict(zip(["71000501", "71000502"], TOTALS, strict=True))
    assert not listed.warnings


def test_the_same_headings_are_choices_where_their_cells_are_answers():
    first, second = read(
        [f"{HEADER};Customer;Meter", f"{ROWS[0]};home;6", f"{ROWS[1]};;2,5"], SHEET
    )
    assert (first.readings["customer"], first.readings["meter"]) == ("home", "6")
    assert second.readings["meter"] == "2,5"


@pytest.mark.parametrize("heading", ["Afkøling", "Avkylning °C", "Jäähtymä", "cooling", "ΔT"])
def test_cooling_serves_in_place_of_the_return(heading):
    lines = [HEADER.replace("Retur", heading), "1;18,1;70;35;130", "2;12,2;68;30;95"]
    assert list(totals(read(lines, SHEET)).values()) == TOTALS


def test_cooling_serves_in_place_of_the_water_that_it_is_worked_out_from():
    (row,) = read("id;energy;power;Afkøling\n1;20;10;21,5", tariff_of("hofor/2024"))
    assert str(row.readings["cooling"]) == "21.5"


def test_a_closing_reading_below_the_opening_one_is_a_bad_row():
    low, lone = read("id;Start MWh;Slut MWh\n1;100;3,5\n2;;60", HEAT)
    assert "below the opening one" in said(low.causes)
    assert "both needed" in said(lone.causes)


def test_of_three_readings_the_two_are_asked_for():
    text = "id;Stand 2023 MWh;Stand 2024 MWh;Stand 2025 MWh\n1;80;100;118"
    with pytest.raises(Question, match="opening reading"):
        read(text, HEAT)
    chosen = {"energy_start_column": "Stand 2024 MWh", "energy_end_column": "Stand 2025 MWh"}
    assert next(read(text, HEAT, **chosen)).readings == {"energy": 18}


def test_one_reading_is_never_offered_as_the_use():
    text = "id;Slutaflæsning (MWh)\n1;118,1"
    with pytest.raises(Problem, match="the meter's count, not the use"):
        read(text, HEAT)
    assert "far too high" in said(read(text, HEAT, energy_column="Slutaflæsning (MWh)").warnings)


def test_a_missing_reading_is_offered_only_the_columns_that_could_hold_it():
    lines = [
        "id;energy;Fremløb;Areal;Navn;Postnr;Retur max;Byggeår;Ud",
        "1;18;70;130;A;8660;61;1975;38",
    ]
    with pytest.raises(Question) as asked:
        read(lines, SHEET)
    assert list(dict(asked.value.choices)) == ["Ud", "none"]


def test_a_sound_list_gets_no_warning():
    lines = [f"{TOWN[0]};Navn", *(f"{row};Max Hansen" for row in TOWN[1:])]
    listed = read(lines, SHEET)
    assert (listed.total, listed.warnings) == (40, [])


def test_an_unused_column_that_could_change_the_bills_is_a_warning():
    listed = read([f"{HEADER};Str.", *(f"{row};3,5" for row in ROWS)], SHEET)
    assert "not used: Str." in said(listed.warnings)


@pytest.mark.parametrize(
    "summary",
    [
        *("I alt (2 kunder);30,3;69;36;225", "Totalt 2 st;30,3;;;", "Yhteensä:;30,3;;;225"),
        *("Gennemsnit;15,15;69;36,5;112,5", "Total for Nordbyen;99;69;36;999"),
        *("Hele værket;30,3;69;36;225", ";30,3;69;36;225", "Ø;15,2;69;36,5;112,5"),
    ],
)
def test_totals_and_means_are_not_billed(summary):
    listed = read([HEADER, *ROWS, summary], SHEET)
    assert (listed.total, list(totals(listed).values())) == (2, TOTALS)
    assert "left out: row 4" in said(listed.warnings)


def test_a_customer_with_an_odd_id_and_the_mean_use_is_billed():
    rows = ["id;energy", "1;10", "2;20", "Skolen;15", "4-B;15", "5;19", "6;23"]
    assert read(rows, HEAT).total == 6


def test_a_total_can_have_the_shape_of_an_id():
    assert read(["id;energy", "Kund 1;10", "Kund 2;21", "Summa 2025;31"], HEAT).total == 2


def test_subtotals_are_not_billed():
    rows = ["1;10", "2;12", "Nord;22", "3;14", "4;17", "Syd;31", "Begge;53"]
    assert [row.id for row in read(["id;energy", *rows], HEAT)] == list("1234")


@pytest.mark.parametrize(
    "ids", [["Max Hansen", "Total Byg ApS", "Sum Li"], ["AB-1", "SUM-2", "MAX-3"]]
)
def test_a_customer_can_be_named_like_a_total(ids):
    listed = read(["id;energy", *(f"{name};{10 + 7 * n}" for n, name in enumerate(ids))], HEAT)
    assert ([row.id for row in listed], listed.warnings) == (ids, [])


@pytest.mark.parametrize("at", [0, 5])
def test_among_names_a_total_is_known_by_its_figures(at):
    rows = ["Ek;10", "Alm;12", "Lind;19", "Berg;15", "Dal;21"]
    rows.insert(at, "Byen;77")
    assert "Byen" not in [row.id for row in read(["id;energy", *rows], HEAT)]


def test_a_sum_with_an_ordinary_id_is_priced_with_a_warning():
    listed = read(["id;energy", "1;10", "2;12", "3;19", "9999;41"], HEAT)
    assert listed.total == 4
    assert "Row 5 is the sum of all the others" in said(listed.warnings)


def test_an_id_twice_is_named_by_its_rows():
    listed = read([*TOWN, TOWN[1], *town(2500)[100:], TOWN[9]], SHEET)
    assert "same id: 2, 42; 10, 2443." in said(listed.warnings)
    assert len(list(listed)) == listed.total == 2442


@pytest.mark.parametrize(
    ("row", "reading"),
    [
        ("X-1;16,2;70;38;130", "Heat used"),
        ("X-1;16200000;70;38;130", "Heat used"),
        ("X-1;16200;70;38;13000", "Heated area"),
        ("X-1;16200;70;3,8;130", "Return temperature"),
    ],
)
def test_a_row_far_from_the_others_is_named(row, reading):
    warnings = read([*TOWN[:20], row, *TOWN[20:]], SHEET).warnings
    assert len(warnings) == 1
    assert f"{reading}: these rows are far from the others: row 21." in said(warnings)


def test_a_row_in_kwh_is_named_in_a_list_of_heat_alone():
    assert "others: row 3." in said(
        read("id;energy\n1;15,5\n2;12200\n3;17,5\n4;900", HEAT).warnings
    )


@pytest.mark.parametrize("headings", ["Kundenr;Varmeforbrug\n", "id;energy;volume\n\n;;\n"])
def test_a_list_of_only_headings_is_not_said_to_lack_a_column(headings):
    with pytest.raises(Problem, match="has headings, but no customers"):
        read(headings, SHEET)
