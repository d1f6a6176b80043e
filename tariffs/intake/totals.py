"""Recognises the label of a row of sums or means."""

import re

from tariffs.intake.spelling import words

_TOTAL = (
    r"(?:(?:sub|grand )?total\w*|(?:del|slut)?summ?[ae]?|i ?alt|samle[td]e?|sammanlagt|yhteensa|yht"
    r"|kaikki|average|avg|mean|median\w?|gennemsnit\w*|gns|genomsnitt\w*|snitt?|middel\w*|medel\w*"
    r"|keskiarvo|min|max|maks)"
)
# What may stand beside the word: I alt (2 kunder), Total for all customers, Summa 2025.
_BESIDE = (
    r"(?:[0-9]+ (?:stk?|kpl)|20[0-9]{2}|for|of|af|av|pr|per|all[ae]?|hele?a?|(?:[0-9]+ )?"
    r"(?:kunde?|customer|consumer|forbruger|asiak|maler|matar|meter|installation|row|rak|rad|riv)\w*)"
)
_ANYWHERE = re.compile(rf"\b{_TOTAL}\b")
_ALONE = re.compile(rf"(?:{_BESIDE} )*{_TOTAL}(?: (?:{_BESIDE}|{_TOTAL}))*")


def is_total(text: str, *, alone: bool = False) -> bool:
    """With `alone`, the cell may name nothing else: Max Hansen is a customer."""
    if text.isdigit():
        return False
    return bool((_ALONE.fullmatch if alone else _ANYWHERE.search)(words(text[:80])))
