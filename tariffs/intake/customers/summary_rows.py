"""Rows of sums and means, which must not be billed as customers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence

from tariffs.intake.totals import is_total

Amounts = Mapping[str, float]

_DIGITS, _LETTERS = re.compile(r"[0-9]+"), re.compile(r"[^\W0-9]+")
_NAMES_TOO = re.compile(r"\b(?:min|max|maks)\b", re.IGNORECASE)
# Sums are often rounded.
_CLOSE = 0.002
_SHAPE_LENGTH = 60


def _shape(label: str) -> str:
    """K-1042 and AB-7 have the same."""
    return _shapes(label[:_SHAPE_LENGTH])


def _shapes(text: str) -> str:
    return _DIGITS.sub("0", _LETTERS.sub("a", text))


class SummaryRows:
    """Knows a summary by its label, or by an odd label together with its figures."""

    def __init__(self, first_labels: Sequence[str]) -> None:
        labels = [label for label in first_labels if label and not is_total(label, alone=True)]
        codes = Counter(_shape(label) for label in labels if _DIGITS.search(label))
        # None if the ids are names.
        self._usual_shape = codes.most_common(1)[0][0] if codes.total() * 2 > len(labels) else None
        self.found: set[int] = set()
        self._all, self._group = _Sums(), _Sums()
        self._ends: list[tuple[int, Amounts]] = []

    def are_ordinary(self, labels: Sequence[str]) -> bool:
        """True if none of these rows can be a summary, whatever its figures."""
        text = "\n".join(labels)
        if not all(labels) or " " in text or max(map(len, labels), default=0) > _SHAPE_LENGTH:
            return False
        if text.replace("\n", "").isdecimal() and text.isascii():
            return text.count("\n") < len(labels)
        return _shapes(text) == "\n".join([self._usual_shape or ""] * len(labels))

    def is_labelled(self, label: str) -> bool:
        is_usual = label.isdigit() or _shape(label) == self._usual_shape
        if is_usual and " " not in label:
            return False
        if is_total(label, alone=True):
            return True
        return bool(self._usual_shape) and not is_usual and is_total(_NAMES_TOO.sub("", label))

    def _is_odd(self, label: str) -> bool:
        if self._usual_shape:
            return not _DIGITS.search(label)
        return not label or is_total(label)

    def add(self, number: int, label: str, amounts: Amounts) -> bool:
        """Takes the next row that has no such label, and says whether it is a summary."""
        if self._is_odd(label) and (self._all.matches(amounts) or self._group.matches(amounts)):
            self.found.add(number)
            self._group = _Sums()
            return True
        self._all.add(amounts)
        self._group.add(amounts)
        self._ends[1:] = [(number, amounts)]
        return False

    def add_ordinary(self, numbers: Sequence[int], columns: Mapping[str, Sequence[float]]) -> None:
        """Takes the next rows at once, if their labels `are_ordinary`."""
        sums = {key: sum(column) for key, column in columns.items()}
        self._all.add(sums, len(numbers))
        self._group.add(sums, len(numbers))
        for at in (0, -1):
            self._ends[1:] = [
                (numbers[at], {k: sizes[at] for k, sizes in columns.items() if sizes[at]})
            ]

    def sum_of_the_rest(self) -> tuple[int, bool] | None:
        """The first or last row if it is the sum of all others, and whether that is sure."""
        others = self._all.count - 1
        for number, amounts in self._ends if others >= 2 else ():
            doubled = {key: 2 * amount for key, amount in amounts.items()}
            if _all_close(doubled, self._all.sums):
                # With few rows, or an id like any other, it can be chance.
                unlikely = others >= 5 or len(amounts) > 1
                if unlikely or others >= 3:
                    return number, unlikely and not self._usual_shape
        return None


class _Sums:
    def __init__(self) -> None:
        self.sums: dict[str, float] = {}
        self.count = 0

    def add(self, amounts: Amounts, rows: int = 1) -> None:
        self.count += rows
        for key, amount in amounts.items():
            self.sums[key] = self.sums.get(key, 0) + amount

    def matches(self, amounts: Amounts) -> bool:
        """Whether the amounts are the sums or the means so far."""
        if self.count < 2:
            return False
        scaled = {key: amount * self.count for key, amount in amounts.items()}
        # Many a customer is near the mean in one figure.
        is_mean = len(amounts) > 1 and _all_close(scaled, self.sums, 2 * _CLOSE)
        return is_mean or _all_close(amounts, self.sums)


def _all_close(amounts: Amounts, sums: Amounts, within: float = _CLOSE) -> bool:
    given = [(amount, sums.get(key, 0)) for key, amount in amounts.items() if amount]
    return bool(given) and all(abs(amount - total) <= total * within for amount, total in given)
