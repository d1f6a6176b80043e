from decimal import Decimal

import pytest

from tests.answers.conftest import update
from tests.calculator.conftest import placeholder, total, words

PAGE = "/skanderborg-horning/2025/"


@pytest.fixture(autouse=True)
def sheet(publish):
    publish("skanderborg-horning/2025")


def test_a_new_house_is_estimated_as_new_houses_use(client):
    assert total(client.get(PAGE, {"area": 160})) > 16000
    assert total(client.get(PAGE, {"area": 160, "home.built": 2020})) == Decimal("8214.60")


@pytest.mark.parametrize("page", ["", "change/"])
def test_the_sources_own_example_is_14_95_mwh(page, client):
    found = client.get(PAGE + page, {"area": 130, "home.built": 1965, "lang": "en"})
    assert total(found) == total(client.get(PAGE, {"area": 130, "energy": "14.95"}))


def test_the_home_is_in_the_estimate_for_a_period_too(client):
    home = {"area": 130, "home.built": 1965, "home.kind": "flat", "lang": "en"}
    assert placeholder(client.get(PAGE + "period/", home), "energy") == "about 18.6"


@pytest.mark.parametrize(
    ("figures", "verdict"),
    [
        ({"energy": 6}, "46 kWh per m², which is low"),
        ({"energy": 35}, "269 kWh per m², which is high"),
        ({"energy": 18}, "138 kWh per m², which is normal"),
        ({"energy": 18, "home.built": 2020}, "138 kWh per m², which is high"),
        ({"energy": 6, "home.built": 2020}, "46 kWh per m², which is normal"),
    ],
)
def test_the_use_is_held_against_similar_homes(figures, verdict, client):
    text = words(client.get(PAGE, figures | {"area": 130, "lang": "en"}))
    # Only an unusual use is also said at the price.
    assert text.count(verdict) == (1 if "normal" in verdict else 2)
    assert "Source: Vojens Fjernvarme, 2021." in text


def test_a_period_without_a_figure_is_compared_with_the_nearest_and_says_so(client):
    home = {"area": 100, "energy": 11, "home.built": 2022, "home.kind": "terraced", "lang": "en"}
    assert "Terraced house Built 2007–2015 113" in words(client.get(PAGE, home))


def test_without_a_table_nothing_is_claimed(publish, client):
    publish("optimal-varme/2026")
    update("skanderborg-horning", similar_homes={})
    for address in (PAGE, "/optimal-varme/"):
        page = client.get(address, {"area": 130, "energy": 35, "lang": "en"})
        assert total(page)
        assert "kWh per m²" not in words(page)
    assert total(client.get(PAGE, {"area": 160, "home.built": 2020})) > 16000
