import pytest

from tariffs.budget.who_pays import board_paper
from tariffs.budget.who_pays.job import Job
from tariffs.budget.who_pays.report import present
from tariffs.budget.who_pays.worker import events
from tariffs.engine import quote, to_document
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.language import get_language
from tariffs.models import Utility
from tests.sheets import sheet_files, tariff_of


@pytest.mark.parametrize("address", sheet_files())
def test_on_any_sheet_the_standard_house_gets_its_bill_and_one_cell_of_each_grid(address):
    tariff, language = tariff_of(address), get_language("en", "DKK")
    readings = home_readings(tariff, HOUSE)
    listed = f"id,{','.join(readings)}\nhouse,{','.join(map(str, readings.values()))}\n"
    sheet = to_document(tariff.sheet)
    *_progress, last = events(Job(sheet, sheet, [], {}, ("en", "DKK", "en"), listed.encode()))
    report, bill = present(last, tariff, tariff, None, language), quote(tariff, readings)
    assert report["revenue"][-1][1:3] == [language.money(bill.totals.total)] * 2
    assert report["pay_the_same"] == "1"
    paper = board_paper.present(tariff, tariff, Utility(), language)
    assert (bool(paper["same_prices"]), paper["changed_prices"]) == (True, [])
    assert paper["homes"][0][1:3] == report["revenue"][-1][1:3]
    assert report["alike"] == ["No bill changes."]
    assert len(report["grids"]) == sum(not line.waived for line in bill.adjustments)
    for grid in report["grids"]:
        assert [count for _row, cells in grid["rows"] for _zone, count in cells if count] == ["1"]
        assert {len(cells) for _row, cells in grid["rows"]} == {len(grid["columns"])}
