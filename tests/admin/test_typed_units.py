"""A unit that is typed with a figure is used."""

import pytest

from tariffs import publishing
from tariffs.models import Utility
from tests.sheets import adjustment, document, fee

HEAT = fee(quantity="energy", price="500")
RULE = {"neutral_to": "35", "surcharge": {"rate": "1"}}
PERCENT = adjustment(effect="percent", charges=["energy"], rule=RULE)


@pytest.fixture
def edit(db, client, clerk, visit):
    """edit(charges, place, fields) saves these fields, and gives the page and the draft."""

    def save(charges, place, fields, currency="DKK"):
        utility = Utility.objects.create(key="north", name="North", currency=currency)
        client.force_login(clerk("north"))
        sheet = publishing.create_sheet(utility, "a", document(*charges), author="tests")
        page = visit(
            "sheet_item" if isinstance(place[1], int) else "sheet_new_item", sheet.pk, *place
        )
        for step in fields if isinstance(fields, list) else [fields]:
            page.press("refresh").fill({f"part:{name}": text for name, text in step.items()})
        page.press()
        sheet.refresh_from_db()
        return page, sheet.draft

    return save


@pytest.mark.parametrize(
    ("typed", "currency", "settings"),
    [
        ("87 kr/GJ", "DKK", {"quantity": "energy", "unit": "GJ", "price": "87"}),
        ("45,05 øre/kWh", "DKK", {"quantity": "energy", "unit": "kWh", "price": "0.4505"}),
        ("7,83 ct/kWh", "EUR", {"quantity": "energy", "unit": "kWh", "price": "0.0783"}),
        ("kr. 19,50 pr. m²", "DKK", {"quantity": "area", "price": "19.50"}),
        ("74 kr/kW/mån", "SEK", {"quantity": "power", "period": "month", "price": "74"}),
        ("65 kr. pr. md.", "DKK", {"period": "month", "price": "65"}),
        ("700,- kr. årligt ekskl. moms", "DKK", {"price": "700"}),
        ("0,2 kr. pr. l/h", "DKK", {"quantity": "flow", "price": "200"}),
    ],
)
def test_a_fee_takes_on_the_unit_of_its_price(typed, currency, settings, edit):
    _page, draft = edit([fee()], ("charges", 0), {"price": typed}, currency)
    assert draft["charges"] == [fee(**settings)]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("625 kr inkl. moms", "This is with VAT"),
        ("50 €/MWh", "“EUR” is not a unit"),
        ("5 kr/kvartal", "is not a unit"),
        ("5 kr/radiator", "is not a unit"),
        ("5 kr/MWh pr. grad", "is not a unit"),
    ],
)
def test_a_unit_that_cannot_be_used_is_refused(typed, cause, edit):
    page, draft = edit([HEAT], ("charges", 0), {"price": typed})
    assert cause in page.text
    assert draft["charges"] == [HEAT]


def test_a_rate_per_gj_stays_per_gj(edit):
    page, draft = edit([HEAT, PERCENT], ("charges", 1), {"rule:surcharge:rate": "1,05 kr/GJ"})

    saved = draft["charges"][1]
    assert (saved["effect"], saved["unit"], saved["rule"]["surcharge"]) == (
        "price",
        "GJ",
        {"rate": "1.05"},
    )
    assert "each degree adds 1.05 kr per GJ (without VAT)" in page.text


def test_beside_figures_in_another_unit_a_price_is_converted(edit):
    tiers = [{"up_to": "70", "price": "690"}, {"price": "650"}]
    charge = fee(quantity="energy", tiers=tiers)

    page, draft = edit([charge], ("charges", 0), {"tiers:1:price": "64 øre/kWh"})

    assert draft["charges"] == [charge | {"tiers": [tiers[0], {"price": "640"}]}]
    assert "“64 øre/kWh” is 640 kr/MWh." in page.text


@pytest.mark.parametrize(
    ("constant", "cooling"),
    [
        ("242", {"constant": "242", "unit": "GJ"}),
        ("860", {"constant": "860"}),
        ("300 pr. GJ", {"constant": "300", "unit": "GJ"}),
        ("500", None),
    ],
)
def test_how_cooling_is_worked_out_is_asked_with_the_charge(constant, cooling, edit):
    steps = [{"measure": "cooling"}, {"cooling": "volume"}, {"cooling:constant": constant}]

    _page, draft = edit([HEAT, PERCENT], ("charges", 1), steps)

    assert draft.get("cooling") == cooling
    assert "cooling" not in draft["charges"][1]


def test_a_percentage_in_an_example_is_the_percentage(edit):
    fields = {"readings:return_temp": "37", "figures:0:printed": "2 %"}

    page, draft = edit([HEAT, PERCENT], ("examples", "example"), fields)

    assert draft["examples"][0]["figures"] == [{"of": "cell", "printed": "2"}]
    assert "To do before publishing" not in page.text


def test_a_percentage_is_refused_where_the_sheet_has_none(edit):
    fields = {"readings:energy": "65 GJ", "figures:0:printed": "-2 %"}

    page, draft = edit([HEAT], ("examples", "example"), fields)

    assert "“%” is not a unit for this figure" in page.text
    assert (page["part:readings:unit"], "examples" in draft) == ("GJ", False)


def test_a_price_in_the_other_vat_form_is_offered_converted(staff, visit):
    page = visit("sheet_item", staff("ishoj/2021").pk, "charges", 0)

    page.fill({"part:price": "62,5 øre/kWh inkl. moms", "part:unit": "kWh"}).press()

    assert "Use 0.500 kr without VAT" in page.text
    assert page.press("convert|part:price")["part:price"] == "0.500"
