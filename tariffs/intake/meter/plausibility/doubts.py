"""A doubtful stretch of time, and how it is told to a householder."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple, assert_never

from tariffs.intake.meter.clock import DAY, day_of
from tariffs.language import Formula, Message, joined

Trouble = Literal[
    "error code",
    "spike",
    "jump",
    "stall",
    "idle",
    "unfinished",
    "other unit",
    "other level",
    "replaced",
    "restarted",
    "impossible",
    "reversed",
]

_MOST_NAMED = 5


class Doubt(NamedTuple):
    """`row` is the file's row, where one row shows the trouble."""

    trouble: Trouble
    start: int
    end: int
    row: int | None = None

    @property
    def days(self) -> range:
        return range(self.start // DAY, (self.end - 1) // DAY + 1)

    def overlaps(self, start: int, end: int) -> bool:
        return self.start < end and self.end > start


def days_of(doubts: Iterable[Doubt]) -> set[int]:
    return {day for doubt in doubts for day in doubt.days}


def describe(doubts: Sequence[Doubt], reading: object, *, is_heat: bool) -> list[Message]:
    """One warning for each kind of trouble, with its days and what it means for the price."""
    warnings = []
    for trouble in dict.fromkeys(doubt.trouble for doubt in doubts):
        own = [doubt for doubt in doubts if doubt.trouble == trouble]
        text = joined(" ", [cause(own), _effect(trouble, is_heat)])
        warnings.append(about(reading, text))
    return warnings


def about(reading: object, text: Message) -> Message:
    return Formula("{reading}: {text}", reading=reading, text=text)


def cause(doubts: Sequence[Doubt]) -> Message:
    """What is wrong, for doubts of one kind."""
    days, first = named_days(doubts), doubts[0]
    match first.trouble:
        case "error code":
            return Message(
                "The figures for {days} cannot be real use. They are taken for error codes and "
                "left out.",
                days=days,
            )
        case "spike":
            return Message(
                "The use shown for {days} is far above all the rest. It is counted, but check it.",
                days=days,
            )
        case "jump":
            return Message(
                "The use shown for {days} is far more than is usual for the season, as if the "
                "meter was replaced or misread. It is counted, but check it.",
                days=days,
            )
        case "stall":
            return Message(
                "The meter showed nothing for a while and then caught up: {days}. The use is "
                "spread evenly over those days.",
                days=days,
            )
        case "idle":
            return Message(
                "The file shows next to no use for {days}, in the cold season. Was the heating "
                "off, or are the figures missing?",
                days=days,
            )
        case "unfinished":
            return Message(
                "The file shows no use for {days}. Those days may not have been measured yet.",
                days=days,
            )
        case "other unit" | "other level":
            return Message(
                "Around {day} the figures become many times larger or smaller and stay so, as if "
                "the unit changed. Check that the whole file is in one unit.",
                day=day_of(first.start),
            )
        case "replaced":
            return Message(
                "The count jumps in row {row}, as if the meter was replaced. The use for {days} "
                "is unknown and left out.",
                row=first.row,
                days=days,
            )
        case "restarted":
            return Message(
                "The meter seems to have been replaced before the reading in row {row}. Some of "
                "the use for {days} is therefore unknown.",
                row=first.row,
                days=days,
            )
        case "impossible":
            return Message(
                "The figures for {days} cannot be real temperatures, and are left out.", days=days
            )
        case "reversed":
            return Message(
                "The return is hotter than the supply for {days}, so those temperatures are left "
                "out.",
                days=days,
            )
        case _:
            assert_never(first.trouble)


def _effect(trouble: Trouble, is_heat: bool) -> Message:
    if trouble == "stall":
        return Message("The total use is not affected.")
    if trouble in ("impossible", "reversed"):
        return Message("The price uses the mean of the other days.")
    if not is_heat or trouble in ("other unit", "other level"):
        return may_be_wrong()
    return Message("The price may be too high.") if trouble in ("spike", "jump") else may_be_low()


def may_be_low() -> Message:
    return Message("The price may be too low.")


def may_be_wrong() -> Message:
    return Message("The price may be wrong.")


def named_days(doubts: Sequence[Doubt]) -> Message:
    return named_ordinals(days_of(doubts))


def named_ordinals(days: Iterable[int]) -> Message:
    """The longest runs of days by name, and the rest by number."""
    runs: list[range] = []
    for day in sorted(days):
        start = runs.pop().start if runs and runs[-1].stop == day else day
        runs.append(range(start, day + 1))
    by_length = sorted(runs, key=len, reverse=True)
    named = joined(", ", [_run(run) for run in sorted(by_length[:_MOST_NAMED], key=min)])
    if more := sum(map(len, by_length[_MOST_NAMED:])):
        return Message("{days} and other days ({count})", days=named, count=more)
    return named


def _run(days: range) -> Message:
    first, last = day_of(days[0] * DAY), day_of(days[-1] * DAY)
    if first == last:
        return Formula("{day}", day=first)
    return Formula("{first} – {last}", first=first, last=last)
