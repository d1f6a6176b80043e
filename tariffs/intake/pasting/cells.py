"""Splits pasted text into cells, and reads each as a figure, a range or a word."""

import re
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import BinaryIO, NamedTuple

from tariffs.engine.money import PER_MWH
from tariffs.intake.numbers import (
    FIGURE,
    MAX_TYPED_LENGTH,
    SCIENTIFIC,
    NumberError,
    split_computed,
    split_figure,
)
from tariffs.intake.questions import answer
from tariffs.intake.rows import Exact, FileLimits, in_row
from tariffs.intake.tables import read_rows
from tariffs.intake.units import MONEY, unit_pattern
from tariffs.language import Formula, Message, Problem, get_language

MAX_PASTE = 300_000
MAX_LINES = 2000
MAX_CELLS = 30_000
LIMITS = FileLimits(megabytes=1, rows=MAX_LINES)
# The sign of “the next 200 m²”, which is a row's size and not its limit.
NEXT = "»"

NumberReader = Callable[[str], Decimal]

# Only units that can be dropped: øre or MW would change a figure, and a lone c may be cents.
_UNIT = (
    rf"(?:%|(?!c\b){unit_pattern('°C')}"
    rf"|{unit_pattern(*MONEY, *PER_MWH, 'kW', 'mm', 'm²', 'm³')}\.?(?:/[a-zåä²³23]+)*)"
)
_THAN = "(?:end|än|than)"
_SIGNS = {
    "≤": r"<=|=<|\b(?:up to|op til|til og med|indtil|upp till|enintään|højst|högst"
    r"|(?:de |the )?(?:første|första|first))",
    "≥": r">=|=>|\b(?:from|fra|från|vähintään|mindst|minst)",
    "<": rf"\b(?:under|below|alle|(?:mindre|lavere|lägre|less) {_THAN})",
    ">": rf"\b(?:over|above|över|yli|(?:mere?|st[øö]rre|højere|högre|more) {_THAN})",
    NEXT: r"\b(?:de |the )?(?:næste|(?:efter)?følgende|nästa|följande|next|seuraavat?)",
}
_OR = "(?:og|eller|och|and|or|tai)"
_ENDINGS = {
    "≥": rf"\+|{_OR} (?:derover|däröver|over|opefter|uppåt|mere?|højere|högre|above|more|enemmän)",
    "≤": rf"{_OR} (?:derunder|under|mindre|lavere|lägre|below|less|vähemmän)",
}
# A PDF has many hyphens, and Danish print uses ÷ for minus.
_SAME_SIGN = str.maketrans("÷\u00ad\u2010\u2011\u2012≦⩽≧⩾", "-----≤≤≥≥")
_MARK = re.compile(
    rf"([≤≥<>{NEXT}]?) ?(?:(?:kr\.?|€) ?)?({FIGURE}) ?{_UNIT}?"
    rf"(?: ?([-–—−]|till?|to) ?[<≤]?({FIGURE})? ?{_UNIT}?)? ?"
    rf"(?:({_ENDINGS['≥']})|({_ENDINGS['≤']}))?"
)
_NEUTRAL = re.compile(r"neutraa?li?(?: ?(?:zone?|område|alue)\w*)?")
# With a sign after the E, since 2E1 may be a name.
_SCIENTIFIC = re.compile(rf"(?<![\w.,])(?=[0-9.,]+[eE][-+]){SCIENTIFIC}(?![\w.,])")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f\ufeff\u200b]")
_ONE_CELL = re.compile(
    rf"(?:[≤≥<>] ?)?[^ ]+(?: {_UNIT}(?= |$))?(?: [-–—] [0-9][^ ]*)?(?: {_UNIT}(?= |$))?"
    rf"(?: (?:{_ENDINGS['≥']}|{_ENDINGS['≤']})(?= |$))?",
    re.IGNORECASE,
)


class Mark(NamedTuple):
    """A cell that holds a figure, a range or an open limit. The word Neutral has no `low`."""

    text: str
    sign: str = ""
    low: str = ""
    high: str = ""

    @property
    def is_plain(self) -> bool:
        return not self.sign and not self.high


class PastedLine(NamedTuple):
    number: int
    cells: list[str]


def lines_of(text: str) -> list[PastedLine]:
    """Cells end at tabs, else at semicolons, else at spaces."""
    if len(text) > MAX_PASTE or len(raw := _CONTROL.sub("", text).splitlines()) > MAX_LINES:
        raise _too_much()
    plain = (_SCIENTIFIC.sub(_written_out, line.translate(_SAME_SIGN)) for line in raw)
    rows = {number: _split(line) for number, line in enumerate(plain, 1) if line.strip()}
    if sum(map(len, rows.values())) > MAX_CELLS:
        raise _too_much()
    # A spreadsheet may have an empty column as a spacer.
    used = {index for cells in rows.values() for index, cell in enumerate(cells) if cell}
    kept = ((n, [c for index, c in enumerate(cells) if index in used]) for n, cells in rows.items())
    return [PastedLine(number, cells) for number, cells in kept if cells]


def _written_out(found: re.Match[str]) -> str:
    """A spreadsheet may show 515 as 5.15E+02."""
    figure = split_computed(found[0])
    return format(figure.value, "f").replace(".", figure.mark or ".")


def _too_much() -> Problem:
    return Problem(Message("That is too much text. Paste only the table."))


def _split(line: str) -> list[str]:
    for separator in "\t;|":
        if separator in line.strip() or (line[0] == separator and mark_of(line.strip())):
            return [cell.strip().strip('"').strip() for cell in line.split(separator)]
    line = re.sub(r"\u00a0(?![0-9]{3}(?![0-9]))", " ", line).strip()
    parts = re.split(" {2,}", _with_signs(line))
    # Between wide gaps, 2 140 is one figure. 510 515 may still be two.
    whole = {part for part in parts[1:] if mark_of(part) and not re.search("[0-9]{3} [0-9]", part)}
    return [
        cell for part in parts for cell in ([part] if part in whole else _ONE_CELL.findall(part))
    ]


def _with_signs(text: str) -> str:
    for sign, words in _SIGNS.items():
        text = re.sub(rf"(?:{words}) ?(?=[0-9])", sign, text, flags=re.IGNORECASE)
    return text


def mark_of(cell: str) -> Mark | None:
    if len(cell) > MAX_TYPED_LENGTH:
        return None
    text = _with_signs(re.sub(r"\s+", " ", cell.casefold()))
    if _NEUTRAL.fullmatch(text):
        return Mark(cell)
    if not (found := _MARK.fullmatch(text.removesuffix(",-"))):
        return None
    sign, low, dash, high, upward, downward = found.groups("")
    if upward or (dash and not high):
        sign = "≥"
    return Mark(cell, "≤" if downward else sign, low.strip(), high.strip())


def figure_reader(marks: Iterable[Mark], answers: Mapping[str, str], option: str) -> NumberReader:
    """Reads 1.125 with the decimal mark that the other figures show, or else asks.

    The clerk's language says nothing about a table that somebody else printed.
    """
    shown = set()
    for text in {text for mark in marks for text in (mark.low, mark.high) if text}:
        try:
            figure = split_figure(text.rstrip(".,"))
        except NumberError:
            continue
        if figure.mark and figure.grouped is None:
            shown.add(figure.mark)

    def read(text: str) -> Decimal:
        value, grouped, mark, _suffix = split_figure(text)
        if grouped is None:
            return value
        if len(shown) == 1:
            return value if mark in shown else grouped
        choices = [
            ("thousands", Formula("{whole}", whole=str(grouped))),
            ("decimals", Formula("{figure} ≈ {near}", figure=value, near=round(value, 1))),
        ]
        question = Message("What does {figure} mean?", figure=text)
        meant = answer(
            answers, f"{option}-{'point' if mark == '.' else 'comma'}", question, choices
        )
        return grouped if meant == "thousands" else value

    return read


def not_a_figure(line: PastedLine, cell: str) -> Problem:
    if not cell:
        return in_row(line.number, Message("A cell is empty. Give every cell its figure."))
    return in_row(line.number, Message("“{text}” is not a figure.", text=cell[:40]))


def file_as_text(file: BinaryIO, language: str, answers: Mapping[str, str]) -> str:
    """A CSV file or a workbook as it would be pasted, with every row on its own line number."""
    mark = get_language(language).decimal_mark
    lines: list[str] = []
    for row in read_rows(file, limits=LIMITS, options=answers):
        cells = [
            c.replace(".", mark) if isinstance(c, Exact) else " ".join(c.split()) for c in row.cells
        ]
        lines += [""] * (row.number - 1 - len(lines))
        lines.append("\t".join(cells))
    return "\n".join(lines)
