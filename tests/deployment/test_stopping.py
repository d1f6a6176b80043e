import os
import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest

from config.listening import listen
from tests import postgres
from tests.deployment.test_uploads import READ, YEAR, upload
from tests.machines import QUOTE, descendants, eventually, is_alive

# Granian kills a worker that has not stopped in five seconds, and says so.
KILLED = "refused to gracefully stop"


@pytest.fixture
def site(machine):
    return machine(HEATBILL_DEMO_SHEETS="no")


def both_workers(site):
    eventually(lambda: len(descendants(site.server.pid)) == 2)
    return descendants(site.server.pid)


def test_workers_that_are_still_loading_stop_when_asked(site):
    with site.starting():
        workers = eventually(lambda: descendants(site.server.pid), pause=0.005)
        site.server.terminate()
        assert site.server.wait(20) == 0
    assert KILLED not in site.log()
    assert not any(map(is_alive, workers))


def test_a_worker_that_hangs_is_killed_and_the_log_says_so(site):
    with site.serving():
        workers = both_workers(site)
        os.kill(workers[0], signal.SIGSTOP)
        site.server.terminate()
        site.server.wait(20)
    assert KILLED in site.log()
    assert not any(map(is_alive, workers))


def test_a_hail_of_signals_to_the_whole_group_ends_the_server(site):
    with site.serving():
        workers = descendants(site.server.pid)
        for _ in range(200):
            os.killpg(site.server.pid, signal.SIGINT)
            os.killpg(site.server.pid, signal.SIGTERM)
            time.sleep(0.0001)
        assert site.server.wait(20) == 0
    assert "Traceback" not in site.log()
    assert not any(map(is_alive, workers))


def test_the_workers_of_a_killed_server_end_and_free_its_port(site):
    with site.serving():
        workers = both_workers(site)
        site.server.kill()
        eventually(lambda: not any(map(is_alive, workers)))
    socket.create_server(("127.0.0.1", site.port)).close()


@pytest.mark.parametrize(
    ("send", "number"),
    [(os.kill, signal.SIGTERM), (os.killpg, signal.SIGINT), (os.kill, signal.SIGHUP)],
    ids=["stop", "Ctrl-C", "reload"],
)
def test_a_file_that_is_being_read_gets_its_answer(send, number, machine):
    with machine(HEATBILL_WORKERS="1").serving() as site, ThreadPoolExecutor() as visitors:
        (worker,) = descendants(site.server.pid)
        answer = visitors.submit(upload, site, YEAR)
        (reader,) = eventually(lambda: descendants(worker), pause=0.005)
        # Until it runs its own program, it is a part of the worker.
        eventually(lambda: b"capped" in Path(f"/proc/{reader}/cmdline").read_bytes(), pause=0.005)
        # It is held until the worker has been asked to stop, however slow the machine.
        os.kill(reader, signal.SIGSTOP)
        send(site.server.pid, number)
        eventually(lambda: not takes_connections(worker, site.port))
        time.sleep(0.3)
        os.kill(reader, signal.SIGCONT)
        assert READ in answer.result()
        eventually(lambda: not is_alive(worker))
    assert site.log().count("\n") == 3


def takes_connections(worker, port):
    """Tell whether the worker still waits for connections on its listening socket."""
    rows = [row.split() for row in Path("/proc/net/tcp").read_text().splitlines()]
    (inode,) = (int(row[9]) for row in rows if row[1].endswith(f":{port:04X}") and row[3] == "0A")
    with suppress(OSError):
        return any(
            f"ino:{inode:x} " in one.read_text() for one in Path(f"/proc/{worker}/fdinfo").iterdir()
        )
    return True


def test_a_reload_refuses_no_request_however_slowly_the_new_worker_loads(machine):
    site = machine(HEATBILL_WORKERS="1").with_settings("")
    with site.serving():
        (old,) = descendants(site.server.pid)
        site.with_settings("import time; time.sleep(4)")
        site.server.send_signal(signal.SIGHUP)
        statuses = []
        while is_alive(old):
            statuses.append(site.get(QUOTE, timeout=3)[0])
            time.sleep(0.05)
        assert {*statuses, site.get(QUOTE)[0]} == {200}
        assert len(descendants(site.server.pid)) == 1


def test_the_old_workers_go_on_if_a_new_one_cannot_load(site):
    with site.with_settings("").serving():
        workers = both_workers(site)
        site.with_settings("raise SystemExit(1)")
        site.server.send_signal(signal.SIGHUP)
        eventually(lambda: "the old ones go on" in site.log())
        assert (site.get("/health")[0], descendants(site.server.pid)) == (200, workers)


def test_of_two_servers_started_together_on_one_port_one_says_that_it_cannot_listen(machine):
    port = postgres.free_port()
    with machine().starting(port) as one, machine().starting(port) as other:
        eventually(lambda: one.server.poll() or other.server.poll())
        refused, running = (one, other) if one.server.poll() else (other, one)
        assert f"Cannot listen on 127.0.0.1:{port}" in refused.log()
        assert running.get(QUOTE)[0] == 200


KILL_BEFORE_RECORDING = """
import os, signal
from django.db.backends.signals import connection_created

def die(execute, sql, values, *rest):
    if "INSERT INTO" in sql and "django_migrations" in sql and "tariffs" in values:
        os.kill(os.getpid(), signal.SIGKILL)
    return execute(sql, values, *rest)

connection_created.connect(
    lambda connection, **_: connection.execute_wrappers.append(die), weak=False
)
"""


def test_a_kill_in_the_middle_of_a_migration_leaves_a_database_that_starts(on_each_database):
    site = on_each_database
    with site.with_settings(KILL_BEFORE_RECORDING).starting():
        assert site.server.wait(60) == -signal.SIGKILL
    with site.with_settings("").serving():
        assert site.quoted_net() == "8520.00"


def test_each_workers_socket_sends_without_delay():
    for listener in listen("127.0.0.1", 0, 2):
        with listener:
            assert listener.getsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY)
