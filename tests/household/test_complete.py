from datetime import date
from decimal import Decimal
from itertools import combinations

import pytest

from tariffs.engine import quote
from tariffs.engine.analysis.savings import adjustment_effect
from tariffs.engine.periods import SheetPeriod, price_period
from tariffs.household import Basis, Household, PeriodUse, Source, complete, complete_period
from tariffs.household.figures import given, readings_of
from tariffs.household.period import period_figures
from tariffs.household.what_if import Cell, bill_on_sheet, readings_in_cell
from tests.sheets import adjustment, decimals, fee, made_up, sheet_files, tariff_of

SKANDERBORG = "skanderborg-horning/2025"
PRICED = [address for address in sheet_files() if tariff_of(address).prices("year")]
HOME = decimals(energy=14, area=110, volume=400, supply_temp=68, return_temp=38, power=8)
WINTER = date(2025, 1, 1), date(2025, 3, 31)


def household(**figures):
    return Household(given(decimals(**figures)))


def bill_for(tariff, known):
    return quote(tariff, readings_of(complete(tariff, known).year))


def bases(completed):
    return {key: figure.basis for key, figure in completed.year.items() if figure.basis}


@pytest.mark.parametrize("address", PRICED)
def test_any_few_figures_give_a_price_and_stay_as_they_were_given(address):
    tariff = tariff_of(address)
    for keys in (keys for count in range(4) for keys in combinations(HOME, count)):
        known = Household(given({key: HOME[key] for key in keys}))
        completed = complete(tariff, known)
        assert known.year.items() <= completed.year.items()
        assert complete(tariff, completed) == completed
        assert (Basis.EXAMPLE in bases(completed).values()) <= (not keys)
        assert quote(tariff, readings_of(completed.year)).lines


@pytest.mark.parametrize("address", PRICED)
@pytest.mark.parametrize("key", ["energy", "area", "supply_temp", "volume"])
def test_unknown_temperatures_give_no_rebate_and_no_surcharge(address, key):
    assert adjustment_effect(bill_for(tariff_of(address), household(**{key: HOME[key]}))) == 0


def test_nothing_given_is_the_sheets_first_example_of_a_home():
    tariff = tariff_of("price-grid/2026")
    assert set(bases(complete(tariff, Household())).values()) == {Basis.EXAMPLE}
    assert bill_for(tariff, Household()).totals.net == Decimal("8520.00")


def test_a_choice_leaves_the_example_standing():
    completed = complete(tariff_of(SKANDERBORG), Household(given({"leak_control": "yes"})))
    assert set(bases(completed).values()) == {Basis.EXAMPLE}


def test_the_area_gives_the_heat():
    tariff = tariff_of(SKANDERBORG)
    assert bases(complete(tariff, household(area=70))) == {
        "energy": Basis.AREA,
        "supply_temp": Basis.TYPICAL,
        "return_temp": Basis.NEUTRAL,
    }
    assert bill_for(tariff, household(area=70)).totals.total == Decimal("7604.38")


def test_heat_and_water_give_the_cooling():
    year = complete(tariff_of(SKANDERBORG), household(energy=18, volume=645, supply_temp=70)).year
    assert (year["return_temp"].value, year["return_temp"].basis) == (46, Basis.WATER)


def test_a_given_cooling_is_never_outvoted_by_an_estimate():
    for address in PRICED:
        year = bill_for(tariff_of(address), household(cooling=21)).values.year
        if "cooling" in year:
            assert round(year["cooling"], 9) == 21


def test_a_hot_return_gets_a_supply_that_is_hotter_still():
    assert (
        complete(tariff_of(SKANDERBORG), household(return_temp=72)).year["supply_temp"].value > 72
    )


def test_an_unknown_limit_is_neutral():
    bill = bill_for(tariff_of("goteborg/2024"), household(energy=20, return_temp=50))
    assert bill.values.year["network_return_temp"] == 50


def test_connecting_assumes_the_smallest_pipe():
    completed = complete(tariff_of(SKANDERBORG), household(area=90), "connection")
    assert completed.year["pipe_diameter"].value == Decimal("33.7")


def test_a_winters_use_is_scaled_to_a_year_by_the_climate():
    known = Household(period=PeriodUse(*WINTER, given(decimals(energy="7.4"))))
    heat = complete(made_up(fee(price=500, quantity="energy")), known).year["energy"]
    assert (round(heat.value), heat.source, heat.basis) == (18, Source.ESTIMATED, Basis.PERIOD)


def test_a_summers_use_says_nothing_of_the_year():
    summer = PeriodUse(date(2025, 6, 1), date(2025, 7, 31), given(decimals(energy="0.5")))
    known = Household(given(decimals(area=70)), summer)
    assert complete(tariff_of(SKANDERBORG), known).year["energy"].basis == Basis.AREA


def statement_for(known, first, last, **options):
    tariff = tariff_of(SKANDERBORG)
    stretches = [SheetPeriod("2025", tariff, first, last)]
    completed = complete_period(stretches, known, **options)
    return completed, price_period(stretches, readings_of(period_figures(tariff, completed)))


def test_moving_out_with_only_the_area_bills_that_home():
    _, statement = statement_for(household(area=70), date(2025, 1, 1), date(2025, 4, 15))
    assert round(statement.balance(Decimal(3000))) == 158
    assert statement.adjustments() == 0


def test_a_whole_year_takes_the_years_use_as_given():
    known = household(energy=16, area=130, supply_temp=70, return_temp=40)
    completed, statement = statement_for(known, date(2025, 1, 1), date(2025, 12, 31))
    assert completed.period.figures["energy"].source == Source.GIVEN
    assert statement.totals == bill_for(tariff_of(SKANDERBORG), known).totals


def test_a_period_takes_the_householders_own_months():
    months = {f"energy_{month:02}": month for month in range(1, 13)}
    completed, _ = statement_for(household(**months), *WINTER)
    assert readings_of(completed.period.figures) == decimals(energy_01=1, energy_02=2, energy_03=3)


@pytest.mark.parametrize(("by_readings", "heat"), [(True, 5), (False, 7)])
def test_each_page_takes_its_own_kind_of_use_first(by_readings, heat):
    figures = given(decimals(energy=7, energy_start=100, energy_end=105))
    known = Household(period=PeriodUse(*WINTER, figures))
    completed, _ = statement_for(known, *WINTER, by_readings=by_readings)
    assert completed.period.figures["energy"].value == heat


def test_a_tried_cell_gives_the_readings_that_land_there():
    tariff = tariff_of("price-grid/2026")
    bill = bill_for(tariff, household(energy=16, supply_temp="56.5", return_temp=39))
    line = bill.adjustments[0]
    cell = Cell(line.charge.key, line.position.row, line.position.column - 2)
    assert readings_in_cell(bill, cell) == {"return_temp": 37}
    with pytest.raises(LookupError):
        readings_in_cell(bill, cell._replace(row=500))


def test_unknown_temperatures_are_neutral_on_another_sheet_too():
    def sheet(limit):
        rule = {"neutral_from": limit - 2, "neutral_to": limit, "surcharge": {"rate": 1}}
        motivation = adjustment(
            measure="return_temp", effect="percent", charges=["energy"], rule=rule
        )
        return made_up(fee(price=500, quantity="energy"), motivation)

    completed = complete(sheet(40), household(energy=10))
    assert bill_on_sheet(sheet(30), completed).totals.net == 5000
