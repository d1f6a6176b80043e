"""One server on PostgreSQL, reached through a relay that can be cut or frozen."""

import json
import os
import re
import signal
from concurrent.futures import ThreadPoolExecutor, as_completed

import psycopg
import pytest

from tests.machines import QUOTE, Machine, descendants, eventually
from tests.postgres import Relay

# No worker has been asked for it before the outage.
UNSEEN = "/api/v1/ishoj/2021/quote?energy=16&volume=400"
CLERK = {"Cookie": "sessionid=" + "a" * 32}


@pytest.fixture(scope="module")
def database(new_database):
    return new_database()


@pytest.fixture(scope="module")
def relay(database):
    with Relay(database) as relay:
        yield relay


@pytest.fixture(scope="module")
def server(relay, tmp_path_factory):
    folder = tmp_path_factory.mktemp("outages") / "site"
    with Machine(folder, DATABASE_URL=relay.url, HEATBILL_WORKERS="1").serving() as site:
        yield site


@pytest.fixture
def site(server, relay):
    yield server
    relay.restore()
    eventually(lambda: server.get("/health")[0] == 200)


def sessions(database):
    with psycopg.connect(database) as operator:
        others = "datname = current_database() AND pid <> pg_backend_pid()"
        count = f"SELECT count(*) FROM pg_stat_activity WHERE {others} AND usename IS NOT NULL"
        return operator.execute(count).fetchone()[0]


def test_a_worker_keeps_four_connections_however_many_threads_it_uses(site, database):
    with ThreadPoolExecutor(12) as clerks:
        answers = clerks.map(lambda _: site.fetch("/admin/login/", headers=CLERK), range(48))
        assert {answer.status for answer in answers} == {200}
    assert 2 <= sessions(database) <= 4


def test_prices_are_served_while_the_database_is_down_and_it_is_logged_once(site, relay):
    logged = len(site.log())
    relay.cut()

    assert [site.get("/health")[0] for _ in range(3)] == [503] * 3
    assert site.quoted_net() == "8520.00"
    assert {site.get(path)[0] for path in (UNSEEN, "/", "/embed/optimal-varme/")} == {200}
    assert site.get("/no-such-utility/")[0] == 404
    admin = site.fetch("/admin/", headers=CLERK)
    assert (admin.status, "The database does not answer" in admin.text) == (503, True)

    relay.restore()
    assert site.get("/health")[0] == 200
    assert site.fetch("/admin/login/", headers=CLERK).status == 200
    lines = site.log()[logged:].splitlines()
    assert [re.search("does not answer|answers again", line)[0] for line in lines] == [
        "does not answer",
        "answers again",
    ]


def test_a_worker_that_started_in_an_outage_prices_as_soon_as_it_is_over(site, relay):
    relay.cut()
    (worker,) = descendants(site.server.pid)
    os.kill(worker, signal.SIGKILL)
    eventually(lambda: "does not answer" in site.log().partition("Unexpected exit")[2])
    assert eventually(site.answers)[0] == 503

    relay.restore()
    assert site.get(QUOTE)[0] == 200


def test_a_connection_that_hangs_fails_the_health_route_and_is_replaced(site, relay):
    relay.freeze()
    assert site.get("/health", timeout=10)[0] == 503
    assert site.get(QUOTE, timeout=4)[0] == 200

    # The frozen connections stay frozen, as after a failover.
    relay.restore()
    site.run("import_sheet", "--publish", site.dearer_sheet())
    eventually(lambda: json.loads(site.get(QUOTE)[1])["net"] == "9600.00")


def test_a_command_says_in_one_line_why_it_cannot_connect(site, relay):
    relay.cut()
    (line,) = site.run("export_sheet", "price-grid/2026", check=False).stderr.splitlines()
    assert line.startswith("The database cannot be used: connection failed")


def test_a_request_that_finds_the_pool_full_is_told_to_try_again(site, database):
    with psycopg.connect(database) as operator, ThreadPoolExecutor(4) as clerks:
        operator.execute("LOCK TABLE django_session")
        answers = [clerks.submit(site.fetch, "/admin/login/", headers=CLERK) for _ in range(4)]
        assert next(as_completed(answers)).result().status == 503
        operator.rollback()
        assert sorted(answer.result().status for answer in answers) == [200, 200, 200, 503]
    assert "all were in use" in site.log()


def test_a_database_lost_in_the_middle_of_a_reload_leaves_the_old_sheet_served(
    site, relay, database
):
    address = "/api/v1/percent-grid/example/"
    changed = site.folder / "changed.yaml"
    changed.write_text(site.run("export_sheet", "percent-grid/example").stdout + "kwh_per_m2: 99\n")
    with psycopg.connect(database, autocommit=True) as operator:
        (worker,) = descendants(site.server.pid)
        os.kill(worker, signal.SIGSTOP)
        site.run("import_sheet", "--publish", changed)
        # A reload reads this column last, so it fails after it has read the sheets.
        operator.execute("ALTER TABLE tariffs_utility RENAME tips TO gone")
        os.kill(worker, signal.SIGCONT)
        try:
            eventually(lambda: site.get("/health")[0] == 503)
            relay.cut()
            assert site.get(address)[0] == 200
        finally:
            operator.execute("ALTER TABLE tariffs_utility RENAME gone TO tips")
