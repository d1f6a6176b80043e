"""A unit typed after a figure is understood or refused, never dropped."""

import pytest

from tariffs import publishing
from tariffs.models import Sheet
from tests.sheets import adjustment, document, fee

SKANDERBORG = "skanderborg-horning/2025"


def test_a_weight_typed_as_a_percentage_is_that_share(staff, visit):
    sheet = staff(SKANDERBORG)

    visit("sheet_item", sheet.pk, "readings", 3).fill({"part:terms:1:weight": "25 %"}).press()

    sheet.refresh_from_db()
    assert sheet.draft["readings"][3]["terms"][1]["weight"] == "0.25"


@pytest.mark.parametrize(
    ("effect", "name", "fitting", "unfitting"),
    [
        ("percent", "rule:surcharge:rate", "2 %", "2 kr"),
        ("price", "rule:surcharge:rate", "2 kr", "2 %"),
        ("multiplier", "rule:surcharge:rate", "0.02", "2 %"),
        ("percent", "rule:neutral_to", "37 °C", "37 %"),
    ],
)
def test_a_rule_takes_only_the_unit_that_fits(effect, name, fitting, unfitting, staff, visit):
    sheet = staff(SKANDERBORG)
    rule = {"neutral_to": "35", "surcharge": {"rate": "1"}}
    charges = (
        fee(quantity="energy", price="500"),
        adjustment(effect=effect, charges=["energy"], rule=rule),
    )
    publishing.replace_draft(sheet, document(*charges), author="tests")
    page = visit("sheet_item", sheet.pk, "charges", 1)

    assert "Not saved yet" in page.fill({f"part:{name}": unfitting}).press().text
    assert "The draft is saved" in page.fill({f"part:{name}": fitting}).press().text


def test_a_percentage_is_no_price(staff, visit):
    sheet = staff(SKANDERBORG)
    one = visit("sheet_item", sheet.pk, "charges", 0).fill({"part:price": "10 %"})
    every = visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "10 %"})

    refusal = "Price (without VAT): “%” is not a unit for this figure, which is in kr/MWh."
    assert refusal in one.press().text
    assert f"Heat › {refusal}" in every.press().text


def test_a_sum_of_money_is_no_percentage(staff, visit):
    page = visit("sheet_copy", staff(SKANDERBORG).pk).fill(percent="10 kr").send()

    assert "“kr” is not a unit" in page.text
    assert Sheet.objects.count() == 1
