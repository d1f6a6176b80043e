import pytest

from tariffs.drafts.doubts import doubts
from tariffs.engine import Tariff, parse_sheet, to_document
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


def by_supply(*limits):
    table = [{"supply": 50 + step, "reference": limit} for step, limit in enumerate(limits)]
    return per_degree("1") | {"rule": {"table": table, "surcharge": {"rate": "1"}}}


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
        ([HEAT, fee("tax", quantity="energy", price="0.12")], {}, "comes to only 2.17"),
        ([HEAT, fee("subscription", price="1.20")], {}, "comes to only 1.20"),
        ([HEAT, fee("subscription", price="-1200")], {}, "the customer is paid"),
        ([HEAT, per_degree("0.00875", effect="price")], {}, "With the rate 0.00875"),
        ([HEAT, per_degree("0.02")], {}, "by only 0.02 %"),
        ([HEAT, by_supply(38, 38, 73, 36, 36)], {}, "supply of 52 °C the table has 73"),
        ([HEAT, by_supply(35, 35, 43, 34, 33)], {}, "supply of 52 °C the table has 43"),
        ([HEAT, by_supply(35, 35, 34, 34, 43)], {}, "supply of 54 °C the table has 43"),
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


@pytest.mark.parametrize(("price", "count"), [("687.50", 1), ("440", 1), ("680", 0)])
def test_a_price_that_differs_by_exactly_the_vat_is_questioned(price, count):
    old, new = (made_up(fee(quantity="energy", price=p)) for p in ("550", price))
    assert sum("exactly the VAT" in str(doubt) for doubt in doubts(new, "DKK", old)) == count


@pytest.mark.parametrize(
    ("address", "row", "column", "question"),
    [
        ("price-grid/2026", 7, None, "none for a supply of 53 °C"),
        ("price-grid/2026", None, 11, "there is none for 40"),
        ("price-grid/2026", 0, None, "has a row or column for 60"),
        ("price-grid/2026", None, 17, "has a row or column for 46"),
        ("percent-grid/example", None, 15, "there is none for 44"),
    ],
)
def test_a_grid_that_has_lost_a_row_or_a_column_is_questioned(address, row, column, question):
    sheet = to_document(tariff_of(address).sheet)
    grid = sheet["charges"][-1]["grid"]
    if column is None:
        del grid["rows"][row]
    else:
        for figures in (grid["columns"], *(one["cells"] for one in grid["rows"])):
            del figures[column]

    [doubt] = doubts(Tariff(parse_sheet(sheet)), "DKK", tariff_of(address))

    assert question in str(doubt.message)
