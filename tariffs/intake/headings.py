"""What a column's heading means, in Danish, Swedish, Finnish or English."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from tariffs.engine.inputs import TEMPERATURES
from tariffs.intake.spelling import folded, words
from tariffs.intake.units import UNITS, without_unit
from tariffs.language import LANGUAGES, get_language

OUTDOOR_TEMP = "outdoor_temp"

_WHEN = r"(?: ?(?:date|dato|datum|time|tid|tidspunkt|tidpunkt|aika|paiva|pvm|timestamp|stamp))*"
_NUMBER = r" ?(?:id|identification|nr|no|number|nummer|numero|nro|tunnus)"
_SUPPLY = r"supply|freml|fremt|\bfrem\b|framl|tillopp|\bfram\b|\bmeno|\btulo|forward|inlet"
_ELECTRICITY = r"electric|\bel\b|\bel(?:forb|anv|energ)|\bstrom(?:forb|\b)|sahko"
_OTHER_SUPPLIES = (
    rf"{_ELECTRICITY}|cooling|\b(?:fjern)?kol(?:e|ing)|kyl|jaahdyt|(?:hot|cold|tap) water"
    r"|(?:varm|kold|kall)t? ?va[nt]|brugsvand|kayttovesi|kylma"
)
_OUTDOORS = r"outdoor|outside|\bude|\bute|utomhus|ulko"
# The first that matches wins. Patterns see lower case without accents, units or punctuation.
_MEANINGS = {
    "entity": r"^(?:entity|statistic)(?: id)?$",
    "unit": r"^(?:energy |energi|male|matt|mitta)?(?:unit|enhed|enhet|yksikko)$|^unit of meas",
    "meter": r"^(?:heat |varme|energi|lampo)?(?:meter|maler|matar|matare|mittarin?|device)"
    rf"(?:{_NUMBER})?$|serial|serien|sarjanumero",
    "id": r"^(?:customer|client|consumer|account|kunde?|forbruger|asiakas|asiakkaan|installation"
    rf"s?|anlaggnings?|kayttopaikka|ejendoms?)?(?:{_NUMBER})?$",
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
    rf"|sidste|forrige|foregaende|forra|edelli|{_OUTDOORS}|graddag|degree day"
    r"|basement|kalder|kallar|kellari|status|quality|kvalitet|\btyp|\bco2|\bper m|\bpr m|target"
    r"|setpoint|required|krav\b|\bkrav|tavoite|\bpost ?(?:n|code)|postinumero|\bzip|phone|telefon",
    "cooling": r"cooling|afko?e?l|avkyl|jaahtym|jaahdytys\b|delta|\b[dδ] ?t\b|temp\w* ?diff"
    r"|diff\w* ?temp|lampotilaero",
    "not heat": rf"{_OTHER_SUPPLIES}|diff",
    "e8": r"\be ?8\b|energ[iy]a? 8\b|fremfort|x ?t(?:emp[a-z]*)? ?1\b|\bt(?:emp[a-z]*)? ?1 ?x",
    "e9": r"\be ?9\b|energ[iy]a? 9\b|returfort|tilbagefort|x ?t(?:emp[a-z]*)? ?2\b"
    r"|\bt(?:emp[a-z]*)? ?2 ?x",
    "return_temp": r"retur|paluu|tilbagelob|outlet|back ?(?:flow|ward)|\bt ?2\b|temp\w* ?2\b",
    "supply_temp": rf"{_SUPPLY}|\bt ?1\b|temp\w* ?1\b|flow ?temp",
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
    r"|\b(?:start|slut|end|primo|ultimo|opening|closing)\b"
)
_USE = re.compile(r"consum|forbrug|forbruk|kulutus|usage|\bused?\b|anvandning")
_EXTREME = re.compile(
    r"max|maks|(?<![0-9] )\bmin(?!ut)|tempmin|peak|highest|lowest|hojest|lavest|hogst|lagst"
    r"|korkein|ylin|alin\b|matalin|huippu"
)
_OUTDOOR_WORD = re.compile(
    r"outdoors?|outside|\bude(?:ndors)?(?!n)|\bute|utomhus|ulko(?:na|ilman?)?"
)
_QUANTITIES = ("energy", "volume", "area", "power", "flow")
_PRODUCT_OF = {"supply_temp": "e8", "flow": "e8", "return_temp": "e9", "e8": "e8", "e9": "e9"}


class ColumnHeading(NamedTuple):
    """`meaning` is a reading's name, a part of the time, or one of id, meter, entity and unit.

    It is `extreme` for a highest or lowest temperature, and `other` for what is known to be
    no reading, such as a price or electricity.
    """

    text: str
    meaning: str | None = None
    unit: str | None = None
    # What the wording suggests: a "register" that counts up, or the "use" in each interval.
    kind: str | None = None


def read_heading(text: str) -> ColumnHeading:
    readings = (_read(text, spelling) for spelling in _spellings(text))
    found = [heading for heading in readings if heading.meaning or heading.kind]
    return max(
        found, key=lambda one: (bool(one.meaning), bool(one.unit)), default=ColumnHeading(text)
    )


def names_electricity(text: str) -> bool:
    return bool(re.search(_ELECTRICITY, words(text)))


def names_another_supply(text: str) -> bool:
    """Whether the text names electricity, district cooling or tap water."""
    return bool(re.search(_OTHER_SUPPLIES, words(text)))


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
    by_words = next((key for key, one in _PATTERNS.items() if plain and one.search(plain)), None)
    meaning = _with_unit(by_words, unit, rest)
    if meaning in (*TEMPERATURES, "temperature") and _EXTREME.search(rest):
        meaning = "extreme"
    elif by_words == "other" and _is_outdoor_temp(plain, unit):
        meaning = OUTDOOR_TEMP
    kind = "register" if _REGISTER.search(rest) else "use" if _USE.search(rest) else None
    return ColumnHeading(text, meaning, unit, kind)


def _is_outdoor_temp(text: str, unit: str | None) -> bool:
    """Measured means only: no forecast, normal year, lowest figure or use corrected by it."""
    rest, found = _OUTDOOR_WORD.subn(" ", text)
    others = ("other", "cooling", "return_temp", "supply_temp")
    if not found or _EXTREME.search(rest) or any(_PATTERNS[key].search(rest) for key in others):
        return False
    return unit == "°C" if unit else not rest.strip() or bool(_PATTERNS["temperature"].search(rest))


def _with_unit(meaning: str | None, unit: str | None, rest: str) -> str | None:
    """The unit corrects the words: Forbrug in m³ is water, and Cooling in kWh is no temperature."""
    measures = UNITS[unit].measures if unit in UNITS else None
    if meaning in ("other", "not heat") or unit == "other":
        return "other"
    if meaning == "cooling":
        return "other" if measures in _QUANTITIES or "energ" in rest else meaning
    times_water = unit == "m³" and "x" in rest.split()
    if unit == "m³·°C" or times_water or (meaning in TEMPERATURES and "energ" in rest):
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
