"""Takes a heading apart into the words of `heading_words.toml`, and what is left over."""

import re
import tomllib
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

from babel.dates import get_month_names

from tariffs.intake.spelling import folded, words

_TABLES = tomllib.loads(files(__package__).joinpath("heading_words.toml").read_text("utf-8"))
FILE_LANGUAGES = [code for code in _TABLES if code != "meters"]

_IN_ASCII = str.maketrans({"æ": "ae", "ä": "ae", "ø": "oe", "ö": "oe", "ü": "ue", "å": "aa"})
_SENSES = {
    words(spelling): sense
    for table in _TABLES.values()
    for sense, listed in table.items()
    for word in listed.split()
    for spelling in (word, word.translate(_IN_ASCII))
}
_PHRASES = "|".join(sorted((word for word in _SENSES if " " in word), key=len, reverse=True))
_WORD = re.compile(rf"\b(?:{_PHRASES})\b|\S+")
# The digit is part of the name in T 1 and Energi 8.
_BEFORE_DIGIT = re.compile(r"\b([te]|temp\w*|energ\w+) (?=[1289]\b)")
_MINUTES = re.compile(r"\b[0-9]+ ?min\b")
# What a word can end in, or be joined to the next by.
_ENDINGS = ("", "s", "e", "n", "t", "en", "et", "es")
_SHORT_PARTS = ("el", "nr", "id", "no")
_LONG_ENOUGH = 4
_LONGEST_WORD = 50


class Wording(NamedTuple):
    """The senses of a text's words, each with a word that has it, and the unknown words."""

    senses: dict[str, str]
    unknown: tuple[str, ...]

    def has(self, *senses: str) -> bool:
        return not self.senses.keys().isdisjoint(senses)

    def is_only(self, *senses: str) -> bool:
        """Whether every word is known, and is plain or has one of these senses."""
        return not self.unknown and self.senses.keys() <= {"plain", *senses}


@lru_cache(maxsize=4096)
def read_words(text: str, *, guess: bool = True) -> Wording:
    """With `guess`, an unknown word gives the sense of its known parts: Grundareal is an area."""
    senses: dict[str, str] = {}
    unknown = []
    plain = _MINUTES.sub("", words(text))
    for word in _WORD.findall(_BEFORE_DIGIT.sub(r"\1", plain)):
        parts = _split_compound(word) if len(word) < _LONGEST_WORD else None
        if parts is None and not month_named(word):
            unknown.append(word)
            parts = _find_parts(word) if guess else None
        senses |= {_SENSES[part]: word for part in parts or ()}
    return Wording(senses, tuple(unknown))


@lru_cache(maxsize=1024)
def is_forecast(cell: str) -> bool:
    """Whether a cell, such as a row's status, says that its figures were not measured."""
    wording = read_words(cell, guess=False)
    return wording.has("forecast") and wording.is_only("forecast", "use", "heat", "energy")


@lru_cache(maxsize=4096)
def _split_compound(word: str, *, is_whole: bool = True) -> tuple[str, ...] | None:
    """Fremløbstemperatur is fremløb and temperatur. None if any of it is unknown."""
    if not (word := word.lstrip("0123456789")):
        return ()
    for end in range(len(word), 0, -1):
        part, rest = word[:end], word[end:]
        stands_alone = is_whole and not rest
        if part not in _SENSES or not (stands_alone or end > 2 or part in _SHORT_PARTS):
            continue
        for ending in filter(rest.startswith, _ENDINGS if end >= _LONG_ENOUGH else [""]):
            if (later := _split_compound(rest[len(ending) :], is_whole=False)) is not None:
                return (part, *later)
    return None


def _find_parts(word: str) -> tuple[str, ...]:
    found = [part for part in _SENSES if len(part) >= _LONG_ENOUGH and part in word]
    return tuple(part for part in found if sum(part in other for other in found) == 1)


@cache
def _month_names() -> dict[str, int]:
    names = {"sept": 9, "mrz": 3, "maerz": 3}
    for code in FILE_LANGUAGES:
        for number, written in get_month_names("wide", "stand-alone", code).items():
            name = folded(written)
            forms = (name, name[:3], name[:-3], name + "ta", name[:-2])
            names |= dict.fromkeys(forms if code == "fi" else forms[:2], number)
    # Finnish marraskuu (November) must not take "mar" from March.
    return names | {"mar": 3}


def month_named(word: str) -> int | None:
    return _month_names().get(folded(word))
