"""Every cell of both printed grids, against the pattern that their sources state."""

from decimal import Decimal

import pytest

from tests.sheets import adjustment, fee, made_up, price, tariff_of

# By supply: the coldest and the hottest neutral return.
PRICE_GRID_NEUTRAL = {
    60: (30, 35), 59: (31, 35), 58: (31, 36), 57: (32, 36), 56: (32, 37), 55: (33, 37),
    54: (33, 38), 53: (34, 38), 52: (34, 39), 51: (35, 39), 50: (35, 40), 49: (36, 40),
    48: (36, 41), 47: (37, 42), 46: (38, 43), 45: (39, 44), 44: (40, 45),
}  # fmt: skip
PERCENTS = [-13, -12, -11, -10, -9, -8, -7, -6, -5, -3, 0, 0, 0, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13]
COLDEST_PRINTED = {65: 29, 64: 29, 63: 30, 62: 31, 61: 31, 60: 31, 59: 32, 58: 32, 57: 33, 56: 33}


@pytest.mark.parametrize("supply", PRICE_GRID_NEUTRAL)
def test_every_cell_of_the_price_grid_moves_8_75_a_degree_from_515(supply):
    tariff = tariff_of("price-grid/2026")
    low, high = PRICE_GRID_NEUTRAL[supply]
    for back in range(29, 47):
        expected = Decimal(515) + Decimal("8.75") * (max(0, back - high) - max(0, low - back))
        # Two cells of row 44 lie at a return above the supply, which no bill can reach.
        position = tariff.locators["motivation"].locate(
            Decimal(back), supply + Decimal("0.99"), None
        )
        assert position.value == expected
        if back <= supply:
            bill = price(tariff, energy=16, supply_temp=f"{supply}.99", return_temp=back)
            assert bill.totals.net == 16 * expected


@pytest.mark.parametrize("supply", COLDEST_PRINTED)
def test_every_cell_of_the_percent_grid_gives_its_columns_percentage(supply):
    tariff = tariff_of("percent-grid/example")
    for back, percent in enumerate(PERCENTS, COLDEST_PRINTED[supply]):
        bill = price(tariff, energy=10, volume=500, supply_temp=supply, return_temp=back)
        assert bill.adjustments[0].position.value == percent
        assert bill.totals.net == 4200 + 42 * percent


@pytest.mark.parametrize(
    ("supply", "back", "cell"),
    [
        ("52", "20", -13),
        ("90", "70", 13),
        ("63.5", "41.5", 3),
        ("63.4", "41.5", 0),
        ("65", "41.49", 0),
    ],
)
def test_the_percent_grid_rounds_to_the_nearest_degree_and_holds_its_ends(supply, back, cell):
    bill = price(
        tariff_of("percent-grid/example"), energy=1, volume=30, supply_temp=supply, return_temp=back
    )
    assert bill.adjustments[0].position.value == cell


@pytest.mark.parametrize(("cooling", "percent"), [(10, 8), (24, 8), (25, 0), (34, 0), (35, -4)])
def test_a_one_row_grid_with_wide_falling_columns_needs_no_supply_row(cooling, percent):
    grid = {"columns": [35, 25, 20], "rows": [{"cells": [-4, 0, 8]}]}
    tariff = made_up(
        fee(quantity="energy", price=100),
        adjustment(measure="cooling", effect="percent", charges=["energy"], grid=grid),
    )
    bill = price(tariff, energy=1, supply_temp=70, return_temp=70 - cooling)
    assert bill.totals.net == 100 + percent
