"""Tells a file's format from its content, and names the formats that are not read."""

import re
import zipfile
from typing import BinaryIO, Literal

from tariffs.intake.encoding import marked_encoding
from tariffs.language import Message, Problem

FileFormat = Literal["text", "xlsx", "other workbook"]

ZIP, XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_BY_FIRST_BYTES = {
    b"%PDF": "PDF",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"GIF8": "GIF",
    b"\x1f\x8b": "gzip",
    b"7z\xbc\xaf": "7z",
    b"Rar!": "RAR",
    b"PAR1": "Parquet",
    b"SQLite format": "SQLite",
    b"{\\rtf": "RTF",
}
_BY_FIRST_TEXT = {
    "JSON": re.compile(r'\s*(?:\[\s*)*\{\s*"|\s*\[\s*\['),
    "HTML": re.compile(r"(?is)\s*(?:<\?xml.*?)?<(?:!doctype html|html|table|head|meta|body)\b"),
    "XML": re.compile(r"\s*<(?:\?xml|[\w:]+(?: xmlns|>\s*<))"),
}
_BY_FOLDER_IN_ZIP = {"word/": "Word", "ppt/": "PowerPoint", "Index/": "Numbers"}


def file_format(file: BinaryIO) -> FileFormat:
    """Raises Problem for a known format that is not read."""
    file.seek(0)
    start = file.read(1000)
    if start.startswith(XLS):
        return "other workbook"
    if start.startswith(ZIP):
        return _zip_format(file)
    for first_bytes, name in _BY_FIRST_BYTES.items():
        if start.startswith(first_bytes):
            raise _not_read(name)
    text = start.decode(marked_encoding(start) or "latin-1", "ignore")
    for name, pattern in _BY_FIRST_TEXT.items():
        if pattern.match(text):
            raise _not_read(name)
    return "text"


def _zip_format(file: BinaryIO) -> FileFormat:
    try:
        with zipfile.ZipFile(file) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, OSError, ValueError, RuntimeError):
        raise unreadable_workbook() from None
    if "content.xml" in names or "xl/workbook.bin" in names:
        return "other workbook"
    if any(name.startswith("xl/") for name in names):
        return "xlsx"
    for folder, program in _BY_FOLDER_IN_ZIP.items():
        if any(name.startswith(folder) for name in names):
            raise _not_read(program)
    raise Problem(Message("The file is a ZIP archive. Unpack it, and choose the table inside."))


def _not_read(name: str) -> Problem:
    return Problem(
        Message(
            "The file's format is {format}, which is not read. Export or save the table as CSV, "
            "xlsx, xls or ods.",
            format=name,
        )
    )


def unreadable_workbook() -> Problem:
    return Problem(
        Message("The workbook cannot be read. Save it as xlsx without a password, or as CSV.")
    )
