"""The recipes of docs/billing-power.md publish, and give the figures that it prints."""

import json
import re
from decimal import Decimal
from io import StringIO

import pytest
from django.core.management import call_command

from tests.calculator.conftest import words
from tests.intake.meter.weather import hourly_file
from tests.sheets import ROOT

PAGE = (ROOT / "docs" / "billing-power.md").read_text()
RECIPES = re.findall(r"```yaml\n(.*?key: (\w+).*?)```\n\nGives `(\w+)` (\d+\.\d+)", PAGE, re.S)
SENTENCES = {
    "days": "is the mean of the 3 highest daily means. It is taken from the last 12 months. Only",
    "months": "Each month has its own billing power: the highest daily mean.",
    "hours": "is the mean of the 3 highest hours.",
    "run": "is the highest mean over 12 hours in a row.",
    "mild": "Days colder than -15 °C do not count.",
    "signature": "is the value at -17.6 °C of a straight line",
}


def test_no_recipe_goes_untested():
    assert len(RECIPES) == PAGE.count("```yaml") == len(SENTENCES)


@pytest.mark.parametrize(("recipe", "utility", "key", "figure"), RECIPES, ids=list(SENTENCES))
def test_a_recipe_gives_its_figure_and_is_stated_on_the_tariff_sheet(
    recipe, utility, key, figure, db, client, tmp_path
):
    sheet, file, printed = tmp_path / "sheet.yaml", tmp_path / "meter.csv", StringIO()
    sheet.write_text(recipe)
    file.write_text("\n".join(hourly_file()))
    call_command("import_sheet", "--publish", sheet, stdout=StringIO())
    call_command("quote", f"{utility}/example", "--meter-file", file, stdout=printed)
    answer = json.loads(printed.getvalue())
    assert (Decimal(answer["readings"][key]), answer["warnings"]) == (Decimal(figure), [])
    assert SENTENCES[utility] in words(client.get(f"/{utility}/example/prices/?lang=en"))
