"""A charge in sentences, prices with their digits, and rules and examples without prices."""

from decimal import Decimal

import pytest

from tariffs.engine import SheetError
from tariffs.engine.analysis.examples import check_example
from tariffs.engine.analysis.verification import mismatches
from tariffs.engine.explain.price_list import prices_of
from tariffs.engine.explain.terms import terms_of
from tests.sheets import adjustment, cap, fee, made_up, price, tariff_of

RULE = {"neutral_from": 30, "neutral_to": 37, "rebate": {"rate": 1}, "surcharge": {"rate": 1}}
HEAT = fee(label="Heat", quantity="energy", price="500")
AREA = fee("area", quantity="area", price="10")


def terms(tariff, **options):
    found = (term for c in tariff.sheet.charges for term in terms_of(tariff, c, **options))
    return [" ".join(str(term).split()) for term in found]


@pytest.mark.parametrize(
    ("address", "sentence"),
    [
        ("skanderborg-horning/2025", "Above 37 °C, each degree adds 1 % of Heat"),
        ("skanderborg-horning/2025", "These limits hold at a supply of 65 °C or more"),
        ("skanderborg-horning/2025", "supply below 65 °C, the limits rise by 0.5 °C"),
        ("price-grid/2026", "Each degree changes it by 8.75 per MWh (without VAT)"),
        ("din/varde-2023", "It is then counted all the way from 35 °C"),
        ("din/varde-2023", "Past 51 °C, each degree adds 1.5 %"),
        ("skive/2014", "Above the expected value + 5 °C"),
        ("skive/2014", "55 → 42; 56 → 41.7"),
        ("ikast/2026", "The surcharge is at most 10 % of"),
        ("hofor/2024", "heat in MWh × 860 ÷ water in m³"),
        ("hofor/2024", "Below 25 °C, each degree adds 4.74 per MWh (without VAT)"),
        ("verdo/2023", "+ 0.25 × "),
        ("refa/2012", "It applies only if Return temperature is more than 40 °C"),
        ("verdo/2023", "It applies only if Heating system is “Two-pipe”"),
        ("optimal-varme/2026", "each degree takes off 1.5 % of Basic fee"),
        ("fyn/example", "The price is 87.00 per GJ, without VAT"),
        ("oulu/2024", "The prices are multiplied by 2.973"),
        ("jamtkraft/flow", "each m³/MWh adds 3.00 per MWh"),
        ("horsens/example", "It comes to at most 70 % of"),
    ],
)
def test_a_charge_is_said_with_its_units_and_limits(address, sentence):
    assert sentence in "\n".join(terms(tariff_of(address)))


def test_beside_a_price_list_the_price_is_not_repeated():
    assert terms(made_up(HEAT), with_prices=False) == []


@pytest.mark.parametrize(
    ("entered", "vat", "gross"),
    [("0.09", "5", "0.0945"), ("466.05", "25", "582.56"), ("0.0037", "19", "0.0044")],
)
def test_a_price_with_vat_keeps_the_digits_that_it_needs(entered, vat, gross):
    tariff = made_up(fee(quantity="energy", price=entered), vat_percent=vat)
    [listed] = prices_of(tariff, 0, tariff.sheet.charges[0])
    assert tuple(map(str, listed.both_ways(tariff.sheet))) == (entered, gross)


def test_a_percent_rule_needs_no_prices():
    tariff = made_up(adjustment(effect="percent", rule=RULE))

    [line] = price(tariff, return_temp=40).lines

    assert line.position.value == 3
    assert "Above 37 °C, each degree adds 1 %" in terms(tariff)


def test_beside_a_fee_a_percentage_must_say_what_it_is_of():
    with pytest.raises(SheetError, match="Tick the lines"):
        made_up(HEAT, adjustment(effect="percent", rule=RULE))


def with_example(readings, figure, effect="percent", **settings):
    example = {"label": "Example", "readings": readings, "figures": [figure]}
    rule = adjustment(effect=effect, charges=["energy"], rule=RULE, **settings)
    return made_up(HEAT, AREA, rule, examples=[example])


@pytest.mark.parametrize(("effect", "cell"), [("percent", -2), ("price", -2), ("full_price", 498)])
def test_an_example_of_temperatures_alone_needs_no_consumption(effect, cell):
    tariff = with_example({"return_temp": "28"}, {"of": "cell", "printed": cell}, effect)

    checked = check_example(tariff, tariff.sheet.examples[0])

    assert (checked.holds, checked.bill, checked.figures[0].computed) == (True, None, Decimal(cell))


def test_a_use_that_decides_the_measure_is_never_made_up():
    tariff = with_example({"volume": "30"}, {"of": "cell", "printed": 0}, measure="volume_per_mwh")
    assert [fault.place[-1] for fault in mismatches(tariff)] == ["energy"]


@pytest.mark.parametrize(
    ("figure", "advice"),
    [
        ({"of": "cell", "printed": 2}, "A rebate has a minus sign"),
        ({"of": "adjustment", "printed": -2}, "fits “Rebate or surcharge (%)”"),
        ({"printed": 7375}, "fits “Total, with VAT”"),
        ({"printed": 7000}, "record an erratum"),
    ],
)
def test_a_slip_in_entering_an_example_is_not_called_a_misprint(figure, advice):
    tariff = with_example({"return_temp": "28", "energy": "10", "area": "100"}, figure)
    assert advice in str(mismatches(tariff)[0].message)


def test_a_cap_on_lines_at_a_share_of_themselves_is_said_as_a_discount():
    tariff = made_up(
        fee("basic", price="1"), cap(charges=["basic"], of=["basic"], max_percent="90")
    )
    assert terms(tariff)[-1] == "It is a discount of 10 % of basic"
