import pytest
from django.urls import reverse

from tariffs import bootstrap
from tariffs.budget.admin.parts import PARTS
from tariffs.budget.models import Worksheet
from tariffs.language import LANGUAGES
from tariffs.models import Utility
from tests.admin.browsing import Page

FIXED = "part:fixed_costs:0:amount"


def test_the_demonstration_brings_one_worksheet_marked_as_illustrative(db, admin_client):
    bootstrap.load_bundled_sheets()
    bootstrap.load_bundled_sheets()
    url = reverse("admin:budget_worksheet_change", args=[Worksheet.objects.get().pk])
    text = Page(admin_client, url).text
    assert "These costs are made up" in text
    assert "22,500,000 ÷ 81,000 MWh = 277.78 kr/MWh" in text
    assert "The income is within 2 % of the costs." in text
    assert "This does not count what these fees bring in: Administration fee." in text


def test_a_real_utility_with_the_same_key_gets_no_made_up_costs(db):
    Utility.objects.create(key="ishoj", name="The real one")
    bootstrap.load_bundled_sheets()
    assert not Worksheet.objects.exists()


def test_a_clerk_starts_a_worksheet_and_uses_only_the_capacity_price(sheet, visit):
    visit("budget_worksheet_add").fill(name="Budget 2027", year="2027").send()
    page = visit("budget_part", Worksheet.objects.get().pk, "capacity", 0)
    assert page["part:years"] == "5"
    assert '<label for="part:sales:4">2026</label>' in page.html
    page.fill({"part:per_meter:on": []}).press("refresh")
    page.fill({"part:fixed_costs:0:name": "Pipes", FIXED: "22,000,000"})
    page.press("add|part:fixed_costs")
    page.fill({"part:fixed_costs:3:name": "Wages", "part:fixed_costs:3:amount": "500 000"})
    sales = ["80000", "82000", "79000", "83000", "81 000"]
    page.fill({f"part:sales:{n}": figure for n, figure in enumerate(sales)}).press()
    assert "22,000,000 + 500,000 = 22,500,000.00 kr" in page.text
    assert "277.78 kr/MWh" in page.text
    assert "Make a draft" in page.text


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_stored_figure_survives_open_and_save(worksheet, client, visit, code):
    worksheet.content["cooling"] |= {"weight_factor": "3.300", "incentive": "0.466"}
    worksheet.content["areas"][1]["administration"] = "180.125"
    worksheet.content["verification"] = {"cooling": {"received": "1.250", "paid": "-3"}}
    worksheet.save()
    before = worksheet.content
    client.get(reverse("admin:index"), {"lang": code})
    for name, index in [("areas", 1), *((name, 0) for name in PARTS)]:
        visit("budget_part", worksheet.pk, name, index).press()
    worksheet.refresh_from_db()
    assert (worksheet.content, worksheet.version) == (before, len(PARTS) + 2)


def test_the_gas_year_starts_in_october(worksheet, visit):
    page = visit("budget_part", worksheet.pk, "gas", 0)
    assert page["part:degree_days:0"] == "207"
    assert '<label for="part:degree_days:0">October</label>' in page.html


@pytest.mark.parametrize(
    ("part", "path", "typed", "cause"),
    [
        ("areas", "part:sales", "0", "This must be more than zero."),
        ("areas", "part:sales", "", "This is missing."),
        ("areas", "part:sales", "NaN", "is not a number"),
        ("areas", "part:sales", "1e999999", "is not a number"),
        ("areas", "part:sales", "70,000", "can be read in two ways"),
        ("areas", "part:name", "a\x00b", "control character"),
        ("areas", "part:costs:1:amount", "", "This is missing."),
        ("capacity", "part:years", "2.5", "whole number"),
        ("gas", "part:steps:1:gas_prices:4", "", "Give one number here."),
        ("gas", "part:steps:1:up_to", "60", "rising order"),
        ("peak_energy", "part:fuels:0:used", "5000", "only 1,200"),
        ("forecast", "part:costs", "0", "This must be more than zero."),
    ],
)
def test_a_bad_figure_gets_a_message_at_its_field_and_nothing_typed_is_lost(
    worksheet, visit, part, path, typed, cause
):
    page = visit("budget_part", worksheet.pk, part, 0).fill({path: typed})
    sent = {name: v for name, v in page.values.items() if name.startswith("part:")}
    page.press()
    assert cause in page.html.partition(f'id="{path}:notes"')[2].partition("</div>")[0]
    assert page.html.count('aria-invalid="true"') == 1
    assert sent.items() <= page.values.items()
    assert Worksheet.objects.get().version == 1


def test_the_second_of_two_editors_is_told_and_both_changes_are_kept(worksheet, visit):
    first, second = (visit("budget_part", worksheet.pk, "capacity", 0) for _ in range(2))
    first.fill({"part:years": "3"}).press()
    second.fill({FIXED: "15000000"}).press()
    assert "ishoj-editor changed this worksheet meanwhile." in second.text
    assert (second[FIXED], second["part:years"]) == ("15000000", "3")
    assert Worksheet.objects.get().parsed().capacity.fixed_costs[0].amount == 14_200_000
    second.press()
    capacity = Worksheet.objects.get().parsed().capacity
    assert (capacity.fixed_costs[0].amount, capacity.years) == (15_000_000, 3)


def test_an_edit_finds_its_area_after_a_colleague_removed_the_one_before(worksheet, visit):
    page = visit("budget_part", worksheet.pk, "areas", 1)
    visit("budget_part_delete", worksheet.pk, "areas", 0).send()
    page.fill({"part:sales": "13000"}).press()
    areas = Worksheet.objects.get().parsed().areas
    assert [(area.name, area.sales) for area in areas] == [("New estate", 13_000)]


def test_two_editors_who_each_add_an_area_get_both(worksheet, visit):
    pages = [visit("budget_part", worksheet.pk, "areas", 2) for _ in range(2)]
    for name, page in zip(("North", "South"), pages, strict=True):
        cost = {"part:costs:0:name": "Heat", "part:costs:0:amount": "100"}
        page.fill({"part:name": name, "part:sales": "1"} | cost).press()
    assert [area.name for area in Worksheet.objects.get().parsed().areas[2:]] == ["North", "South"]


@pytest.mark.parametrize("page", [("budget_worksheet_delete",), ("budget_part_delete", "gas", 0)])
def test_nothing_is_deleted_that_a_colleague_changed_meanwhile(worksheet, visit, page):
    deleting = visit(page[0], worksheet.pk, *page[1:])
    visit("budget_part", worksheet.pk, "gas", 0).fill({"part:share": "85"}).press()
    assert "changed this worksheet meanwhile" in deleting.send().text
    assert Worksheet.objects.get().parsed().gas.share == 85
    visit(page[0], worksheet.pk, *page[1:]).send()
    assert not Worksheet.objects.filter(content__has_key="gas").exists()


def test_the_details_are_not_saved_over_a_colleagues(worksheet, visit):
    first, second = (visit("budget_worksheet_details", worksheet.pk) for _ in range(2))
    first.fill(year="2023").send()
    assert "meanwhile" in second.fill(name="Mine").send().text
    assert (second["name"], Worksheet.objects.get().parsed().year) == ("Mine", 2023)


def test_a_copy_takes_the_figures_along_and_stays_marked_as_made_up(worksheet, visit):
    page = visit("budget_worksheet_add").fill(name="<b>Next</b>", copy_of=str(worksheet.pk)).send()
    assert "277.78" in page.text
    assert "These costs are made up" in page.text
    assert "<b>Next" not in page.html


def coverage(page):
    box = page.html.partition('id="coverage"')[2].partition("</section>")[0]
    return "good" if "box good" in box else "warn"


@pytest.mark.parametrize(
    ("sales", "percent", "colour"), [(36000, "-5.19", "warn"), (41900, "0", "good")]
)
def test_the_worksheet_says_whether_its_prices_cover_the_costs(
    worksheet, visit, sales, percent, colour
):
    worksheet.content = {
        "year": 2022,
        "areas": [{"name": "A", "sales": sales, "costs": [{"name": "Heat", "amount": 18_000_000}]}],
        "capacity": {
            "fixed_costs": [{"name": "Pipes", "amount": 11_000_000}],
            "other_fees": 315_500,
            "sales": [41900] * 5,
        },
    }
    worksheet.save()
    page = visit("budget_worksheet_change", worksheet.pk)
    assert f"÷ 29,000,000 = {percent} %" in page.text
    assert coverage(page) == colour


def test_a_worksheet_opens_with_the_parts_that_the_sheet_has(staff, visit):
    staff("skanderborg-horning/2025", "editor")
    page = visit("budget_worksheet_add").fill(name="Budget", year="2026").send()
    first, more = page.html.split('<details id="more">')
    assert [name for name in PARTS if f'id="{name}"' in more] == [
        "cooling",
        "gas",
        "peak_capacity",
        "peak_energy",
    ]
    assert 'id="capacity"' in first
    fixed = visit("budget_part", Worksheet.objects.get().pk, "capacity", 0)
    ticks = [fixed.values[f"part:per_{name}:on"] for name in ("area", "meter", "power")]
    assert ticks == [["on"], ["on"], []]


def test_costs_are_pasted_from_the_accounts(worksheet, visit):
    page = visit("budget_part", worksheet.pk, "capacity", 0)
    pasted = (
        "Konto\tTekst\t2021\t2022\n10\tLøn\t4.000.000\t4.300.000\n20\tSalg\t(90.000)\t(100.000)"
    )
    page.fill({"part:fixed_costs:paste": pasted + "\n\tI alt\t3.910.000\t4.200.000"}).press()
    assert "Which column has the budget?" in page.text
    page.fill({"part:fixed_costs:paste:answer:column": "3"}).press()
    assert "It is a sum of other rows." in page.text
    assert "4,300,000 − 100,000 − 300,000 = 3,900,000.00 kr" in page.press().text


def test_a_gap_in_the_years_of_sales_is_not_closed_up(worksheet, visit):
    page = visit("budget_part", worksheet.pk, "capacity", 0)
    page.fill({"part:years": "3", "part:sales:3": ""}).press()
    assert "2020: This is missing." in page.text


def test_shares_of_more_than_the_whole_are_refused(worksheet, visit):
    share = {"percent": "60", "quantity": "100"}
    worksheet.content["capacity"] |= {"per_area": share, "per_meter": share}
    worksheet.save()
    assert "more than 100 %" in visit("budget_worksheet_change", worksheet.pk).text
