import re
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariffs.engine import quote
from tariffs.engine.money import to_step
from tariffs.engine.periods import SheetPeriod
from tariffs.household.change import explain_change
from tests.answers.conftest import heat, update, year
from tests.calculator.conftest import attribute, field, invalid, kind, link, total, words
from tests.sheets import document, fee, tariff_of

API, PAGE = "/api/v1/north/2026/change", "/north/2026/change/"
homes = st.fixed_dictionaries(
    {
        "energy": st.decimals(0, 60, places=2),
        "volume": st.decimals(100, 1500, places=0),
        "area": st.decimals(40, 300, places=0),
        "supply_temp": st.decimals(60, 80, places=1),
        "return_temp": st.decimals(22, 55, places=1),
    }
)
sheets = st.sampled_from(["skanderborg-horning/2025", "price-grid/2026", "percent-grid/example"])
weather = st.none() | st.tuples(*[st.decimals(2000, 4000, places=0)] * 2)


@settings(max_examples=60)
@given(sheets, sheets, homes, homes, weather, st.sampled_from([1, 10, 100]))
def test_the_causes_add_up_also_when_rounded(old, new, last, now, degree_days, step):
    years = [[SheetPeriod("", tariff_of(one), date.min, date.min)] for one in (old, new)]
    change = explain_change(years, last, now, degree_days)
    difference = quote(tariff_of(new), now).totals.total - quote(tariff_of(old), last).totals.total
    assert sum(change.causes.values()) == difference
    rounded = change.rounded_causes(Decimal(step))
    assert sum(rounded.values()) == to_step(difference, Decimal(step))
    assert all(abs(rounded[name] - amount) < step for name, amount in change.causes.items())


def causes(page):
    names = ("prices", "weather", "use", "temperature", "home")
    found = {name: Decimal(attribute(page, f'data-{name}="([^"]+)"')) for name in names}
    return {name: amount for name, amount in found.items() if amount}


@pytest.fixture
def dearer(publish_document):
    publish_document(year(2025, heat("400")), "2025")
    publish_document(year(2026, heat("500"), reason_for_change="Gas is <dear>."), "2026")


def test_only_last_years_heat_is_needed(dearer, client):
    page = client.get(PAGE, {"last.energy": 20, "lang": "en"})
    assert (kind(page), causes(page)) == ("price", {"prices": 2500})
    assert "The largest cause: higher prices." in words(page)
    assert "Gas is &lt;dear&gt;." in page.text
    assert client.get(API, {"energy": 20}).json()["reason"] == "Gas is <dear>."


def test_the_utilitys_weather_is_a_cause_once_both_years_have_it(dearer, on_day, client):
    on_day("2027-01-15")
    query = {"last.energy": 20, "energy": 22, "lang": "en"}
    months = {f"{y}-{m:02}": str(d) for y, d in ((2025, 240), (2026, 270)) for m in range(1, 13)}
    update("north", degree_days={k: v for k, v in months.items() if k != "2025-03"})
    assert "weather" not in causes(client.get(PAGE, query))
    update("north", degree_days=months)
    given = client.get(API, query | {"weather.last": 2880, "weather.now": 3240}).json()
    assert causes(client.get(PAGE, query))["weather"] == Decimal(given["causes"]["weather"]) > 0
    # Heat that is only taken as unchanged says nothing of the weather.
    assert causes(client.get(PAGE, {"last.energy": 20})) == {"prices": 2500}


def test_a_year_with_new_prices_inside_it_is_priced_as_a_period(publish_document, client):
    publish_document(year(2025, heat("400")), "2025")
    publish_document(year(2026, heat("400"), valid_to="2026-06-30"), "spring")
    publish_document(year(2026, heat("600"), valid_from="2026-07-01"), "2026")
    whole = {"from": "2026-01-01", "to": "2026-12-31", "energy": 20}
    period = client.get("/api/v1/north/2026/period", whole).json()["total"]
    answer = client.get(API, {"energy": 20}).json()
    assert (answer["before"], answer["after"], answer["last_sheet"]) == ("10000.00", period, "2025")
    assert total(client.get(PAGE, {"energy": 20})) == Decimal(period)
    assert client.get(API, {"energy": 20, "last.sheet": "spring"}).json()["change"] == "5000.00"


def test_with_no_earlier_sheet_the_use_is_compared_at_todays_prices(publish_document, client):
    publish_document(year(2026, heat("500")), "2026")
    page = client.get(PAGE, {"last.energy": 20, "energy": 18, "lang": "en"})
    assert causes(page) == {"use": -1250}
    assert "no earlier price sheet" in words(page)


def test_a_reading_that_only_last_year_needs_is_asked_for(publish_document, client):
    publish_document(year(2025, heat(), fee("area", quantity="area", price="10")), "2025")
    publish_document(year(2026, heat()), "2026")
    assert list(client.get(API, {"energy": 18}).json()["errors"]) == ["last.area"]
    assert client.get(API, {"energy": 18, "last.area": 100}).json()["change"] == "-1250.00"
    page = client.get(PAGE, {"energy": 18})
    assert (kind(page), field(page, "last.area")) == ("estimate", "")
    assert causes(client.get(PAGE, {"energy": 18, "last.area": 100})) == {"prices": -1250}


def test_estimated_figures_are_no_cause(two_years, client):
    page = client.get("/two-years/2026/change/", {"last.energy": 14, "energy": 21, "lang": "en"})
    assert (kind(page), set(causes(page))) == ("estimate", {"prices", "use"})
    bars = re.findall(r'</svg></td><td class="figure">([^<]+)', page.text.split("</table>")[0])
    headline = attribute(page, r"<strong>About ([0-9,]+)")
    assert sum(int(bar.replace(",", "")) for bar in bars) == int(headline.replace(",", ""))


def test_last_years_cooling_replaces_this_years_return(publish, client):
    publish("skanderborg-horning/2025")
    query = {"energy": 18, "area": 130, "supply_temp": 70, "return_temp": 45, "last.cooling": 35}
    answer = client.get("/api/v1/skanderborg-horning/2025/change", query).json()
    assert answer["causes"]["temperature"] == answer["change"] == "838.80"


@pytest.mark.parametrize(
    ("wrong", "name"),
    [
        ({"last.energy": "x"}, "last.energy"),
        ({"last.energy": "-2"}, "last.energy"),
        ({"weather.last": "2900"}, "weather.now"),
        ({"weather.last": "29", "weather.now": "3000"}, "weather.last"),
        ({"last.sheet": "1999"}, "last.sheet"),
    ],
)
def test_bad_input_is_refused_at_its_name(wrong, name, dearer, client):
    query = {"energy": "18"} | wrong
    assert list(client.get(API, query).json()["errors"]) == [name]
    page = client.get(PAGE, query)
    assert (total(page), field(page, "energy")) == (None, "18")
    assert invalid(page) == ([name] if name in wrong and name != "last.sheet" else [])


def test_last_years_heat_keeps_its_unit_on_other_pages(dearer, client):
    page = client.get(PAGE, {"last.energy": 20000, "energy": 18000, "unit": "kWh", "lang": "en"})
    back = client.get(link(client.get(link(page, "What does my heat")), "Why has my bill"))
    assert (field(back, "last.energy"), causes(back)) == ("20000", causes(page))


def test_a_new_published_value_is_a_change_of_prices(publish_document, client):
    for number, value in ((2025, "400"), (2026, "440")):
        index = {"key": "spot", "kind": "value", "label": "Spot", "value": value}
        charge = fee(quantity="energy", price_from="spot")
        publish_document(document(charge, readings=[index]) | year(number, charge), str(number))
    assert causes(client.get(PAGE, {"energy": 10})) == {"prices": 500}


def test_a_cold_year_with_the_same_heat_is_not_the_largest_cause(dearer, client):
    same = {
        "last.energy": 20,
        "energy": 20,
        "weather.last": 2400,
        "weather.now": 3400,
        "lang": "en",
    }
    page = client.get(PAGE, same)
    assert causes(page)["weather"] == -causes(page)["use"] > causes(page)["prices"]
    assert "The largest cause: higher prices." in words(page)
