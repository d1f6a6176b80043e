"""What the headings of a customer list can be, for the sheets that will price it."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from tariffs.engine import Tariff
from tariffs.engine.inputs import READINGS, Input, month_keys, without_month
from tariffs.engine.money import ONE
from tariffs.intake import headings
from tariffs.intake.customers.registers import READING_OF
from tariffs.intake.heading_words import month_named
from tariffs.intake.spelling import words
from tariffs.intake.units import without_unit
from tariffs.language import LANGUAGES, Message, get_language

_YEAR_AND_MONTH = re.compile(r"\b20[0-9]{2} (0[1-9]|1[0-2])(?: 01)?$|\b(0[1-9]|1[0-2])$")


class ListColumn(NamedTuple):
    """`key` is a reading, a month or a register of it, `id` or `unit`.

    It is `exact` if the heading is the reading's own key or label.
    """

    at: int
    heading: str
    key: str
    unit: str | None = None
    exact: bool = False
    # The words of the heading that are not understood.
    unknown: tuple[str, ...] = ()


class Vocabulary:
    """The readings of the sheets that will be priced, and what they can be called."""

    def __init__(self, tariffs: Sequence[Tariff]) -> None:
        self.tariffs = tariffs
        self.inputs: dict[str, Input] = {}
        self._names: dict[str, str] = {}
        for tariff in reversed(tariffs):
            self.inputs |= tariff.inputs
            # A published value's label must not hide a reading that is called the same.
            for key, spec in sorted(tariff.inputs.items(), key=lambda pair: not pair[1].published):
                labels = (get_language(code).text(spec.label) for code in LANGUAGES)
                self._names |= {without_unit(label)[0]: key for label in labels}
        self._names |= {words(key): key for key in (*self.inputs, "id", "unit")}
        self._names.pop("", None)
        asked = {k for tariff in tariffs for k, spec in tariff.inputs.items() if not spec.published}
        # The utility's own figures, which no column replaces.
        self.published = self.inputs.keys() - asked

    def spec(self, key: str) -> Input:
        return self.inputs.get(key) or self.inputs[READING_OF.get(key) or without_month(key)]

    def specs(self, key: str) -> list[Input]:
        """The reading as each sheet has it."""
        own = self.spec(key).key
        return [tariff.inputs[own] for tariff in self.tariffs if own in tariff.inputs]

    def knows(self, key: str) -> bool:
        names = {"id", "unit", *self.inputs} - self.published
        return without_month(key) in names or key in READING_OF

    def label(self, key: str) -> object:
        if key in self.inputs:
            return self.inputs[key].label
        if key not in READING_OF:
            return key
        if key.endswith("_start"):
            return Message("{reading}, opening reading", reading=self.spec(key).label)
        return Message("{reading}, closing reading", reading=self.spec(key).label)

    def column(self, at: int, text: str) -> ListColumn | None:
        if key := self._names.get(words(text)):
            return ListColumn(at, text, key, exact=True)
        rest, unit = without_unit(text)
        stem, month = (rest, None) if rest in self._names else _without_month(rest)
        heading = headings.read_heading(text)
        key = self._names.get(stem)
        if key == "flow" and heading.meaning == "volume":
            key = None
        exact = bool(key)
        if not key and heading.meaning in ("id", "unit"):
            return ListColumn(at, text, heading.meaning)
        if not key and heading.kind != "register":
            # Only a standard reading: a sheet's own `meter` is not what a heading means by it.
            standard = heading.meaning if heading.meaning in READINGS else None
            key = standard or ("energy" if month and not stem else None)
        if key not in self.inputs or key is None or (month and self.inputs[key].options):
            return None
        period = heading.period
        if period and self.inputs[key].adds_up and period != ("month" if month else "year"):
            heading = heading.doubting(heading.wording.senses[period])
        key = month_keys(key)[month - 1] if month else key
        return ListColumn(at, text, key, unit, exact, () if exact else heading.unknown)

    def wanted(self) -> set[str]:
        """What the sheets can ask anyone for. A fault in another column stops nobody's bill."""
        found = {"id", "unit"}
        for tariff in self.tariffs:
            found |= {own.key for own in tariff.sheet.readings}
            for charge in tariff.sheet.charges:
                # The answers that bring this charge onto the bill.
                answers = {rule.reading: rule.one_of[0] for rule in charge.when if rule.one_of}
                found |= {spec.key for spec in tariff.plan(answers).inputs}
        return found - self.published

    def needed(self, choices: Sequence[str], present: Collection[str] = ()) -> list[str]:
        """What some sheet asks every customer for, whatever the list says to these choices.

        With cooling among the readings that are `present`, it may ask for less.
        """
        figures = {key: ONE for key in present if key in READINGS}
        found: list[str] = []
        for tariff in self.tariffs:
            answers = [
                {key: option.key}
                for key in choices
                if key in tariff.inputs
                for option in tariff.inputs[key].options
            ]
            asked = [
                {spec.key for spec in plan.inputs if spec.default is None and not spec.optional}
                for plan in (tariff.plan({**figures, **answer}) for answer in [{}, *answers])
            ]
            found += [key for key in tariff.inputs if all(key in keys for keys in asked)]
        return list(dict.fromkeys(found))


def _without_month(text: str) -> tuple[str, int | None]:
    parts = text.split()
    for at, word in enumerate(parts):
        if month := month_named(word):
            rest = [one for one in parts[:at] + parts[at + 1 :] if not one.isdigit()]
            return " ".join(rest), month
    if found := _YEAR_AND_MONTH.search(text):
        return text[: found.start()].strip(), int(found[1] or found[2])
    return text, None
