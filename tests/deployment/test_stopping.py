import os
import signal
import socket
import time

import pytest

from tests.machines import descendants, eventually, is_alive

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
