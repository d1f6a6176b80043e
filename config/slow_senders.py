"""Puts a time limit on reading a request's body, which Granian does not have."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from threading import BoundedSemaphore
from typing import IO
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings

from config.server import HANGING_UP

MOST_DISCARDING = 4
_MOST_DISCARDED = 100 * 10**6
_discarding = BoundedSemaphore(MOST_DISCARDING)


def with_time_limit(application: WSGIApplication) -> WSGIApplication:
    """A read that takes too long raises TimeoutError, and the connection is then dropped."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # Django reads no other method's body.
        if environ["REQUEST_METHOD"].upper() != "POST":
            return application(environ, start_response)
        body = environ["wsgi.input"] = _TimedBody(environ["wsgi.input"])
        try:
            response = _Response(application(environ, start_response), body)
        except BaseException:
            body.finish()
            raise
        if body.stalled:
            # With no length, so that the server reads on until it meets the error.
            start_response("408 Request Timeout", [], (None, None, None))
        return response

    return serve


class _TimedBody:
    def __init__(self, source: IO[bytes]) -> None:
        self._source = source
        # A read that has begun cannot be given up, so another thread makes it.
        self._reader = ThreadPoolExecutor(1)
        self.stalled = False

    def read(self, size: int) -> bytes:
        return self._in_time(self._source.read, size)

    def readline(self, size: int) -> bytes:
        return self._in_time(self._source.readline, size)

    def _in_time(self, read: Callable[[int], bytes], size: int) -> bytes:
        try:
            return self._reader.submit(read, size).result(settings.SECONDS_FOR_64_KB)
        except TimeoutError:
            self.stalled = True
            raise

    def finish(self) -> None:
        # If a request ends during a read, Granian waits for that read while it holds the GIL.
        self._reader.shutdown()
        # A browser that is cut off while it sends shows its own error in place of our answer.
        if not self.stalled and _discarding.acquire(blocking=False):
            try:
                left = _MOST_DISCARDED
                while left > 0 and (chunk := self._source.read(64_000)):
                    left -= len(chunk)
            finally:
                _discarding.release()


class _Response:
    def __init__(self, content: Iterable[bytes], body: _TimedBody) -> None:
        self._content, self._body = content, body

    def __iter__(self) -> Iterator[bytes]:
        if self._body.stalled:
            # An error in the middle of a response makes the server drop the connection.
            raise ConnectionAbortedError(HANGING_UP)
        yield from self._content

    def close(self) -> None:
        try:
            self._content.close()  # type: ignore[attr-defined]
        finally:
            self._body.finish()
