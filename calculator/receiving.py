"""Takes in a request's body before its view runs, so that slow senders cannot hold every thread.

Granian gives a request one thread from its first byte, so only so many bodies are awaited at
once. config/slow_senders.py sees to it that each keeps coming.
"""

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from io import BufferedReader, RawIOBase
from threading import Condition
from typing import IO, Any

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.views import defaults

from calculator.headers import ADMIN, GetResponse
from tariffs.admin.pages import show
from tariffs.budget.who_pays.job import MAX_MEGABYTES
from tariffs.connections import give_back_connection
from tariffs.engine.money import trimmed
from tariffs.intake import meter
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message, Problem, get_language

_CHUNK = 64_000
# Room for the form around a file.
_ENVELOPE = 100_000
_SECONDS_FOR_ROOM = 20
_REFUSAL = "heatbill.refusal"


class Refusal(Problem):
    def __init__(self, message: Message, status: int) -> None:
        super().__init__(message)
        self.status = status


def busy() -> Refusal:
    return Refusal(Message("The site is busy with other files. Try again in a moment."), 503)


class Allowance:
    """How many bodies a worker holds at once for one kind of sender, and how large."""

    def __init__(self, places: int, megabytes_each: int, megabytes_in_all: int) -> None:
        self.places, self.megabytes_each = places, megabytes_each
        self._room = megabytes_in_all * MEGABYTE
        self._sizes: list[int] = []
        self._changed = Condition()
        self._waiting = 0

    @property
    def most_bytes(self) -> int:
        return self.megabytes_each * MEGABYTE + _ENVELOPE

    def too_large(self) -> Refusal:
        return Refusal(Message("The file can be at most {most} MB.", most=self.megabytes_each), 413)

    @contextmanager
    def place(self, size: int) -> Iterator[None]:
        """Wait a while for room. A body that is not yet read takes none of our memory."""
        if size > self.most_bytes:
            raise self.too_large()
        with self._changed:
            if len(self._sizes) + self._waiting == self.places:
                raise busy()
            self._waiting += 1
            fits = self._changed.wait_for(
                lambda: sum(self._sizes) + size <= self._room, _SECONDS_FOR_ROOM
            )
            self._waiting -= 1
            if not fits:
                raise busy()
            self._sizes.append(size)
        try:
            yield
        finally:
            with self._changed:
                self._sizes.remove(size)
                self._changed.notify_all()


# Apart, so that householders' files keep nobody from logging in, and neither keeps staff from
# saving. config/server.py has a thread for each place.
VISITORS = Allowance(16, meter.LIMITS.megabytes, megabytes_in_all=55)
LOGINS = Allowance(6, 3, megabytes_in_all=10)
STAFF = Allowance(8, MAX_MEGABYTES, megabytes_in_all=MAX_MEGABYTES + 20)


def whole_body(get_response: GetResponse) -> GetResponse:
    """The admin shows a refusal at once. A public view gets an empty form and `check_received`."""

    def receive(request: HttpRequest) -> HttpResponse:
        if request.method != "POST" or (size := _stated_size(request)) == 0:
            return get_response(request)
        in_admin = request.path.startswith(ADMIN)
        allowance = (STAFF if request.user.is_staff else LOGINS) if in_admin else VISITORS
        give_back_connection()
        # Django has no public way to give a request another body.
        source, chunks = request._stream, deque[bytes]()
        if size is None:
            # Django takes a body with no length for an empty one.
            source = request.META["wsgi.input"]
        request._stream = BufferedReader(_Chunks(chunks))
        try:
            with allowance.place(size or allowance.most_bytes):
                chunks += _chunks_of(source, allowance)
                _check_whole(request, chunks, size)
                request.META["CONTENT_LENGTH"] = str(sum(map(len, chunks)))
                return get_response(request)
        except Refusal as refusal:
            chunks.clear()
            if in_admin:
                return _refused(request, refusal)
            request.META[_REFUSAL] = refusal.message
        return get_response(request)

    return receive


def check_received(request: HttpRequest) -> None:
    """Raises Problem if the request's body was refused."""
    if message := request.META.get(_REFUSAL):
        raise Problem(message)


def _stated_size(request: HttpRequest) -> int | None:
    """Return None for a body that comes in chunks, and that the server has put together."""
    if "Transfer-Encoding" in request.headers and request.META.get("wsgi.input_terminated"):
        return None
    try:
        return max(int(request.META.get("CONTENT_LENGTH") or 0), 0)
    except ValueError:
        return 0


def _chunks_of(source: IO[bytes], allowance: Allowance) -> Iterator[bytes]:
    received = 0
    with suppress(OSError):
        while chunk := source.read(_CHUNK):
            if (received := received + len(chunk)) > allowance.most_bytes:
                raise allowance.too_large()
            yield chunk


def _check_whole(request: HttpRequest, chunks: deque[bytes], size: int | None) -> None:
    """Half a form must not be taken for a whole one, and Granian ends both without an error."""
    if size is not None:
        is_whole = sum(map(len, chunks)) == size
    elif boundary := (request.content_params or {}).get("boundary"):
        is_whole = b"".join([*chunks][-2:]).rstrip().endswith(f"--{boundary}--".encode())
    else:
        raise Refusal(Message("The form was sent without its length (Content-Length)."), 411)
    if not is_whole:
        text = Message(
            "The file could not be sent. Check its size and your connection, and try again."
        )
        raise Refusal(text, 408)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Name the cause where a clerk has pasted more than Django takes."""
    if not isinstance(exception, RequestDataTooBig) or not request.path.startswith(ADMIN):
        return defaults.bad_request(request, exception)
    text = Message(
        "The form holds more than {most} MB of text. Paste only the table.",
        most=trimmed(Decimal(settings.DATA_UPLOAD_MAX_MEMORY_SIZE) / MEGABYTE, 1),
    )
    return _refused(request, Refusal(text, 413))


def _refused(request: HttpRequest, refusal: Refusal) -> HttpResponse:
    language = get_language(translation.get_language())
    context = {
        "title": language.say(Message("Nothing was saved")),
        "cause": language.say(refusal.message),
    }
    response = show(request, "staff/refused.html", context)
    response.status_code = refusal.status
    return response


class _Chunks(RawIOBase):
    """Lets go of each chunk as it is read, so that a file is not in memory twice."""

    def __init__(self, chunks: deque[bytes]) -> None:
        self._chunks = chunks

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        chunk = self._chunks.popleft() if self._chunks else b""
        count = min(len(chunk), len(buffer))
        buffer[:count] = chunk[:count]
        if count < len(chunk):
            self._chunks.appendleft(chunk[count:])
        return count
