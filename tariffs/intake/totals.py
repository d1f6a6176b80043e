"""Recognises the label of a row of sums or means."""

from tariffs.intake.heading_words import read_words

_TOTALS = ("total", "mean", "extreme")


def is_total(text: str, *, alone: bool = False) -> bool:
    """With `alone`, the cell may name nothing else: Max Hansen is a customer."""
    if text.isdigit():
        return False
    wording = read_words(text[:80], guess=False)
    # These may stand beside the word: I alt (2 kunder), Totalforbrug.
    beside = ("customer", "meter", "use")
    return wording.has(*_TOTALS) and (not alone or wording.is_only(*_TOTALS, *beside))
