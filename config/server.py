"""The production server: Granian, with signals handled so that stopping always ends it."""

import logging
import multiprocessing
import os
import signal
import socket
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from pathlib import Path
from pkgutil import resolve_name
from threading import Event, Thread
from typing import Any

from granian._granian import SocketHolder
from granian.constants import Interfaces
from granian.log import LogLevels, logger
from granian.server.mp import MPServer

from config.listening import BACKLOG

# Granian starts them as they are needed. calculator/receiving.py and slow_senders.py bound how
# many can be waiting for a request's body, and the rest are left for prices.
THREADS = 40
SIGNALS = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
HANGING_UP = "Hanging up on a sender that has stalled."
_SECONDS_TO_FINISH = 5
_PACKAGES = Path(__file__).parents[1]


def server_command(module: str, listeners: Sequence[socket.socket]) -> list[str]:
    """Return the command that starts a worker on each of these sockets, which it must inherit."""
    descriptors = [str(listener.fileno()) for listener in listeners]
    return [sys.executable, "-P", "-m", "config.server", module, *descriptors]


def server_environment() -> dict[str, str]:
    # With an arena for each thread, glibc holds on to memory that the worker has freed.
    variables = {"MALLOC_ARENA_MAX": "1", **os.environ}
    if (_PACKAGES / "manage.py").exists():
        # A checkout serves its own code, whatever is installed.
        paths = [str(_PACKAGES), variables.get("PYTHONPATH")]
        variables["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    return variables


class Server(MPServer):
    """Keeps each worker's socket open, so that connections wait while the worker is replaced."""

    def __init__(self, module: str, descriptors: Sequence[int]) -> None:
        super().__init__(
            f"{module}:application",
            interface=Interfaces.WSGI,
            websockets=False,
            workers=len(descriptors),
            blocking_threads=THREADS,
            log_level=LogLevels.warning,
            respawn_failed_workers=True,
            workers_kill_timeout=_SECONDS_TO_FINISH,
        )
        holder: Any = SocketHolder
        self._listeners = [holder(descriptor, False, BACKLOG) for descriptor in descriptors]
        # On each of these, the newest worker in that place says when it has loaded.
        self._loaded: dict[int, Connection] = {}

    def _init_shared_socket(self) -> None:
        self._ssp = self._sso = None

    def _spawn_worker(self, idx: int, target: Any, callback_loader: Any) -> Any:  # type: ignore[override]
        self._shd = self._listeners[idx]
        self._loaded[idx], report = multiprocessing.Pipe(duplex=False)
        load = partial(_load_in_worker, self.target, report)
        return super()._spawn_worker(idx, target, load)

    def _reload(self, spawn_target: Any, target_loader: Any) -> None:
        """Stop each worker when its successor has loaded, and not after a fixed time."""
        self.reload_signal = False
        self.main_loop_interrupt.clear()
        workers: list[Any] = self.wrks
        for index, old in enumerate(workers):
            new = self._spawn_worker(index, spawn_target, target_loader)
            # If it cannot load, Granian must not take that for the death of a serving worker.
            new.interrupt_by_parent = True
            new.start()
            if not self._has_loaded(new, self._loaded[index]):
                new.kill()
                logger.error("A new worker did not start, so the old ones go on.")
                return
            new.interrupt_by_parent, workers[index] = False, new
            old.terminate()
            old.join(_SECONDS_TO_FINISH)
            old.kill()

    def _has_loaded(self, worker: Any, report: Connection) -> bool:
        with suppress(EOFError):
            while worker.is_alive() and not self.interrupt_signal:
                if report.poll(0.05):
                    return bool(report.recv())
        return False


def main(module: str, *descriptors: str) -> None:
    # Granian's handlers take a lock, so one that interrupts another waits for ever.
    # Blocked signals run no handler, and a thread takes them in turn.
    signal.pthread_sigmask(signal.SIG_BLOCK, SIGNALS)
    server = Server(module, [int(descriptor) for descriptor in descriptors])
    time_is_short = Event()

    def worth_logging(record: logging.LogRecord) -> bool:
        text = record.getMessage()
        if server.interrupt_signal and text.startswith(("Unexpected exit", "A new worker")):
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
        server.serve()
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


def _load_in_worker(target: str, report: Connection) -> Callable[..., Any]:
    # The handler that it inherits is the server's. The signals stay blocked here too.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    Thread(target=_take_signals_in_worker, daemon=True).start()
    Thread(target=_end_with_the_server, daemon=True).start()
    application: Callable[..., Any] = resolve_name(target)
    report.send(True)
    return application


def _take_signals_in_worker() -> None:
    signal.sigwait({signal.SIGINT, signal.SIGTERM})
    # Granian sets its handler once the worker has loaded. Until then there is nothing to finish.
    if not callable(stop := signal.getsignal(signal.SIGTERM)):
        os._exit(0)
    # Once only: a second call waits on a channel of one slot, and holds the GIL meanwhile.
    stop(signal.SIGTERM, None)


def _end_with_the_server() -> None:
    """Otherwise the workers of a killed server would go on, and keep its port."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


if __name__ == "__main__":
    main(*sys.argv[1:])
