import json
from pathlib import Path

import pytest

from tariffs import publishing
from tariffs.intake.sheet_file import read_sheet_file
from tariffs.models import Installation, Utility
from tests.sheets import document, fee

FOLDER = Path(__file__).parent
CASES = [json.loads(line) for line in (FOLDER / "cases.jsonl").read_text().splitlines()]
SWITCHING = {
    "dated": "2026-03-01",
    "plants": {
        kind: {"price": price, "upkeep": "1500", "one_off": "50000"}
        for kind, price in {
            "gas": "12",
            "oil": "14",
            "pellets": "4",
            "electric": "2",
            "heat_pump": "2",
        }.items()
    },
    "unit_price": "20000",
    "unit_upkeep": "300",
    "interest_percent": "4",
}


def year(number, *charges, **settings):
    days = {"valid_from": f"{number}-01-01", "valid_to": f"{number}-12-31"}
    return document(*charges, **(days | settings))


def heat(price="400"):
    return fee(quantity="energy", price=price)


def update(utility, **settings):
    Utility.objects.filter(key=utility).update(**settings)
    Installation.touch()


@pytest.fixture
def two_years(db):
    for path in sorted(FOLDER.glob("*.yaml")):
        sheet = publishing.import_sheet(read_sheet_file(path.read_bytes()), author="tests")
        publishing.publish(sheet, author="tests")
    return sheet.utility


@pytest.fixture
def sheet_of(publish, request):
    def load(case):
        if case["route"] == "change":
            request.getfixturevalue("two_years")
        else:
            publish(case["sheet"])

    return load
