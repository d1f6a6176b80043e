from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from itertools import accumulate

import pytest
from babel.dates import format_date
from hypothesis import given
from hypothesis import strategies as st

from tariffs.intake.meter import OPTIONS, Question
from tariffs.language import Problem
from tests.intake.files import days, hours, read, said, text_file, use_on, workbook

DAYS = days()
MONTHS = [sum(use_on(day) for day in DAYS if day.month == month) for month in range(1, 13)]
FIRSTS = [date(2025, month, 1) for month in range(1, 13)]
LASTS = [day for day in DAYS if (day + timedelta(1)).day == 1]
CLEAN = ["Date;Energy (kWh)", *(f"{day};{use_on(day)}" for day in DAYS)]


def months_of(result):
    return [result.readings[f"energy_{month:02}"] * 1000 for month in range(1, 13)]


def assert_whole_year(result):
    assert months_of(result) == MONTHS
    assert result.readings["energy"] * 1000 == sum(MONTHS)
    assert (result.first_day, result.last_day) == (DAYS[0], DAYS[-1])
    assert not result.warnings


@pytest.mark.parametrize(
    "spelling",
    [
        *("%d.%m.%Y", "%d-%m-%Y", "%d/%m/%Y", "%m/%d/%Y", "%Y/%m/%d", "%Y%m%d", "%d.%m.%y"),
        *("%y-%m-%d", "%-m/%-d/%y", "%d-%b-%y", "%B %-d, %Y", "%a %d %b %Y", "%d. %m. %Y"),
        *("%Y-%m-%dT00:00:00Z", "%m/%d/%Y 12:00:00 AM", "%d.%m.%Y klo 0.00", "%d/%m %Y"),
        *("%Y-%m-%d 23:59", "%Y-%m-%d 24:00"),
    ],
)
def test_dates_are_read_however_they_are_spelt(spelling):
    assert_whole_year(read([CLEAN[0], *(f"{d:{spelling}};{use_on(d)}" for d in DAYS)]))


@pytest.mark.parametrize("language", ["da", "sv", "fi", "en", "de", "nb"])
@pytest.mark.parametrize("pattern", ["full", "medium"])
def test_dates_are_read_in_words_in_each_language(language, pattern):
    rows = (f"{format_date(day, pattern, language).upper()};{use_on(day)}" for day in DAYS)
    assert_whole_year(read([CLEAN[0], *rows]))


@pytest.mark.parametrize("language", ["da", "sv", "fi", "en", "de", "nb"])
@pytest.mark.parametrize(
    "pattern",
    ["LLLL y", "MMM y", "LLL-yy", "y-MM", "M/y", "yMM", "y'M'MM", "dd-MM-y", "dd/MM/y", "MM/dd/y"],
)
def test_a_row_can_be_a_month(language, pattern):
    labels = (format_date(day, pattern, language) for day in FIRSTS)
    rows = (f"{label};{use}" for label, use in zip(labels, MONTHS, strict=True))
    assert_whole_year(read(["Måned;Forbrug kWh", *rows]))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("Dato;kWh", "{last};{use}"),
        ("Fra dato;Til dato;Forbrug (kWh)", "{first:%d-%m-%Y};{last:%d-%m-%Y};{use}"),
        ("Från;Till;Energi kWh", "{first};{next};{use}"),
        ("From;To;Heat kWh", "{first} 00:00;{last} 23:59:59;{use}"),
        ("Periode;Forbrug (kWh)", "{first:%d.%m.%Y} - {last:%d.%m.%Y};{use}"),
        ("Til dato;Forbrug (kWh)", "{next};{use}"),
        ("Vuosi;Kuukausi;Kulutus (kWh)", "2025;{first.month};{use}"),
        ("År;Månad;Förbrukning kWh", "2025;{first:%B};{use}"),
        ("Heat in 2025\nMonth;Use (kWh)", "{first:%b};{use}"),
        ("Dato;Forbrug;Enhed", "{first};{use};kWh"),
        ("Dato;Energi;Enhed;Volumen;Enhed", "{first};{use};kWh;30;m3"),
        ("Date;Heat kWh;Unit", "{first};{use};{first.month}"),
        ("Date;Value", "{first};{use} kWh"),
        ("Date;Heat\n;kWh", "{first};{use}"),
        ("Unit:;kWh\nDate;Heat", "{first};{use}"),
        ("Dato;Målerstand (kWh);Forbrug (kWh);Pris (kr)", "{first};{count};{use};12"),
        ("Dato;Energi start (kWh);Energi slut (kWh);Forbrug (kWh)", "{first};1;2;{use}"),
        ("Datum;Normalårskorrigerad (kWh);Energi (kWh);Utetemp °C", "{first};1;{use};-3"),
    ],
)
def test_monthly_layouts_give_the_same_year(header, row):
    rows = (
        row.format(first=first, last=last, next=last + timedelta(1), use=use, count=count)
        for first, last, use, count in zip(FIRSTS, LASTS, MONTHS, accumulate(MONTHS), strict=True)
    )
    assert_whole_year(read([header, *rows]))


def ending(hour):
    return (hour.astimezone(UTC) + timedelta(hours=1)).astimezone(hour.tzinfo)


@pytest.mark.parametrize(
    ("header", "spell"),
    [
        ("Tid", lambda t: f"{t:%Y-%m-%d %H:%M}"),
        ("Tid", lambda t: t.isoformat()),
        ("Tid", lambda t: f"{t:%Y-%m-%d %H}:59:59"),
        ("Tid", lambda t: f"{t.astimezone(UTC):%Y-%m-%dT%H:%M:%S.000Z}"),
        ("Time (UTC)", lambda t: f"{t.astimezone(UTC):%Y-%m-%d %H:%M}"),
        ("Timestamp", lambda t: f"{t.timestamp():.0f}"),
        ("Tid", lambda t: f"{ending(t):%Y-%m-%d %H:%M}"),
        ("Tid", lambda t: f"{t:%Y-%m-%d} {t.hour + 1:02}:00"),
        ("Aika", lambda t: f"{t:%-d.%-m.%Y %H:%M}-{ending(t):%H:%M}"),
        ("Time", lambda t: f"{t:%-m/%-d/%Y %-I:%M %p}"),
        ("Datum;Timme", lambda t: f"{t:%Y-%m-%d};{t.hour}"),
        ("Datum;Timme", lambda t: f"{t:%Y-%m-%d};{t.hour + 1}"),
        ("Datum;Tid", lambda t: f"{t:%Y-%m-%d};{t.hour:02}-{t.hour + 1:02}"),
        ("Dato;Kl.", lambda t: f"{'' if t.hour else t.date()};{t:%H:%M}"),
        ("Dato;Fra;Til", lambda t: f"{t.date()};{t:%H:%M};{ending(t):%H:%M}"),
        ("Alkuaika;Loppuaika", lambda t: f"{t:%d.%m.%Y %H.%M};{ending(t):%d.%m.%Y %H.%M}"),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_hourly_layouts_count_every_hour_once_through_both_clock_changes(header, spell, order):
    if order < 0 and header == "Dato;Kl.":
        order = 1
    rows = [f"{spell(hour)};{2 + hour.hour % 2}" for hour in hours()]
    result = read([f"{header};Energi kWh", *rows[::order]], "goteborg/2024")
    assert months_of(result) == [
        sum(2 + hour.hour % 2 for hour in hours() if hour.month == month) for month in range(1, 13)
    ]
    assert result.readings["power"] == Decimal("2.51")
    assert not result.warnings


def test_a_file_in_standard_time_all_year_has_days_of_24_hours():
    rows = (f"{day} {hour:02}:00;10" for day in DAYS for hour in range(24))
    result = read(["Tid;kWh", *rows], "goteborg/2024")
    assert (result.readings["energy"], result.readings["power"]) == (Decimal("87.6"), 10)
    assert not result.warnings


def test_the_step_can_change_from_hours_to_quarters():
    rows = [f"{t:%Y-%m-%d %H:%M};4" for t in hours() if t.month < 7]
    rows += [f"{t:%Y-%m-%d %H:%M};1" for t in hours(minutes=15) if t.month >= 7]
    result = read(["Aika;Kulutus (kWh)", *rows], "goteborg/2024")
    assert (result.readings["energy"], result.readings["power"]) == (Decimal("35.04"), 4)
    assert not result.warnings


@pytest.mark.parametrize(
    "lines",
    [
        ["Varmeværket", "Måler;12345678", "Periode;2025-01-01;2025-12-31", "", *CLEAN],
        ["Navn;Adresse;By", "Kunde;Vejen 1;Byen", "Forbrug i alt;18000", *CLEAN],
        [*CLEAN, ";", "I alt;18000", "Udskrevet 2026-01-05 af kunden"],
        [*CLEAN, ";18000"],
        [*CLEAN, "2025-12-31;18000;Total"],
        [CLEAN[0], "Total;18000", *CLEAN[1:]],
        [*CLEAN[:32], "Summa januari;2500", "", CLEAN[0], *CLEAN[32:]],
        [CLEAN[0], *reversed(CLEAN[1:])],
        [CLEAN[0], *sorted(CLEAN[1:], key=lambda line: line[::-1])],
        [*CLEAN, *CLEAN[-40:]],
        [*CLEAN, "2026-01-01;", "2026-01-02;-"],
        [line.replace(";", "    ") for line in CLEAN],
        [f'"{line.replace(";", ",")}"' for line in CLEAN],
    ],
)
def test_titles_totals_order_and_repeats_change_nothing(lines):
    assert_whole_year(read(lines))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252", "cp850", "mac_roman"])
def test_headings_are_known_in_any_encoding(encoding):
    rows = (f"{line};70;40" for line in CLEAN[1:])
    result = read(text_file(["Päivä;Lämpö kWh;Fremløb °C;Paluulämpötila", *rows], encoding))
    assert_whole_year(result)
    assert (result.readings["supply_temp"], result.readings["return_temp"]) == (70, 40)


def test_a_workbook_is_read_from_the_worksheet_that_has_the_readings():
    rows = [[day, use_on(day) / 1000] for day in DAYS]
    assert_whole_year(read(workbook(Info=[["Kunde", "A"]], Data=[["Dato", "MWh"], *rows])))


def test_a_workbook_can_hold_the_time_of_day_in_its_own_column():
    rows = [[hour.date(), time(hour.hour), 1.234] for hour in hours()]
    result = read(workbook(Data=[["Dato", "Tid", "kWh"], *rows]))
    assert result.readings["energy"] == Decimal("10.80984")


def test_a_spreadsheets_count_of_days_is_a_date_under_a_date_heading():
    assert_whole_year(read([CLEAN[0], *(f"{45658 + n};{use_on(d)}" for n, d in enumerate(DAYS))]))


def test_heat_and_water_can_share_a_column_beside_their_units():
    rows = [f"{day};{use_on(day)};kWh\n{day};2;m3" for day in DAYS]
    result = read(["Dato;Værdi;Enhed", *rows])
    assert_whole_year(result)
    assert result.readings["volume"] == 730


@pytest.mark.parametrize(
    ("lines", "option", "choice"),
    [
        (["Date;Heat", *CLEAN[1:]], "energy_unit", "kWh"),
        (["Date;Corrected kWh", *CLEAN[1:]], "energy_column", "Corrected kWh"),
        (["Date;A kWh;B kWh", *(f"{line};1" for line in CLEAN[1:])], "energy_column", "A kWh"),
        (
            ["Date;kWh;Meter", *(f"{line};{n}" for line in CLEAN[1:] for n in "12")],
            "meter",
            "2",
        ),
        ([CLEAN[0], *(f"{day + timedelta(1)};{use_on(day)}" for day in DAYS)], "stamps", "end"),
        (
            ["Date;kWh;Invoice date", *(f"{line};2026-{line[5:7]}-05" for line in CLEAN[1:])],
            "date_column",
            "Date",
        ),
    ],
)
def test_what_is_unclear_is_asked_and_the_answer_settles_it(lines, option, choice):
    with pytest.raises(Question) as asked:
        read(lines)
    assert asked.value.option == option in OPTIONS
    assert choice in dict(asked.value.choices)
    with pytest.raises(Question):
        read(lines, **{option: "nonsense"})
    assert_whole_year(read(lines, **{option: choice}))


def test_a_file_without_headings_needs_only_its_unit():
    assert_whole_year(read(CLEAN[1:], energy_unit="KWH"))


def test_dates_that_fit_either_order_are_asked_about():
    with pytest.raises(Question, match="01/02/2025") as asked:
        read(["Date;kWh", "01/02/2025;1", "04/07/2025;2"])
    assert [str(label) for _key, label in asked.value.choices] == [
        "1 February 2025",
        "2 January 2025",
    ]


@pytest.mark.parametrize(("unit", "energy"), [("MWh", "18"), ("kWh", "18"), ("GJ", "5")])
@pytest.mark.parametrize("mark", ".,")
def test_three_digits_after_a_mark_are_read_as_the_believable_year(unit, energy, mark):
    rows = (f"{first};1{mark}500" for first in FIRSTS)
    result = read([f"Date;{unit}", *rows])
    assert result.readings["energy"] == Decimal(energy)
    assert f"“1{mark}500” in the column “{unit}” is read as" in said(result.notes)


def test_three_digits_are_asked_about_when_the_other_columns_disagree():
    lines = ["Date;kWh;Return", *(f"{first};1.500;40.5" for first in FIRSTS)]
    with pytest.raises(Question, match="two ways"):
        read(lines)
    assert read(lines, decimal_mark="comma").readings["energy"] == 18


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("2025-04-09;abc", "Row 100: Column “Energy \\(kWh\\)”: “abc” is not a number"),
        ("2025-04-09;1e999999", "Row 100: .* not a number"),
        ("2025-04-09;-5", "Row 100: .* negative"),
        ("2025-04-09;5 MWh", "Row 100: .* unit differs"),
        ("2025-04-31;5", "Row 100: “2025-04-31” is not a date"),
        (";5", "Row 100: .* not a date"),
        ("2025-04-09;5;5", "Row 100: There are more cells than headings"),
        ("2025-04-08;999", "Rows 99 and 100 give different figures"),
    ],
)
def test_a_bad_value_is_named_by_its_row(line, cause):
    with pytest.raises(Problem, match=cause):
        read([*CLEAN[:99], line, *CLEAN[100:]])


def test_a_bad_value_in_a_column_that_the_sheet_does_not_use_is_a_warning():
    lines = ["Date;kWh;Return", *(f"{line};40" for line in CLEAN[1:-1]), f"{CLEAN[-1]};hot"]
    with pytest.raises(Problem, match=r"Row 366: .* not a number"):
        read(lines)
    assert "Row 366" in said(read(lines, "ishoj/gas-linked-2021").warnings)


CELLS = st.sampled_from(
    [
        *("", "0", "1", "5", "1.234", "7,5", "-1", "999999999999", "1e-30", "x", "Total", "24:00"),
        *("2024-01-01", "2025-01-01", "2026-01-01", "2025-10-26 02:00", "31/12/25", "1/2/25"),
        *("2099-12-31 24:00", "1980-01-01T00:01:00+14:00", "jan", "2025", "2025-13", "45658"),
        *("kWh", "m3", "unavailable", "²", "٣", '"', "1.1.2025 - 1.1.2026", "2025-06"),
    ]
)
HEADINGS = st.sampled_from(
    [
        *("Date", "From", "To", "Hour", "Year", "Month", "kWh", "Reading kWh", "m3", "E8", "E9"),
        *("Return", "Unit", "Meter", "entity_id", "state", ""),
    ]
)


@given(
    st.lists(HEADINGS, max_size=3),
    st.lists(st.tuples(st.datetimes(datetime(2023, 1, 1), datetime(2027, 1, 1)), st.lists(CELLS))),  # noqa: DTZ001
    st.lists(st.lists(CELLS, max_size=4), max_size=3),
    st.dictionaries(st.sampled_from(list(OPTIONS)), st.sampled_from(["use", "register", "end"])),
)
def test_any_table_gives_a_year_or_a_problem(headings, dated, others, options):
    rows = [[str(moment.date()), *cells[: 1 + len(headings)]] for moment, cells in dated] + others
    lines = [";".join(row) for row in [["Date", "Reading kWh", *headings], *rows]]
    try:
        outcome = read(lines, "optimal-varme/2026", **options).readings["energy"] >= 0
    except Problem as problem:
        outcome = str(problem.message)
    assert outcome
