"""Rows that can be priced but look wrong: an id twice, or figures far from the others'.

The statistics are floats, since they only decide whether to warn.
"""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from operator import add
from statistics import median_low
from typing import TypeVar

from tariffs.engine.inputs import TEMPERATURES, Input, without_month
from tariffs.intake.customers.batch import BatchReadings
from tariffs.intake.customers.summary_rows import Amounts
from tariffs.intake.rows import MOST_NAMED, first_few
from tariffs.language import Message, joined

RowReadings = Mapping[str, Decimal | str]
Size = TypeVar("Size")

_SIZES = ("energy", "volume", "area", "power", "flow")
_ADDED_UP = ("energy", "volume", "area")
# Times the median. A block of flats is large in all its figures, and a wrong unit only in one.
_LARGE, _OUT_OF_STEP, _LARGE_ALONE = 30, 20, 200
_THOUSANDTH = (1 / 4000, 1 / 300)
_DEGREES_AWAY = 25
_BUCKETS = 256


class RepeatedIds:
    """Keeps 12 bytes for each row, so that millions of ids fit in little memory."""

    def __init__(self) -> None:
        self._buckets = [(array("q"), array("I")) for _ in range(_BUCKETS)]

    def add(self, rows: Iterable[tuple[int, str]]) -> None:
        """Takes rows' numbers, each with its id."""
        for number, name in rows:
            if name:
                hashes, numbers = self._buckets[(code := hash(name)) % _BUCKETS]
                hashes.append(code)
                numbers.append(number)

    def warnings(self) -> list[Message]:
        groups: list[list[int]] = []
        count = 0
        for hashes, numbers in self._buckets:
            if len(set(hashes)) < len(hashes):
                rows: dict[int, list[int]] = {}
                for code, number in zip(hashes, numbers, strict=True):
                    rows.setdefault(code, []).append(number)
                repeated = [same[:MOST_NAMED] for same in rows.values() if len(same) > 1]
                groups, count = sorted(groups + repeated)[:MOST_NAMED], count + len(repeated)
        if not groups:
            return []
        named: list[object] = [first_few(same) for same in groups]
        text = Message(
            "These rows have the same id: {rows}. Each is priced as a customer of its own, so "
            "fixed fees are counted more than once.",
            rows=joined("; ", named + ["…"] * (count > len(groups))),
        )
        return [text]


class FarRows:
    def __init__(self, specs: Mapping[str, Input], sample: Iterable[RowReadings]) -> None:
        """`specs` are by the list's own keys, months included."""
        self._sizes = {key: without_month(key) for key in specs if without_month(key) in _SIZES}
        self._specs = {without_month(key): spec for key, spec in specs.items()}
        columns: dict[str, list[float]] = {}
        for readings in sample:
            degrees = {key: float(readings[key]) for key in TEMPERATURES if key in readings}
            for key, value in (self.sizes(readings) | degrees).items():
                if value:
                    columns.setdefault(key, []).append(value)
        self.medians = {key: median_low(values) for key, values in columns.items()}
        self._degrees = [(key, self.medians[key]) for key in TEMPERATURES if key in self.medians]
        self._far: dict[str, list[int]] = {}

    def sizes(self, readings: RowReadings) -> dict[str, float]:
        """The figures that grow with the building. Months are added up."""
        found: dict[str, float] = {}
        for name, key in self._sizes.items():
            if name in readings:
                found[key] = found.get(key, 0) + float(readings[name])
        return found

    def size_columns(self, read: BatchReadings) -> dict[str, list[float]]:
        """The `sizes` of a whole batch, with zero where a row has none."""
        found: dict[str, list[float]] = {}
        for name, key in self._sizes.items():
            if name in read.columns:
                column = [float(value or 0) for value in read.columns[name]]
                found[key] = list(map(add, found[key], column)) if key in found else column
        return found

    def suspects(self, read: BatchReadings, sizes: Mapping[str, Sequence[float]]) -> list[int]:
        """The places of the only rows in a batch that `add` could find to be far."""
        found: set[int] = set()
        for key, column in sizes.items():
            if median := self.medians.get(key):
                # A little narrower than in `add`, so that no rounding lets a row slip by.
                low, high = median * _THOUSANDTH[1] * 1.01, median * _LARGE * 0.99
                found.update(at for at, size in enumerate(column) if not low < size < high)
        for key, _median in self._degrees:
            values, is_usual = read.columns[key], self._specs[key].is_usual
            if odd := {v for v in set(values) if isinstance(v, Decimal) and not is_usual(v)}:
                found.update(at for at, value in enumerate(values) if value in odd)
        return sorted(found)

    def add(self, number: int, readings: RowReadings, sizes: Amounts) -> None:
        medians = self.medians
        for key, size in sizes.items():
            times = size / medians.get(key, size or 1)
            if not _THOUSANDTH[1] < times < _LARGE and self._is_far(key, times, sizes):
                self._note(key, number)
        for key, usual in self._degrees:
            value = readings.get(key)
            if not isinstance(value, Decimal) or abs(float(value) - usual) <= _DEGREES_AWAY:
                continue
            if not self._specs[key].is_usual(value):
                self._note(key, number)

    def _is_far(self, key: str, times: float, sizes: Amounts) -> bool:
        if times < 1:
            return times > _THOUSANDTH[0] and key in _ADDED_UP
        beside = [
            size / self.medians[k] for k, size in sizes.items() if k != key and k in self.medians
        ]
        if beside:
            return times > max(beside) * _OUT_OF_STEP
        return times > _LARGE_ALONE or not self._specs[key].is_usual(Decimal(sizes[key]))

    def _note(self, key: str, number: int) -> None:
        if len(rows := self._far.setdefault(key, [])) < MOST_NAMED:
            rows.append(number)

    def forget(self, number: int) -> None:
        self._far = {key: [n for n in rows if n != number] for key, rows in self._far.items()}

    def warnings(self) -> list[Message]:
        return [
            Message(
                "{reading}: these rows are far from the others: {rows}. They are priced as they "
                "stand, so if the unit or the figure is wrong, so are their bills and the total.",
                reading=self._specs[key].label,
                rows=first_few(rows),
            )
            for key, rows in self._far.items()
            if rows
        ]


def added_up(sizes: Mapping[str, Size]) -> dict[str, Size]:
    """The figures that a row of totals would sum."""
    return {key: size for key, size in sizes.items() if key in _ADDED_UP}
