"""What a column's heading means, and which of its words are not understood."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tariffs.engine.inputs import TEMPERATURES
from tariffs.intake.heading_words import Wording, read_words
from tariffs.intake.spelling import folded
from tariffs.intake.units import UNITS, without_unit

OUTDOOR_TEMP = "outdoor_temp"
# The periods that a figure can be for, in hours.
PERIODS = {"hour": 1, "day": 24, "week": 168, "month": 730, "quarter": 2190, "year": 8760}

# A heading has one of these meanings if it has the sense, and no others than those beside it.
_LABELS = {
    "entity": ("entity", "number"),
    "unit": ("unit", "energy", "heat", "use", "power"),
    "meter": ("meter", "number", "heat", "energy"),
    "customer": ("customer", "number", "heat"),
    "number": ("number",),
    **{edge: (edge, "date", "day", "hour", "month") for edge in ("start", "end")},
    **{period: (period, "number") for period in PERIODS},
}
# Of these senses, the first that a heading has gives its meaning.
_READINGS = {
    **{key: key for key in ("cooling", "e8", "e9", "return_temp", "supply_temp")},
    "outdoor": OUTDOOR_TEMP,
    **{key: key for key in ("temperature", "area", "power", "flow", "volume")},
    "water": "volume",
    **dict.fromkeys(("energy", "heat", "use"), "energy"),
    **dict.fromkeys(("date", "hour", "day"), "date"),
}
_NO_READING = ("other", "forecast", "status", "factor", "electricity", "other_supply")
# Known words that make a reading something else, such as the highest use.
_OUT_OF_PLACE = {
    "energy": ("extreme", "mean", "secondary", "supply_temp", "return_temp", "water", "area"),
    "volume": ("extreme", "mean", "secondary"),
}
_DEGREES = (*TEMPERATURES, "temperature")
_QUANTITIES = ("energy", "volume", "area", "power", "flow")
_PRODUCT_OF = {"supply_temp": "e8", "flow": "e8", "return_temp": "e9", "e8": "e8", "e9": "e9"}
# x10, kWh/100, 1.000 kWh or 0,1 MWh.
_FACTOR = re.compile(
    r"(?:(?<![a-z])x|(?<![0-9])/|\^|(?<=wh)x) ?(?:10+|1[., ]000|0[.,]0*1)(?![0-9])"
    r"|(?<![0-9.,/_#-])(?:10+|1[., ]000|0[.,]0*1)(?= ?(?:x|[kmg]?wh|[gm]j|m3|l)\b|\))"
)


class ColumnHeading(NamedTuple):
    """`meaning` is a reading's name, a part of the time, or one of id, meter, entity and unit.

    It is `other_temp` for a temperature that is not the district heating's mean, and `other` for
    what is known to be no reading, such as a price or electricity.
    """

    text: str
    meaning: str | None = None
    unit: str | None = None
    # What the wording suggests: a "register" that counts up, or the "use" in each interval.
    kind: str | None = None
    # With any of these words left over, the meaning is only a guess.
    unknown: tuple[str, ...] = ()
    wording: Wording = Wording({}, ())

    @property
    def period(self) -> str | None:
        """What the heading says that each figure is for, as in Use per day."""
        return next(filter(self.wording.has, PERIODS), None)

    @property
    def factor(self) -> str | None:
        """What the heading says that the figures are scaled by, as in x10 kWh."""
        return next(iter(_FACTOR.findall(folded(self.text))), None)

    def doubting(self, *words: str) -> "ColumnHeading":
        """The heading with more words left over, each spelt as the file has it."""
        spelt = {folded(word): word for word in re.findall(r"[^\W_]+", self.text)}
        return self._replace(unknown=(*self.unknown, *(spelt.get(word, word) for word in words)))


def read_heading(text: str) -> ColumnHeading:
    readings = (_read(text, spelling) for spelling in _spellings(text))
    return max(readings, key=lambda one: (bool(one.meaning), -len(one.unknown), bool(one.unit)))


def names_another_supply(text: str) -> bool:
    """Whether the text names electricity, district cooling or tap water."""
    return read_words(text).has("electricity", "other_supply", "cooling")


def _spellings(text: str) -> Iterator[str]:
    """The text, and what it was if the file came from DOS or a Mac or was encoded twice."""
    if not text.isascii():
        raw = b"".join(c.encode("cp1252", "ignore") or c.encode("latin-1", "ignore") for c in text)
        if re.search(rb"[\xc2\xc3][\x80-\xbf]", raw):
            yield raw.decode("utf-8", "replace")
        elif re.search(rb"[a-zA-Z][\x80-\x90\x94\x9a\x9b\xbe\xbf][a-zA-Z]|[\xa1\xf8]C|m\xfc", raw):
            yield from (raw.decode("cp850"), raw.decode("mac_roman"))
    yield text


def _read(text: str, spelling: str) -> ColumnHeading:
    rest, unit = without_unit(spelling)
    wording = read_words(rest)
    meaning = (None if unit else _label_in(wording)) or _reading_in(wording, unit)
    if meaning in _DEGREES and wording.has("extreme", "so_far", "secondary"):
        meaning = "other_temp"
    elif meaning == OUTDOOR_TEMP and wording.has("extreme", "so_far"):
        meaning = "other"
    odd = _NO_READING if meaning == "other" else _OUT_OF_PLACE.get(meaning or "energy", ())
    # Home Assistant has no place for heat, so people log it as gas.
    odd += () if wording.has("heat") else ("gas",)
    left_over = [wording.senses[sense] for sense in odd if wording.has(sense)]
    heading = ColumnHeading(text, meaning, unit, _kind_in(wording), (), wording)
    return heading.doubting(*wording.unknown, *left_over, *_FACTOR.findall(folded(spelling)))


def _label_in(wording: Wording) -> str | None:
    if wording.has("serial"):
        return "meter"
    found = (key for key, all_ in _LABELS.items() if wording.has(key) and wording.is_only(*all_))
    label = next(found, None)
    if label == "meter" and [*wording.senses][-1] in ("energy", "heat"):
        # An energy meter is a meter, but meter energy is energy.
        return None
    return "id" if label in ("customer", "number") else label


def _kind_in(wording: Wording) -> str | None:
    if wording.has("since"):
        return "use"
    if wording.has("register", "start", "end", "so_far"):
        return "register"
    return "use" if wording.has("use") else None


def _reading_in(wording: Wording, unit: str | None) -> str | None:
    """The unit corrects the words: Forbrug in m³ is water, and Cooling in kWh is no temperature."""
    meaning = next((key for sense, key in _READINGS.items() if wording.has(sense)), None)
    measures = UNITS[unit].measures if unit in UNITS else None
    # A previous reading opens the period, but a previous use is another year's.
    is_old = wording.has("previous") and not wording.has("register")
    if unit == "other" or is_old or wording.has(*_NO_READING):
        return "other"
    if meaning in ("cooling", OUTDOOR_TEMP):
        return "other" if measures in _QUANTITIES or wording.has("energy") else meaning
    if (
        unit == "m³·°C"
        or (unit == "m³" and meaning in TEMPERATURES and wording.senses.get("plain") == "x")
        or (meaning in TEMPERATURES and wording.has("energy"))
    ):
        return _PRODUCT_OF.get(meaning or "", "other")
    if measures in _QUANTITIES and meaning not in ("e8", "e9"):
        return measures
    if measures == "temperature" and meaning not in TEMPERATURES:
        return "supply_temp" if meaning == "flow" else "temperature"
    return meaning


def column_name(headings: Sequence[str], at: int) -> str:
    """The heading, with the column's number if that alone would not tell it from the others."""
    text = headings[at]
    twice = sum(other.casefold() == text.casefold() for other in headings) > 1
    return f"{text} #{at + 1}".strip() if twice or not text else text
