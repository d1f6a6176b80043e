"""Runs a job in a capped process, so that the public pages keep the interpreter."""

import threading
from collections.abc import Generator
from functools import partial

from tariffs.budget.who_pays.job import MAX_SECONDS, Event, Job, Stopped
from tariffs.budget.who_pays.worker import events
from tariffs.connections import give_back_connection
from tariffs.intake.capped import Interrupted, stream_capped
from tariffs.language import Message, Problem

# A job holds one of its server worker's threads, so each worker takes one job at a time.
_turn = threading.Lock()


def run(job: Job) -> Generator[Event, None, None]:
    """Progress, and last Finished or Stopped. Closing it early ends the process."""
    if not _turn.acquire(blocking=False):
        yield Stopped(Message("Another customer list is being priced. Try again in a minute."))
        return
    try:
        give_back_connection()
        yield from stream_capped(partial(events, job), MAX_SECONDS)
    except Interrupted:
        yield Stopped(
            Message("The pricing stopped before the end. Try again, or split the list in two.")
        )
    except Problem as problem:
        yield Stopped(problem.message)
    finally:
        _turn.release()
