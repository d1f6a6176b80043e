from importlib.metadata import version

import pytest

from config.database import database_from
from config.environment import Environment, host_names
from config.mail import MailServer, mail_server

POSTGRES = "postgres://heat:secret@db.example.dk/heatbill"


def test_every_fault_gets_one_plain_line_at_the_start(machine):
    wrong = {
        "HEATBILL_HTTPS": "ture",
        "HEATBILL_CACHE_SECONDS": "30s",
        "HEATBILL_HOSTS": "https://heat.example.dk",
        "DATABASE_URL": "postgres://heat:hun/ter2@127.0.0.1/heatbill",
        "HEATBILL_SECRET_KEY": "$NO_SUCH_VARIABLE",
        "HEATBILL_EMAIL_URL": "smtp://heat:hun/ter2@127.0.0.1",
        "HEATBILL_EMAIL_FROM": "heat",
        "HEATBILL_BIND": "127.0.0.1..",
        "HEATBILL_WORKERS": "0",
        "PORT": "80000",
    }
    done = machine(**wrong).run("serve", check=False)

    _heading, *lines = done.stderr.splitlines()
    assert done.returncode == 1
    assert sorted(line.split(":")[0] for line in lines) == sorted(wrong)
    assert "ter2" not in done.stderr


def test_a_name_to_bind_to_empty_numbers_and_a_dollar_in_the_secret_all_work(machine):
    secret = "$" + "k3y-" * 15
    site = machine(
        HEATBILL_BIND="localhost",
        HEATBILL_WORKERS="",
        HEATBILL_CACHE_SECONDS="",
        HEATBILL_SECRET_KEY=secret,
        HEATBILL_DEMO_SHEETS="",
        HEATBILL_HTTP="true",
    )
    with site.serving():
        assert site.get("/api/v1/") == (200, '{"utilities":[]}')
    assert "Did you mean HEATBILL_HTTPS?" in site.log()
    assert f"SECRET_KEY = {secret!r}" in site.run("diffsettings").stdout


def test_the_command_shows_our_version_and_our_commands_and_still_runs_djangos(machine):
    site = machine()
    assert site.run("--version").stdout == f"Heatbill {version('heatbill')}\n"
    shown = site.run("--help").stdout
    assert all(name in shown for name in ("serve", "quote", "import_sheet", "changepassword"))
    assert "sqlflush" not in shown
    assert "sqlflush" in site.run("help", "--commands").stdout


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        *((text, True) for text in ("true", " True", "ON", "ok", "y", "yes", "1", "2", "$OTHER")),
        *((text, False) for text in ("false", "No", "off", "0", "")),
    ],
)
def test_a_flag_keeps_its_released_meanings(text, meaning):
    env = Environment({"FLAG": text, "OTHER": "yes"})
    assert (env.flag("FLAG", not meaning), env.faults) == (meaning, [])


def test_hosts_may_be_spaced_and_have_djangos_patterns():
    assert host_names("a.dk, .b.dk,,*,[::1],10.0.0.1") == [
        "a.dk",
        ".b.dk",
        "*",
        "[::1]",
        "10.0.0.1",
    ]


def test_the_database_url_goes_before_the_defaults():
    options = database_from(f"{POSTGRES}?connect_timeout=9&sslmode=require")["OPTIONS"]
    assert (options["connect_timeout"], options["sslmode"]) == (9, "require")
    assert database_from(f"{POSTGRES}?conn_max_age=60")["OPTIONS"]["pool"]["max_lifetime"] == 60
    assert not database_from(f"{POSTGRES}?conn_health_checks=false")["CONN_HEALTH_CHECKS"]
    for query in ("conn_max_age=0", "pool=false"):
        assert "pool" not in database_from(f"{POSTGRES}?{query}")["OPTIONS"]
    options = database_from("sqlite:////srv/heat.sqlite3?timeout=3")["OPTIONS"]
    assert (options["timeout"], options["transaction_mode"]) == (3, "IMMEDIATE")


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("postgres://heat:12/34@db/heatbill", "%2F"),
        ("postgres://heat:a/b@db/heatbill", "%2F"),
        ("postgres://heat:/b@db/heatbill", "%2F"),
        ("postgres://db.example.dk/", "names no database"),
        ("postgress://db/heatbill", "kind of database"),
        ("/srv/heat.sqlite3", "kind of database"),
    ],
)
def test_a_database_url_that_cannot_be_read_says_why(url, cause):
    with pytest.raises(ValueError, match=cause):
        database_from(url)


def test_a_password_can_hold_a_slash_as_the_message_says():
    assert database_from("postgres://heat:a%2Fb@db/heatbill")["PASSWORD"] == "a/b"
    assert mail_server("smtp+tls://heat%40a.dk:a%2Fb@mail.a.dk") == MailServer(
        "smtp+tls", "mail.a.dk", 587, "heat@a.dk", "a/b"
    )
