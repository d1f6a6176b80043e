"""Columns that hold no reading, but could change the price, such as a factor or a status."""

from collections.abc import Callable, Iterable, Sequence
from statistics import mode

from tariffs.intake.columns import BLANKS, cell_figure, is_figure
from tariffs.intake.heading_words import is_forecast, read_words
from tariffs.intake.headings import ColumnHeading
from tariffs.intake.rows import MOST_NAMED, first_few
from tariffs.language import Message

CellTest = Callable[[str], bool]


class UnusedColumn:
    """Gathers the rows whose cell `is_odd`, for one warning."""

    def __init__(self, heading: str, is_odd: CellTest, effect: Message) -> None:
        self._heading, self._is_odd, self._effect = heading, is_odd, effect
        self._rows: list[int] = []
        self._example = ""

    def check(self, cells: Sequence[str], numbers: Iterable[int]) -> None:
        filled = (text for text in set(cells) if text.lower() not in BLANKS)
        if len(self._rows) < MOST_NAMED and (odd := set(filter(self._is_odd, filled))):
            self._rows += [n for n, text in zip(numbers, cells, strict=True) if text in odd]
            self._example = self._example or next(text for text in cells if text in odd)

    def warnings(self) -> list[Message]:
        text = Message(
            "“{column}” is not used, but has “{text}” or the like in these rows: {rows}. {effect}",
            column=self._heading,
            text=self._example[:40],
            rows=first_few(self._rows),
            effect=self._effect,
        )
        return [text] if self._rows else []


def watch_factor_or_status(heading: ColumnHeading, sample: Sequence[str]) -> UnusedColumn | None:
    """Watch for a factor that is not 1, or a status that is neither usual nor “measured”."""
    effect = Message("Their figures are taken as they stand, so the price may be wrong.")
    usual = mode(sample)
    # Under any heading, ones with some tens among them are a factor.
    looks_like_one = (
        not heading.meaning and usual == "1" and {*sample} <= {"1", "10", "100", "1000"}
    )
    if heading.wording.has("factor") or looks_like_one:
        return UnusedColumn(heading.text, _is_not_one, effect)

    def is_odd(text: str) -> bool:
        is_measured = text == usual or read_words(text).is_only("register", "meter", "use")
        return is_forecast(text) or not is_measured

    return UnusedColumn(heading.text, is_odd, effect) if heading.wording.has("status") else None


def unused_factor(heading: ColumnHeading) -> list[Message]:
    """A heading does not tell whether its factor is applied already or is still to be."""
    text = Message(
        "The figures in “{column}” are taken as they stand, without “{factor}”. If the use is "
        "then wrong, correct them in the file.",
        column=heading.text,
        factor=heading.factor,
    )
    return [text] if heading.factor else []


def _is_not_one(text: str) -> bool:
    return not is_figure(text) or cell_figure(text).value != 1
