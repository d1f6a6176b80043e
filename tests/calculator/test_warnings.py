"""`warnings` in the JSON has what the page would flag."""

import json
from io import StringIO

import pytest
from django.core.management import call_command

from tariffs.engine.analysis.examples import check_example
from tariffs.engine.analysis.hints import hints
from tests.sheets import sheet_files, tariff_of

pytestmark = pytest.mark.any_database


@pytest.mark.parametrize(
    ("address", "query", "words"),
    [
        ("price-grid/2026", "energy=16000&supply_temp=56&return_temp=39", "did you mean kWh?"),
        ("price-grid/2026", "energy=16&unit=kWh&supply_temp=56&return_temp=39", "mean MWh?"),
        ("price-grid/2026", "energy=16&supply_temp=56&return_temp=9", "9 °C is unusual"),
        ("price-grid/2026", "energy=16&supply_temp=56&return_temp=39&cooling=30", "not used"),
        ("price-grid/2026", "energy=16&supply_temp=56&return_temp=39&aera=1", "aera"),
        ("karlskoga/2023", "energy=620&power=10", "620 MWh a year does not fit 10 kW"),
        ("trefor/2023", "energy=620&area=130", "does not fit 130 m²"),
        ("ishoj/2021", "energy=18&volume=5000", "3.1 °C of cooling"),
        ("percent-grid/example", "energy=18&volume=5730&supply_temp=65&return_temp=48", "not 17"),
        ("percent-grid/example", "energy=18&volume=200&supply_temp=65&cooling=17", "not 17"),
    ],
)
def test_a_doubtful_figure_is_priced_and_flagged_everywhere(address, query, words, publish, client):
    publish(address)
    (warning,) = client.get(f"/api/v1/{address}/quote?{query}").json()["warnings"]
    assert words in warning.replace("\xa0", " ")
    if "aera" not in query:
        printed = StringIO()
        call_command("quote", address, *query.split("&"), stdout=printed)
        assert json.loads(printed.getvalue())["warnings"] == [warning]


@pytest.mark.parametrize("address", sheet_files())
def test_no_published_example_gets_a_hint(address):
    tariff = tariff_of(address)
    bills = [check_example(tariff, example).bill for example in tariff.sheet.examples]
    assert [hint for bill in bills for hint in hints(bill, bill.values.readings(), "MWh")] == []


def test_a_periods_use_is_judged_as_a_whole_years(publish, client):
    publish("karlskoga/2023")
    path = "/api/v1/karlskoga/2023/period?from=2023-01-01&to=2023-01-31&power=10&energy="
    assert client.get(path + "2").json()["warnings"] == []
    assert "does not fit" in client.get(path + "20").json()["warnings"][0]
