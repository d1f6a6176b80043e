"""Polls the database from a thread of its own, so that an outage holds up no request."""

import logging
from collections.abc import Callable
from contextlib import suppress
from threading import Condition, Event, Thread, Timer
from time import monotonic
from typing import Any

from django.conf import settings
from django.db import Error, OperationalError, connection

from tariffs.connections import break_off, bypass_pool, one_line, renew_pool

logger = logging.getLogger(__name__)

_SECONDS_FOR_A_QUERY = 5
_SECONDS_FOR_HEALTH = 2
_SECONDS_TO_START = 30


class Watcher:
    def __init__(self, poll: Callable[[], None]) -> None:
        self._poll = poll
        self._thread = Thread(target=self._run, name="watcher", daemon=True)
        self._wake = Event()
        self._polled = Condition()
        # Polls are counted. They differ by one while a poll is under way.
        self._begun = self._ended = 0
        self._begun_at = 0.0
        self._error: Exception | None = None

    @property
    def running(self) -> bool:
        return self._thread.is_alive()

    @property
    def outage(self) -> bool:
        """Whether the database failed the latest poll."""
        return isinstance(self._error, Error)

    def start(self) -> None:
        """Returns when the first poll is over."""
        with self._polled:
            self._thread.start()
            self._polled.wait_for(lambda: self._ended, _SECONDS_TO_START)

    def database_answers(self) -> bool:
        """Whether a poll made now succeeds within two seconds."""
        if not self.running:
            return _answers_directly()
        with self._polled:
            wanted = self._begun + 1
            # Count from the poll under way, so that callers do not pile up behind one that hangs.
            waited = monotonic() - self._begun_at if self._begun > self._ended else 0
            self._wake.set()
            done = self._polled.wait_for(
                lambda: self._ended >= wanted, _SECONDS_FOR_HEALTH - waited
            )
            return done and not self._error

    def _run(self) -> None:
        bypass_pool()
        with connection.execute_wrapper(_within_time):
            while True:
                with self._polled:
                    self._wake.clear()
                    self._begun, self._begun_at = self._begun + 1, monotonic()
                error = self._try()
                with self._polled:
                    self._ended, self._error = self._begun, error
                    self._polled.notify_all()
                self._wake.wait(settings.CATALOGUE_POLL_SECONDS)

    def _try(self) -> Exception | None:
        """Logs only when an outage begins and when it ends."""
        try:
            self._poll()
            if self._error:
                renew_pool()
                logger.warning("The database answers again.")
        except Exception as error:
            with suppress(Error):
                connection.close()
            if not self._error:
                logger.error(
                    "The database does not answer. Serving the prices last published. (%s)",
                    one_line(error),
                    exc_info=not isinstance(error, Error),
                )
            return error
        return None


def _within_time(execute: Callable[..., Any], *query: Any) -> Any:
    if connection.vendor != "postgresql":
        return execute(*query)
    deadline = monotonic() + _SECONDS_FOR_A_QUERY
    alarm = Timer(_SECONDS_FOR_A_QUERY, break_off, [connection.connection])
    alarm.start()
    try:
        return execute(*query)
    except Error:
        if monotonic() < deadline:
            raise
        raise OperationalError(f"a query took over {_SECONDS_FOR_A_QUERY} seconds") from None
    finally:
        alarm.cancel()


def _answers_directly() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except Error:
        connection.close()
        return False
    return True
