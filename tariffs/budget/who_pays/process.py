"""Runs a job in a process of its own, so that the public pages keep the interpreter."""

import pickle
import subprocess
import sys
import threading
from collections.abc import Generator
from contextlib import suppress
from pathlib import Path

from tariffs.budget.who_pays.job import Event, Job, Progress, Stopped
from tariffs.language import Message

# A job holds one of its server worker's threads, so each worker takes one job at a time.
_turn = threading.Lock()
_PACKAGES = Path(__file__).parents[3]


def run(job: Job) -> Generator[Event, None, None]:
    """Progress, and last Finished or Stopped. Closing it early ends the process."""
    if not _turn.acquire(blocking=False):
        yield Stopped(Message("Another customer list is being priced. Try again in a minute."))
        return
    try:
        yield from _in_a_process(job)
    finally:
        _turn.release()


def _in_a_process(job: Job) -> Generator[Event, None, None]:
    command = [sys.executable, "-m", "tariffs.budget.who_pays.worker"]
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, cwd=_PACKAGES) as process:
        assert process.stdin
        assert process.stdout
        try:
            with suppress(BrokenPipeError), process.stdin:
                pickle.dump(job, process.stdin)
            while isinstance(event := pickle.load(process.stdout), Progress):
                yield event
        except (EOFError, pickle.UnpicklingError):
            event = Stopped(
                Message("The pricing stopped before the end. Try again, or split the list in two.")
            )
        finally:
            process.kill()
    yield event
