"""Lists that give each meter's opening and closing reading in place of the use."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from tariffs.engine.money import EXACT
from tariffs.intake.headings import read_heading
from tariffs.intake.units import UNITS
from tariffs.language import Message, Problem

# By reading: the names of its two columns.
REGISTERS = {key: (f"{key}_start", f"{key}_end") for key in ("energy", "volume")}
READING_OF = {name: key for key, names in REGISTERS.items() for name in names}


def register_of(text: str) -> str | None:
    """The reading whose meter count this heading names."""
    heading = read_heading(text)
    if heading.kind != "register" or heading.wording.has("so_far"):
        return None
    if heading.unit:
        key = UNITS[heading.unit].measures if heading.unit in UNITS else None
    elif heading.wording.has("date") or heading.meaning not in (None, "start", "end", *REGISTERS):
        key = None
    else:
        key = "volume" if heading.meaning == "volume" else "energy"
    return key if key in REGISTERS else None


def opening_first(header: Sequence[str], places: Iterable[int]) -> list[int] | None:
    """Two columns in their order of time, if their headings tell it."""

    def lateness(at: int) -> int:
        wording = read_heading(header[at]).wording
        return wording.has("end") - wording.has("start", "previous")

    first, second = sorted(places, key=lateness)
    return [first, second] if lateness(first) < lateness(second) else None


def used_between(opening: object, closing: object) -> Decimal:
    """The use between two counts. Raises Problem."""
    if not isinstance(opening, Decimal) or not isinstance(closing, Decimal):
        raise Problem(Message("The opening and the closing reading are both needed."))
    if closing < opening:
        raise Problem(
            Message(
                "The closing reading is below the opening one. If the meter was replaced, give the "
                "use instead."
            )
        )
    return EXACT.subtract(closing, opening)
