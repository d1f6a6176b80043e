import json
import re
import subprocess
import time

import psycopg

from tests import postgres
from tests.machines import QUOTE, eventually
from tests.sheets import ROOT


def test_the_first_start_sets_up_the_site_and_a_restart_keeps_what_staff_changed(machine):
    site = machine()
    with site.serving():
        assert site.quoted_net() == "8520.00"
        page = site.get("/price-grid/")[1]
        assert site.get(re.search(r'href="(/static/\S+\.[0-9a-f]{12}\.css)"', page)[1])[0] == 200
        assert "DEBUG" not in site.get("/no/such/page/here/")[1]
        assert "Set PORT" in site.run("serve", "--port", site.port, check=False).stderr
    password = re.search(r"Admin password: (\S+)", site.log())[1]
    check = f"print(User.objects.get().check_password('{password}'))"
    assert site.run("shell", "-v0", "-c", check).stdout == "True\n"

    site.run("import_sheet", "--publish", site.dearer_sheet())
    with site.serving():
        assert site.quoted_net() == "9600.00"
    assert "password" not in site.log()


def test_a_real_deployment_leaves_the_demonstration_out(machine):
    with machine(HEATBILL_DEMO_SHEETS="false").serving() as site:
        assert json.loads(site.get("/api/v1/")[1]) == {"utilities": []}


def test_logs_hold_no_readings(machine):
    with machine().serving() as site:
        for path in (
            "/price-grid/2026/",
            "/api/v1/price-grid/2026/quote",
            "/nowhere/",
            "/price-grid",
        ):
            site.get(f"{path}?energy=77123&supply_temp=x77123")
    assert "77123" not in site.log()


def test_the_documented_production_setting_passes_djangos_deployment_check(machine):
    documented = (ROOT / "docs" / "deployment.md").read_text()
    variables = dict(
        re.findall(r"^(HEATBILL_(?:HOSTS|HTTPS|DEMO_SHEETS))=(\S+)$", documented, re.M)
    )
    assert len(variables) == 3
    checked = machine(**variables).run("check", "--deploy", "--fail-level", "WARNING")
    assert "no issues (0 silenced)" in checked.stdout


def test_two_servers_show_a_publication_within_two_seconds(machine, new_database):
    shared = {"DATABASE_URL": new_database()}
    with machine(**shared).serving() as one, machine(**shared).serving() as other:
        assert {site.quoted_net() for site in (one, other) for _ in range(10)} == {"8520.00"}
        one.run("import_sheet", "--publish", one.dearer_sheet())
        time.sleep(2)
        assert {site.quoted_net() for site in (one, other) for _ in range(10)} == {"9600.00"}


def test_the_health_route_fails_while_the_database_is_away(machine, new_database):
    url = new_database()
    address, name = url.rsplit("/", 1)
    with (
        machine(DATABASE_URL=url).serving() as site,
        psycopg.connect(f"{address}/postgres", autocommit=True) as operator,
    ):
        operator.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        operator.execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s",
            [name],
        )
        assert site.get("/health")[0] == 503
        operator.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
        assert site.get(QUOTE)[0] == 200
        # Another worker may only now find that its connection was cut.
        eventually(lambda: site.get("/health")[0] == 200, seconds=10)


def net(site):
    readings = ("energy=16", "supply_temp=56.5", "return_temp=39")
    return json.loads(site.run("quote", "price-grid/2026", *readings).stdout)["net"]


KILL_AFTER_SAVING = """
import os, signal
from django.core.management import call_command
from django.db.models.signals import post_save

def die(sender, **details):
    if sender.__name__ == {model!r}:
        os.kill(os.getpid(), signal.SIGKILL)

post_save.connect(die)
call_command("import_sheet", "--publish", {file!r})
"""


def test_a_kill_in_the_middle_of_a_publication_leaves_the_old_sheet_whole(on_each_database):
    site = on_each_database
    file = site.dearer_sheet()
    before = site.run("export_sheet", "price-grid/2026").stdout
    # First with the revision written, then with the sheet already pointing at it.
    for model in ("Revision", "Sheet"):
        script = KILL_AFTER_SAVING.format(model=model, file=str(file))
        assert site.run("shell", "-c", script, check=False).returncode == -9
        assert site.run("export_sheet", "price-grid/2026", "--draft").stdout == before
        assert net(site) == "8520.00"
    site.run("import_sheet", "--publish", file)
    assert net(site) == "9600.00"


def test_an_sqlite_backup_restores_on_another_machine(machine):
    site, spare = machine(), machine()
    with site.serving():
        site.run("import_sheet", "--publish", site.dearer_sheet())
        site.run("backup", "copy.sqlite3")
    assert "cannot be created" in site.run("backup", "copy.sqlite3", check=False).stderr
    (spare.folder / "data").mkdir()
    (site.folder / "copy.sqlite3").rename(spare.folder / "data" / "db.sqlite3")
    assert net(spare) == "9600.00"


def test_a_postgresql_backup_restores_into_a_new_database(machine, new_database):
    old, new = new_database(), new_database()
    site = machine(DATABASE_URL=old)
    site.run("import_sheet", "--publish", site.dearer_sheet())
    dump, programs = site.folder / "heatbill.dump", postgres.programs()
    subprocess.run([programs / "pg_dump", "--format=custom", f"--file={dump}", old], check=True)
    subprocess.run([programs / "pg_restore", "--no-owner", f"--dbname={new}", dump], check=True)
    assert net(machine(DATABASE_URL=new)) == "9600.00"


def test_behind_a_proxy_probes_are_answered_and_any_forwarded_address_can_log_in(
    machine, new_database
):
    site = machine(DATABASE_URL=(url := new_database()), HEATBILL_HTTPS="true")
    with site.serving(), psycopg.connect(url, autocommit=True) as operator:
        assert [site.get(probe)[0] for probe in ("/health", "/api/v1/")] == [200, 200]
        token = "a" * 32
        form = f"username=anna&password=wrong&csrfmiddlewaretoken={token}".encode()
        headers = {"X-Forwarded-Proto": "https", "Cookie": f"csrftoken={token}"}
        headers["Origin"] = f"https://127.0.0.1:{site.port}"
        for sender in ("127.0.0.9:51234", "unknown", "[2001:db8::1]:443", "x, 2001:db8::2"):
            assert (
                site.fetch("/admin/login/", form, headers | {"X-Forwarded-For": sender})[0] == 200
            )
        logged = operator.execute("SELECT host(ip_address) FROM axes_accessattempt ORDER BY id")
        assert [row[0] for row in logged] == [
            "127.0.0.9",
            "127.0.0.1",
            "2001:db8::1",
            "2001:db8::2",
        ]
