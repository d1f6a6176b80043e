import pytest

from tariffs.drafts.doubts import doubts
from tests.sheets import adjustment, fee, made_up, sheet_files, tariff_of

HEAT = fee(quantity="energy", price="500")
PIPES = {
    "key": "pipes",
    "kind": "choice",
    "label": "Pipes",
    "options": [{"key": "one", "label": "One"}, {"key": "two", "label": "Two"}],
}
TWO_PIPE = [{"reading": "pipes", "one_of": ["two"]}]
INDEX = {"key": "index", "kind": "value", "label": "Index", "value": "104"}
NETWORK = {"key": "network", "kind": "value", "label": "Network", "monthly_values": ["40"] * 12}
FROM_NETWORK = {"reference_reading": "network", "surcharge": {"rate": "1"}}
SUM = {"key": "sum", "kind": "sum", "label": "Sum"}
CLAUSE = SUM | {"constant": "0.3", "terms": [{"reading": "index", "weight": "0.8", "base": "99"}]}
IN_KWH = SUM | {"unit": "kWh", "terms": [{"reading": "energy"}]}


def following(key, **settings):
    return fee("basic", price="100", follows={"reading": key, **settings})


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
        (
            [fee(quantity="energy", unit="kWh", price="45")],
            {},
            "usually costs from 0.10 to 2.00 per kWh",
        ),
        ([fee(quantity="energy", tiers=[{"up_to": 70, "price": 690}, {"price": 6}])], {}, "range"),
        ([banded({"up_to": 100, "fixed": 3033})], {}, "The standard house cannot be priced"),
        ([HEAT, fee("area", quantity="area", price="3033")], {}, "The standard house pays"),
        ([HEAT, per_degree("1"), per_degree("1", key="copy")], {}, "get both this and"),
        ([HEAT, per_degree("1", when=TWO_PIPE)], {"readings": [PIPES]}, "Pipes is: One"),
        ([HEAT | {"when": TWO_PIPE}], {"readings": [PIPES]}, "Pipes is: One"),
        ([HEAT, following("index")], {"readings": [INDEX]}, "needs its base value"),
        ([HEAT, following("index", base="9.92")], {"readings": [INDEX]}, "far from its base"),
        ([HEAT, following("sum")], {"readings": [INDEX, CLAUSE]}, "add up to 1.1"),
        ([HEAT], {"readings": [IN_KWH]}, "give it the weight 1,000"),
        (
            [HEAT, fee("tax", quantity="energy", price_from="index")],
            {"readings": [INDEX | {"unit": "øre/kWh"}]},
            "is in øre/kWh, but is charged as kr/MWh",
        ),
        (
            [fee(quantity="energy", unit="kWh", price_from="index")],
            {"readings": [INDEX]},
            "The price is 104.00 per kWh",
        ),
        (
            [HEAT, per_degree("1") | {"rule": FROM_NETWORK}],
            {"readings": [NETWORK]},
            "the year's mean is used",
        ),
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


def test_a_slipped_decimal_mark_is_said_in_the_fees_unit_with_its_effect():
    old, new = (made_up(fee(quantity="energy", unit="GJ", price=p)) for p in ("131.50", "1315"))

    [doubt] = doubts(new, "DKK", old)

    assert "1,315.00 per GJ, and was 131.50" in str(doubt.message)
    assert "from 10,710.68 to 107,106.75 a year" in str(doubt.message)


@pytest.mark.parametrize(("price", "count"), [("9880", 1), ("98.80", 1), ("988", 0)])
def test_a_fixed_fee_is_held_against_last_years(price, count):
    old, new = (made_up(HEAT, fee("subscription", price=p)) for p in ("950", price))
    assert len(doubts(new, "DKK", old)) == count


def test_entering_the_same_prices_with_vat_is_no_jump():
    gross = made_up(fee(quantity="energy", price="700"), prices_include_vat=True)
    assert doubts(gross, "DKK", made_up(fee(quantity="energy", price="450"))) == []


def test_a_new_fee_that_lifts_the_whole_bill_is_questioned():
    [doubt] = doubts(made_up(HEAT, fee("new", price="9000")), "DKK", made_up(HEAT))
    assert "from 11,312.50 to 22,562.50" in str(doubt.message)
