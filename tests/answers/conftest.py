import json
from pathlib import Path

import pytest

from tariffs import publishing
from tariffs.intake.sheet_file import read_sheet_file

FOLDER = Path(__file__).parent
CASES = [json.loads(line) for line in (FOLDER / "cases.jsonl").read_text().splitlines()]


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
