"""Turns a PDF, a Word file or a text into plain lines. A file is opened in a capped process."""

import re
from functools import partial
from io import BytesIO
from typing import NamedTuple

from tariffs.intake.capped import call_capped
from tariffs.intake.encoding import decode
from tariffs.intake.formats import XLS, ZIP, file_format
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message, Problem

MAX_MEGABYTES = 10
MAX_BYTES = MAX_MEGABYTES * MEGABYTE
MAX_CHARACTERS = 300_000
# The largest grid, of 120 × 120 cells, with room for the rest.
MAX_FIGURES = 16_000

_MOST_SECONDS = 20
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u200b\ufeff\ufffe\uffff\ud800-\udfff]")


class Unreadable(Problem):
    """The file itself is at fault, and not a cap on reading it."""


class SourceFile(NamedTuple):
    name: str
    data: bytes
    text: str


def is_pdf(data: bytes) -> bool:
    # The format allows other bytes before its mark.
    return b"%PDF-" in data[:1024]


def is_word(data: bytes) -> bool:
    return data.startswith(ZIP) and b"word/" in data


def read_source(name: str, data: bytes) -> SourceFile:
    """Read a file by its content, whatever it is called. Raises Problem."""
    if len(data) > MAX_BYTES:
        raise Problem(Message("The file can be at most {most} MB.", most=MAX_MEGABYTES))
    text = _read_capped(data) if is_pdf(data) or is_word(data) else _read_plain(data)
    if len(text) > MAX_CHARACTERS or len(re.findall("[0-9][0-9.,]*", text)) > MAX_FIGURES:
        raise too_long()
    lines = (_UNPRINTABLE.sub("", line).rstrip() for line in text.splitlines())
    text = "\n".join(lines).rstrip()
    if not re.search("[0-9]", text):
        raise Problem(
            Message(
                "No figures were found in the document. If it is a scan or a picture, use the "
                "file that it was printed from, or paste its text."
            )
        )
    return SourceFile(_UNPRINTABLE.sub("", " ".join(name.split()))[-200:], data, text)


def too_long() -> Unreadable:
    return Unreadable(Message("The document is too long. Attach only the pages with the prices."))


def _read_capped(data: bytes) -> str:
    try:
        return call_capped(partial(_extract, data), _MOST_SECONDS)
    except Unreadable:
        raise
    except Problem:
        # The caps' own advice is about tables.
        text = Message(
            "The document could not be read to its end. Attach only the pages with the prices, or "
            "paste their text."
        )
        raise Problem(text) from None


def _extract(data: bytes) -> str:
    # The libraries are large, and only the capped process needs them.
    from tariffs.intake.source import extracting

    return extracting.word_text(data) if is_word(data) else extracting.pdf_text(data)


def _read_plain(data: bytes) -> str:
    if data.startswith(XLS):
        text = Message(
            "The file is locked with a password, or is in an old Office format. Save it as a PDF "
            "without a password."
        )
        raise Problem(text)
    try:
        if file_format(BytesIO(data)) == "text":
            return decode(data)
    except Problem:
        pass
    raise Problem(
        Message(
            "This is not a PDF, a Word file or plain text. A picture or a scan cannot be read. "
            "Save the original as a PDF, or paste its text."
        )
    )
