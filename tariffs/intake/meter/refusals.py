"""Says what a file holds, when it is not what can be read."""

import re
from collections.abc import Sequence

from tariffs.intake.headings import read_heading
from tariffs.intake.units import UNREAD_HEAT_UNITS, unit_pattern
from tariffs.language import Message, Problem

_TOO_EARLY = re.compile(r"^(?:19[0-7][0-9]|0001)[-./][0-9]|[0-9][-./](?:19[0-7][0-9]|0001)\b")
_WEEK = re.compile(r"(?<![a-z])(?:w|v|u|kw|uge|uke|vecka|vko|viikko|week)\.? ?[0-9]{1,2}\b", re.I)
_UNREAD_UNIT = re.compile(rf"(?<![a-z]){unit_pattern(*UNREAD_HEAT_UNITS)}(?![a-z])", re.I)


def not_a_meter_file(cells: Sequence[str] = ()) -> Problem:
    """`cells` are the first cells of a file in which no dates were found."""
    nothing = Message(
        "No meter readings were found. The file needs a column of dates and a column of heat, "
        "each under a heading."
    )
    return Problem(next(filter(None, map(_unread_time, cells)), nothing))


def no_dates(headings: Sequence[str], first_row: Sequence[str]) -> Problem:
    text = Message(
        "No column has dates that can be read. The first row has: {cells}. Write dates like "
        "2025-01-31, or months like 2025-01.",
        cells=_first(first_row),
    )
    return Problem(next(filter(None, map(_unread_time, [*headings, *first_row])), text))


def no_heat(headings: Sequence[str]) -> Problem:
    text = Message(
        "No column has figures for the heat. The columns are: {columns}. Export the heat used, or "
        "the meter's readings, in kWh, MWh or GJ.",
        columns=_first(headings),
    )
    return Problem(next(filter(None, map(_unread_heat, headings)), text))


def _first(cells: Sequence[str]) -> list[str]:
    return [f"“{cell[:40]}”" for cell in dict.fromkeys(cells) if cell][:8]


def not_a_date(text: str) -> Message:
    text = text[:60]
    return _unread_time(text) or Message(
        "“{text}” is not a date. Write it like 2025-01-31.", text=text
    )


def _unread_time(text: str) -> Message | None:
    if _TOO_EARLY.search(text):
        return Message(
            "“{text}” is before 1980, as if the meter's clock was not set. Correct the date, or "
            "remove the row.",
            text=text[:60],
        )
    if _WEEK.search(text) or read_heading(text).meaning == "week":
        return Message(
            "The file goes by week numbers (“{text}”), which are not read. Export it by day or by "
            "month, or give each week's first date.",
            text=text[:60],
        )
    return None


def _unread_heat(text: str) -> Message | None:
    if unit := _UNREAD_UNIT.search(text):
        return Message(
            "The heat is in {unit}, which is not read. Export it in kWh, MWh or GJ.", unit=unit[0]
        )
    if read_heading(text).meaning == "power":
        return Message(
            "“{column}” is power, which does not tell how much heat was used. Export the energy, "
            "in kWh, MWh or GJ.",
            column=text[:80],
        )
    return None
