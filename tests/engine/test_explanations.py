from datetime import date

import pytest

from tariffs.engine.explain import steps
from tariffs.engine.explain.terms import terms_of
from tariffs.engine.periods import cover, price_period
from tests.sheets import adjustment, decimals, fee, made_up, price, tariff_of

EVEN = {"climate": "even"}


def said(messages):
    return " ".join("; ".join(map(str, messages)).split())


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        (
            {"quantity": "area", "price": 2, "max_quantity": 50},
            "At most 50 m² is charged; 50 m² × 2.00 = 100.00",
        ),
        (
            {"quantity": "area", "price": 2, "max_amount": 150},
            "= 200.00, held to the maximum of 150.00",
        ),
        (
            {"quantity": "area", "price": 2, "period": "month"},
            "= 200.00; 12 months × 200.00 = 2,400.00",
        ),
        ({"monthly_prices": [1] * 12, "min_amount": 20}, "12.00, raised to the minimum of 20.00"),
        (
            {"quantity": "energy", "unit": "kWh", "price": "0.4660"},
            "18,100 kWh × 0.4660 = 8,434.60",
        ),
    ],
)
def test_a_fee_shows_its_arithmetic(settings, expected):
    bill = price(made_up(fee(**settings)), area=100, energy="18.1")
    assert said(steps(bill, bill.lines[0])).endswith(expected)


def test_a_rule_shows_its_steps_where_it_counts_from_and_its_cap():
    side = {"rate": 1, "count_from": "reference", "steps": [{"after": 8, "rate": 2}], "max": 11}
    rule = {"reference": 35, "margin_above": 5, "surcharge": side}
    tariff = made_up(fee(price=1000), adjustment(effect="percent", charges=["energy"], rule=rule))
    bill = price(tariff, return_temp=45)
    assert said(steps(bill, bill.lines[1])) == (
        "Neutral up to 40 °C; Counted from 35 °C: 8 °C × 1 % + 2 °C × 2 % = 12 %, "
        "held to the maximum of 11 %; 1,000.00 × 11 % = 110.00"
    )
    assert "After the first 8 °C, each degree adds 2 % of energy" in said(
        terms_of(tariff, bill.lines[1].charge)
    )


def test_the_sum_of_two_used_up_readings_follows_the_periods_own_use():
    extra = {"key": "tap", "kind": "number", "label": "Tap", "adds_up": True}
    both = {"key": "both", "kind": "sum", "label": "Both"}
    both["terms"] = [{"reading": "energy"}, {"reading": "tap", "weight": 2}]
    tariff = made_up(fee(quantity="both", price=10), readings=[extra, both], profile=EVEN)
    january = cover({"only": tariff}, date(2025, 1, 1), date(2025, 1, 31))
    assert price_period(january, decimals(energy=3, tap=1)).totals.net == 50


def test_a_part_year_shows_the_cooling_and_not_the_scaled_up_figures():
    summer = cover({"2024": tariff_of("hofor/2024")}, date(2024, 6, 15), date(2024, 8, 31))
    [part] = price_period(summer, decimals(energy="1.25", volume=40, power=10)).parts
    assert said(part.lines[2].steps).startswith("Cooling: 26.875 °C; Neutral from 25 to 35 °C")


def test_a_winter_item_is_not_on_a_summers_bill():
    july = cover({"flow": tariff_of("jamtkraft/flow")}, date(2025, 7, 1), date(2025, 7, 31))
    [part] = price_period(july, decimals(energy=5, volume=400)).parts
    assert (part.totals.total, said(part.lines[0].steps)) == (
        0,
        "It does not apply in these months",
    )
