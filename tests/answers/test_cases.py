from decimal import Decimal
from functools import reduce

import pytest

from tests.answers.conftest import CASES


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['route']} {case['sheet']}")
def test_every_case_is_exact_in_the_api(case, sheet_of, client):
    sheet_of(case)
    answer = client.get(f"/api/v1/{case['sheet']}/{case['route']}", case["query"]).json()
    found = {name: reduce(dict.get, name.split("."), answer) for name in case["expect"]}
    assert {k: Decimal(v) for k, v in found.items()} == {
        k: Decimal(v) for k, v in case["expect"].items()
    }
