import pytest

from tariffs.drafts.doubts import doubts
from tests.sheets import adjustment, fee, made_up, sheet_files, tariff_of

HEAT = fee(quantity="energy", price="500")


def banded(*bands):
    return fee("area", quantity="area", bands=list(bands))


def per_degree(rate, **settings):
    rule = {"neutral_to": "35", "surcharge": {"rate": rate}}
    return adjustment(charges=["energy"], rule=rule, **{"effect": "percent"} | settings)


@pytest.mark.parametrize("address", sheet_files())
def test_a_real_tariff_raises_no_doubt(address):
    tariff = tariff_of(address)
    assert doubts(tariff, sheet_files()[address].utility.currency, tariff) == []


@pytest.mark.parametrize(
    ("charges", "settings", "question"),
    [
        ([HEAT], {"cooling": {"constant": "242"}}, "It would fit heat in GJ"),
        ([HEAT], {"cooling": {"constant": "816"}}, "but water's is 860"),
        ([banded({"up_to": 300, "fixed": 4333}, {"fixed": "19.50"})], {}, "from 4,333.00 to 19.50"),
        (
            [banded({"up_to": 90, "fixed": 3033}, {"price": 3467})],
            {},
            "At 90\u00a0m² the fee jumps",
        ),
        ([fee(quantity="energy", price="0.45")], {}, "0.45 per MWh"),
        ([fee(quantity="energy", unit="kWh", price="45")], {}, "45,000.00 per MWh"),
        ([fee(quantity="energy", tiers=[{"up_to": 70, "price": 690}, {"price": 6}])], {}, "range"),
        ([banded({"up_to": 100, "fixed": 3033})], {}, "The standard house cannot be priced"),
        ([HEAT, fee("area", quantity="area", price="3033")], {}, "The standard house pays"),
        ([HEAT, per_degree("1"), per_degree("1", key="copy")], {}, "get both this and"),
        ([HEAT, per_degree("15")], {}, "One degree changes"),
        ([HEAT, per_degree("1", effect="price", unit="kWh")], {}, "One degree changes"),
    ],
)
def test_a_likely_slip_is_questioned(charges, settings, question):
    [doubt] = doubts(made_up(*charges, **settings), "DKK")
    assert question in str(doubt.message)


@pytest.mark.parametrize(("before", "count"), [("139", 1), ("400", 0), ("800", 1)])
def test_a_heat_price_is_held_against_last_years(before, count):
    earlier = made_up(fee("renamed", quantity="energy", price=before))
    assert len(doubts(made_up(HEAT), "DKK", earlier)) == count


def test_a_small_price_beside_the_main_one_is_usual():
    assert doubts(made_up(HEAT, fee("tax", quantity="energy", price="4")), "DKK") == []
