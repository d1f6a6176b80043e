"""Takes the text out of a PDF or a Word file, a table's row to a line. For a capped process."""

from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from math import cos, sin
from typing import Any

import docx
import pypdfium2
from docx.oxml.ns import qn
from pypdfium2 import raw

from tariffs.intake.source.reading import MAX_CHARACTERS, Unreadable, too_long
from tariffs.language import Message

# As shares of a letter's height: the gap that parts two words, and two cells of a table.
_WORD_GAP, _CELL_GAP = 0.12, 0.55
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_WORD_SIGNS = {qn("w:tab"): "\t", qn("w:br"): "\n", qn("w:noBreakHyphen"): "-"}
# A text box is stored twice, the second time for older programs.
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"


@dataclass
class _Run:
    """Letters that stand together on one baseline. `left` and `right` run along the text."""

    text: str
    left: float
    right: float
    baseline: float
    height: float


def pdf_text(data: bytes) -> str:
    pages, length = [], 0
    try:
        with pypdfium2.PdfDocument(data) as pdf:
            for page in pdf:
                letters = page.get_textpage()
                if (length := length + letters.count_chars()) > MAX_CHARACTERS:
                    raise too_long()
                pages.append("\n".join(_lines(list(_runs(letters)))))
                page.close()
    except pypdfium2.PdfiumError as error:
        if error.err_code == raw.FPDF_ERR_PASSWORD:
            text = Message("The PDF is locked with a password. Save a copy without one.")
            raise Unreadable(text) from None
        raise _damaged() from None
    return "\n\n".join(pages)


def _runs(letters: Any) -> Iterator[_Run]:
    run, space = None, ""
    for index in range(letters.count_chars()):
        text = chr(min(raw.FPDFText_GetUnicode(letters, index), 0x10FFFF))
        if text.isspace():
            space = " " if text in "\r\n" else text
            continue
        # The library marks a hyphen at the end of a line with a control character.
        letter = _placed(letters, index, "-" if text in "\x02\ufffe" else text)
        if run and _continues(run, letter):
            # A footnote's number must not become a price's last digit.
            is_raised = letter.baseline - run.baseline > run.height / 6
            run.text += space + (letter.text.translate(_RAISED) if is_raised else letter.text)
            run.right = letter.right
        else:
            yield from [run] if run else []
            run = letter
        space = ""
    yield from [run] if run else []


def _placed(letters: Any, index: int, text: str) -> _Run:
    """Measure a letter along its own direction, since a wide grid is often printed sideways."""
    angle = -raw.FPDFText_GetCharAngle(letters, index)
    left, bottom, right, top = letters.get_charbox(index, loose=True)
    corners = [(x, y) for x in (left, right) for y in (bottom, top)]
    along = [x * cos(angle) + y * sin(angle) for x, y in corners]
    up = [y * cos(angle) - x * sin(angle) for x, y in corners]
    return _Run(text, min(along), max(along), min(up), max(up) - min(up))


def _continues(run: _Run, letter: _Run) -> bool:
    gap = letter.left - run.right
    return _is_level(run, letter) and -run.height < gap < run.height * _CELL_GAP


def _is_level(one: _Run, other: _Run) -> bool:
    return abs(one.baseline - other.baseline) <= max(one.height, other.height) / 2


def _lines(runs: list[_Run]) -> Iterator[str]:
    """Order the text as it stands on the page. A PDF may store a table column by column."""
    lines: list[list[_Run]] = []
    for run in sorted(runs, key=lambda run: -run.baseline):
        if not lines or not _is_level(lines[-1][0], run):
            lines.append([])
        lines[-1].append(run)
    for line in lines:
        line.sort(key=lambda run: run.left)
        text, right = "", line[0].left
        for run in line:
            gap = (run.left - right) / (run.height or 1)
            text += ("\t" if gap >= _CELL_GAP else " " * (abs(gap) >= _WORD_GAP)) + run.text
            right = run.right
        yield text


def word_text(data: bytes) -> str:
    try:
        document = docx.Document(BytesIO(data))
        margins = [
            link.target_part.element
            for link in document.part.rels.values()
            if link.reltype.endswith(("/header", "/footer"))
        ]
        return "\n".join(map(_word_text, [document.element.body, *margins]))
    except MemoryError:
        raise
    except Exception:
        # The library passes on whatever its ZIP and XML readers raise.
        raise _damaged() from None


def _word_text(element: Any) -> str:
    if element.tag == qn("w:t"):
        return str(element.text or "")
    if element.tag in (_FALLBACK, qn("w:pPr"), qn("w:del"), qn("w:moveFrom")):
        return ""
    inner = [_word_text(child) for child in element]
    if element.tag == qn("w:tr"):
        cells = (text.strip().replace("\n", "\t") for text in inner)
        return "\t".join(filter(None, cells)) + "\n"
    text = _WORD_SIGNS.get(element.tag) or "".join(inner)
    if element.tag == qn("w:r") and element.rPr is not None and element.rPr.superscript:
        return text.translate(_RAISED)
    return text + "\n" if element.tag == qn("w:p") else text


def _damaged() -> Unreadable:
    return Unreadable(
        Message("The file is damaged, and cannot be opened. Save it again, or paste its text.")
    )
