import json
import re
from functools import reduce

import pytest

from calculator.api.openapi import description
from tests.sheets import ROOT

CASES = [
    json.loads(line)
    for path in sorted((ROOT / "tests" / "cases").glob("*.jsonl"))
    for line in path.read_text().splitlines()
]
QUOTE = "/api/v1/price-grid/2026/quote"
EXAMPLE = {"energy": "16", "supply_temp": "56.5", "return_temp": "39"}
HOFOR_YEAR = {"from": "2024-01-01", "to": "2024-12-31", "energy": 20, "volume": 800, "power": 10}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["sheet"])
def test_every_case_is_exact(case, publish, client):
    publish(case["sheet"])
    answer = client.get(
        f"/api/v1/{case['sheet']}/{case.get('route', 'quote')}", case["query"]
    ).json()
    answer["adjustment"] = answer.get("adjustment") or {"net": "0.00", "gross": "0.00"}
    found = {name: reduce(dict.get, name.split("."), answer) for name in case["expect"]}
    assert found == case["expect"]


def test_the_quote_has_the_contracts_shape(publish, client):
    publish("price-grid/2026")
    response = client.get(QUOTE, EXAMPLE | {"energy": "57.6", "unit": "GJ"})
    answer = response.json()
    assert answer["readings"] == EXAMPLE
    assert answer["cell"] == {"row": "56,00-56,99", "column": "39", "value": "532.50"}
    assert answer["adjustment"] == {"zone": "surcharge", "net": "280.00", "gross": "350.00"}
    assert answer["lines"][0] == {
        "key": "energy",
        "label": "Heat",
        "amount": "8240.00",
        "explanation": "16\xa0MWh × 515.00\xa0kr = 8,240.00\xa0kr",
    }
    assert response["Access-Control-Allow-Origin"] == "*"
    assert not response.cookies


@pytest.mark.parametrize(
    "text", ["NaN", "inf", "1e999999", "1e3", "16,5", "-1", "9" * 13, "١٦", "1_0", ""]
)
def test_what_is_no_plain_reading_is_a_400_at_its_name(text, publish, client):
    publish("price-grid/2026")
    response = client.get(QUOTE, EXAMPLE | {"energy": text})
    assert (response.status_code, list(response.json()["errors"])) == (400, ["energy"])


def test_all_faults_come_at_once(publish, client):
    publish("price-grid/2026")
    assert set(client.get(QUOTE, {"energy": "x"}).json()["errors"]) == set(EXAMPLE)


def test_a_misspelt_reading_is_said_to_be_ignored(publish, client):
    publish("price-grid/2026")
    assert "aera" in client.get(QUOTE, EXAMPLE | {"aera": 1}).json()["notes"][-1]


def test_a_bill_says_that_it_uses_stand_ins_forecasts_and_the_profile(publish, client):
    publish("optimal-varme/2026")
    answer = client.get("/api/v1/optimal-varme/2026/quote?energy=9&power=9&return_temp=40").json()
    for word in ("stand-in", "forecasts: January", "profile", "Erratum"):
        assert word in " ".join(answer["notes"])


def test_connecting_is_priced_in_the_same_shape(publish, client):
    publish("skanderborg-horning/2025")
    readings = {"building": "detached", "meter": "1.5", "pipe_length": 12, "pipe_diameter": "33.7"}
    answer = client.get("/api/v1/skanderborg-horning/2025/connection", readings).json()
    assert (answer["net"], answer["adjustment"], answer["cell"]) == ("23475.00", None, None)


def test_a_period_has_a_part_for_each_sheet_and_a_balance(publish, client):
    publish("hofor/2024")
    publish("hofor/2024-09")
    answer = client.get("/api/v1/hofor/2024/period", HOFOR_YEAR | {"paid": "18000"}).json()
    assert [(part["sheet"], part["days"]) for part in answer["parts"]] == [
        ("2024", 244),
        ("2024-09", 122),
    ]
    assert (answer["total"], answer["balance"]) == ("17569.30", "-430.70")


@pytest.mark.parametrize(
    "bad",
    [
        {"from": "soon"},
        {"to": "2025-01-01"},
        {"plan": "weekly"},
        {"paid": "NaN"},
        {"paid": "-1"},
        {"energy": ""},
    ],
)
def test_a_bad_period_is_a_400_at_its_name(bad, publish, client):
    publish("hofor/2024")
    publish("hofor/2024-09")
    assert list(client.get("/api/v1/hofor/2024/period", HOFOR_YEAR | bad).json()["errors"]) == list(
        bad
    )


def test_a_sheet_lists_the_inputs_for_the_choices_given(publish, client):
    publish("skanderborg-horning/2025")
    utility = client.get(client.get("/api/v1/").json()["utilities"][0]["url"]).json()
    inputs = client.get(utility["sheets"][0]["url"], {"customer": "flow-limited"}).json()["inputs"]
    assert [spec["name"] for spec in inputs if spec["required"]] == [
        "energy",
        "supply_temp",
        "return_temp",
        "flow",
    ]


@pytest.mark.parametrize(
    "path", ["nowhere/", "price-grid/1999/quote", "price-grid/2026/connection", "a/b/c"]
)
def test_what_is_not_there_is_a_404_in_json(path, publish, client):
    publish("price-grid/2026")
    response = client.get(f"/api/v1/{path}")
    assert (response.status_code, list(response.json())) == (404, ["errors"])


def test_only_get_is_served_and_an_overlong_query_is_refused(publish, client):
    publish("price-grid/2026")
    assert client.post(QUOTE).status_code == 405
    assert client.options(QUOTE)["Access-Control-Allow-Methods"] == "GET"
    assert client.get(QUOTE, {"energy": "1" * 9000}).status_code == 414


def conforms(value, schema):
    if "$ref" in schema:
        return conforms(
            value, description()["components"]["schemas"][schema["$ref"].split("/")[-1]]
        )
    if "anyOf" in schema:
        return any(conforms(value, option) for option in schema["anyOf"])
    kinds = {
        "object": dict,
        "array": list,
        "string": str,
        "boolean": bool,
        "integer": int,
        "null": type(None),
    }
    if type(value) is not kinds[schema["type"]]:
        return False
    if properties := schema.get("properties"):
        return value.keys() == properties.keys() and all(
            conforms(value[k], properties[k]) for k in value
        )
    if "items" in schema:
        return all(conforms(item, schema["items"]) for item in value)
    return "pattern" not in schema or bool(re.match(schema["pattern"], value))


@pytest.mark.parametrize("path", description()["paths"])
def test_each_route_answers_as_the_openapi_description_says(path, publish, client):
    publish("skanderborg-horning/2025")
    given = EXAMPLE | {
        "area": 130,
        "pipe_length": 1,
        "pipe_diameter": 1,
        "from": "2025-01-01",
        "to": "2025-06-30",
        "fuel.kind": "gas",
        **dict.fromkeys(("paid", "instalments.each", "instalments.left", "fuel.price"), 2),
        **dict.fromkeys(("fuel.amount", "fuel.upkeep", "district.upkeep", "district.one_off"), 900),
    }
    answer = client.get(path.format(utility="skanderborg-horning", sheet="2025"), given).json()
    described = client.get("/api/v1/openapi.json").json()["paths"][path]["get"]["responses"]["200"]
    assert conforms(answer, described["content"]["application/json"]["schema"])
