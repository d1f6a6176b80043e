from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from hypothesis import given, settings
from hypothesis import strategies as st

from tariffs.engine import quote
from tariffs.engine.periods import SheetPeriod
from tariffs.engine.periods.usage import share_of_year
from tariffs.household.forecast import forecast
from tests.answers.conftest import heat, update, year
from tests.calculator.conftest import (
    balance,
    field,
    invalid,
    kind,
    link,
    placeholder,
    remark,
    total,
    words,
)
from tests.sheets import decimals, document, fee, tariff_of

API = "/api/v1/north/2026/forecast"
APRIL = {"from": "2026-01-01", "to": "2026-04-30", "energy": "10.5", "instalments.each": "2500"}
QUARTERS = {"months": [2, 5, 8, 11]}
HOME = decimals(area=130, supply_temp=70, return_temp=41)
YEAR = [
    SheetPeriod("", tariff_of("skanderborg-horning/2025"), date(2025, 1, 1), date(2025, 12, 31))
]
uses = st.decimals(1, 90, places=3)


@settings(max_examples=25)
@given(uses, st.dictionaries(st.integers(1, 12), st.decimals(0, 800, places=0)))
def test_a_forecast_on_the_last_day_is_the_years_bill(energy, weather):
    found = forecast(YEAR, YEAR[0].last, HOME | {"energy": energy}, weather)
    bill = quote(YEAR[0].tariff, HOME | {"energy": energy})
    assert {found.expected.total, found.mild.total, found.cold.total} == {bill.totals.total}


@settings(max_examples=40)
@given(uses, st.integers(0, 363))
def test_normal_use_in_normal_weather_forecasts_the_same_year_on_any_day(energy, days):
    day = YEAR[0].first + timedelta(days)
    so_far = energy * share_of_year(YEAR[0]._replace(last=day))
    found = forecast(YEAR, day, HOME | {"energy": so_far}, {})
    assert found.expected.energy == energy
    assert found.expected.total == quote(YEAR[0].tariff, HOME | {"energy": energy}).totals.total
    assert found.mild.total <= found.expected.total <= found.cold.total


@pytest.mark.parametrize(
    ("plan", "first", "due"),
    [
        ({"months": [2, 4, 7, 10], "day": 2}, "2026-01-01", "02 04 07 10"),
        ({"months": [2, 4, 6, 9, 11], "day": 10}, "2026-01-01", "02 04 06 09 11"),
        (
            {"months": [8, 10, 12, 2, 4, 6], "day": 8, "year_starts": 7},
            "2025-07-01",
            "08 10 12 02 04 06",
        ),
        (
            {"months": [1, 2, 3, 4, 5, 8, 9, 10, 11, 12], "year_starts": 6},
            "2025-06-01",
            "08 09 10 11 12 01 02 03 04 05",
        ),
        (
            {"months": [*range(1, 13)], "day": 31, "year_starts": 7},
            "2025-07-01",
            "07 08 09 10 11 12 01 02 03 04 05 06",
        ),
    ],
)
def test_real_plans_decide_the_heat_year_and_the_periods_instalments(
    plan, first, due, publish_document, on_day, client
):
    publish_document(document(heat(), instalments=plan), "2026")
    on_day("2026-04-30")
    assert field(client.get("/north/forecast/"), "from") == first
    last = date.fromisoformat(first) + timedelta(364)
    period = {"from": first, "to": last, "energy": 18}
    answer = client.get("/api/v1/north/2026/period", period).json()
    assert " ".join(one["month"][5:] for one in answer["instalments"]) == due
    assert sum(Decimal(one["amount"]) for one in answer["instalments"]) == Decimal(answer["total"])
    assert (
        len(
            client.get("/api/v1/north/2026/period", period | {"plan": "quarterly"}).json()[
                "instalments"
            ]
        )
        == 4
    )


def test_what_is_paid_and_left_follows_from_the_due_dates(publish_document, client):
    publish_document(year(2026, heat(), instalments=QUARTERS), "2026")
    answer = client.get(API, APRIL).json()
    assert (answer["paid"], answer["instalments_left"]) == ("2500.00", 3)
    assert (answer["total"], answer["balance"], answer["instalment"]) == (
        "10368.00",
        "368.00",
        "2622.67",
    )
    assert client.get(API, APRIL | {"instalments.left": 2}).json()["paid"] == "5000.00"
    page = client.get("/north/2026/forecast/", APRIL | {"lang": "en"})
    assert (placeholder(page, "instalments.left"), placeholder(page, "paid")) == ("3", "2,500")


def test_without_due_dates_the_page_asks_and_gives_the_years_cost_meanwhile(
    publish_document, client
):
    publish_document(year(2026, heat()), "2026")
    assert set(client.get(API, APRIL).json()["errors"]) == {"instalments.left", "paid"}
    page = client.get("/north/2026/forecast/", APRIL | {"lang": "en"})
    assert (kind(page), total(page), field(page, "instalments.left")) == ("estimate", 10368, "")
    assert "data-balance" not in page.text


def test_the_use_so_far_stays_under_its_own_prices(publish_document, client):
    publish_document(year(2025, heat("400")), "2025")
    publish_document(year(2026, heat("800")), "2026")
    autumn = {
        "from": "2025-07-01",
        "to": "2025-12-31",
        "energy": "8",
        "paid": 0,
        "instalments.left": 0,
    }
    answer = client.get(API, autumn).json()
    expected = (8 * 400 + (Decimal(answer["energy"]) - 8) * 800) * Decimal("1.25")
    assert (Decimal(answer["total"]), answer["instalment"]) == (expected, None)


def test_a_cold_january_is_not_taken_for_a_thirsty_house(publish_document, client):
    publish_document(year(2026, heat(), instalments=QUARTERS), "2026")
    january = APRIL | {"to": "2026-01-31", "energy": "3.14", "lang": "en"}
    assert client.get(API, january).json()["energy"] == "21.461"
    assert "normal weather all year" in words(client.get("/north/2026/forecast/", january))
    given = client.get(API, january | {"weather.01": 622}).json()["energy"]
    update("north", degree_days={"2026-01": "622", "2025-01": "300"})
    assert client.get(API, january).json()["energy"] == given == "18.803"
    update("north", degree_days={"2026-01": "311"}, normal_degree_days=1556)
    assert client.get(API, january).json()["energy"] == given
    # An estimate is a normal year's use already.
    page = client.get("/north/2026/forecast/", january | {"energy": "", "year.energy": "18"})
    assert total(page) == 9000


def test_too_few_days_give_a_warning(publish_document, client):
    publish_document(year(2026, heat(), instalments=QUARTERS), "2026")
    early = APRIL | {"to": "2026-01-10", "energy": "1", "lang": "en"}
    assert "too early to tell" in client.get(API, early).json()["warnings"][0]
    assert "too early to tell" in words(client.get("/north/2026/forecast/", early))


@pytest.mark.parametrize(
    ("wrong", "name"),
    [
        ({"energy_start": "120", "energy_end": "110"}, "energy_end"),
        ({"to": "2027-01-02"}, "to"),
        ({"to": "2025-12-02"}, "to"),
        ({"from": "2026-02-01"}, "from"),
        ({"from": "2025-12-01"}, "from"),
        ({"instalments.left": "5"}, "instalments.left"),
        ({"instalments.left": "1.5"}, "instalments.left"),
        ({"instalments.each": "-4"}, "instalments.each"),
        ({"weather.01": "9000"}, "weather.01"),
    ],
)
def test_bad_input_is_refused_at_its_field_and_kept(wrong, name, publish_document, client):
    publish_document(year(2026, heat(), instalments=QUARTERS), "2026")
    page = client.get("/north/2026/forecast/", APRIL | wrong | {"lang": "en"})
    assert (invalid(page), total(page)) == ([name], None)
    assert {key: field(page, key) for key in APRIL | wrong} == APRIL | wrong
    if name != "energy_end":
        assert list(client.get(API, APRIL | wrong).json()["errors"]) == [name]


def test_with_no_instalments_left_the_rest_is_on_the_statement(publish_document, client):
    publish_document(year(2026, heat(), instalments=QUARTERS), "2026")
    page = client.get("/north/2026/forecast/", APRIL | {"instalments.left": 0, "lang": "en"})
    assert balance(page) == 368
    assert "No instalments are left, so the rest is settled" in words(page)


def test_the_meter_table_runs_through_todays_reading_to_the_forecast(publish_document, client):
    publish_document(year(2026, heat(), fee("fixed", price="900"), instalments=QUARTERS), "2026")
    meter = APRIL | {"energy": "", "energy_start": "100", "energy_end": "110.5", "lang": "en"}
    text = words(client.get("/north/2026/forecast/pane/meter-table/", meter))
    assert "30 April 2026 110.5" in text
    assert "31 December 2026 120.7" in text


def test_a_meter_file_gives_the_use_until_its_last_day(demo, client):
    file = SimpleUploadedFile("m.csv", b"Month;Heat (MWh)\n2026-01;3.1\n2026-02;2.9\n2026-03;2.5\n")
    page = client.post("/demo/2026/forecast/meter-file/?instalments.each=3000", {"file": file})
    months = {"energy_01": "3.1", "energy_02": "2.9", "energy_03": "2.5", "to": "2026-03-31"}
    assert {name: field(page, name) for name in months} == months
    assert balance(page) == total(page) - 12000


def test_the_figures_follow_to_moving_out_and_back(demo, client):
    query = APRIL | {"energy": "", "energy_start": "100", "energy_end": "110.5", "area": "99"}
    page = client.get("/demo/2026/forecast/", query)
    moving = client.get(link(page, "What do I pay if I move out?"))
    assert field(moving, "energy_end") == "110.5"
    assert balance(client.get(link(moving, "Do my instalments cover"))) == balance(page)


@pytest.mark.parametrize(
    ("slip", "name"),
    [
        ({"paid": "7500"}, "paid"),
        ({"paid": "2"}, "paid"),
        ({"instalments.each": "10000"}, "instalments.each"),
    ],
    ids=["three paid where one is due", "a count for the sum", "the year for one instalment"],
)
def test_payments_that_look_like_a_slip_get_a_hint(slip, name, publish_document, client):
    publish_document(year(2026, heat(), instalments=QUARTERS), "2026")
    assert client.get(API, APRIL).json()["warnings"] == []
    assert len(client.get(API, APRIL | slip).json()["warnings"]) == 1
    assert remark(client.get("/north/2026/forecast/", APRIL | slip), name) == "hint"


def test_another_start_than_the_utilitys_gives_no_amount(demo, client):
    page = client.get("/demo/2026/forecast/", APRIL | {"from": "2026-03-01"})
    assert (invalid(page), total(page)) == (["from"], None)


def test_an_old_reading_says_that_instalments_have_fallen_due_since(demo, on_day, client):
    assert "fallen due since" not in words(client.get("/demo/forecast/", APRIL))
    on_day("2026-05-01")
    assert "fallen due since" in words(client.get("/demo/forecast/", APRIL))


def test_from_next_years_prices_the_menu_leads_to_this_years_forecast(demo, client):
    assert link(client.get("/demo/2027/change/"), "Do my instalments").startswith("/demo/2026/")
