import json
from decimal import Decimal
from functools import reduce
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tariffs.engine.analysis.fixed_part import prices_the_heat
from tests.answers.conftest import CASES, SWITCHING, update
from tests.calculator.conftest import attribute, kind, words
from tests.sheets import sheet_files, tariff_of

SHOWN = {
    "forecast": {"total": "total", "balance": "balance"},
    "change": {"total": "after", "change": "change"}
    | {cause: f"causes.{cause}" for cause in ("prices", "weather", "use", "temperature", "home")},
    "switch": {"total": "district.yearly", "saving": "district.saving"},
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['route']} {case['sheet']}")
def test_every_case_is_exact_in_the_api(case, sheet_of, client):
    sheet_of(case)
    answer = client.get(f"/api/v1/{case['sheet']}/{case['route']}", case["query"]).json()
    found = {name: reduce(dict.get, name.split("."), answer) for name in case["expect"]}
    assert {k: Decimal(v) for k, v in found.items()} == {
        k: Decimal(v) for k, v in case["expect"].items()
    }


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['route']} {case['sheet']}")
def test_the_page_gives_what_the_api_does(case, sheet_of, client):
    sheet_of(case)
    update(case["sheet"].split("/")[0], switching=SWITCHING)
    page = client.get(f"/{case['sheet']}/{case['route']}/", case["query"] | {"lang": "en"})
    for name, key in SHOWN[case["route"]].items():
        assert Decimal(attribute(page, f'data-{name}="([^"]+)"')) == Decimal(case["expect"][key])


@pytest.mark.parametrize("case", CASES[::6], ids=lambda case: case["route"])
def test_the_command_prints_what_the_api_gives(case, sheet_of, client):
    sheet_of(case)
    printed = StringIO()
    pairs = [f"{name}={value}" for name, value in case["query"].items()]
    call_command(case["route"], case["sheet"], *pairs, stdout=printed)
    answer = client.get(f"/api/v1/{case['sheet']}/{case['route']}", case["query"])
    assert json.loads(printed.getvalue()) == answer.json()
    with pytest.raises(CommandError, match=r"supply_temp|area"):
        call_command(case["route"], case["sheet"], *pairs, "area=x", "supply_temp=x")


@pytest.mark.any_database
@pytest.mark.parametrize("address", sheet_files())
def test_each_page_works_on_every_sheet_or_says_why_not(address, publish, client):
    for other in sheet_files():
        if other.split("/")[0] == address.split("/")[0]:
            publish(other)
    update(address.split("/")[0], switching=SWITCHING)
    typed = {
        "forecast": "energy=12&instalments.each=900&instalments.left=2&paid=900",
        "change": "last.energy=17&energy=19",
        "switch": "fuel.kind=oil&fuel.amount=2000",
    }
    menu = client.get(f"/{address}/prices/").text
    for name, query in typed.items():
        for figures in ("", query, "area=140"):
            page = client.get(f"/{address}/{name}/?lang=en&{figures}")
            if page.status_code == 404:
                assert f"/{name}/" not in menu
                assert not prices_the_heat(tariff_of(address))
            elif not kind(page):
                assert "No sheet covers the days" in words(page), (name, figures)
