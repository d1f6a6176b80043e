import io
import json

import pytest
from django.core.management import CommandError, call_command

from tests.intake.buildings import heated, stalled, table
from tests.intake.files import days
from tests.sheets import price, tariff_of

GRID = "price-grid/2026"
HEADER = "id,energy,supply_temp,return_temp\n"


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def saved(publish, tmp_path):
    publish(GRID)

    def save(text):
        (path := tmp_path / "file.csv").write_text(text, encoding="utf-8")
        return str(path)

    return save


def test_customers_are_priced_in_order_as_the_engine_prices_them(saved, capsys):
    rows = [(f"{2500 - n:05}", 10 + n % 17, 55 + n % 20, 30 + n % 15) for n in range(2500)]
    text = "".join(",".join(map(str, row)) + "\n" for row in rows)
    call_command("price_customers", GRID, saved(HEADER + text))
    out, err = capsys.readouterr()
    bills = (price(tariff_of(GRID), energy=e, supply_temp=s, return_temp=r) for _, e, s, r in rows)
    assert out.splitlines() == [
        "id,net,vat,total",
        *(",".join([row[0], *map(str, b.totals)]) for row, b in zip(rows, bills, strict=True)),
    ]
    assert err == ""


def test_bad_rows_are_listed_and_the_rest_are_priced_before_the_command_fails(saved, capsys):
    path = saved(HEADER + "a,x,70,40\n=b,16,56.5,39\nc,16,30,40\n")
    with pytest.raises(CommandError, match="2 of 3 rows"):
        call_command("price_customers", GRID, path)
    out, err = capsys.readouterr()
    assert out == "id,net,vat,total\n'=b,8520.00,2130.00,10650.00\n"
    assert "Row 2 (a): Column “energy”: “x” is not a number." in err
    assert "Row 4 (c): Column “return_temp”: The return cannot be hotter" in err


def test_progress_shows_on_a_terminal(saved):
    terminal = Terminal()
    path = saved(HEADER + "1,16,70,40\n" * 1500)
    call_command("price_customers", GRID, path, stdout=io.StringIO(), stderr=terminal)
    assert "1,000 of 1,500 customers" in terminal.getvalue()


def test_an_unknown_column_names_the_option_that_settles_it(saved, capsys):
    path = saved("id,energy,supply_temp,Back end\n1,16,56.5,39\n")
    with pytest.raises(CommandError, match="--column 'return_temp=Back end'"):
        call_command("price_customers", GRID, path)
    call_command("price_customers", GRID, path, "--column", "return_temp=Back end")
    assert capsys.readouterr().out.endswith("1,8520.00,2130.00,10650.00\n")


def test_a_missing_file_is_a_plain_error(saved):
    with pytest.raises(CommandError, match="cannot be read"):
        call_command("price_customers", GRID, saved("") + ".gone")


def test_a_meter_file_is_quoted_once_its_unit_is_passed(saved, capsys):
    path = saved("Date,Heat,Supply\n" + "".join(f"{day},40,70\n" for day in days()))
    with pytest.raises(CommandError, match="--energy-unit kWh"):
        call_command("quote", GRID, "--meter-file", path)
    call_command("quote", GRID, "return_temp=39", "--meter-file", path, "--energy-unit", "kWh")
    answer = json.loads(capsys.readouterr().out)
    assert (answer["readings"]["energy"], answer["readings"]["supply_temp"]) == ("14.6", "70")
    assert "The year is 1 January 2025 to 31 December 2025." in answer["notes"]


def quoted(capsys, *arguments):
    call_command("quote", *arguments)
    return json.loads(capsys.readouterr().out)


def test_a_files_warnings_are_in_warnings_and_in_notes(saved, capsys):
    path = saved("\n".join(table(stalled(heated(), 20, 3))))
    answer = quoted(capsys, GRID, "supply_temp=70", "return_temp=35", "--meter-file", path)
    (warning,) = answer["warnings"]
    assert "caught up" in warning
    assert warning in answer["notes"]


def test_an_empty_summer_house_gets_no_warning_but_a_typed_slip_does(saved, publish, capsys):
    publish(sheet := "skanderborg-horning/2025")
    path = saved("\n".join(table({day: 8 * (day.month == 7) for day in days()})))
    typed = (sheet, "--meter-file", path, "supply_temp=70", "return_temp=35")
    assert quoted(capsys, *typed, "area=130")["warnings"] == []
    assert "Heated area" in quoted(capsys, *typed, "area=1.3")["warnings"][0]


def test_a_missing_reading_is_explained_by_the_files_warnings(saved):
    path = saved("Date,Heat kWh,Supply,Max return\n" + "".join(f"{d},40,70,61\n" for d in days()))
    with pytest.raises(CommandError, match=r"(?s)return_temp: Fill in.*\(Max return\)"):
        call_command("quote", GRID, "--meter-file", path)


def test_a_files_cooling_is_priced_unless_a_return_is_typed(saved, capsys):
    path = saved("Date,Heat kWh,Supply,Cooling\n" + "".join(f"{d},40,70,31\n" for d in days()))
    assert quoted(capsys, GRID, "--meter-file", path)["readings"]["return_temp"] == "39"
    answer = quoted(capsys, GRID, "--meter-file", path, "return_temp=35")
    assert (answer["readings"]["return_temp"], answer["warnings"]) == ("35", [])


def test_a_period_is_priced_from_a_file_as_from_its_typed_use(saved, capsys):
    rows = (f"{day},50,70,39\n" for day in days("2026-01-01", "2026-04-30"))
    path = saved("Date,Heat kWh,Supply,Return\n" + "".join(rows))
    period = (GRID, "from=2026-02-10", "to=2026-03-31")
    typed = quoted(capsys, *period, "energy=2.5", "supply_temp=70", "return_temp=39")
    answer = quoted(capsys, *period, "unit=kWh", "--meter-file", path)
    assert (answer["total"], answer["warnings"]) == (typed["total"], [])
    assert "The file is read from 10 February 2026 to 31 March 2026." in answer["notes"]
