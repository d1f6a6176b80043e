"""The worksheet that ships with the demonstration sheets."""

from pathlib import Path

import yaml

from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking import worksheet
from tariffs.engine.checks import parse_model, to_document
from tariffs.models import Utility

FILE = Path(__file__).parent / "bundled" / "illustrative.yaml"


def load_worksheet(**_signal: object) -> None:
    # This loader reads every figure as text, never as a float.
    file = yaml.load(FILE.read_bytes(), yaml.BaseLoader)
    # A real utility that has the same key must not get made-up costs.
    if utility := Utility.objects.filter(key=file["utility"], demonstration=True).first():
        content = to_document(parse_model(worksheet.WorksheetContent, file["worksheet"]))
        Worksheet.objects.get_or_create(
            utility=utility, name=file["name"], defaults={"content": content}
        )
