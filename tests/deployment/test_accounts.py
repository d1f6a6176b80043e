import re
import ssl
import subprocess
from datetime import timedelta
from email import message_from_bytes, policy
from html import unescape
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, build_opener

import pytest
from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult
from axes.models import AccessAttempt, AccessLog
from django.contrib.auth.models import AnonymousUser, User
from django.contrib.messages.storage.cookie import CookieStorage
from django.db.models import F
from django.test import Client
from django.utils.timezone import now

from tariffs.admin.accounts.views import forgotten_password
from tests.admin.browsing import Page
from tests.postgres import free_port

PASSWORD = "a long and odd phrase"


def log_in(name, password):
    return Client().post("/admin/login/", {"username": name, "password": password}).status_code


def lock_out(name):
    assert [log_in(name, "wrong") for _ in range(5)][-1] == 429


def link_in(text):
    return re.search(r"http://\S+/admin/set-password/\S+?token=[\w-]+", text)[0]


@pytest.fixture
def superuser(client, admin_user):
    client.force_login(admin_user, "django.contrib.auth.backends.ModelBackend")
    return client


@pytest.fixture
def anna(db):
    return User.objects.create_user("anna", "anna@example.dk", "secret", is_staff=True)


def test_trying_again_does_not_prolong_a_lock_out(anna):
    def wait(minutes):
        AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))

    lock_out("anna")
    wait(14)
    assert log_in("anna", "secret") == 429
    wait(2)
    assert log_in("anna", "secret") == 302


def test_a_new_password_unlocks_that_user_and_no_other(anna, superuser):
    lock_out("anna")
    lock_out("bo")
    anna.save()
    assert log_in("anna", "secret") == 429

    page = Page(superuser, f"/admin/auth/user/{anna.pk}/password/")
    page.fill(password1=PASSWORD, password2=PASSWORD).send()

    assert (log_in("anna", PASSWORD), log_in("bo", "wrong")) == (302, 429)


@pytest.mark.parametrize(
    ("address", "fields"),
    [
        ("/admin/auth/user/add/", {"username": "new"}),
        ("/admin/tariffs/utility/add/", {"name": "Nord", "key": "nord", "clerk_name": "new"}),
    ],
)
def test_a_new_clerk_chooses_their_own_password_through_a_link(address, fields, superuser):
    link = link_in(Page(superuser, address).fill(fields).send().text)
    assert not User.objects.get(username="new").has_usable_password()

    browser = Client()
    page = Page(browser, link, browser.get(link, follow=True))
    assert "too short" in page.fill(new_password1="abc", new_password2="abc").send().text
    page.fill(new_password1=PASSWORD, new_password2=PASSWORD).send()

    assert page.url == "/admin/"
    assert log_in("new", PASSWORD) == 302
    assert "has been used" in Page(Client(), link).text


def test_a_link_is_only_good_for_its_own_user_and_for_a_time(anna, superuser, settings):
    chosen = {"action": "give_links", "_selected_action": anna.pk}
    link = link_in(superuser.post("/admin/auth/user/", chosen, follow=True).text)

    assert Client().get(link).status_code == 302
    for wrong in (link.split("?")[0], link[:-1], re.sub(r"password/\w+/", "password/MA/", link)):
        assert "new_password1" not in Page(Client(), wrong).values
    settings.PASSWORD_RESET_TIMEOUT = -1
    assert "new_password1" not in Page(Client(), link).values


def test_only_a_superuser_can_make_a_link(anna, client):
    client.force_login(anna, "django.contrib.auth.backends.ModelBackend")
    chosen = {"action": "give_links", "_selected_action": anna.pk}
    assert client.post("/admin/auth/user/", chosen).status_code == 403


def test_an_invitation_is_mailed_and_is_shown_only_if_that_fails(superuser, settings, mailoutbox):
    def add(name):
        page = Page(superuser, "/admin/auth/user/add/")
        return page.fill(username=name, email=f"{name}@example.dk").send().text

    settings.SENDS_MAIL, settings.DEFAULT_FROM_EMAIL = True, "heat@example.dk"
    assert "token=" not in add("new")
    assert mailoutbox[0].to == ["new@example.dk"]
    assert Client().get(link_in(mailoutbox[0].body)).status_code == 302

    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    assert re.search("could not be sent.*token=", add("next"))


def test_without_mail_the_login_offers_no_reset(db, client):
    assert "forgotten-password" not in client.get("/admin/login/").text


@pytest.fixture
def certificate(tmp_path):
    path = tmp_path / "mail.pem"
    command = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=mail -addext"
    names = ["subjectAltName=IP:127.0.0.1", "-keyout", path, "-out", path]
    subprocess.run([*command.split(), *names], check=True, capture_output=True)
    return path


@pytest.fixture(params=["smtp", "smtp+tls", "smtp+ssl"])
def mail_server(request, certificate):
    """With TLS, it takes mail only after a login."""

    class Inbox(list):
        async def handle_DATA(self, server, session, envelope):
            self.append(message_from_bytes(envelope.content, policy=policy.default))
            return "250 OK"

    def log_in(server, session, envelope, mechanism, given):
        return AuthResult(success=tuple(given) == (b"heat", b"p/ss word"), handled=False)

    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain(certificate)
    guarded = {"authenticator": log_in, "auth_required": True}
    options = {
        "smtp": {},
        "smtp+tls": {"tls_context": tls, "require_starttls": True, **guarded},
        # This server knows only of the TLS that STARTTLS begins.
        "smtp+ssl": {"ssl_context": tls, "auth_require_tls": False, **guarded},
    }[request.param]
    server = Controller(Inbox(), hostname="127.0.0.1", port=free_port(), **options)
    login = "heat:p%2Fss%20word@" if options else ""
    server.url = f"{request.param}://{login}127.0.0.1:{server.port}"
    server.start()
    yield server
    server.stop()


@pytest.mark.filterwarnings("ignore:Requiring AUTH", "ignore:Session.login_data")
def test_a_clerk_who_forgot_the_password_gets_in_by_mail(machine, mail_server, certificate):
    site = machine(
        HEATBILL_EMAIL_URL=mail_server.url,
        HEATBILL_EMAIL_FROM="Heatbill <heat@example.dk>",
        HEATBILL_DEMO_SHEETS="no",
        HEATBILL_WORKERS="1",
        SSL_CERT_FILE=str(certificate),
    )
    browser = build_opener(HTTPCookieProcessor(CookieJar()))

    def send(url, **fields):
        with browser.open(url) as page:
            token = re.search(r'csrfmiddlewaretoken" value="(\w+)', page.read().decode())[1]
        body = urlencode(fields | {"csrfmiddlewaretoken": token}).encode()
        with browser.open(page.url, body) as answer:
            return unescape(answer.read().decode())

    with site.serving():
        site.run("shell", "-c", "User.objects.update(email='anna@example.dk')")
        assert "/admin/forgotten-password/" in site.get("/admin/login/")[1]
        for email in ("nobody@example.dk", "Anna@example.dk", "anna@example.dk"):
            assert "on its way" in send(site.url("/admin/forgotten-password/"), email=email)
        (mail,) = mail_server.handler
        assert (mail["From"], mail["To"]) == ("Heatbill <heat@example.dk>", "anna@example.dk")
        link = link_in(mail.get_content())
        assert "Log out" in send(link, new_password1=PASSWORD, new_password2=PASSWORD)


def test_a_login_drops_the_records_of_logins_over_thirty_days_old(admin_user, client):
    for name, days in (("old", 31), ("recent", 29)):
        record = AccessLog.objects.create(username=name, ip_address="192.0.2.1")
        AccessLog.objects.filter(pk=record.pk).update(attempt_time=now() - timedelta(days))
    client.post("/admin/login/", {"username": "admin", "password": "password"})
    assert sorted(AccessLog.objects.values_list("username", flat=True)) == ["admin", "recent"]


def test_an_invited_user_gets_the_link_also_after_the_mail_server_refused(
    anna, rf, settings, mailoutbox
):
    def ask():
        request = rf.post("/admin/forgotten-password/", {"email": anna.email})
        request.user, request._messages = AnonymousUser(), CookieStorage(request)
        return forgotten_password(request)

    anna.set_unusable_password()
    anna.save()
    settings.SENDS_MAIL, working = True, settings.EMAIL_BACKEND
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    assert "could not be sent" in ask().text

    settings.EMAIL_BACKEND = working
    assert ask().status_code == 302
    assert mailoutbox[0].to == [anna.email]


def test_the_list_of_users_has_roles_invitations_and_lock_outs(anna, superuser, publish):
    anna.memberships.create(utility=publish("ishoj/2021").utility, role="publisher")
    User.objects.create_user("bo", is_staff=True)
    lock_out("anna")

    text = Page(superuser, "/admin/auth/user/").text
    assert "Ishøj Varmeværk: PublisherLocked out" in text
    assert "No utility yetInvited" in text

    superuser.post("/admin/auth/user/", {"action": "unlock", "_selected_action": anna.pk})
    assert log_in("anna", "secret") == 302
