"""Makes texts compare equal whatever their letter case, accents and punctuation."""

import re
import unicodedata

_LETTERS = str.maketrans({"ø": "o", "æ": "a", "º": "°", "˚": "°", "℃": "°c", "×": "x", "*": "x"})


def folded(text: str) -> str:
    """Lower case without accents: Fremløb m³ becomes fremlob m3."""
    plain = unicodedata.normalize("NFKD", text[:300].casefold().translate(_LETTERS))
    return "".join(letter for letter in plain if not unicodedata.combining(letter))


def words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", folded(text)))
