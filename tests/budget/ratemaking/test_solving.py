from copy import deepcopy
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariffs.budget.ratemaking.search import Search
from tariffs.budget.ratemaking.solving import Solver
from tariffs.budget.ratemaking.unknowns import find_unknown, unknowns, with_value
from tariffs.engine import Tariff, parse_sheet, quote, to_document
from tariffs.engine.analysis.standard_homes import FLAT, HOUSE, home_readings
from tariffs.language import Problem
from tests.sheets import adjustment, decimals, fee, made_up, sheet_files, tariff_of

HOMES = [
    decimals(
        energy=f"{9 + n * 0.731:.3f}",
        area=90 + n,
        supply_temp=55 + n % 17,
        return_temp=24 + n * 7 % 23,
    )
    for n in range(40)
]


def solve(tariff, key, target, lines=(), homes=HOMES):
    solver = Solver(tariff, find_unknown(tariff, key), Decimal(target), lines)
    for readings in homes:
        solver.add(readings)
    tried = list(solver.trials())
    return solver.solution(), tried


def revenue(document, lines=(), homes=HOMES):
    tariff = Tariff(parse_sheet(document))
    bills = [quote(tariff, readings) for readings in homes]
    if not lines:
        return sum(bill.totals.net for bill in bills)
    return sum(line.amount for bill in bills for line in bill.lines if line.charge.key in lines)


@pytest.mark.parametrize(
    ("key", "path", "step", "target", "lines"),
    [
        ("energy", (0, "price"), "0.01", 600_000, ()),
        ("capacity", (2, "price"), "0.01", 500_000, ("energy", "capacity")),
        ("motivation.rebate", (1, "rule", "rebate", "rate"), "0.01", 0, ("motivation",)),
        ("motivation.surcharge", (1, "rule", "surcharge", "rate"), "0.01", -2000, ("motivation",)),
        ("motivation.neutral_to", (1, "rule", "neutral_to"), "0.1", 0, ("motivation",)),
    ],
)
def test_the_value_beats_its_neighbours_on_a_sheet_edited_by_hand(key, path, step, target, lines):
    tariff = tariff_of("skanderborg-horning/2025")
    solution, _tried = solve(tariff, key, target, lines)

    def amount(value):
        part = (document := deepcopy(to_document(tariff.sheet)))["charges"]
        for name in path[:-1]:
            part = part[name]
        part[path[-1]] = str(value)
        return revenue(document, lines)

    value, reached = solution.best
    below, above = (amount(value + way * Decimal(step)) for way in (-1, 1))
    assert reached == amount(value)
    assert abs(reached - target) <= min(abs(below - target), abs(above - target))
    assert min(below, above) < target < max(below, above)


def test_a_straight_line_takes_three_more_pricings_of_the_list():
    assert len(solve(tariff_of("skanderborg-horning/2025"), "energy", 600_000)[1]) == 3


def test_a_price_keeps_the_decimals_of_the_sheet_and_the_target_is_before_vat():
    tariff = made_up(fee(quantity="energy", unit="kWh", price="0.6125"), prices_include_vat=True)
    solution, _tried = solve(tariff, "energy", 8001, homes=[decimals(energy=20)])
    assert tuple(map(str, solution.best)) == ("0.5001", "8001.60")
    assert (solution.left_over, solution.runner_up) == (Decimal("0.60"), (Decimal("0.5"), 8000))


def test_a_grid_of_whole_prices_follows_its_fee_and_its_step_can_be_solved():
    tariff = tariff_of("price-grid/2026")
    home = [decimals(energy=16, supply_temp="56.5", return_temp=39)]
    assert solve(tariff, "energy", 9600, homes=home)[0].best == (Decimal("582.50"), 9600)
    assert solve(tariff, "motivation.surcharge", 320, ["motivation"], home)[0].best == (10, 320)
    changed = with_value(tariff, find_unknown(tariff, "motivation.surcharge"), Decimal("10.00"))
    cells = changed["charges"][1]["grid"]["rows"][0]["cells"]
    assert cells[:2] + cells[6:9] == ["506.25", "515.00", "515.00", "525.00", "535.00"]


def test_a_new_price_drops_the_print_of_the_old_one():
    tariff = tariff_of("skanderborg-horning/2025")
    heat = with_value(tariff, find_unknown(tariff, "energy"), Decimal("470.00"))["charges"][0]
    assert (heat["price"], "printed" in heat) == ("470.00", False)


def test_a_target_beyond_a_cap_is_refused_with_the_nearest_amount():
    rule = {"neutral_from": "30", "rebate": {"rate": "1", "max": "10"}}
    tariff = made_up(
        fee(quantity="energy", price="100"),
        adjustment(effect="percent", charges=["energy"], rule=rule),
    )
    home = [decimals(energy=10, return_temp=28)]
    with pytest.raises(Problem, match=r"reaches -101.00\. The nearest is -100.00"):
        solve(tariff, "motivation", -101, ["motivation"], home)
    with pytest.raises(Problem, match="does not change what these lines bring in"):
        solve(tariff, "motivation", 5, ["energy"], home)


def test_a_limit_is_never_moved_past_the_other_one():
    with pytest.raises(Problem, match=r"The nearest is .* with 30.0\s°C"):
        solve(tariff_of("skanderborg-horning/2025"), "motivation.neutral_to", 10**6, ["motivation"])


def test_a_fee_with_several_prices_names_the_ways_to_vary_it():
    with pytest.raises(Problem, match=r"energy\.percent \(.*energy\.4 \(Heat: above 825"):
        find_unknown(tariff_of("ishoj/gas-linked-2021"), "energy")


@pytest.mark.parametrize("address", sheet_files())
def test_on_any_sheet_each_figure_is_found_again_from_what_it_brings_in(address):
    tariff = tariff_of(address)
    homes = [home_readings(tariff, home) for home in (HOUSE, FLAT)]
    for unknown in unknowns(tariff)[:: 1 + len(unknowns(tariff)) // 9]:
        value = unknown.current + unknown.step * (-1 if unknown.key.endswith("_from") else 1)
        document = with_value(tariff, unknown, value)
        if unknown.kind != "move":
            assert find_unknown(Tariff(parse_sheet(document)), unknown.key).current == value
        target = revenue(document, homes=homes)
        solution, _tried = solve(tariff, unknown.key, target, homes=homes)
        assert solution.left_over == 0, unknown.key
        assert revenue(with_value(tariff, unknown, solution.best.value), homes=homes) == target


@given(st.lists(st.integers(0, 3).map(lambda n: n**6), min_size=2, max_size=60), st.data())
def test_the_search_finds_the_closest_number_on_any_rising_or_falling_stairs(rises, data):
    sign, start = data.draw(st.sampled_from([1, -1])), data.draw(st.integers(0, len(rises)))
    target = data.draw(st.integers(-2, sum(rises) + 2))
    misses = [Decimal(sign * (sum(rises[:n]) - target)) for n in range(len(rises) + 1)]
    search = Search(start, misses[start], 0, len(rises), 2)
    for number in search:
        assert number not in search.misses
        search.misses[number] = misses[number]
    assert search.found() == (0 <= target <= sum(rises))
    assert abs(misses[search.best()]) == min(map(abs, misses))
