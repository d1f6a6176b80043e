"""Numbers in a file. Whether `18.100` has decimals is decided once for its whole column."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache

from tariffs.intake.numbers import NumberError, ParsedNumber, not_a_number, split_computed
from tariffs.intake.questions import answer
from tariffs.intake.rows import Exact
from tariffs.language import Message

# How exports say that there is no figure.
BLANKS = frozenset(
    {"", "-", "--", "---", "–", "—", "n/a", "na", "nan", "null", "none", "unavailable", "unknown"}
    | {"missing", "mangler", "saknas", "puuttuu", "#n/a", "#i/t", "#saknas!", "#puuttuu!"}
)
_SAMPLE = 500
_OTHER_MARK = {".": ",", ",": "."}
_TWO_WAYS = "[1-9][0-9]{0,2}[.,][0-9]{3}"


def cell_figure(text: str) -> ParsedNumber:
    """A cell's figure, and the unit after it if there is one. Raises NumberError."""
    if type(text) is not Exact:
        return _figure(text)
    return ParsedNumber(_figure.__wrapped__(text).value, None, "", "")


@lru_cache(maxsize=8192)
def _figure(text: str) -> ParsedNumber:
    figure = split_computed(text)
    if figure.suffix and not (figure.suffix[0].isalpha() or figure.suffix[0] in "°º˚℃%"):
        raise not_a_number(text)
    return figure


def is_figure(text: str) -> bool:
    try:
        return len(cell_figure(text).suffix) < 5
    except NumberError:
        return False


def value_of(figure: ParsedNumber, decimal_mark: str) -> Decimal:
    if figure.grouped is None or figure.mark == decimal_mark:
        return figure.value
    return figure.grouped


def _describe(figure: ParsedNumber, decimal_mark: str) -> Message:
    if figure.mark == decimal_mark:
        return Message("{number}, with decimals", number=figure.value)
    return Message("{number}, a whole number", number=str(figure.grouped))


class NumberColumn:
    """Gathers what a column's figures show about its decimal mark."""

    def __init__(self, heading: str) -> None:
        self.heading = heading
        self.marks: set[str] = set()
        self.doubtful: list[ParsedNumber] = []
        self._example = ""

    def observe(self, text: str) -> None:
        """Take in one cell. One that is no number is left for the reading to report."""
        try:
            figure = cell_figure(text)
        except NumberError:
            return
        if figure.grouped is not None:
            if len(self.doubtful) < _SAMPLE:
                self.doubtful.append(figure)
                self._example = self._example or text
        elif figure.mark:
            self.marks.add(figure.mark)
        elif len(text) > 8:
            self.marks.update(_OTHER_MARK[mark] for mark in ".," if text.count(mark) > 1)

    def notes(self, mark: str) -> list[Message]:
        """Says how an ambiguous figure was read, unless the column's other figures show it."""
        if len(self.marks) == 1 or not self.doubtful:
            return []
        figure = self.doubtful[0]
        text = Message(
            "“{text}” in the column “{column}” is read as {reading}.",
            text=self._example,
            column=self.heading,
            reading=_describe(figure, mark),
        )
        return [text]

    def is_settled_for(self, texts: list[str]) -> bool:
        """Whether the mark is known and these cells agree with it, so that they can be skipped."""
        if len(self.marks) != 1 or not self.doubtful:
            return False
        return _OTHER_MARK[min(self.marks)] not in "".join(texts)

    def has_nothing_new(self, texts: Sequence[str]) -> bool:
        """Whether all these cells are plain figures of a kind that has been observed enough."""
        seen = ["[0-9]*", *(f"(?!{_TWO_WAYS}\n)[0-9]+[{mark}][0-9]+" for mark in self.marks)]
        if len(self.doubtful) == _SAMPLE:
            seen.append(_TWO_WAYS)
        return not re.search(f"\n(?!(?:{'|'.join(seen)})\n|\\Z)", "\n".join(["", *texts, ""]))

    def decimal_mark(
        self,
        others: Iterable["NumberColumn"],
        options: Mapping[str, str],
        usual: Callable[[str], bool],
    ) -> str:
        """The column's own figures decide. Failing that, the other columns and `usual` do.

        `usual` says whether the column is believable with a given mark. Raises Question.
        """
        if len(self.marks) == 1 or not self.doubtful:
            return min(self.marks, default=".")
        if not options.get("decimal_mark"):
            shown = {mark for other in others for mark in other.marks} or {".", ","}
            believable = {mark for mark in ".," if usual(mark)} or {".", ","}
            if len(agreed := shown & believable) == 1:
                return agreed.pop()
        figure = self.doubtful[0]
        question = Message(
            "“{text}” in the column “{column}” can be read in two ways. Which is meant?",
            text=self._example,
            column=self.heading,
        )
        choices = [("comma", _describe(figure, ",")), ("point", _describe(figure, "."))]
        given = options.get("decimal_mark", "")
        named = {"decimal_mark": {",": "comma", ".": "point"}.get(given, given)}
        return "," if answer(named, "decimal_mark", question, choices) == "comma" else "."
