"""What the address says of figures that are not the householder's own."""

from collections.abc import Mapping
from urllib.parse import parse_qsl

# On links between a sheet's pages: figures that this page needs besides are filled in.
FILL = "fill"
# These two list the fields whose figures are ours. No reading's name can start with _.
SAMPLE = "_sample"
ESTIMATED = "_estimated"
# While a cell of the grid is being tried: a query with what its fields held before.
BEFORE = "_before"


def names_in(given: Mapping[str, str], marker: str) -> set[str]:
    return set(given.get(marker, "").split(",")) - {""}


def markers(given: Mapping[str, str]) -> dict[str, str]:
    return {marker: given[marker] for marker in (SAMPLE, ESTIMATED, BEFORE) if given.get(marker)}


def untried(given: dict[str, str]) -> dict[str, str]:
    """The figures as they were before any cell was tried."""
    before = dict(parse_qsl(given.get(BEFORE, ""), keep_blank_values=True))
    return {name: before.get(name, text) for name, text in given.items() if name != BEFORE}
