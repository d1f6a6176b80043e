"""What reading a meter file gives."""

from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.language import Message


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
