from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from tariffs.budget.ratemaking.histogram import Histogram
from tariffs.budget.ratemaking.impact import LISTED_BAD_ROWS, ImpactTally, Unpriced
from tariffs.language import Message
from tests.sheets import fee, made_up, price, tariff_of


def summary(before, after, customers, budget_lines=()):
    impact = ImpactTally(after, budget_lines)
    for row, readings in enumerate(customers, 2):
        impact.add(row, f"c{row}", price(before, **readings), price(after, **readings))
    return impact.summary()


def bars(values):
    histogram = Histogram()
    for value in values:
        histogram.add(Decimal(value))
    return histogram.bars()


def counted(grid):
    return {
        (str(grid.table.row_headings[row]), str(grid.table.column_headings[column])): count
        for (row, column), count in grid.counts.items()
    }


def test_revenue_rebates_and_surcharges_are_the_sums_of_the_bills():
    flat, grid = made_up(fee(quantity="energy", price="515")), tariff_of("price-grid/2026")
    homes = [{"energy": 16, "supply_temp": "56.5", "return_temp": t} for t in (39, 39, 30, 35)]
    result = summary(flat, grid, homes, ["energy"])
    assert (result.before.totals.net, result.after.totals.net) == (32_960, 33_240)
    assert result.after.totals.total == 41_550
    assert result.after.adjustments == {"rebate": -280, "surcharge": 560}
    assert result.after.customers == {"rebate": 1, "surcharge": 2}
    assert (result.customers, result.pay_more, result.pay_less) == (4, 2, 1)
    assert result.budget_revenue == 32_960
    assert counted(result.grids[0])["56,00-56,99", "39"] == 2


def test_the_hardest_hit_are_ranked_by_amount_and_by_percent():
    before = made_up(fee(quantity="energy", price="100"))
    after = made_up(fee(quantity="energy", price="101"), fee("meter", price="100"))
    result = summary(before, after, [{"energy": energy} for energy in range(30)])
    assert [c.id for c in result.hardest_by_amount] == [f"c{row}" for row in range(31, 21, -1)]
    # The customer who paid nothing has no percentage.
    assert result.hardest_by_percent[0][1:6] == (
        "c3",
        125,
        Decimal("251.25"),
        Decimal("126.25"),
        101,
    )


def test_a_drawn_grid_is_fitted_to_the_customers_and_only_strays_share_its_outer_cells():
    tariff = tariff_of("skanderborg-horning/2025")
    temperatures = [(70, 5), (100, 99), *[(65, back) for back in range(40, 56)] * 20, (60, 40)]
    homes = [
        {"energy": 18, "area": 130, "supply_temp": s, "return_temp": r} for s, r in temperatures
    ]
    (grid,) = summary(tariff, tariff, homes).grids
    assert counted(grid) == {
        ("≥65", "≤29"): 1,
        **{("≥65", str(back)): 20 for back in range(40, 56)},
        ("≥65", "≥56"): 1,
        ("60", "40"): 1,
    }
    assert [cell.zone for cell in grid.table.rows[0][:10]] == [
        "rebate",
        *["neutral"] * 8,
        "surcharge",
    ]


def test_a_printed_grid_that_most_customers_lie_beyond_gets_more_columns():
    tariff = tariff_of("price-grid/2026")
    homes = [{"energy": 16, "supply_temp": 70, "return_temp": back} for back in range(44, 56)]
    (grid,) = summary(tariff, tariff, homes).grids
    assert counted(grid) == {("≥60,00", str(back)): 1 for back in range(44, 56)}


def test_a_few_large_buildings_do_not_put_all_the_houses_in_one_bar():
    found = bars([*range(300, 1260)] * 2 + [*range(20_000, 100_000, 1000)])
    assert max(bar.customers for bar in found) == 200
    assert found[-1] == (1300, None, 80)


def test_it_is_noticed_when_everyone_moves_alike():
    homes = [{"energy": energy} for energy in ("7.3", "18.1", "412.77")]
    heat = fee(quantity="energy", price="466")
    dearer = summary(made_up(heat), made_up(fee(quantity="energy", price="489.30")), homes)
    assert (dearer.common_percent, dearer.common_amount) == (5, None)
    with_fee = summary(made_up(heat), made_up(heat, fee("meter", price="100")), homes)
    assert (with_fee.common_percent, with_fee.common_amount) == (None, 125)


def test_every_bad_row_is_counted_though_only_the_first_are_kept():
    impact = ImpactTally(tariff_of("ishoj/2021"), ())
    for row in range(LISTED_BAD_ROWS + 7):
        impact.add_unpriced(Unpriced(row, "", Message("Fill in this figure.")))
    result = impact.summary()
    assert (result.bad_rows, len(result.listed_bad_rows)) == (LISTED_BAD_ROWS + 7, LISTED_BAD_ROWS)
    assert result.by_amount == []


def test_an_outlier_gets_an_open_bar_and_does_not_flatten_the_rest():
    found = bars([*range(200), 1_000_000])
    assert found[0] == (0, 20, 20)
    assert found[-1] == (200, None, 1)


@given(
    st.lists(st.integers(-3000, 3000), min_size=1, max_size=50),
    st.sampled_from([0, 99_900, -100_000, -(10**7), 10**13]),
    st.sampled_from([1, 37, 10_000]),
)
def test_each_bar_counts_exactly_the_values_between_its_ends(spread, middle, scale):
    values = [Decimal(middle + step * scale) / 100 for step in spread] * 5 + [Decimal(middle)]
    found = bars(values)
    assert len(found) <= 16
    assert sum(bar.customers for bar in found) == len(values)
    for low, high, count in found:
        assert count == sum(
            (low is None or v >= low) and (high is None or v < high) for v in values
        )
