"""Which of a file's readings the price depends on. Trouble in the others stops nothing."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from tariffs.engine import Tariff
from tariffs.engine.inputs import is_given
from tariffs.intake.meter.report import Remarks
from tariffs.intake.questions import Question
from tariffs.language import Message, Problem


class NeededReadings:
    def __init__(self, tariff: Tariff, typed: Mapping[str, object], remarks: Remarks) -> None:
        self.tariff, self._typed, self._remarks = tariff, typed, remarks
        self._asked = {spec.key: spec for spec in tariff.plan(typed).inputs}

    def with_cooling(self) -> "NeededReadings":
        """The needs once the file has given the cooling."""
        return NeededReadings(
            self.tariff, {**self._typed, "cooling": "from the file"}, self._remarks
        )

    def any_of(self, *keys: str) -> bool:
        return any(key in self._asked and not is_given(key, self._typed) for key in keys)

    def by_month(self, key: str) -> bool:
        return key in self._asked and self._asked[key].monthly

    def tell(self, remarks: list[Message], *keys: str) -> None:
        """As warnings if the price depends on one of the readings, and otherwise as notes."""
        (self._remarks.warnings if self.any_of(*keys) else self._remarks.notes).extend(remarks)

    @contextmanager
    def unless_needed(self, *keys: str) -> Iterator[None]:
        """Leaves out the first reading if it cannot be read, unless one of these is needed."""
        try:
            yield
        except Problem as problem:
            if self.any_of(*keys):
                raise
            label = self.tariff.describe(keys[0]).label
            text = Message("{reading} is left out. {cause}", reading=label, cause=problem.message)
            is_fault = not isinstance(problem, Question)
            (self._remarks.warnings if is_fault else self._remarks.notes).append(text)
