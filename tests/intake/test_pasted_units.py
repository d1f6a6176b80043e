"""A unit in a paste is used, and every line is either a row or reported."""

from decimal import Decimal

import pytest

from tariffs.intake.pasting.columns import PriceBasis
from tariffs.intake.pasting.table import read_table
from tariffs.intake.price_units import PriceUnit, read_price_unit
from tariffs.intake.questions import Question
from tariffs.language import Problem
from tests.intake.test_pasting import TITLES

DANISH = PriceBasis("DKK", Decimal(25), with_vat=False)


def read(text, kind="bands", basis=DANISH, **answers):
    return read_table(text, kind, titles=TITLES, answers=answers, basis=basis)


def rows(table):
    return [" ".join(f"{name}={v}" for name, v in sorted(row.items())) for row in table.rows]


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("kr/GJ", PriceUnit("kr", "GJ")),
        ("øre/kWh", PriceUnit("øre", "kWh")),
        ("ct/kWh", PriceUnit("cent", "kWh")),
        ("kr./m²", PriceUnit("kr", "m²")),
        ("kr. pr. m2 om året", PriceUnit("kr", "m²", "year")),
        ("kr/kW, år", PriceUnit("kr", "kW", "year")),
        ("€/kk (alv 0 %)", PriceUnit("EUR", "", "month", with_vat=False)),
        ("kr. pr. MWh pr. grad inkl. moms", PriceUnit("kr", "MWh", "", True, True)),
        ("kr/m³/h", PriceUnit("kr", "m³/h")),
        ("kr. årligt", PriceUnit("kr", "", "year")),
        ("kr/MWh/m²", None),
        ("kr. pr. radiator", None),
        ("m²", None),
    ],
)
def test_the_unit_of_a_price_is_read(text, unit):
    assert read_price_unit(text) == unit


@pytest.mark.parametrize("gap", ["\t", " ", ";"])
@pytest.mark.parametrize("last", ["19,50 kr./m²", "19,50 kr. pr. m²", "kr. 19,50 pr. kvm"])
@pytest.mark.parametrize("name", ["", "Boliger "])
def test_sums_and_a_price_per_unit_in_one_column_keep_their_kinds(name, last, gap):
    lines = [
        ("op til 90 m²", "3.033,00 kr."),
        ("fra 91 til 110 m²", "3.467,- kr."),
        ("over 110 m² op til 300 m²", "4.333,00 kr."),
        ("over 300 m²", last),
    ]

    table = read("\n".join(name + gap.join(line) for line in lines))

    assert rows(table) == [
        "fixed=3033.00 up_to=90",
        "fixed=3467 up_to=110",
        "fixed=4333.00 up_to=300",
        "price=19.50",
    ]
    assert (table.price_per, table.limit_unit, table.unused) == ("m²", "m²", ())


@pytest.mark.parametrize(
    "text",
    [
        "Areal\tPris (kr./m²)\n0-100\t12\nover 100\t10",
        "0-100\tkr./m²\t12\nover 100\tkr./m²\t10",
        "0-100\tm²\t12\tkr./m²\nover 100\tm²\t10\tkr./m²",
        "Trin 1\t0-100 m²\t12 kr/m²\nTrin 2\tover 100 m²\t10 kr/m²",
    ],
)
def test_a_unit_may_stand_in_a_heading_or_a_column_of_its_own(text):
    table = read(text)
    assert (rows(table), table.price_per) == (["price=12 up_to=100", "price=10"], "m²")


@pytest.mark.parametrize(
    ("with_vat", "first"), [(False, "price=12 printed=15"), (True, "price=15 printed=12")]
)
def test_columns_without_and_with_vat_are_told_apart(with_vat, first):
    table = read("0-100 12 15\nover 100 10 12,50", "tiers", DANISH._replace(with_vat=with_vat))
    assert rows(table)[0] == f"{first} up_to=100"


@pytest.mark.parametrize(
    "text",
    [
        "kW\tFast (kr/år)\tRörligt (kr/kW, år)\n0–100\t10 360\t1 089\n>100\t15 260\t1 040",
        "0–100 kW 10 360 kr 1 089 kr/kW\növer 100 kW 15 260 kr 1 040 kr/kW",
        "0-100 kW: 10360 kr + 1089 kr/kW*\növer 100 kW: 15260 kr + 1040 kr/kW*",
        "• Upp till 100 kW ..... 10360 kr/år 1089 kr/kW\n• 100 kW + ..... 15260 kr/år 1040 kr/kW",
    ],
)
def test_a_sum_beside_a_price_needs_no_question(text):
    assert rows(read(text)) == ["fixed=10360 price=1089 up_to=100", "fixed=15260 price=1040"]


@pytest.mark.parametrize(
    "text",
    [
        "Pris kr/Gcal\n0-100\t45\nover 100\t40",
        "0-100 45\nvanaf 100 40",
        "0-100 12\nover 100 2 kr rabat",
        "0-100\t12\n101-200\t10\nResten\tgratis",
    ],
)
def test_words_that_may_change_the_meaning_are_pointed_out(text):
    assert [line.matters for line in read(text, "tiers").unused] == [True]


def test_a_small_figure_among_prices_per_unit_is_asked_about():
    with pytest.raises(Question, match="What does 25 kr mean"):
        read("0-100\t25 kr\nover 100\t19,50 kr/m²")


@pytest.mark.parametrize(
    ("text", "kind", "cause"),
    [
        ("0-90\t3033 kr\nover 90\t19,50 kr. pr. radiator", "bands", "is not a figure"),
        ("0-90 3033 kr\nover 90 19,50 kr. pr. radiator", "bands", "“pr. radiator” is not known"),
        ("0-90\t3033 kr\nover 90\t19,50 kr/m²", "tiers", "Choose Bands"),
        ("Pris (tkr/MW)\n0-1\t45\nover 1\t40", "tiers", "“tkr” is not known"),
        ("Priser inkl. moms\n0-90\t12\nover 90\t10", "tiers", "This is with VAT"),
        ("0-90\t12 €/m²\nover 90\t10 €/m²", "tiers", "“EUR” is not a unit"),
        ("0-90\t120 kr/GJ\nover 90\t400 kr/MWh", "tiers", "mixes GJ, MWh"),
        ("0-90\t12\nca. 91..200\tca. 11..\nover 200\t10", "tiers", "Row 2"),
    ],
)
def test_what_cannot_be_used_is_refused(text, kind, cause):
    with pytest.raises(Problem, match=cause):
        read(text, kind)


def test_every_line_that_is_no_row_is_listed():
    text = (
        "Fast bidrag\nGældende fra 1. januar 2026\nop til 90 m²\t12 kr/m² BBR-areal\n"
        "91-300 m²\t10 kr/m²\nover 300 m²\tefter aftale\nLavenergihuse betaler 50 % af dette"
    )

    table = read(text, "tiers")

    assert rows(table) == ["price=12 up_to=90", "price=10 up_to=300"]
    assert [(line.number, line.matters) for line in table.unused] == [
        (1, False),
        (2, True),
        (3, True),
        (5, True),
        (6, True),
    ]
