import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tariffs.models import Sheet
from tests.source_files import PRICE_LIST

SHEET = """\
format: 1
utility: {key: north, name: North, language: da, currency: DKK, time_zone: Europe/Copenhagen}
sheet: 2026
vat_percent: 25
charges:
  - {key: heat, kind: fee, label: Heat, quantity: energy, price: %s}
"""


@pytest.fixture
def run(db, tmp_path):
    def run(command, price, *options, status=0):
        (tmp_path / "sheet.yaml").write_text(SHEET % price)
        printed = StringIO()
        try:
            call_command(command, tmp_path / "sheet.yaml", *options, stdout=printed)
        except SystemExit as stop:
            status -= stop.code
        assert status == 0
        return printed.getvalue()

    return run


def test_it_holds_a_file_against_its_document_and_stores_nothing(run, tmp_path):
    (tmp_path / "prices.txt").write_text(PRICE_LIST)

    found = json.loads(run("check_sheet", "687.50", "--document", tmp_path / "prices.txt"))

    [question] = found["questions"]
    assert (question["place"], question["where"]) == (["charges", 0, "price"], "Heat › Price")
    assert "only as a price with VAT" in question["message"]
    assert found["unused"][-1] == {"figure": "100.00", "printed": "100,00", "line": 5}
    assert (found["faults"], Sheet.objects.count()) == ([], 0)


@pytest.mark.parametrize("price", ["x", "550, printed: 600"])
def test_a_fault_is_listed_with_its_line_and_fails_the_command(price, run):
    [fault] = json.loads(run("check_sheet", price, status=1))["faults"]
    assert "(line 6)" in fault["message"]


def test_a_document_without_figures_is_refused(run, tmp_path):
    (tmp_path / "empty.txt").write_text("")
    with pytest.raises(CommandError, match="No figures were found"):
        run("check_sheet", "550", "--document", tmp_path / "empty.txt")


def test_both_commands_ask_about_a_change_from_the_published_sheet(run):
    assert run("import_sheet", "550", "--publish") == "Published north/2026\n"

    assert "exactly the VAT" in run("check_sheet", "687.50")
    question, done = run("import_sheet", "687.50", "--publish").splitlines()
    assert "exactly the VAT" in question
    assert done == "Published north/2026"
