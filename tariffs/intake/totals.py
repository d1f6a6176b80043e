"""Recognises the label of a row of sums or means."""

import re

from tariffs.intake.spelling import words

_TOTAL = re.compile(
    r"\b(?:(?:sub|grand )?total\w*|sum|summa|summe|i ?alt|samlet|yhteensa|yht|kaikki|average|mean"
    r"|gennemsnit|snitt?|medel\w*|keskiarvo|min|max|maks)\b"
)


def is_total(text: str, *, alone: bool = False) -> bool:
    """With `alone`, the cell may say nothing else: Max Hansen is a customer."""
    return bool((_TOTAL.fullmatch if alone else _TOTAL.search)(words(text)))
