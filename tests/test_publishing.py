from datetime import date

import pytest

from tariffs import publishing
from tariffs.engine import SheetError
from tariffs.models import Revision


def follower(sheet, **settings):
    return publishing.create_sheet(sheet.utility, "next", sheet.draft | settings, author="a")


def test_a_save_from_an_old_version_is_refused(publish):
    sheet = publish("ishoj/2021")
    opened = sheet.draft_version
    publishing.save_draft(sheet, {"vat_percent": "1"}, author="first", version=opened)

    with pytest.raises(publishing.DraftChanged, match="first"):
        publishing.save_draft(sheet, {"vat_percent": "2"}, author="second", version=opened)
    assert sheet.draft == {"vat_percent": "1"}


def test_a_replaced_draft_goes_into_the_history(publish):
    sheet = publish("ishoj/2021")
    unpublished = sheet.draft | {"vat_percent": "20"}
    publishing.replace_draft(sheet, unpublished, author="a")

    publishing.replace_draft(sheet, sheet.live.content, author="b")

    latest = sheet.revisions.latest("number")
    assert (latest.action, latest.content, latest.author) == ("set_aside", unpublished, "a")


def test_publishing_the_same_again_adds_no_revision(publish):
    sheet = publish("ishoj/2021")

    assert publishing.publish(sheet, author="a") == sheet.revisions.get()


def test_a_revision_cannot_be_changed_or_deleted(publish):
    revision = publish("ishoj/2021").live

    for attempt in (revision.save, revision.delete, Revision.objects.all().delete):
        with pytest.raises(TypeError):
            attempt()


def test_one_shared_day_is_an_overlap_but_another_product_is_not(publish):
    sheet = publish("ishoj/2021")
    dates = {"valid_from": "2021-12-31", "valid_to": "2022-12-31"}

    with pytest.raises(SheetError, match="overlap"):
        publishing.publish(follower(sheet, **dates), author="a")
    other = follower(sheet, **dates, product="Cooling")
    assert publishing.publish(other, author="a").sheet.key == "next-v2"


def test_taking_over_ends_the_earlier_sheet_and_keeps_its_draft(publish):
    sheet = publish("optimal-varme/2026")
    new = follower(sheet, valid_from="2027-01-01", valid_to="2027-12-31")
    publishing.replace_draft(sheet, sheet.draft | {"title": "Unfinished"}, author="a")

    publishing.publish(new, author="a", end_earlier=True)

    sheet.refresh_from_db()
    assert sheet.live.valid_to == date(2026, 12, 31)
    assert (sheet.draft["title"], sheet.live.title["en"][:5]) == ("Unfinished", "Price")


def test_taking_over_never_leaves_days_uncovered(publish):
    sheet = publish("ishoj/2021")
    middle = follower(sheet, valid_from="2021-06-01", valid_to="2021-06-30")

    with pytest.raises(SheetError, match="overlap"):
        publishing.publish(middle, author="a", end_earlier=True)
    assert Revision.objects.count() == 1


def test_a_withdrawn_sheet_frees_its_dates(publish):
    sheet = publish("ishoj/2021")

    publishing.withdraw(sheet, author="a")

    assert publishing.publish(follower(sheet), author="a").valid_from == date(2021, 1, 1)
