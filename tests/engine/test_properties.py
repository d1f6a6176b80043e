import re
from decimal import Decimal, localcontext
from math import prod

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tariffs.engine import ReadingError
from tariffs.engine.analysis.grid_table import GridTable
from tariffs.engine.analysis.savings import adjustment_effect, one_step_better, reaching_neutral
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.analysis.verification import mismatches
from tariffs.engine.explain import steps
from tariffs.engine.money import EXACT, cents
from tests.sheets import price, sheet_files, tariff_of

every_sheet = pytest.mark.parametrize("address", sheet_files())
BY_TEMPERATURES = [
    address
    for address in sheet_files()
    if {"return_temp", "volume"} & {spec.key for spec in tariff_of(address).plan({}).inputs}
    == {"return_temp"}
]
quick = settings(max_examples=25)


def figures(low, high, places):
    return st.integers(low * 10**places, high * 10**places).map(
        lambda n: Decimal(n).scaleb(-places)
    )


@st.composite
def homes(draw):
    energy = draw(figures(0, 400, 3))
    return {
        "energy": energy,
        "volume": (energy * draw(figures(12, 60, 1))).quantize(Decimal("0.001")),
        "supply_temp": draw(figures(60, 95, 2)),
        "return_temp": draw(figures(15, 59, 2)),
        "area": draw(figures(0, 9000, 0)),
        "power": draw(figures(0, 3000, 1)),
        "flow": draw(figures(0, 12, 2)),
        "network_return_temp": draw(figures(35, 45, 1)),
    }


@every_sheet
def test_the_sheet_agrees_with_everything_that_its_utility_printed(address):
    assert mismatches(tariff_of(address)) == []


@every_sheet
def test_the_standard_house_has_a_price(address):
    tariff = tariff_of(address)
    assert price(tariff, **home_readings(tariff, HOUSE)).lines


@every_sheet
@quick
@given(homes())
def test_lines_add_up_to_the_total_in_whole_cents(address, home):
    bill = price(tariff_of(address), **home)
    net, vat, total = bill.totals
    assert sum(line.amount for line in bill.lines) == (
        total if bill.sheet.prices_include_vat else net
    )
    assert net + vat == total
    assert {
        a.as_tuple().exponent for a in (*bill.totals, *(line.amount for line in bill.lines))
    } == {-2}


@every_sheet
@quick
@given(homes())
def test_the_three_energy_units_agree(address, home):
    totals = {
        price(
            tariff_of(address), **home | {"energy": home["energy"] * per_mwh, "unit": unit}
        ).totals
        for unit, per_mwh in (("MWh", 1), ("kWh", 1000), ("GJ", Decimal("3.6")))
    }
    assert len(totals) == 1


@every_sheet
@quick
@given(homes(), figures(0, 20, 2))
def test_a_hotter_return_never_lowers_the_bill(address, home, rise):
    hotter = home | {"return_temp": min(home["supply_temp"], home["return_temp"] + rise)}
    tariff = tariff_of(address)
    assert price(tariff, **hotter).totals.total >= price(tariff, **home).totals.total


PRODUCT = re.compile(
    r"(?:^|: |; )((?:-?[\d.]+[^×=;:()+]*[×+] )+-?[\d.]+[^×=;:()+]*)= (-?\d+\.\d\d)(?:$|,)"
)


@every_sheet
@quick
@given(homes(), st.sampled_from(["MWh", "GJ"]))
def test_the_factors_shown_reproduce_their_amount(address, home, unit):
    try:
        bill = price(tariff_of(address), **home, unit=unit)
    except ReadingError:
        assume(False)
    for step in (step for line in bill.lines for step in steps(bill, line)):
        for left, amount in PRODUCT.findall(re.sub(r"(?<=\d),(?=\d)", "", str(step))):
            if "°C" in left or "m³/MWh" in left:
                continue
            with localcontext(EXACT):
                terms = [
                    prod(map(Decimal, re.findall(r"-?[\d.]+", term))) / (100 if "%" in term else 1)
                    for term in left.split("+")
                ]
                assert cents(sum(terms)) == Decimal(amount), step


@every_sheet
@quick
@given(homes())
def test_the_lit_cell_is_the_nearest_one_and_has_the_bills_sign(address, home):
    bill = price(tariff_of(address), **home)
    for line in (line for line in bill.adjustments if line.position):
        scale = GridTable(bill.sheet, line.charge)
        view, row, column = scale.place(line)
        cell = scale.table(view).rows[row][column]
        if line.charge.grid:
            assert cell.zone == line.position.zone
        else:
            assert abs(cell.measure - line.position.measure) <= Decimal("0.5")
        if line.amount:
            assert line.position.zone == ("surcharge" if line.amount > 0 else "rebate")


@pytest.mark.parametrize("address", BY_TEMPERATURES)
@quick
@given(homes())
def test_one_degree_saves_what_the_calculator_gives_at_that_return(address, home):
    tariff = tariff_of(address)
    bill = price(tariff, **home)
    colder = price(tariff, **home | {"return_temp": home["return_temp"] - 1})
    saving = one_step_better(bill, bill.adjustments[0])
    if home["return_temp"] < 16:
        assert saving is None
    else:
        # Each total has its own rounding of the VAT.
        assert abs(saving.amount - (bill.totals.total - colder.totals.total)) <= Decimal("0.01")


@quick
@given(homes())
def test_reaching_the_neutral_zone_saves_the_surcharge_to_the_cent(home):
    bill = price(tariff_of("skanderborg-horning/2025"), **home)
    if saving := reaching_neutral(bill, bill.adjustments[0]):
        assert saving.amount == adjustment_effect(bill)
