"""Puts a time limit on reading a request's body, which Granian does not have."""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from threading import BoundedSemaphore
from typing import IO, Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings

from config.server import HANGING_UP

MOST_DISCARDING = 4
_MOST_DISCARDED, _CHUNK = 100 * 10**6, 64_000
_discarding = BoundedSemaphore(MOST_DISCARDING)


def with_time_limit(application: WSGIApplication) -> WSGIApplication:
    """A read that takes too long raises TimeoutError, and the connection is then dropped."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        # Django reads no other method's body.
        if environ["REQUEST_METHOD"].upper() != "POST":
            return application(environ, start_response)
        length = "" if "HTTP_TRANSFER_ENCODING" in environ else environ.get("CONTENT_LENGTH", "0")
        size = int(length) if length.isdigit() else None
        body = environ["wsgi.input"] = _TimedBody(environ["wsgi.input"], size)

        def start(status: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            if body.is_unread:
                # With no length, the server reads on to the end of the answer, or to its error.
                headers = [header for header in headers if header[0].lower() != "content-length"]
            return start_response(status, headers, exc_info)

        try:
            response = _Response(application(environ, start), body)
        except BaseException:
            body.finish()
            raise
        if body.stalled:
            start_response("408 Request Timeout", [], (None, None, None))
        return response

    return serve


class _TimedBody:
    """`size` is None for a body that comes in chunks."""

    def __init__(self, source: IO[bytes], size: int | None) -> None:
        self._source, self._left = source, size
        # A read that has begun cannot be given up, so another thread makes it.
        self._reader = ThreadPoolExecutor(1)
        self.stalled = False

    @property
    def is_unread(self) -> bool:
        return self._left != 0

    def read(self, size: int) -> bytes:
        return self._in_time(self._source.read, size)

    def readline(self, size: int) -> bytes:
        return self._in_time(self._source.readline, size)

    def _in_time(self, read: Callable[[int], bytes], size: int) -> bytes:
        try:
            chunk = self._reader.submit(read, size).result(settings.SECONDS_FOR_64_KB)
        except TimeoutError:
            self.stalled = True
            raise
        self._left = (self._left and self._left - len(chunk)) if chunk else 0
        return chunk

    def discard_the_rest(self) -> None:
        """A browser that is cut off while it sends shows its own error in place of our answer."""
        if self.is_unread and _discarding.acquire(blocking=False):
            try:
                for _ in range(_MOST_DISCARDED // _CHUNK):
                    if not self.read(_CHUNK):
                        break
            finally:
                _discarding.release()

    def finish(self) -> None:
        # If a request ends during a read, Granian waits for that read while it holds the GIL.
        self._reader.shutdown()


class _Response:
    def __init__(self, content: Iterable[bytes], body: _TimedBody) -> None:
        self._content, self._body = content, body

    def __iter__(self) -> Iterator[bytes]:
        if not self._body.stalled:
            yield from self._content
            with suppress(OSError):
                self._body.discard_the_rest()
        if self._body.stalled:
            # An error in the middle of a response makes the server drop the connection.
            raise ConnectionAbortedError(HANGING_UP)

    def close(self) -> None:
        try:
            self._content.close()  # type: ignore[attr-defined]
        finally:
            self._body.finish()
