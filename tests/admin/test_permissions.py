"""Every admin address, for every role. A new address fails the first test until it is listed."""

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import URLResolver, get_resolver, reverse

from tariffs import publishing
from tariffs.admin.utility_settings.view import TOPICS
from tariffs.models import Revision, Sheet, Utility

SECRET = "Skanderborg"

# The arguments that follow the sheet's or the utility's id.
SHEET_PAGES = {
    "tariffs_sheet_change": [],
    "sheet_settings": ["details"],
    "sheet_prices": [1],
    "sheet_item": ["charges", 0],
    "sheet_move_up": ["charges", 1],
    "sheet_delete_item": ["charges", 1],
    "sheet_new_item": ["charges", "fee"],
    "sheet_duplicate": [0],
    "sheet_rename": [],
    "sheet_tidy": [],
    "sheet_source": [],
    "sheet_source_file": [],
    "sheet_revision_source": [1],
    "sheet_copy": [],
    "sheet_publish": [],
    "sheet_values": [],
    "sheet_withdraw": [],
    "tariffs_sheet_history": [],
    "sheet_restore": [1],
    "sheet_export_revision": [1],
    "sheet_export": [],
    "tariffs_sheet_delete": [],
}
UTILITY_PAGES = [
    "utility_embed",
    *(f"tariffs_utility_{n}" for n in ("change", "history", "delete")),
]
USER_PAGES = [f"auth_user_{name}" for name in ("change", "history", "delete", "password_change")]
SUPERUSER_PAGES = ["auth_user_changelist", "auth_user_add", "tariffs_utility_add"]
COMMON_PAGES = [
    "index",
    "tariffs_sheet_changelist",
    "tariffs_sheet_add",
    "sheet_import",
    "tariffs_utility_changelist",
    "password_change",
    "password_change_done",
    "jsi18n",
]
TESTED_SINGLY = ["login", "logout", "app_list", "autocomplete", "view_on_site", "set_password"]


def admin_names(patterns=None, start=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = start + str(pattern.pattern)
        if isinstance(pattern, URLResolver):
            yield from admin_names(pattern.url_patterns, route)
        elif route.startswith("admin/"):
            # Django's own catch-all, and its redirects from an id to the change page.
            unnamed = route.endswith(("(?P<url>.*)$", "<path:object_id>/"))
            yield from [] if unnamed and not pattern.name else [pattern.name or route]


PREVIEWS = [name for name in admin_names() if name.startswith("preview")]


def pages_of(sheet):
    return [
        *(reverse(f"admin:{name}", args=[sheet.pk, *args]) for name, args in SHEET_PAGES.items()),
        *(reverse(f"admin:{name}", args=[sheet.utility_id]) for name in UTILITY_PAGES),
        *(reverse("admin:utility_settings", args=[sheet.utility_id, topic]) for topic in TOPICS),
        *(reverse(name, args=[sheet.pk]) for name in PREVIEWS),
    ]


def everything():
    return [list(model.objects.values()) for model in (Utility, Sheet, Revision)]


@pytest.fixture
def theirs(publish):
    return publish("skanderborg-horning/2025")


def test_every_admin_address_is_covered_here():
    listed = [*SHEET_PAGES, *UTILITY_PAGES, *USER_PAGES, *SUPERUSER_PAGES, *COMMON_PAGES]
    # The budget app has a test like this one for its own addresses.
    found = {name for name in admin_names() if not name.startswith("budget_")}

    assert found == {*listed, *TESTED_SINGLY, *PREVIEWS, "utility_settings"}


@pytest.mark.parametrize("role", ["editor", "publisher", None])
def test_another_utilitys_objects_are_a_404_everywhere(role, staff, theirs, client):
    staff("price-grid/2026", role or "editor").utility.memberships.exclude(role=role).delete()
    before = everything()

    answers = {url: client.post(url, {"version": 2}).status_code for url in pages_of(theirs)}
    gets = {client.get(url).status_code for url in pages_of(theirs)}

    assert answers == dict.fromkeys(answers, 404)
    assert gets <= {404, 405}
    assert everything() == before


@pytest.mark.parametrize("who", ["anonymous", "not staff", "inactive"])
def test_outsiders_are_sent_to_the_login(who, theirs, clerk, client):
    user = clerk("skanderborg-horning")
    if who != "anonymous":
        client.force_login(user)
        User.objects.update(is_staff=who != "not staff", is_active=who != "inactive")
    urls = pages_of(theirs) + [reverse(f"admin:{n}") for n in COMMON_PAGES + SUPERUSER_PAGES]

    for url in urls:
        response = client.get(url)
        assert response.status_code == 404 or response.url.startswith("/admin/login/"), url


@pytest.mark.parametrize("role", ["editor", "publisher"])
def test_lists_and_choices_leave_other_utilities_out(role, staff, theirs, client):
    staff("price-grid/2026", role)
    urls = [reverse(f"admin:{name}") for name in COMMON_PAGES]
    urls += [
        reverse("admin:app_list", args=["tariffs"]),
        f"/admin/tariffs/sheet/?utility__id__exact={theirs.utility_id}",
        "/admin/tariffs/sheet/?q=horning",
        "/admin/autocomplete/?app_label=tariffs&model_name=sheet&field_name=utility",
    ]

    for url in urls:
        response = client.get(url)
        assert response.status_code == 200, url
        assert SECRET not in response.content.decode(), url
    new = {"utility": theirs.utility_id, "vat_percent": "25", "pattern": "empty"}
    client.post(reverse("admin:tariffs_sheet_add"), new)
    assert theirs.utility.sheets.count() == 1


def test_no_object_can_be_found_through_view_on_site(staff, theirs, client):
    staff("price-grid/2026")
    urls = [reverse("admin:view_on_site", args=[kind, theirs.pk]) for kind in range(1, 20)]

    assert {client.get(url).status_code for url in urls} == {404}


def test_only_superusers_manage_users_and_add_utilities(staff, client):
    staff("price-grid/2026")
    me = User.objects.get()
    urls = [reverse(f"admin:{name}") for name in SUPERUSER_PAGES]
    urls += [reverse(f"admin:{name}", args=[me.pk]) for name in USER_PAGES]
    urls.append("/admin/autocomplete/?app_label=tariffs&model_name=membership&field_name=user")

    assert {client.get(url).status_code for url in urls} == {403}
    User.objects.update(is_superuser=True)
    assert {client.get(url).status_code for url in urls} == {200}


@pytest.mark.parametrize("role", ["editor", "publisher"])
def test_staff_reach_their_own_utilitys_pages(role, staff, client):
    sheet = staff("skanderborg-horning/2025", role)
    refused = {
        url
        for url in pages_of(sheet)
        if "preview" not in url and client.get(url).status_code == 403
    }

    expected = {
        reverse("admin:tariffs_sheet_delete", args=[sheet.pk]),
        reverse("admin:tariffs_utility_delete", args=[sheet.utility_id]),
    }
    if role == "editor":
        expected.add(reverse("admin:sheet_withdraw", args=[sheet.pk]))
    assert refused == expected
    assert client.get(reverse("preview", args=[sheet.pk])).status_code == 200


def test_an_editor_changes_nothing_that_the_public_sees(staff, client, visit):
    sheet = staff("price-grid/2026", "editor")
    live = sheet.live
    visit("sheet_prices", sheet.pk, 1).fill({"part:energy:price": "600"}).press()
    sheet.refresh_from_db()
    file = SimpleUploadedFile("a.yaml", publishing.export_sheet(sheet, sheet.draft).encode())

    for url in (
        reverse("admin:sheet_publish", args=[sheet.pk]),
        reverse("admin:sheet_withdraw", args=[sheet.pk]),
        reverse("admin:tariffs_utility_change", args=[sheet.utility_id]),
    ):
        assert client.post(url, {"version": sheet.draft_version}).status_code == 403
    assert "The draft is saved" in visit("sheet_import").send(file=file, publish="on").text

    sheet.refresh_from_db()
    assert sheet.live == live
    assert "Publish" not in visit("sheet_publish", sheet.pk).html.split("<form")[-1]


def test_a_file_cannot_be_imported_into_another_utility(staff, theirs, visit):
    own = staff("price-grid/2026")
    text = publishing.export_sheet(theirs, theirs.draft | {"vat_percent": "20"}).encode()
    before = everything()

    for data in (text, text.replace(b"skanderborg-horning", b"unknown")):
        page = visit("sheet_import").send(file=SimpleUploadedFile("a.yaml", data))
        assert "not yours" in page.text
    visit("sheet_import").send(file=SimpleUploadedFile("a.yaml", text), utility=theirs.utility_id)
    assert everything() == before

    visit("sheet_import").send(file=SimpleUploadedFile("a.yaml", text), utility=own.utility_id)
    assert own.utility.sheets.get(key="2025").live is None


def test_guessing_passwords_locks_the_login_with_a_friendly_page(theirs, clerk, client):
    name = clerk("skanderborg-horning").username
    for _ in range(5):
        client.post("/admin/login/", {"username": name, "password": "wrong"})

    response = client.post("/admin/login/", {"username": name, "password": "secret"})

    assert response.status_code == 429
    assert "Wait 15 minutes" in response.content.decode()
    assert client.get("/admin/").status_code == 302
