"""What the address says of figures that are not the householder's own."""

from collections.abc import Mapping
from urllib.parse import parse_qsl

from tariffs.engine.inputs import without_month

# On links between a sheet's pages: figures that this page needs besides are filled in.
FILL = "fill"

# Each of these lists fields, until they are typed in. No reading's name can start with _.
SAMPLE = "_sample"
ESTIMATED = "_estimated"
# Put in the neutral zone, because the householder does not know them.
ASSUMED = "_assumed"
# Read from a file that gave warnings.
DOUBTFUL = "_doubtful"
# The period's share of the use in YEARLY.
SCALED = "_scaled"
# The sum of its months, which were typed after it.
SUMMED = "_summed"
LISTS = (SAMPLE, ESTIMATED, ASSUMED, DOUBTFUL, SCALED, SUMMED)

# Each of these holds a query. The householder's use for a year:
YEARLY = "_yearly"
# The first and last day of a period that was left for another page:
DAYS = "_days"
# What a tried cell has replaced:
BEFORE = "_before"
# What we put in the fields, which tells a form without the script what has been typed since:
FILLED = "_filled"


def names_in(given: Mapping[str, str], marker: str) -> set[str]:
    return set(given.get(marker, "").split(",")) - {""}


def typed_names(given: Mapping[str, str]) -> set[str]:
    """The fields that hold a figure of the householder's own."""
    ours = names_in(given, SAMPLE) | names_in(given, ASSUMED) | names_in(given, ESTIMATED)
    return {without_month(name) for name, text in given.items() if text} - ours


def markers(given: Mapping[str, str]) -> dict[str, str]:
    return {marker: given[marker] for marker in (*LISTS, YEARLY, DAYS, BEFORE) if given.get(marker)}


def untried(given: dict[str, str]) -> dict[str, str]:
    """The figures as they were before any cell was tried."""
    before = dict(parse_qsl(given.get(BEFORE, ""), keep_blank_values=True))
    return {name: before.get(name, text) for name, text in given.items() if name != BEFORE}


def unmarked(given: Mapping[str, str], names: set[str]) -> dict[str, str]:
    """The lists, without these fields."""
    return {marker: ",".join(sorted(names_in(given, marker) - names)) for marker in LISTS}


def marked(given: dict[str, str], marker: str, names: set[str]) -> dict[str, str]:
    return given | {marker: ",".join(sorted(names_in(given, marker) | names))}
