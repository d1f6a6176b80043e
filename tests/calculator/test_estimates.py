"""An empty field is estimated, and a typed one is never touched."""

from decimal import Decimal

import pytest

from tests.calculator.conftest import HTMX, field, kind, link, placeholder, remark, total, words
from tests.sheets import document, fee, sheet_files

pytestmark = pytest.mark.any_database

SKANDERBORG = "/skanderborg-horning/2025/"
GRID = "/price-grid/2026/"
HOUSE = {"energy": 18, "area": 130, "supply_temp": 65, "lang": "en"}


@pytest.fixture
def skanderborg(publish, client):
    publish("skanderborg-horning/2025")
    return lambda **given: client.get(SKANDERBORG, {"lang": "en"} | given)


def test_an_estimate_follows_the_area_and_is_rounded(skanderborg):
    page = skanderborg(energy="", area=70)
    assert (total(page), kind(page)) == (Decimal("7604.38"), "estimate")
    assert (field(page, "energy"), placeholder(page, "energy")) == ("", "about 9.75")
    assert (
        "About 7,600 kr a year with VAT An estimate. We assume 9.75 MWh of heat for your area and "
        "no rebate or surcharge."
    ) in words(page)


def test_typed_heat_is_never_replaced_by_an_estimate(skanderborg, client):
    asked = client.get(SKANDERBORG + "estimate/?energy=12&area=140&_area=140")
    for page in (skanderborg(energy=12, area=140), asked):
        assert (field(page, "energy"), total(page)) == ("12", 9965)


@pytest.mark.parametrize("address", sheet_files())
def test_a_first_visit_is_an_example_with_empty_fields(address, publish, client):
    publish(address)
    page = client.get(f"/{address}/?lang=en")
    assert (kind(page), field(page, "energy") or "") == ("example", "")
    assert "This is an example." in words(page)
    assert "stand-in" not in words(page) + words(client.get(f"/{address}/prices/?lang=en"))


def test_the_heat_alone_gets_none_of_the_examples_surcharge(publish, client):
    publish("price-grid/2026")
    page = client.get(GRID + "?energy=16&supply_temp=&return_temp=")
    assert (total(page), kind(page)) == (16 * 515 * Decimal("1.25"), "estimate")


def test_the_utilitys_own_use_per_m2_wins(publish_document, client):
    publish_document(document(fee(quantity="energy", price="100"), kwh_per_m2="100"))
    assert total(client.get("/north/sheet/?area=150")) == 15 * 125


def test_an_estimate_is_in_the_chosen_unit(skanderborg):
    assert placeholder(skanderborg(area=130, unit="kWh"), "energy") == "about 18,100"
    assert placeholder(skanderborg(unit="GJ"), "energy") == "e.g. 65.16"


def test_heat_and_water_give_the_return(publish, client):
    publish("price-grid/2026")
    given = {"energy": 18, "supply_temp": 65, "lang": "en"}
    page = client.get(GRID, given | {"volume": 516})
    assert placeholder(page, "return_temp") == "about 35"
    assert total(page) == total(client.get(GRID, given | {"return_temp": 35}))
    assert remark(client.get(GRID, given | {"volume": 51600}), "volume") == "hint"


def test_the_power_follows_the_area_unless_it_is_typed(publish, client):
    publish("optimal-varme/2026")
    path = "/optimal-varme/2026/?area=260&lang=en"
    assert placeholder(client.get(path), "power") == "about 20"
    assert total(client.get(path)) == total(client.get(f"{path}&power=20"))
    assert total(client.get(path)) > total(client.get(f"{path}&power=12"))


def test_an_unknown_supply_is_priced_eight_degrees_each_way(skanderborg):
    page = skanderborg(energy=18, area=130, return_temp=45)
    assert (total(page), kind(page)) == (Decimal("14148.80"), "estimate")
    assert (
        "62 °C gives a surcharge of about 682 kr, and 78 °C gives a surcharge of about 839 kr"
        in words(page)
    )


@pytest.mark.parametrize(
    ("back", "said"),
    [(38, "It depends on your supply."), (45, "of it is a surcharge.")],
)
def test_a_verdict_is_given_only_if_it_holds_for_other_supplies(back, said, publish, client):
    publish("price-grid/2026")
    text = words(client.get(GRID, {"energy": 16, "return_temp": back, "lang": "en"}))
    assert said in text


def test_switching_to_cooling_keeps_the_typed_return(skanderborg, client):
    switched = skanderborg(energy=18, area=130, return_temp=45, _switch="cooling")
    assert (field(switched, "cooling"), field(switched, "year.return_temp")) == ("", "45")
    typed = HOUSE | {"supply_temp": 62, "cooling": "", "year.return_temp": 45}
    page = client.get(SKANDERBORG, typed)
    assert total(page) == total(skanderborg(**HOUSE | {"supply_temp": 62, "return_temp": 45}))
    assert placeholder(page, "cooling") == "17"
    assert field(client.get(SKANDERBORG, typed | {"_switch": "return_temp"}), "return_temp") == "45"


def test_a_typed_cooling_takes_the_returns_place(skanderborg):
    page = skanderborg(**HOUSE, cooling=20, **{"year.return_temp": 30})
    assert total(page) == total(skanderborg(**HOUSE, return_temp=45))


def test_a_cooling_typed_as_the_return_is_mended_with_one_tap(skanderborg, client):
    page = skanderborg(**HOUSE, return_temp=21)
    assert remark(page, "return_temp") == "hint"
    mended = client.get(link(page, "Yes, it is my cooling"))
    assert total(mended) == total(skanderborg(**HOUSE, return_temp=44))
    assert remark(skanderborg(**HOUSE, return_temp=4), "return_temp") == "hint"
    assert remark(skanderborg(**HOUSE, return_temp=28), "return_temp") is None


@pytest.mark.parametrize(("answer", "amount"), [("Use kWh", "13368.25"), ("No, MWh", "10546075")])
def test_a_unit_that_is_all_but_certain_is_asked_about_first(answer, amount, skanderborg, client):
    page = skanderborg(energy=18100, area=130)
    assert (total(page), remark(page, "energy")) == (None, "question")
    assert total(client.get(link(page, "What does a period cost?"))) is None
    answered = client.get(link(page, answer))
    assert total(answered) == Decimal(amount)
    assert total(client.get(link(answered, "Svenska"))) == Decimal(amount)


def test_a_tried_cell_is_an_overlay_that_no_link_carries(publish, client):
    publish("price-grid/2026")
    given = {"energy": 16, "supply_temp": "56.5", "return_temp": 39, "lang": "en"}
    page = client.get(GRID, given | {"cell": "motivation,4,8"})
    assert (kind(page), total(page), field(page, "return_temp")) == ("what-if", 10300, "39")
    assert "350 kr less a year. That is with a return of 37 °C." in words(page)
    for text in ("Undo", "What does a period cost?"):
        assert total(client.get(link(page, text))) == 10650


def test_a_keystroke_brings_the_fields_only_when_they_change(publish, client):
    publish("skanderborg-horning/2025")
    sent = HOUSE | dict.fromkeys(("return_temp", "volume", "reduced_area", "meter"), "")
    sent |= {"customer": "home", "leak_control": "no"}
    assert "<input" not in client.get(SKANDERBORG, sent, headers=HTMX).text
    other = client.get(SKANDERBORG, sent | {"customer": "flow-limited"}, headers=HTMX)
    assert (field(other, "flow"), field(other, "area")) == ("", "130")


def test_switching_back_shows_no_figure_that_is_not_priced(skanderborg):
    page = skanderborg(**HOUSE, cooling=30, _switch="return_temp", **{"year.return_temp": 42})
    assert (field(page, "return_temp"), placeholder(page, "return_temp")) == ("", "35")
    assert (field(page, "year.cooling"), total(page)) == ("30", 13310)


def test_a_typed_cooling_takes_the_waters_place(publish, client):
    publish("ishoj/2021")
    switched = client.get("/ishoj/2021/?energy=18&volume=600&_switch=cooling")
    assert (field(switched, "volume"), field(switched, "year.volume")) == (None, "600")
    page = client.get("/ishoj/2021/?energy=18&year.volume=600&cooling=35")
    assert (field(page, "cooling"), total(page)) == ("35", Decimal("13958.25"))


def test_a_cell_tried_on_the_example_is_still_an_example(skanderborg):
    assert "Example · What if 13,473.69 kr" in words(skanderborg(cell="motivation,0,13"))
