"""Turns a file's bytes into text, however it was saved."""

import codecs
from collections.abc import Iterator
from itertools import chain

from tariffs.language import Message, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark, or the zero bytes of UTF-16, give away."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:200:2].count(0), start[1:200:2].count(0)
    if max(even, odd) > len(start[:200]) // 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def decode(data: bytes) -> str:
    return "".join(decode_stream(iter([data])))


def decode_stream(chunks: Iterator[bytes]) -> Iterator[str]:
    """Unmarked text is UTF-8, and each byte that is not UTF-8 is read as Windows-1252."""
    first = next(chunks, b"")
    marked = marked_encoding(first)
    errors = "strict" if marked and marked != "utf-8-sig" else "heatbill-windows"
    try:
        for text in codecs.iterdecode(chain([first], chunks), marked or "utf-8", errors):
            if "\0" in text:
                raise _not_text()
            # Files that were joined have a mark at the start of each.
            yield text.replace("\ufeff", "")
    except UnicodeError:
        raise _not_text() from None


def _decode_as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1"), error.start + 1


codecs.register_error("heatbill-windows", _decode_as_windows_1252)


def _not_text() -> Problem:
    return Problem(Message("The file is not text that can be read. Save it as UTF-8."))
