"""Writes CSV that a spreadsheet opens safely: text never runs as a formula."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import NamedTuple

from tariffs.language import get_language

CsvValue = str | int | Decimal | None

# Also after a separator, since a spreadsheet set for another one splits the cell there.
_STARTS_FORMULA = re.compile(r"""(^|[;,\t\r\n])(?=[\s"]{0,300}[-=+@＝＋－＠])|^(?=[\t\r])""")
_NEEDS_QUOTES = re.compile(r'[;,"\t\r\n]')


class CsvDialect(NamedTuple):
    separator: str = ","
    decimal_mark: str = "."
    line_end: str = "\n"
    # A byte-order mark to start the file with, or nothing.
    mark: str = ""

    def line(self, cells: Iterable[CsvValue]) -> str:
        """One row. Numbers stay numbers, also negative ones."""
        return self.separator.join([self.cell(cell) for cell in cells]) + self.line_end

    def lines(self, rows: Iterable[Iterable[CsvValue]]) -> Iterator[str]:
        """A whole file, to be encoded as UTF-8."""
        yield self.mark
        yield from map(self.line, rows)

    def cell(self, cell: CsvValue) -> str:
        if isinstance(cell, Decimal):
            return format(cell, "f").replace(".", self.decimal_mark)
        if not isinstance(cell, str):
            return "" if cell is None else str(cell)
        if cell.isalnum():
            return cell
        text = _STARTS_FORMULA.sub(lambda found: found[0] + "'", cell)
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


PLAIN = CsvDialect()


def excel(language: str) -> CsvDialect:
    """What Excel expects where that language is spoken. It needs a byte-order mark to see UTF-8."""
    decimal_mark = get_language(language).decimal_mark
    return CsvDialect(";" if decimal_mark == "," else ",", decimal_mark, "\r\n", "\ufeff")
