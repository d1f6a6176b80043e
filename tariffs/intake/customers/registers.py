"""Lists that give each meter's opening and closing reading in place of the use."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

from tariffs.engine.money import EXACT
from tariffs.intake.headings import read_heading
from tariffs.intake.units import UNITS, without_unit
from tariffs.language import Message, Problem

# By reading: the names of its two columns.
REGISTERS = {key: (f"{key}_start", f"{key}_end") for key in ("energy", "volume")}
READING_OF = {name: key for key, names in REGISTERS.items() for name in names}

_OPENING = re.compile(r"start|begin|opening|primo|ingaende|\balku|alussa|\b(?:fra|fran|from)$")
_CLOSING = re.compile(r"slut|\bend\b|closing|ultimo|utgaende|loppu|lopussa|\b(?:till?|to)$")
# These also stand before last year's use, so they count only beside a word for a reading.
_EARLIER = re.compile(r"previous|\bold\b|forrige|tidlig|gammel|foregaende|forra|edelli|vanha")
_DATE = re.compile(r"dat[eou]|pvm|paiva")


def register_of(text: str) -> str | None:
    """The reading whose meter count this heading names."""
    heading, rest = read_heading(text), without_unit(text)[0]
    names_an_end = _OPENING.search(rest) or _CLOSING.search(rest)
    if heading.kind == "use" or not (heading.kind or names_an_end):
        return None
    if heading.unit:
        key = UNITS[heading.unit].measures if heading.unit in UNITS else None
    elif _DATE.search(rest) or heading.meaning not in (None, "other", "start", "end", *REGISTERS):
        key = None
    else:
        key = "volume" if heading.meaning == "volume" else "energy"
    return key if key in REGISTERS else None


def opening_first(header: Sequence[str], places: Iterable[int]) -> list[int] | None:
    """Two columns in their order of time, if their headings tell it."""

    def lateness(at: int) -> int:
        rest = without_unit(header[at])[0]
        return bool(_CLOSING.search(rest)) - bool(_OPENING.search(rest) or _EARLIER.search(rest))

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
