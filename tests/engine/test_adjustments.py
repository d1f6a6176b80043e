from decimal import Decimal

import pytest

from tariffs.engine.analysis.savings import (
    cost_curve,
    one_step_better,
    reaching_neutral,
    readings_for,
)
from tests.sheets import adjustment, amounts, fee, made_up, price, tariff_of

HEAT = fee(quantity="energy", price=500)


def percent_rule(**rule):
    return made_up(HEAT, adjustment(effect="percent", charges=["energy"], rule=rule))


def percent(tariff, back, supply=70):
    return (
        price(tariff, energy=1, supply_temp=supply, return_temp=back).adjustments[0].position.value
    )


def test_each_side_has_its_own_cap():
    tariff = percent_rule(
        reference=35, rebate={"rate": 2, "max": 14}, surcharge={"rate": 2, "max": 25}
    )
    assert [percent(tariff, back) for back in (20, 30, 45, 60)] == [-14, -10, 20, 25]


def test_a_cooling_constant_can_be_per_gj():
    rule = {"neutral_from": 30, "surcharge": {"rate": 2}}
    tariff = made_up(
        adjustment(measure="cooling", effect="price", unit="GJ", rule=rule),
        cooling={"constant": "238.9", "unit": "GJ"},
    )
    # 100 GJ × 238.9 ÷ 1000 m³ is 23.89 °C, which is 6.11 short.
    assert price(tariff, energy=100, unit="GJ", volume=1000).totals.net == Decimal("1222.00")


@pytest.mark.parametrize(
    ("degrees", "expected"), [("exact", "2.6"), ("down", 2), ("up", 3), ("nearest", 3)]
)
def test_parts_of_a_degree_count_as_the_sheet_says(degrees, expected):
    tariff = percent_rule(neutral_to="37.5", degrees=degrees, surcharge={"rate": 1})
    assert percent(tariff, "40.1") == Decimal(expected)


def test_further_steps_are_marginal_on_both_sides():
    tariff = percent_rule(
        neutral_from=30,
        neutral_to=40,
        rebate={"rate": 1, "steps": [{"past": 27, "rate": 2}]},
        surcharge={"rate": 1, "steps": [{"after": 5, "rate": 2}, {"after": 10, "rate": 4}]},
    )
    assert [percent(tariff, back) for back in (25, 44, 47, 52)] == [-7, 4, 9, 23]


def test_limits_can_slide_both_ways():
    slide = {"supply": 65, "per_degree_below": "0.5", "per_degree_above": "-0.25"}
    tariff = percent_rule(neutral_to=37, slide=slide, surcharge={"rate": 1})
    assert [percent(tariff, 45, supply) for supply in (61, 65, 73)] == [6, 8, 10]


def test_a_table_can_give_both_limits_in_steps_of_five_degrees():
    table = [
        {"supply": 65, "neutral_from": 28, "neutral_to": 35},
        {"supply": 60, "neutral_from": 30, "neutral_to": 38},
    ]
    tariff = percent_rule(table=table, rebate={"rate": 1}, surcharge={"rate": 1})
    assert [percent(tariff, 40, supply) for supply in (50, "64.9", 65, 90)] == [2, 2, 5, 5]


def test_an_interpolated_limit_is_held_at_the_tables_ends():
    tariff = tariff_of("ikast/2026")
    limits = [
        price(tariff, energy=1, area=1, supply_temp=supply, return_temp=30)
        .adjustments[0]
        .position.limits.high
        for supply in (45, "60.3", 80)
    ]
    assert limits == [42, Decimal("36.85"), 32]


def test_the_lit_value_is_what_a_percentage_cap_left():
    bill = price(tariff_of("ikast/2026"), energy=20, area=1, supply_temp=69, return_temp=52)
    assert bill.adjustments[0].position.value == Decimal("59.625")


def test_half_a_cent_survives_a_division():
    rule = {"reference": 19, "rebate": {"rate": 3}, "surcharge": {"rate": 3}}
    tariff = made_up(adjustment(measure="volume_per_mwh", effect="price", rule=rule))
    # 3 × (133.005 − 19 × 7) is 0.015 exactly, but 133.005 ÷ 7 never ends.
    assert price(tariff, energy=7, volume="133.005").totals.net == Decimal("0.02")


def test_a_monthly_percentage_is_taken_of_each_months_heat():
    rule = {"neutral_to": 40, "surcharge": {"rate": 1}}
    tariff = made_up(
        HEAT,
        adjustment(effect="percent", charges=["energy"], months=[1, 2], rule=rule),
        profile={"climate": "even"},
    )
    months = {f"energy_{m:02}": m for m in range(1, 13)}
    months |= {f"return_temp_{m:02}": 50 if m == 2 else 38 for m in range(1, 13)}
    assert amounts(price(tariff, **months))["motivation"] == 100


def test_monthly_temperatures_give_a_yearly_mean_weighted_by_use():
    months = {f"energy_{m:02}": 3 if m == 1 else 1 if m == 2 else 0 for m in range(1, 13)}
    months |= {f"return_temp_{m:02}": 40 if m == 1 else 48 for m in range(1, 13)}
    assert price(tariff_of("langaa/2024"), area=1, **months).values.year["return_temp"] == 42


def saving(how, address, **readings):
    bill = price(tariff_of(address), **readings)
    found = how(bill, bill.adjustments[0])
    return found and (str(found.measure), str(found.amount))


def test_one_degree_is_worth_the_whole_jump_where_the_rule_jumps():
    assert saving(one_step_better, "skive/2014", energy=18, supply_temp=59, return_temp=46) == (
        "45",
        "519.93",
    )


def test_one_degree_is_worth_nothing_under_a_cap():
    readings = {"energy": 18, "area": 130, "supply_temp": 69, "return_temp": 60}
    assert saving(one_step_better, "ikast/2026", **readings) == ("59", "0.00")


def test_reaching_the_neutral_zone_also_saves_water():
    readings = {"energy": 18, "volume": 573, "supply_temp": 65, "return_temp": 48}
    # 573 m³ × 17 ÷ 24 is 405.875 m³: (6480 + 487.05) × 1.25 is 8708.81, against 9855.45.
    assert saving(reaching_neutral, "percent-grid/example", **readings) == ("41", "1146.64")


def test_there_is_no_neutral_zone_to_reach_from_inside_it():
    assert saving(reaching_neutral, "langaa/2024", energy=1, area=1, return_temp=30) is None


def test_each_point_of_the_curve_is_the_bill_at_that_return():
    tariff, readings = tariff_of("horsens/example"), {"energy": 6, "area": 180, "supply_temp": 63}
    bill = price(tariff, return_temp=40, **readings)
    curve = cost_curve(bill, bill.adjustments[0])
    assert len(curve) > 5
    assert curve == [
        (at, price(tariff, return_temp=at, **readings).totals.total) for at, _ in curve
    ]


def test_trying_a_cooling_changes_the_volume():
    bill = price(tariff_of("hofor/2024"), energy=20, volume=800, power=10)
    assert readings_for(bill, bill.adjustments[0], Decimal(40), None) == {"volume": 430}
