"""Prices that follow a published value, a reading, a sum or a choice."""

from decimal import Decimal

import pytest

from tariffs.engine import SheetError, parse_sheet
from tariffs.engine.analysis.hints import hints
from tariffs.engine.explain import steps
from tariffs.engine.explain.terms import terms_of
from tests.sheets import adjustment, amounts, document, fee, made_up, price, tariff_of

PROFILE = {"climate": "denmark"}


def value(key, figure):
    setting = "monthly_values" if isinstance(figure, list) else "value"
    return {"key": key, "kind": "value", "label": key, setting: figure}


def total(key, *terms, **settings):
    return {"key": key, "kind": "sum", "label": key, "terms": list(terms), **settings}


def said(messages):
    return " | ".join(str(message).replace("\xa0", " ") for message in messages)


@pytest.mark.parametrize(
    ("spot", "ore"), [("130.96", "146.67"), ("50", "106.29"), ("400", "170.67"), ("-6.29", "50.00")]
)
def test_a_price_is_a_broken_line_of_the_spot_price(spot, ore):
    bill = price(tariff_of("celsio/2023-11"), energy="0.1", spot=spot)
    assert bill.totals.total == Decimal(ore)


def test_the_arithmetic_shows_the_published_value_and_each_bend():
    bill = price(tariff_of("celsio/2023-11"), energy=2)
    text = said(steps(bill, bill.lines[0]))
    assert "Spot price: 130.96 øre/kWh" in text
    assert "130.96 øre/kWh − 0.9 × (130.96 øre/kWh − 87.5 øre/kWh) = 91.846 øre/kWh" in text
    assert "2,000 kWh × 1.4667 = 2,933.40" in text


def test_only_a_value_given_in_the_utilitys_place_is_flagged():
    tariff = tariff_of("neu-sw/2020")
    assert hints(price(tariff, energy=10), {}, "MWh") == []
    given = {"index": Decimal(110)}
    assert [hint.key for hint in hints(price(tariff, energy=10, **given), given, "MWh")] == [
        "index"
    ]


def test_an_index_clause_rounds_the_price_before_it_is_multiplied():
    clause = total(
        "clause",
        {"reading": "a", "weight": "0.5", "base": "90"},
        {"reading": "b", "weight": "0.3", "base": "120"},
        constant="0.2",
    )
    follows = {"reading": "clause", "round_to": "0.01"}
    tariff = made_up(
        fee(quantity="energy", price="80", follows=follows),
        readings=[value("a", "100"), value("b", "130"), clause],
    )
    # 80 × (0.2 + 0.5 × 100 ÷ 90 + 0.3 × 130 ÷ 120) is 86.444…
    assert price(tariff, energy=1000).totals.net == Decimal("86440.00")
    assert "clause is 0.2 + 0.5 × a ÷ 90 + 0.3 × b ÷ 120" in said(
        terms_of(tariff, tariff.sheet.charges[0])
    )


@pytest.mark.parametrize(("height", "net"), [("2.0", "480.00"), ("2.6", "520.00"), ("9", "600.00")])
def test_a_buildings_volume_is_its_area_times_a_height_within_limits(height, net):
    tariff = made_up(
        fee(quantity="size", price="2"),
        readings=[
            {"key": "height", "kind": "number", "label": "Height"},
            total("held", {"reading": "height"}, minimum="2.4", maximum="3"),
            total("size", {"reading": "area", "times": "held"}),
        ],
    )
    assert price(tariff, area=100, height=height).totals.net == Decimal(net)


def test_a_reference_temperature_for_each_month_is_not_asked_for():
    rule = {"reference_reading": "mean", "rebate": {"rate": "7"}, "surcharge": {"rate": "7"}}
    tariff = made_up(
        adjustment(effect="price", months=[1, 2], rule=rule),
        readings=[value("mean", ["42", "39"] + ["50"] * 10)],
        profile=PROFILE,
    )
    months = {f"energy_{month:02}": 10 for month in range(1, 13)}
    bill = price(tariff, return_temp=40, **months)
    assert bill.totals.net == Decimal(7 * 10 * (-2 + 1))
    assert "February: Neutral at 39 °C" in said(steps(bill, bill.lines[0]))


def test_a_fee_can_follow_the_cooling():
    tariff = made_up(
        fee(price="1000", follows={"reading": "factor"}),
        readings=[
            total(
                "factor", {"reading": "cooling", "up_to": "40", "weight": "-0.01"}, constant="1.4"
            )
        ],
    )
    by_temperatures = price(tariff, supply_temp=70, return_temp=40)
    assert by_temperatures.totals.net == price(tariff, cooling=30).totals.net == Decimal(1100)


def test_a_quarter_is_measured_and_rounded_as_one():
    rule = {"neutral_to": "20", "surcharge": {"rate": "3"}}
    settings = {"measure": "volume_per_mwh", "effect": "price", "rule": rule, "months": [1, 2, 3]}
    readings = {f"{key}_{month:02}": 0 for key in ("energy", "volume") for month in range(1, 13)}
    readings |= {"energy_01": 10, "volume_01": 150, "energy_02": 10, "volume_02": 300}
    by_month, by_quarter = (
        price(made_up(adjustment(**settings, by_quarter=flag), profile=PROFILE), **readings)
        for flag in (False, True)
    )
    assert (by_month.totals.net, by_quarter.totals.net) == (3 * 10 * 10, 3 * Decimal("2.5") * 20)
    assert said(steps(by_quarter, by_quarter.lines[0])).startswith("January–March: ")


@pytest.mark.parametrize(("gross", "vat"), [(False, "320.00"), (True, "265.42")])
def test_each_vat_rate_is_taken_of_its_own_lines(gross, vat):
    tariff = made_up(
        fee(price="1000"), fee("b", price="1000", vat_percent="7"), prices_include_vat=gross
    )
    assert price(tariff).totals.vat == Decimal(vat)


@pytest.mark.parametrize(
    ("first", "days"), [("2023-01-01", 365), ("2023-07-01", 366), ("2024-03-01", 365)]
)
def test_a_year_of_a_daily_fee_has_the_sheets_own_days(first, days):
    assert amounts(price(made_up(fee(price="2", period="day"), valid_from=first))) == {
        "energy": 2 * days
    }


@pytest.mark.parametrize(
    ("charges", "readings", "words"),
    [
        ([fee(price="1", follows={"reading": "v"})], [value("v", ["1"] * 12)], "paid per month"),
        ([fee(price_from="v")], [value("v", ["1"] * 11)], "twelve months"),
        ([fee(price="1", follows={"reading": "nothing"})], [], "no reading"),
        ([fee(quantity="energy", price="1", period="day")], [], "not paid per day"),
        ([fee(quantity="area", tiers=[{"price": "1"}], accumulate_from=1)], [], "no effect"),
        (
            [fee(quantity="w", price="1")],
            [total("w", {"reading": "energy", "months": [1]})],
            "profile",
        ),
        (
            [
                fee(price="1", vat_percent="7"),
                {"key": "c", "kind": "cap", "label": "c", "charges": ["energy"], "max_amount": "1"},
            ],
            [],
            "same VAT",
        ),
    ],
)
def test_what_would_be_priced_wrongly_is_refused(charges, readings, words):
    with pytest.raises(SheetError, match=words):
        parse_sheet(document(*charges, readings=readings))
