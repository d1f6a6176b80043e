import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tariffs.models import Sheet, Utility
from tests.sheets import BUNDLED, FIELD

SKANDERBORG = next(path for path in BUNDLED if "skanderborg" in path.name)


def run(*arguments):
    printed = StringIO()
    call_command(*map(str, arguments), stdout=printed)
    return printed.getvalue()


def test_quote_prints_the_apis_json(publish, client):
    publish("price-grid/2026")
    readings = ["energy=16000", "unit=kWh", "supply_temp=56.5", "return_temp=39"]
    answer = client.get("/api/v1/price-grid/2026/quote?" + "&".join(readings))
    assert json.loads(run("quote", "price-grid/2026", *readings)) == answer.json()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere/2026"], "There is no utility “nowhere”. There are: vemab"),
        (["vemab/1999"], "This utility has: vemab/2023"),
        (["vemab/2023"], "energy: Fill in this figure"),
        (["vemab/2023", "energy"], "as name=value"),
        (["vemab/2023", "enrgy=1"], "There is no reading “enrgy”"),
        (["vemab/2023", "energy=NaN"], "not a plain number"),
    ],
)
def test_quote_fails_with_a_plain_message(publish, arguments, cause):
    publish("vemab/2023")
    with pytest.raises(CommandError, match=cause):
        run("quote", *arguments)


def test_import_publishes_all_the_field_sheets_and_a_second_run_changes_nothing(db):
    for _ in range(2):
        assert run("import_sheet", "--publish", *FIELD).count("Published") == len(FIELD)
    assert Sheet.objects.count() == len(FIELD) > Utility.objects.count() > 20
    assert {sheet.revisions.count() for sheet in Sheet.objects.all()} == {1}


def test_import_without_publish_leaves_the_public_nothing(db, client):
    run("import_sheet", SKANDERBORG)
    assert client.get("/skanderborg-horning/2025/").status_code == 404


def test_an_exported_sheet_imports_as_the_same_sheet(db, tmp_path):
    run("import_sheet", "--publish", SKANDERBORG)
    exported = run("export_sheet", "skanderborg-horning/2025")
    copy = tmp_path / "copy.yaml"
    copy.write_text(exported.replace("key: skanderborg-horning", "key: copy"))
    run("import_sheet", "--publish", copy)
    assert run("export_sheet", "copy/2025") == copy.read_text()


def test_one_misprint_keeps_every_file_out(db, tmp_path):
    bad = tmp_path / "bad.yaml"
    bad.write_text(SKANDERBORG.read_text().replace("582.50", "528.50"))
    with pytest.raises(
        CommandError, match=r"bad.yaml: charges › 1 › printed: .*582.50.*\(line \d+\)"
    ):
        run("import_sheet", "--publish", FIELD[0], bad)
    assert not Utility.objects.exists()


def test_a_missing_file_is_named(db):
    with pytest.raises(CommandError, match=r"absent\.yaml cannot be read"):
        run("import_sheet", "absent.yaml")


def test_quote_prices_a_period_when_given_its_days(publish):
    publish("trefor/2023")
    printed = run("quote", "trefor/2023", "from=2023-01-01", "to=2023-03-14", "energy=0", "area=99")
    assert json.loads(printed)["total"] == "562.50"
