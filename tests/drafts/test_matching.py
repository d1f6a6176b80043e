"""Holding a sheet against its utility's document."""

from copy import deepcopy

import pytest

from tariffs.drafts.matching.compare import compare
from tariffs.engine import Tariff, parse_sheet, to_document
from tariffs.intake.sheet_file import read_sheet_file
from tests.pastes import PRICE_GRID_PAGE
from tests.sheets import RECIPES, adjustment, document, fee, sheet_files
from tests.source_files import PRICE_LIST

HEAT = fee("varme", quantity="energy", price="550")
LIMITS = {50: 40, 51: 40, 52: 39, 53: 39, 54: 38, 55: 38, 56: 37, 57: 36}
TIERS = "Effekt\n0–100 kW 74,00\n101–250 kW 55,00\n251–600 kW 32,00\nover 600 kW 24,00"


def asked(sheet, text, language="da"):
    questions = compare(Tariff(parse_sheet(sheet)), text, language).questions
    return [str(question.message) for question in questions]


def bundled(address):
    return deepcopy(to_document(sheet_files()[address].sheet))


def by_supply(limits):
    table = [{"supply": str(supply), "reference": str(limit)} for supply, limit in limits.items()]
    return document(adjustment(effect="percent", rule={"table": table, "surcharge": {"rate": "1"}}))


def tiered(*rows):
    tiers = [{"price": price} | ({"up_to": limit} if limit else {}) for limit, price in rows]
    return document(fee(quantity="power", tiers=tiers))


@pytest.mark.parametrize(
    "text",
    [
        PRICE_LIST,
        "Varme 55 øre/kWh",
        "Pris pr. kWh 0,5500",
        "Energipris 152,78 kr./GJ",
        "Alle priser er inkl. moms\nVarme 687,50 kr.",
        "Energi (moms 25 %)\n68,75 öre/kWh",
        "Uden moms\nVarme 550,00\nMed moms\nVarme 687,50",
    ],
)
def test_a_price_is_found_in_any_unit_and_either_vat_form(text):
    assert asked(document(HEAT), text) == []


@pytest.mark.parametrize(
    ("price", "text", "question"),
    [
        ("505", PRICE_LIST, "505 is not in the document. See line 3: “Varme pr. MWh 550,00"),
        ("687.50", PRICE_LIST, "only as a price with VAT"),
        ("440", PRICE_LIST, "440 is not in the document"),
        ("1200", PRICE_LIST.replace("Varme pr. MWh", "Varme"), "has 1,200 where"),
        ("687.50", "Alle priser er inkl. moms\nVarme 687,50 kr.", "only as a price with VAT"),
        ("687.50", "Uden moms\nVarme 550,00\nMed moms\nVarme 687,50", "only as a price with VAT"),
        ("550", "Varme 687,50 kr.", "fits only if that is with VAT"),
        ("0.55", "Varme 0,55 kr. pr. kWh", "0.55"),
        ("87", "Forbrug 87,00 kr./GJ", "in another unit"),
        ("400", "Op til 400 m2 koster 12 kr.", "something else"),
        ("550.40", "Ekskl. moms Inkl. moms\nPris 550,00 688", "550.40 is not in the document"),
    ],
)
def test_a_price_that_the_document_does_not_bear_out_is_asked_about(price, text, question):
    sheet = document(HEAT | {"price": price}, fee("abonnement", price="1200"))
    first, *_rest = asked(sheet, text if "Abonnement" in text else f"{text}\nFast 1.200 kr./år")
    assert question in first


@pytest.mark.parametrize(("price", "count"), [("780", 0), ("65", 1)])
def test_a_monthly_price_counts_twelve_times_in_a_year(price, count):
    assert len(asked(document(fee(price=price)), "Måler 65 kr./md.")) == count


def test_the_documents_other_figures_are_unused_and_raise_no_question():
    comparison = compare(Tariff(parse_sheet(document(HEAT))), PRICE_LIST, "da")
    assert comparison.questions == []
    assert [one.printed for one in comparison.unused] == ["1.200,00", "1.500,00", "100,00"]


def test_a_rate_is_not_found_in_a_temperature_or_in_the_other_sides_rate():
    text = "Under 30 °C gives 1 % pr. grad.\nOver 37 °C betales 1,5 % pr. grad, fra 2 °C."

    def with_surcharge(rate):
        sides = {"rebate": {"rate": "1"}, "surcharge": {"rate": rate}}
        rule = {"neutral_from": "30", "neutral_to": "37"} | sides
        return asked(document(adjustment(effect="percent", rule=rule)), text)

    assert with_surcharge("1.5") == []
    assert "2 is not in the document" in with_surcharge("2")[0]
    assert "has 1 twice" in with_surcharge("1")[0]


def without_row(grid):
    del grid["rows"][7]


def without_last_row(grid):
    del grid["rows"][-1]


def without_column(grid):
    for figures in (grid["columns"], *(row["cells"] for row in grid["rows"])):
        del figures[11]


def with_a_neighbours_cell(grid):
    grid["rows"][3]["cells"][9] = "541.25"


@pytest.mark.parametrize(
    ("slip", "question"),
    [
        (without_row, "53,00-53,99"),
        (without_last_row, "≤44,99"),
        (without_column, "a column that the sheet lacks"),
        (with_a_neighbours_cell, "has 541.25 where the document has 532.50"),
    ],
)
def test_a_grid_is_held_to_its_print_cell_by_cell(slip, question):
    sheet = bundled("price-grid/2026")
    assert asked(sheet, PRICE_GRID_PAGE) == []

    slip(sheet["charges"][1]["grid"])

    [only] = asked(sheet, PRICE_GRID_PAGE)
    assert question in only


def down(rows):
    return "\n".join(f"{supply} °C {limit} °C" for supply, limit in rows)


def across_in_two_blocks(rows):
    blocks = (zip(*half, strict=True) for half in (rows[:5], rows[5:]))
    return "\n".join(" ".join(map(str, line)) for block in blocks for line in block)


def side_by_side(rows):
    return "\n".join(" ".join(map(str, a + b)) for a, b in zip(rows[:4], rows[4:], strict=True))


@pytest.mark.parametrize("layout", [down, across_in_two_blocks, side_by_side])
def test_a_table_by_supply_is_held_to_its_print_in_any_layout(layout):
    text = "Tillægget er 1 % pr. grad.\n" + layout(list(LIMITS.items()))
    shorter = {supply: limit for supply, limit in LIMITS.items() if supply != 53}

    assert asked(by_supply(LIMITS), text) == []
    assert "has 38 where the document has 39" in asked(by_supply(LIMITS | {52: 38}), text)[0]
    assert "a row for 53 °C" in asked(by_supply(shorter), text)[0]


@pytest.mark.parametrize(
    ("rows", "question"),
    [
        ([("100", "74"), ("250", "55"), ("600", "32"), (None, "24")], None),
        ([("100", "74"), ("600", "32"), (None, "24")], "101–250 kW 55,00"),
        ([("100", "74"), ("250", "55"), ("600", "32")], "over 600 kW 24,00"),
        ([("100", "74"), ("250", "55"), ("600", "24"), (None, "32")], "has 24 where"),
        ([("100", "74"), ("520", "55"), ("600", "32"), (None, "24")], "520 is not in"),
    ],
)
def test_tiers_are_held_to_their_rows(rows, question):
    questions = asked(tiered(*rows), TIERS)
    assert question in questions[0] if question else questions == []


def test_monthly_prices_are_held_to_their_months():
    months = ["jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec"]
    prices = ["531"] * 3 + ["366", "167"] + ["102"] * 3 + ["148", "366", "422", "531"]
    text = "\n".join(map(" ".join, zip(months, prices, strict=True)))

    def with_prices(own):
        sheet = document(fee(quantity="energy", monthly_prices=own), profile={"climate": "even"})
        return asked(sheet, text, "sv")

    assert with_prices(prices) == []
    assert "has 422 where the document has 531" in with_prices([*prices[:11], "422"])[0]


def test_a_grid_from_another_year_is_one_question():
    sheet = bundled("price-grid/2026")
    for row in sheet["charges"][1]["grid"]["rows"]:
        row["cells"] = [cell[:-1] + "1" for cell in row["cells"]]

    [only] = asked(sheet, PRICE_GRID_PAGE)

    assert only.startswith("306 figures do not agree")


def test_a_last_row_may_be_headed_by_a_word():
    text = "Op til 100 kW 74,00\nOp til 250 kW 55,00\nOp til 600 kW 32,00\nDerover 24,00"
    assert asked(tiered(("100", "74"), ("250", "55"), ("600", "32"), (None, "24")), text) == []


def test_a_paragraphs_word_about_vat_is_not_about_all_its_figures():
    text = f"Varmen koster 550 kr. {'Læs mere på bagsiden. ' * 12}Eksempler er med moms: 12 kr."
    assert asked(document(HEAT), text) == []
    assert "…" in asked(document(HEAT | {"price": "12.5"}), text)[0].partition("“")[2][:1]


@pytest.mark.parametrize(("march", "count"), [("0.535", 0), ("0.677", 1)])
def test_a_month_is_held_to_its_season(march, count):
    text = "öre/kWh\nVinter (dec-feb) 67,7\nVår och höst (mar-apr, okt-nov) 53,5\nMaj–sep 9,8"
    prices = ["0.677", "0.677", march, "0.535", *["0.098"] * 5, "0.535", "0.535", "0.677"]
    heat = fee(quantity="energy", unit="kWh", monthly_prices=prices)
    assert len(asked(document(heat, profile={"climate": "even"}), text, "sv")) == count


@pytest.mark.parametrize("recipe", RECIPES, ids=range(len(RECIPES)))
def test_every_kind_of_sheet_is_asked_about_with_the_wrong_document(recipe):
    tariff = Tariff(read_sheet_file(recipe.encode()).sheet)
    comparison = compare(tariff, PRICE_LIST + TIERS, "da")
    assert comparison.found < comparison.sought


@pytest.mark.parametrize(
    "text",
    [
        "Op til 100 kW 74,00 kr.\nOver 100 kW 55,00 kr.",
        "De første 100 kW koster 74,00 kr. og resten 55,00 kr.",
    ],
)
def test_two_tiers_with_their_prices_exchanged_are_asked_about(text):
    assert asked(tiered(("100", "74"), (None, "55")), text) == []
    assert "has 74 where the document has 55" in asked(tiered(("100", "55"), (None, "74")), text)[0]


@pytest.mark.parametrize(
    "text", ["Nov–Mar Apr–Okt\n900,00 400,00", "Nov–Mar 900,00 kr., Apr–Okt 400,00 kr."]
)
@pytest.mark.parametrize(("march", "count"), [("900", 0), ("400", 1)])
def test_a_month_is_held_to_a_season_that_is_printed_across(text, march, count):
    prices = ["900", "900", march, *["400"] * 7, "900", "900"]
    sheet = document(fee(quantity="energy", monthly_prices=prices), profile={"climate": "even"})
    assert len(asked(sheet, text)) == count


@pytest.mark.parametrize(("lacking", "count"), [((), 0), ((1,), 1), ((0, 1, 2), 1)])
def test_a_fixed_sum_that_the_bands_lack_is_asked_about(lacking, count):
    rows = [("59", "2150", "530"), ("399", "9400", "455"), ("1999", "41000", "380")]
    bands = [dict(zip(("up_to", "fixed", "price"), row, strict=True)) for row in rows]
    for at in lacking:
        del bands[at]["fixed"]
    text = "kW Fast Pris\n0–59 2150 530\n60–399 9400 455\n400–1999 41000 380"
    assert len(asked(document(fee(quantity="power", bands=bands)), text)) == count


def test_a_temperature_does_not_bear_out_a_price_in_another_unit():
    sheet = by_supply(LIMITS)
    sheet["charges"].insert(0, fee("heat", quantity="energy", price="570"))
    sheet["charges"][1]["charges"] = ["heat"]
    rows = "\n".join(f"{supply} {limit}" for supply, limit in LIMITS.items())
    (question,) = asked(sheet, f"Varme 75 øre/kWh\nTillæg 1 %\n{rows}")
    assert "570" in question


@pytest.mark.parametrize(("title", "count"), [("2026", 1), ("2026/27", 0), ("2027", 0), ("", 0)])
def test_last_years_document_is_asked_about(title, count):
    sheet = document(HEAT) | {"valid_from": "2027-01-01"}
    assert len(asked(sheet, f"Takstblad {title}\nVarme 550,00 kr.")) == count


def test_another_vat_rate_than_the_documents_is_asked_about():
    sheet = document(HEAT, fee("abonnement", price="1200")) | {"vat_percent": "20"}
    (question,) = asked(sheet, PRICE_LIST)
    assert "VAT is 20 %, but the document's two columns are 25 % apart" in question
