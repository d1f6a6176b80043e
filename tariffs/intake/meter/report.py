"""What reading a meter file gives."""

from copy import copy
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.language import Labels, Message


class Gap(NamedTuple):
    """A stretch without readings. A register's use in it is known, and `spread` over its days."""

    first_day: date
    last_day: date
    hours: int
    spread: bool = False


class PowerDay(NamedTuple):
    day: date
    power: Decimal


class MonthUse(NamedTuple):
    """The heat in MWh. The month is doubtful if a warning is about some of its days."""

    first_day: date
    energy: Decimal
    doubtful: bool


@dataclass(slots=True)
class Remarks:
    """Notes say how the file was understood. Warnings say why a reading may be off."""

    notes: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    # How a temperature or the power was found, by its key.
    methods: dict[str, Message] = field(default_factory=dict)
    # Why dated rows were left out, which can be why the year is not whole.
    left_out: Message | None = None

    def once_each(self) -> tuple[list[Message], list[Message]]:
        """The notes and the warnings. One warning names all the readings that it is about."""
        alike: dict[str, dict[str, Message]] = {}
        for warning in self.warnings:
            alike.setdefault(str(_about(warning, [])), {})[str(warning)] = warning
        groups = [list(same.values()) for same in alike.values()]
        warnings = [_about(same[0], [one.values.get("reading") for one in same]) for same in groups]
        notes = {str(note): note for note in self.notes if str(_about(note, [])) not in alike}
        return list(notes.values()), warnings


def _about(remark: Message, readings: list[object]) -> Message:
    """The same remark about other readings."""
    other = copy(remark)
    other.values = remark.values | {"reading": Labels(readings)}
    return other


@dataclass(frozen=True, slots=True)
class MeterResult:
    """The readings, with energy in MWh, for the days from `first_day` to `last_day`.

    `months` are in order of time. There are none if the readings are over two months apart.
    `methods` say how each temperature and the power were found.
    """

    readings: dict[str, Decimal]
    notes: list[Message]
    warnings: list[Message]
    first_day: date
    last_day: date
    power_days: list[PowerDay]
    gaps: list[Gap]
    months: list[MonthUse] = field(default_factory=list)
    methods: dict[str, Message] = field(default_factory=dict)
