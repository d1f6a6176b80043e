"""What a column's heading means, in Danish, Swedish, Finnish or English."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from tariffs.intake.spelling import folded
from tariffs.intake.units import UNITS, without_unit
from tariffs.language import LANGUAGES, get_language

_WHEN = r"(?: ?(?:date|dato|datum|time|tid|tidspunkt|tidpunkt|aika|paiva|pvm|timestamp|stamp))*"
_SUPPLY = r"supply|freml|fremt|\bfrem\b|framl|tillopp|\bfram\b|\bmeno|\btulo|forward|inlet"
# The first that matches wins. Patterns see lower case without accents, units or punctuation.
_MEANINGS = {
    "entity": r"^(?:entity|statistic)(?: id)?$",
    "unit": r"^(?:energy |energi|male|matt|mitta)?(?:unit|enhed|enhet|yksikko)$|^unit of meas",
    "meter": r"^(?:meter|maler|matar|matare|mittari|mittarin) ?(?:id|nr|no|number|nummer|numero)?$"
    r"|serial|serien|sarjanumero",
    "id": r"^(?:customer|client|consumer|account|kunde?|forbruger|asiakas|asiakkaan|installation"
    r"s?|anlaggnings?|kayttopaikka|ejendoms?)? ?(?:id|nr|no|number|nummer|numero|nro|tunnus)?$",
    "start": rf"^(?:period |periode |interval )?(?:from|fra|fran|start|alku|alkaa|alkaen){_WHEN}$"
    rf"|^{_WHEN} ?(?:from|fra|fran|start)$",
    "end": rf"^(?:period |periode |interval )?(?:to|till?|end|slut|loppu|paattyy|asti){_WHEN}$"
    rf"|^{_WHEN} ?(?:to|till?|end|ending|slut)$",
    "year": r"^(?:year|ar|aar|vuosi)$",
    "month": r"^(?:month|maned|maaned|manad|kuukausi|kk)$",
    "day": r"^(?:day|dag)$",
    "hour": r"^(?:hour|time|timme|tunti|kl|klo|klokken|klokkeslat|klockslag|kellonaika|tid)$",
    "other": r"price|pris|hinta|cost|kostnad|belop|maksu|avgift|afgift|bidrag|budget|expected"
    r"|forvent|forecast|prognos|ennuste|normal|korrig|correct|normeer|korjat|previous|last year"
    r"|sidste|forrige|foregaende|forra|edelli|outdoor|outside|\bude|\bute|ulko|graddag|degree day"
    r"|cooling|koling|\bkole|kyl|jaah|delta|diff|electric|\bel\b|\belforb|sahko|basement|kalder"
    r"|kallar|kellari|status|quality|kvalitet|\btyp|\bco2|\bper m|\bpr m|hot water|varmt ?va",
    "e8": r"\be ?8\b|energ[iy]a? 8\b|fremfort|\bx ?t1\b",
    "e9": r"\be ?9\b|energ[iy]a? 9\b|returfort|tilbagefort|\bx ?t2\b",
    "return_temp": r"retur|paluu|tilbagelob|outlet|\bt ?2\b|temp\w* ?2\b",
    "supply_temp": rf"{_SUPPLY}|\bt ?1\b|temp\w* ?1\b|flow temp",
    "temperature": r"temp|lampotila",
    "area": r"area|\byta\b|boyta|pinta ala|\bbbr\b",
    "power": r"power|effekt|teho|capacity",
    "flow": r"flow|flode|virtaama",
    "volume": r"volum|volym|water|\bvand|vatten|vesi|tilavuus",
    "energy": r"energ|heat|varme|lampo|lammon|consum|forbrug|forbruk|kulutus|usage|\buse\b"
    r"|anvandning|\be ?1\b",
    "date": r"dat[eou]|time|\btid|paiva|pvm|aika|ajankohta|period|changed|updated",
}
_PATTERNS = {meaning: re.compile(pattern) for meaning, pattern in _MEANINGS.items()}
_REGISTER = re.compile(
    r"register|reading|cumul|kumul|akkumul|ackumul|stand\b|stallning|lukema|aflas|avlas|counter"
    r"|\b(?:start|slut|end)\b"
)
_USE = re.compile(r"consum|forbrug|forbruk|kulutus|usage|\bused?\b|anvandning")
_QUANTITIES = ("energy", "volume", "area", "power", "flow")


class ColumnHeading(NamedTuple):
    """`meaning` is a reading's name, a part of the time, or one of id, meter, entity and unit."""

    text: str
    meaning: str | None = None
    unit: str | None = None
    # What the wording suggests: a "register" that counts up, or the "use" in each interval.
    kind: str | None = None


def read_heading(text: str) -> ColumnHeading:
    readings = (_read(text, spelling) for spelling in _spellings(text))
    found = [heading for heading in readings if heading.meaning]
    return max(found, key=lambda heading: bool(heading.unit), default=ColumnHeading(text))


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
    plain = re.sub(r" ?\b(?:utc|gmt|cet|local)\b", "", rest).strip()
    meaning = next((key for key, one in _PATTERNS.items() if plain and one.search(plain)), None)
    measures = UNITS[unit].measures if unit in UNITS else None
    if unit == "m³·°C" or (meaning in ("return_temp", "supply_temp") and "energ" in rest):
        meaning = {"supply_temp": "e8", "return_temp": "e9"}.get(meaning or "", meaning)
        meaning = meaning if meaning in ("e8", "e9") else "other"
    elif unit == "other":
        meaning = "other"
    elif measures in _QUANTITIES and meaning not in ("other", "e8", "e9"):
        meaning = measures
    elif measures == "temperature" and meaning not in ("supply_temp", "return_temp", "other"):
        meaning = "supply_temp" if meaning == "flow" else "temperature"
    kind = "register" if _REGISTER.search(rest) else "use" if _USE.search(rest) else None
    return ColumnHeading(text, meaning, unit, kind)


def column_name(headings: Sequence[str], at: int) -> str:
    """The heading, with the column's number if that alone would not tell it from the others."""
    text = headings[at]
    twice = sum(other.casefold() == text.casefold() for other in headings) > 1
    return f"{text} #{at + 1}".strip() if twice or not text else text


@cache
def _month_names() -> dict[str, int]:
    names = {"sept": 9}
    for code in LANGUAGES:
        for number in range(1, 13):
            name = folded(get_language(code).month(number))
            forms = (name, name[:3], name[:-3], name + "ta", name[:-2])
            names |= dict.fromkeys(forms if code == "fi" else forms[:2], number)
    # Finnish marraskuu (November) must not take "mar" from March.
    return names | {"mar": 3}


def month_named(word: str) -> int | None:
    return _month_names().get(folded(word))
