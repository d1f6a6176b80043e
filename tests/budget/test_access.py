import pytest
from django.contrib import admin
from django.contrib.auth.models import Permission, User
from django.urls import reverse

from tariffs.budget.models import Worksheet
from tariffs.models import Sheet
from tests.budget.ratemaking.worksheets import stored_worksheet

LISTS = {"budget_worksheet_changelist", "budget_whopays_changelist", "budget_worksheet_add"}
SECRETS = ("Illustrative", "Ishøj", "Rates 2021", "Town")


def budget_patterns(patterns):
    for pattern in patterns:
        if hasattr(pattern, "url_patterns"):
            yield from budget_patterns(pattern.url_patterns)
        elif (pattern.name or "").startswith("budget_"):
            yield pattern


@pytest.fixture
def addresses(publish):
    """Every address of the budget's pages, for one utility's objects."""
    sheet, worksheet = publish("ishoj/2021"), stored_worksheet()
    publish("price-grid/2026")
    found = {}
    for pattern in budget_patterns(admin.site.get_urls()):
        pk = sheet.pk if pattern.name == "budget_who_pays" else worksheet.pk
        known = {"pk": pk, "name": "areas", "index": 0, "key": "gas", "base": sheet.pk}
        given = {name: known[name] for name in pattern.pattern.converters}
        found[pattern.name] = reverse(f"admin:{pattern.name}", kwargs=given)
    assert len(found) > len(LISTS)
    return found


@pytest.mark.parametrize("role", ["editor", "publisher", "superuser"])
def test_a_utilitys_own_staff_reach_every_page(addresses, client, clerk, admin_user, role):
    client.force_login(admin_user if role == "superuser" else clerk("ishoj", role))
    assert {client.get(url).status_code for url in addresses.values()} == {200}
    home = client.get(reverse("admin:index")).text
    assert addresses["budget_worksheet_changelist"] in home
    assert addresses["budget_whopays_changelist"] in home
    assert addresses["budget_who_pays"] in client.get(addresses["budget_whopays_changelist"]).text


@pytest.mark.parametrize("role", ["editor", "publisher", "no membership"])
def test_another_utilitys_objects_are_a_404_and_absent_from_lists(addresses, client, clerk, role):
    if role == "no membership":
        user = User.objects.create_user("stranger", is_staff=True)
    else:
        user = clerk("price-grid", role)
    # Django's own permissions give nothing.
    user.user_permissions.set(Permission.objects.all())
    client.force_login(user)
    for name, url in addresses.items():
        for response in (client.get(url), client.post(url, {"version": 1})):
            refused = (403, 404) if role == "no membership" else (200,)
            assert response.status_code in (refused if name in LISTS else (404,)), name
            assert not [secret for secret in SECRETS if secret in response.text], name
    assert Worksheet.objects.get().version == 1


@pytest.mark.parametrize("role", ["anonymous", "not staff"])
def test_everyone_else_is_sent_to_log_in(addresses, client, clerk, role):
    if role == "not staff":
        client.force_login(clerk("ishoj"))
        User.objects.update(is_staff=False)
    for url in addresses.values():
        for response in (client.get(url), client.post(url)):
            assert response.url.startswith(reverse("admin:login"))


def test_another_utilitys_objects_cannot_be_named_in_ones_own_forms(addresses, client, clerk):
    theirs, their_sheet = Worksheet.objects.get(), Sheet.objects.get(key="2021")
    sheet = Sheet.objects.get(key="2026")
    mine = sheet.utility.worksheets.create(name="Mine", content=theirs.content)
    client.force_login(clerk("price-grid"))
    for utility, copy_of in ((theirs.utility_id, ""), (sheet.utility_id, theirs.pk)):
        data = {"utility": utility, "copy_of": copy_of, "name": "Copy", "year": 2030}
        assert "Select a valid choice" in client.post(addresses["budget_worksheet_add"], data).text
    draft = reverse("admin:budget_draft", args=[mine.pk, "gas", their_sheet.pk])
    assert client.get(draft).status_code == 404
    assert "Rates 2021" not in client.get(draft.removesuffix(f"{their_sheet.pk}/")).text
    who_pays = client.post(reverse("admin:budget_who_pays", args=[sheet.pk]), {"before": "2021"})
    assert "Select a valid choice" in who_pays.text
    assert "Rates 2021" not in who_pays.text


def test_the_language_can_be_changed_on_every_page(addresses, client, clerk):
    client.force_login(clerk("ishoj"))
    for name, url in addresses.items():
        assert client.get(url, {"lang": "da"}, follow=True).status_code == 200, name
