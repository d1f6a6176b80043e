"""Two clerks at once, a double click, a login that ends, and who did what."""

from datetime import date

import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from tariffs import publishing
from tariffs.models import Sheet
from tests.admin.browsing import Page


@pytest.fixture
def colleague(clerk):
    def visit(sheet, name, *args):
        client = Client()
        editor = User.objects.filter(username__endswith="editor").first()
        client.force_login(editor or clerk(sheet.utility.key, "editor"))
        return Page(client, reverse(f"admin:{name}", args=[sheet.pk, *args]))

    return visit


def test_two_clerks_keep_their_rows_and_are_told_where_they_clash(staff, visit, colleague):
    sheet = staff("horsens/example")
    mine, row = visit("sheet_item", sheet.pk, "charges", 4), "part:rule:table:{}:reference".format
    theirs = colleague(sheet, "sheet_item", "charges", 4)
    theirs.fill({row(0): "41", row(2): "38", "part:rule:rebate:rate": "2"}).press()

    mine.fill({row(0): "42", row(1): "41"}).press()
    assert "WhatTheirsYours Motivation tariff › Limits and rates" in mine.text
    assert "Supply 50 › Expected value4142" in mine.text
    mine.press()

    rule = Sheet.objects.get().draft["charges"][4]["rule"]
    assert [one["reference"] for one in rule["table"][:3]] == ["42", "41", "38"]
    assert rule["rebate"]["rate"] == "2"


def test_the_history_names_who_made_each_change_and_shows_a_restore(staff, visit, colleague):
    sheet = staff("ishoj/2021")
    colleague(sheet, "sheet_prices", 1).fill({"part:energy:price": "250"}).press()
    visit("sheet_prices", sheet.pk, 1).fill({"part:capacity:price": "280"}).press()
    visit("sheet_publish", sheet.pk).send()
    colleague(sheet, "sheet_restore", 1).send()
    visit("sheet_publish", sheet.pk).send()

    text = visit("tariffs_sheet_history", sheet.pk).text

    assert "246.00 kr250.00 krishoj-editor" in text
    assert "278.70 kr280.00 krishoj-publisher" in text
    assert "ishoj-editor restored revision 1." in text


@pytest.mark.parametrize(("start", "price"), [({}, "246.00"), ({"start": "draft"}, "250")])
def test_a_copy_has_what_is_published_unless_the_changes_are_asked_for(start, price, staff, visit):
    sheet = staff("ishoj/2021")
    visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "250"}).press()

    visit("sheet_copy", sheet.pk).fill(start).send()

    assert Sheet.objects.latest("pk").draft["charges"][0]["price"] == price


def test_a_double_click_makes_one_copy_and_the_next_visit_names_it(staff, visit, client):
    sheet = staff("ishoj/2021")
    page = visit("sheet_copy", sheet.pk)
    assert "already" not in page.text

    first, second = (client.post(page.url, page.values) for _click in range(2))

    assert (first.url, Sheet.objects.count()) == (second.url, 2)
    assert first.url in visit("sheet_copy", sheet.pk).links


def test_a_form_that_is_saved_after_the_login_has_ended_comes_back(staff, visit, client):
    sheet = staff("ishoj/2021")
    page = visit("sheet_item", sheet.pk, "charges", 0).fill({"part:price": "251"})
    client.logout()

    assert "Log in to get back what you typed" in page.press().text
    page.fill(username="ishoj-publisher", password="secret").send()

    assert page["part:price"] == "251"
    assert not Sheet.objects.get().has_unpublished_changes
    page.press()
    assert Sheet.objects.get().draft["charges"][0]["price"] == "251"


def test_a_strangers_post_is_not_kept(publish, client):
    client.post(reverse("admin:sheet_prices", args=[publish("ishoj/2021").pk, 1]), {"a": "b"})
    assert "sessionid" not in client.cookies


def test_the_home_page_says_when_a_sheet_ends_and_none_follows(staff, visit, monkeypatch):
    sheet = staff("ishoj/2021")

    def home_on(*day):
        monkeypatch.setattr("tariffs.models.Utility.today", lambda _self: date(*day))
        return visit("index").text

    assert "Nothing needs doing" in home_on(2021, 8, 30)
    assert "ends on 31 December 2021. No sheet follows it." in home_on(2021, 9, 1)
    visit("sheet_copy", sheet.pk).send()
    assert "“Rates 2022” is not published." in home_on(2021, 9, 1)
    publishing.publish(Sheet.objects.latest("pk"), author="anna")
    assert "Nothing needs doing" in home_on(2021, 9, 1)


def test_a_suggested_vat_rate_does_not_follow_to_another_countrys_utility(staff, publish, visit):
    danish, finnish = staff("ishoj/2021").utility, publish("optimal-varme/2026").utility
    User.objects.update(is_superuser=True)
    page = visit("tariffs_sheet_add")
    assert (page["utility"], page["vat_percent"]) == (str(finnish.pk), "25.5")

    assert "usually 25 %" in page.fill(utility=str(danish.pk)).send().text
    assert danish.sheets.count() == 1
