from decimal import Decimal

from tariffs import publishing
from tariffs.models import Revision, Sheet
from tests.sheets import amounts, price


def newest():
    return Sheet.objects.latest("id")


def test_a_draft_from_last_years_sheet_is_a_new_sheet_that_can_be_published(
    worksheet, sheet, visit
):
    page = visit("budget_draft", worksheet.pk, "area-1", sheet.pk).send()
    made = newest()
    assert (made.key, made.live, made.draft["product"]) == ("2022", None, sheet.draft["product"])
    assert "lose the note" in page.text
    assert Sheet.objects.get(pk=sheet.pk).draft == sheet.draft
    bill = price(publishing.verified(made.draft), energy=1, volume=28)
    assert amounts(bill)["capacity"] == Decimal("277.78")
    assert publishing.publish(made, author="tests").valid_from.year == 2022


def test_every_product_of_the_worksheet_can_be_published_side_by_side(worksheet, sheet, visit):
    for offer, base in (("area-1", sheet.pk), ("area-2", sheet.pk), ("gas", 0), ("peak", 0)):
        visit("budget_draft", worksheet.pk, offer, base).fill(vat_percent="25").send()
        publishing.publish(newest(), author="tests")
    assert Sheet.objects.filter(live__valid_from__year=2022).count() == 4
    assert Sheet.objects.filter(key="new-estate-2022").exists()


def test_staff_say_what_becomes_of_each_line(worksheet, sheet, visit):
    page = visit("budget_draft", worksheet.pk, "area-1", sheet.pk)
    assert "charged twice" in page.fill(line_capacity="energy").send().text
    assert Sheet.objects.count() == 1
    page.fill(line_capacity="capacity", line_administration="leave-out", title="Mine").send()
    assert newest().draft["title"] == "Mine"
    assert "These lines are left out: Administration." in page.text


def test_making_it_again_gives_another_sheet_unless_staff_choose_to_replace(
    worksheet, sheet, visit
):
    visit("budget_draft", worksheet.pk, "area-1", sheet.pk).send()
    first = newest()
    edited = first.draft | {"title": "Work in progress"}
    publishing.save_draft(first, edited, author="colleague", version=first.draft_version)
    visit("budget_draft", worksheet.pk, "area-1", sheet.pk).send()
    assert (newest().key, Sheet.objects.get(pk=first.pk).draft) == ("2022-v2", edited)
    visit("budget_draft", worksheet.pk, "area-1", sheet.pk).fill(over=str(first.pk)).send()
    assert Sheet.objects.get(pk=first.pk).draft != edited
    assert first.revisions.get(action=Revision.Action.SET_ASIDE).content == edited


def test_no_draft_is_made_from_prices_that_staff_have_not_seen(worksheet, sheet, visit):
    page = visit("budget_draft", worksheet.pk, "area-1", sheet.pk)
    visit("budget_part", worksheet.pk, "areas", 0).fill({"part:sales": "35000"}).press()
    assert "changed this worksheet meanwhile" in page.send().text
    assert "510.00" in page.text
    assert Sheet.objects.count() == 1


def test_an_unfinished_sheet_cannot_be_the_start(worksheet, sheet, client):
    Sheet.objects.update(draft={"vat_percent": "25", "charges": []})
    url = f"/admin/budget/worksheet/{worksheet.pk}/draft/gas/{sheet.pk}/"
    assert "is not finished" in client.get(url, follow=True).text


def test_a_draft_gets_the_name_in_addresses_that_staff_typed(worksheet, sheet, visit):
    visit("budget_draft", worksheet.pk, "area-1", sheet.pk).fill(key="town").send()
    assert newest().key == "town"


def test_a_double_click_makes_one_draft_and_one_worksheet(worksheet, sheet, visit, client):
    draft = visit("budget_draft", worksheet.pk, "area-1", sheet.pk)
    new = visit("budget_worksheet_add").fill(name="Next")

    for page in (draft, draft, new, new):
        assert client.post(page.url, page.values).status_code == 302

    assert (sheet.utility.sheets.count(), sheet.utility.worksheets.count()) == (2, 2)
    assert "already" in visit("budget_draft", worksheet.pk, "area-1", sheet.pk).text


def test_the_form_has_each_old_price_and_unit_beside_the_new(worksheet, publish, visit):
    other = publish("skanderborg-horning/2025")
    Sheet.objects.filter(pk=other.pk).update(utility=worksheet.utility)
    page = visit("budget_draft", worksheet.pk, "area-1", other.pk)
    assert "Capacity charge 12.00 kr per m² per year" in page.text
    assert (page["line_capacity"], page["line_motivation"]) == ("keep", "keep")
    assert page.values["added"] == []
    assert "The worksheet has no price for these fees: Capacity charge." in page.text
    page.fill(added=["cooling"]).send()
    assert newest().draft["charges"][-1]["key"] == "cooling"
