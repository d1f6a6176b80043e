"""Dates as exports spell them. The order of day and month is decided for the whole column."""

import re
from collections.abc import Collection, Mapping
from datetime import date
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from babel.dates import get_day_names

from tariffs.intake.heading_words import FILE_LANGUAGES, month_named
from tariffs.intake.questions import answer
from tariffs.intake.spelling import folded, words
from tariffs.language import Formula, Message

ORDERS = ("dmy", "mdy", "ymd")
YEARS = range(1980, 2100)

# Weekdays, and the small words that stand in dates.
_FILLER = {"den", "d", "st", "nd", "rd", "th", "of", "m", "e", "tues", "thur", "thurs"}
_FILLER |= {
    words(name)
    for code in FILE_LANGUAGES
    for width in ("wide", "abbreviated")
    for context in ("format", "stand-alone")
    for name in get_day_names(width, context, code).values()
}


class ParsedDate(NamedTuple):
    ordinal: int
    # Only a month was named, and this is its first day.
    whole_month: bool = False


@lru_cache(maxsize=16384)
def possible_dates(text: str) -> dict[str, ParsedDate]:
    """The day that the text names, under each order in which it names one."""
    if len(text) > 50 or not re.fullmatch(r"[\w\s.,/'’–-]+", text):
        return {}
    parts = re.findall(r"[0-9]+|[^\W0-9_]+", folded(text))
    numbers = [part for part in parts if part.isascii() and part.isdigit()]
    named = [(part, month_named(part)) for part in parts if part not in numbers]
    months = [month for _word, month in named if month]
    rest = [word for word, month in named if not month]
    if len(months) > 1 or not _FILLER.issuperset(rest):
        return {}
    if not months and len(numbers) == 1 and len(digits := numbers[0]) in (6, 8):
        numbers = [part for part in (digits[:4], digits[4:6], digits[6:]) if part]
    spelt = _with_name(str(months[0]), numbers) if months else _in_digits(numbers)
    return {order: day for order, fields in spelt.items() if (day := _day(*fields))}


def _with_name(month: str, numbers: list[str]) -> dict[str, tuple[str, ...]]:
    if len(numbers) == 1:
        return dict.fromkeys(ORDERS, (numbers[0], month))
    if len(numbers) != 2:
        return {}
    day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
    return dict.fromkeys(ORDERS, (year, month, day))


def _in_digits(numbers: list[str]) -> dict[str, tuple[str, ...]]:
    if len(numbers) not in (2, 3):
        return {}
    if len(numbers[0]) == 4:
        return dict.fromkeys(ORDERS, tuple(numbers))
    if len(numbers) == 2:
        return dict.fromkeys(ORDERS, (numbers[1], numbers[0])) if len(numbers[1]) == 4 else {}
    first, second, third = numbers
    found: dict[str, tuple[str, ...]] = {
        "dmy": (third, second, first),
        "mdy": (third, first, second),
    }
    return found | {"ymd": (first, second, third)} if len(third) < 4 else found


@lru_cache(maxsize=4)
def _day(year: str, month: str, day: str | None = None) -> ParsedDate | None:
    full = int(year) + (2000 if len(year) == 2 else 0)
    if full not in YEARS or len(month) > 2 or len(day or "") > 2:
        return None
    try:
        return ParsedDate(date(full, int(month), int(day or 1)).toordinal(), day is None)
    except ValueError:
        return None


def choose_order(texts: Collection[str], options: Mapping[str, str]) -> str:
    """The order in which the distinct dates follow one another as a meter's do, or a Question."""
    if (given := options.get("date_order", "").lower()) in ORDERS:
        return given
    read = {text: possible_dates(text) for text in sorted(texts)}
    days = {
        order: [one[order].ordinal for one in read.values() if order in one] for order in ORDERS
    }
    scores = {order: _score(sorted(days[order])) for order in ORDERS}
    best = [order for order in ORDERS if scores[order] == max(scores.values())]
    if "dmy" in best and "mdy" in best and all("." in text for text in texts):
        best.remove("mdy")
    if not given and all(days[order] == days[best[0]] for order in best):
        return best[0]
    unclear = (text for text, one in read.items() if len({one.get(order) for order in best}) > 1)
    example = next(unclear, next(iter(texts)))
    choices = [
        (order, Formula("{day}", day=date.fromordinal(read[example][order].ordinal)))
        for order in best
        if order in read[example]
    ]
    question = Message("Which day is “{text}”?", text=example)
    return answer(options, "date_order", question, choices)


def _score(days: list[int]) -> tuple[int, int, bool]:
    steps = [later - earlier for earlier, later in pairwise(days)]
    regular = sum(step in (1, 7) or 28 <= step <= 31 for step in steps)
    # 01/01 to 01/12 could be twelve days of January, but only as months do they make a year.
    months = len(days) >= 12 and all(date.fromordinal(day).day == 1 for day in days)
    return len(days), regular, months
