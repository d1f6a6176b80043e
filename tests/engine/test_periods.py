from datetime import date, timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariffs.engine import ReadingError, Tariff
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.periods import cover, instalment_plan, price_period
from tests.sheets import amounts, decimals, fee, made_up, price, sheet_files, tariff_of

HOFOR = {key: tariff_of(f"hofor/{key}") for key in ("2024", "2024-09")}
YEAR_2024 = date(2024, 1, 1), date(2024, 12, 31)
MONTHLY = decimals(
    volume=800, power=10, **{f"energy_{m:02}": 2 if m < 9 else 1 for m in range(1, 13)}
)


def dated(tariff, first=None, last=None):
    return Tariff(tariff.sheet.model_copy(update={"valid_from": first, "valid_to": last}))


def statement(tariff, first, last, **readings):
    return price_period(cover({"only": dated(tariff)}, first, last), decimals(**readings))


def test_a_year_of_two_sheets_prices_each_part_under_its_own():
    early, late = price_period(cover(HOFOR, *YEAR_2024), MONTHLY).parts
    # 244 and 122 of 366 days; the year's cooling is 21.5 °C, so 3.5 degrees short.
    assert amounts(early) == decimals(energy="9480.32", capacity="1406.07", cooling="265.44")
    assert amounts(late) == decimals(energy="2257.20", capacity="669.57", cooling="63.14")


@pytest.mark.parametrize("address", sheet_files())
@pytest.mark.parametrize("first", [date(2026, 1, 1), date(2027, 5, 1), date(2027, 7, 1)])
def test_a_whole_year_from_any_month_costs_what_the_calculator_says(address, first):
    tariff = tariff_of(address)
    home = home_readings(tariff, HOUSE)
    last = first.replace(year=first.year + 1) - timedelta(1)
    period = price_period(cover({"only": dated(tariff)}, first, last), home)
    assert period.totals == price(dated(tariff, first), **home).totals


@pytest.mark.parametrize("address", sheet_files())
@settings(max_examples=5)
@given(day=st.dates(date(2026, 1, 1), date(2026, 12, 30)), energy=st.integers(1, 400))
def test_cutting_a_year_at_unchanged_prices_changes_only_roundings(address, day, energy):
    tariff = tariff_of(address)
    home = home_readings(tariff, HOUSE) | decimals(energy=energy, volume=energy * 30)
    sheets = {"a": dated(tariff, last=day), "b": dated(tariff, first=day + timedelta(1))}
    period = price_period(cover(sheets, date(2026, 1, 1), date(2026, 12, 31)), home)
    assert abs(period.totals.total - price(dated(tariff), **home).totals.total) <= Decimal("0.06")


def test_a_move_pays_fixed_fees_by_days_and_its_own_heat():
    tariff = made_up(fee(quantity="energy", price=500), fee("meter", price=730))
    moved = statement(tariff, date(2025, 3, 1), date(2025, 3, 31), energy="2.5")
    assert amounts(moved.parts[0]) == decimals(energy=1250, meter=62)
    assert str(moved.parts[0].lines[1].steps[-1]) == "730.00 × 31/365 days = 62.00"


def test_days_over_new_year_count_against_their_own_years():
    moved = statement(made_up(fee(price=133590)), date(2023, 12, 31), date(2024, 1, 1))
    assert moved.totals.net == 366 + 365


def test_tier_limits_shrink_with_the_period():
    tiers = [{"up_to": 365, "price": 10}, {"price": 1}]
    tariff = made_up(fee(quantity="energy", tiers=tiers), profile={"climate": "even"})
    assert statement(tariff, date(2025, 1, 1), date(2025, 1, 31), energy=41).totals.net == 320


def test_a_minimum_goes_by_days():
    tariff = made_up(fee(quantity="energy", price=1, min_amount=3650))
    assert statement(tariff, date(2025, 1, 1), date(2025, 1, 10), energy=1).totals.net == 100


def test_an_adjustment_for_whole_years_is_left_out_of_a_move():
    readings = {"energy": 9, "volume": 280, "supply_temp": 65, "return_temp": 48}
    half = statement(
        tariff_of("percent-grid/example"), date(2025, 1, 1), date(2025, 6, 30), **readings
    )
    assert amounts(half.parts[0])["motivation"] == 0


def test_a_period_longer_than_a_year_is_cut_into_years():
    long = statement(made_up(fee(price=365)), date(2025, 1, 1), date(2026, 1, 10))
    assert [part.totals.net for part in long.parts] == [365, 10]


def test_a_month_outside_the_period_is_refused_rather_than_dropped():
    with pytest.raises(ReadingError, match="energy_07: This month is outside"):
        statement(
            tariff_of("vemab/2023"), date(2025, 1, 1), date(2025, 1, 31), energy_01=3, energy_07=1
        )


@pytest.mark.parametrize(
    ("first", "last", "cause"),
    [
        (date(2024, 7, 1), date(2025, 6, 30), "to: No sheet covers the days from 1 January 2025"),
        (date(2023, 12, 1), date(2024, 2, 1), "from: No sheet covers .* to 31 December 2023"),
        (date(2024, 2, 1), date(2024, 1, 1), "to: The last day is before the first"),
        (date(2024, 1, 1), date(2040, 1, 1), "to: A period can be at most 10 years"),
    ],
)
def test_days_that_no_sheet_covers_are_an_error(first, last, cause):
    with pytest.raises(ReadingError, match=cause):
        cover(HOFOR, first, last)


@pytest.mark.parametrize(("months_apart", "count", "changed"), [(1, 12, 9), (3, 4, 10)])
def test_instalments_add_up_exactly_and_change_with_the_prices(months_apart, count, changed):
    stretches = cover(HOFOR, *YEAR_2024)
    plan = instalment_plan(stretches, MONTHLY, months_apart)
    assert len(plan) == count
    assert sum(due.amount for due in plan) == price_period(stretches, MONTHLY).totals.total
    assert [due.month.month for due in plan if due.recalculated] == [changed]
    assert plan[0].amount == round(Decimal("17864.13") / count, 2)


def test_a_change_after_the_last_quarter_began_gets_its_own_instalment():
    sheets = {
        "old": dated(made_up(fee(price=365)), last=date(2025, 11, 30)),
        "new": dated(made_up(fee(price=730)), first=date(2025, 12, 1)),
    }
    plan = instalment_plan(cover(sheets, date(2025, 1, 1), date(2025, 12, 31)), {}, 3)
    assert (plan[-1].month, plan[-1].amount) == (date(2025, 12, 1), Decimal("38.75"))


@pytest.mark.parametrize(("period", "rate"), [("year", 1200), ("month", 100)])
def test_power_worked_out_from_a_years_use_is_paid_for_by_days(period, rate):
    power = {"key": "kw", "kind": "sum", "label": "kW", "terms": [{"reading": "energy"}]}
    power |= {"divide_by": "2.2", "round_to": 1}
    tariff = made_up(fee(quantity="kw", period=period, price=rate), readings=[power])
    assert price(tariff, energy=18).totals.net == 9600
    assert statement(tariff, date(2025, 1, 1), date(2025, 12, 31), energy=18).totals.net == 9600
