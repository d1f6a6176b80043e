"""The production server: Granian, with signals handled so that stopping always ends it."""

import logging
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Callable
from pathlib import Path
from pkgutil import resolve_name
from threading import Event, Thread
from typing import Any

from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

# Granian starts them as they are needed. calculator/receiving.py and slow_senders.py bound how
# many can be waiting for a request's body, and the rest are left for prices.
THREADS = 40
SIGNALS = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
HANGING_UP = "Hanging up on a sender that has stalled."
_SECONDS_TO_FINISH = 5
_PACKAGES = Path(__file__).parents[1]


def server_command(module: str, host: str, port: int, workers: int) -> list[str]:
    return [sys.executable, "-P", "-m", "config.server", module, host, str(port), str(workers)]


def server_environment() -> dict[str, str]:
    # With an arena for each thread, glibc holds on to memory that the worker has freed.
    variables = {"MALLOC_ARENA_MAX": "1", **os.environ}
    if (_PACKAGES / "manage.py").exists():
        # A checkout serves its own code, whatever is installed.
        paths = [str(_PACKAGES), variables.get("PYTHONPATH")]
        variables["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    return variables


def main(module: str, host: str, port: str, workers: str) -> None:
    # Granian's handlers take a lock, so one that interrupts another waits for ever.
    # Blocked signals run no handler, and a thread takes them in turn.
    signal.pthread_sigmask(signal.SIG_BLOCK, SIGNALS)
    server = Granian(
        f"{module}:application",
        host,
        int(port),
        interface=Interfaces.WSGI,
        websockets=False,
        workers=int(workers),
        blocking_threads=THREADS,
        log_level=LogLevels.warning,
        respawn_failed_workers=True,
        workers_kill_timeout=_SECONDS_TO_FINISH,
    )

    time_is_short = Event()

    def worth_logging(record: logging.LogRecord) -> bool:
        text = record.getMessage()
        if server.interrupt_signal and text.startswith("Unexpected exit"):
            # A signal to the whole group may reach a worker first.
            return False
        if server.interrupt_signal and text.startswith("Killing worker"):
            # Two of Granian's threads wait for a worker, and the slower takes it for still alive.
            return time_is_short.is_set()
        # Our many threads mostly wait, and hanging up is on purpose.
        return not text.startswith("Configuration allows spawning") and HANGING_UP not in text

    for name in ("_granian", "_granian.utils"):
        logging.getLogger(name).addFilter(worth_logging)
    server.on_startup(Thread(target=_take_signals, args=[server, time_is_short], daemon=True).start)
    try:
        server.serve(target_loader=_load_in_worker)
    except SystemExit:
        if not server.interrupt_signal:
            raise


def _take_signals(server: Any, time_is_short: Event) -> None:
    while signal.sigwait(SIGNALS) == signal.SIGHUP:
        server.signal_handler_reload()
    # Again and again, because Granian forgets a signal that comes while it replaces a worker.
    deadline = time.monotonic() + _SECONDS_TO_FINISH
    for _ in range(10 * (_SECONDS_TO_FINISH + 2)):
        server.signal_handler_interrupt()
        if time.monotonic() > deadline - 1:
            time_is_short.set()
        time.sleep(0.1)
    os._exit(1)


def _load_in_worker(target: str) -> Callable[..., Any]:
    # The handler that it inherits is the server's. The signals stay blocked here too.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    Thread(target=_take_signals_in_worker, daemon=True).start()
    Thread(target=_end_with_the_server, daemon=True).start()
    application: Callable[..., Any] = resolve_name(target)
    return application


def _take_signals_in_worker() -> None:
    signal.sigwait({signal.SIGINT, signal.SIGTERM})
    # Granian sets its handler once the worker has loaded. Until then there is nothing to finish.
    while callable(stop := signal.getsignal(signal.SIGTERM)):
        stop(signal.SIGTERM, None)
        time.sleep(0.1)
    os._exit(0)


def _end_with_the_server() -> None:
    """Otherwise the workers of a killed server would go on, and keep its port."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


if __name__ == "__main__":
    main(*sys.argv[1:])
