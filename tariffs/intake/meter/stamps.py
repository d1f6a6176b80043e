"""One cell's date, time of day and offset from UTC, taken apart."""

import re
from datetime import date
from decimal import Decimal
from functools import lru_cache
from sys import intern

from tariffs.intake.heading_words import month_named
from tariffs.intake.meter.clock import DAY, HOUR
from tariffs.intake.meter.dates import possible_dates
from tariffs.intake.spelling import words

_CLOCK = re.compile(
    r"(?:klo?\.? ?|at )?(\d{1,2})(?:[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)? ?([ap]\.?m\.?)? ?"
    r"(?:(z|utc|gmt|[ce]es?t)?(?:([+-])(\d\d?):?(\d\d)?)?| ?[-–] ?\d{1,2}(?:[:.]\d\d){0,2})",
    re.ASCII | re.IGNORECASE,
)
_NAMED_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "cet": 1, "cest": 2, "eet": 2, "eest": 3}
_BEFORE_CLOCK = re.compile(r"(?<=[0-9.])(?:,? +|T)")
_RANGE = re.compile(r" [-–] |–| (?:to|till?) |(?<=[./][0-9]{4})-(?=[0-9]{1,2}[./])")
# 2025013123, with or without minutes and seconds.
_COMPACT = re.compile(r"(20[0-9]{6})[T_ -]?([0-9]{2})([0-9]{2})?([0-9]{2})?(Z?)")
_SERIAL = re.compile(r"[3-6][0-9]{4}(?:[.,][0-9]{1,15})?")
_UNIX = re.compile(r"(1[0-9]{9})(?:(?:[0-9]{3}){1,3}|\.[0-9]+)?")
_YEAR = re.compile(r"(?<![0-9])20[0-9]{2}(?![0-9])|(?<=[ /'’-])[0-9]{2}$")
# Q1, K1, 1. kvartal, Kvartal 1 or 1. Quartal, once the year is taken out.
_NAMED_QUARTER = r"(?:q|k|kvt?|quart[a-z]+|kvart[a-z]+|[a-z]*neljannes)"
_QUARTER = re.compile(rf"{_NAMED_QUARTER} ?([1-4])|([1-4])(?:st|nd|rd|th)? ?{_NAMED_QUARTER}")
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()
_UNIX_EPOCH = date(1970, 1, 1).toordinal()


# The date, seconds after midnight, and the offset from UTC if one is given. The date is still
# text, since its column decides how it is read. A plain tuple, since there can be a million.
Stamp = tuple[str, int, int | None]


@lru_cache(maxsize=4096)
def read_clock(text: str) -> tuple[int, int | None] | None:
    """Seconds after midnight and the offset from UTC. Of 13:00-14:00 it takes the start."""
    if not (found := _CLOCK.fullmatch(text)):
        return None
    hour, minute, second, half, zone, sign, zone_hours, zone_minutes = found.groups("")
    hours = int(hour) % 12 + 12 * (half[0] in "pP") if half else int(hour)
    # Where a day's hours are numbered, the 25th is the one that the clocks repeat.
    hours = 3 if text == "25" else hours
    seconds = hours * HOUR + int(minute or 0) * 60 + int(second or 0)
    if seconds > DAY or int(minute or 0) > 59 or int(second or 0) > 59:
        return None
    if sign == "+" or (sign and (second or zone)):
        offset = int(zone_hours) * HOUR + int(zone_minutes or 0) * 60
        return (seconds, offset if sign == "+" else -offset) if offset <= 14 * HOUR else None
    return seconds, _NAMED_OFFSETS[zone.lower()] * HOUR if zone else None


def read_stamp(text: str) -> Stamp | None:
    if len(text) > 80:
        return None
    if text[:8].isdigit() and (compact := _COMPACT.fullmatch(text)):
        text = "{} {}:{}:{}{}".format(*compact.groups("00"))
    day, _gap, clock = text.partition("T" if text[10:11] == "T" else " ")
    if clock and (time := read_clock(clock)) and possible_dates(day):
        return intern(day), time[0], time[1]
    text = " ".join(text.split()).lstrip("'")
    if possible_dates(text):
        return text, 0, None
    for gap in _BEFORE_CLOCK.finditer(text):
        day = text[: gap.start()]
        if (time := read_clock(text[gap.end() :])) and possible_dates(day):
            return day, *time
    return None


def months_named(text: str) -> tuple[int, int] | None:
    """The first and the last month of Q1 or jan-mar."""
    if quarter := _QUARTER.fullmatch(words(text)):
        last = 3 * int(quarter[1] or quarter[2])
        return last - 2, last
    first, last = (month_named(word) or 0 for word in words(text).partition(" ")[::2])
    return (first, last) if 0 < first < last else None


def read_range(text: str) -> tuple[Stamp, Stamp] | None:
    """A cell such as 01.01.2025 - 31.01.2025, jan-mar 2025 or Q1 2025."""
    if (year := _YEAR.search(text)) and (months := months_named(text.replace(year[0], " ", 1))):
        first, last = (f"20{year[0][-2:]}-{month}" for month in months)
        return (first, 0, None), (last, 0, None)
    if len(halves := _RANGE.split(text[:200])) != 2:
        return None
    start, end = (read_stamp(half.strip()) for half in halves)
    return (start, end) if start and end else None


def read_count(text: str) -> Stamp | None:
    """A spreadsheet's count of days, or Unix time. Only a heading can tell that it is a date."""
    if _SERIAL.fullmatch(text):
        days, seconds = divmod(round(Decimal(text.replace(",", ".")) * 1440) * 60, DAY)
        return date.fromordinal(_SPREADSHEET_EPOCH + days).isoformat(), seconds, None
    if found := _UNIX.fullmatch(text):
        days, seconds = divmod(int(found[1]), DAY)
        return date.fromordinal(_UNIX_EPOCH + days).isoformat(), seconds, 0
    return None
