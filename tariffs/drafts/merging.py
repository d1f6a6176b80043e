"""Joins two people's changes to one part of a draft, setting by setting and row by row."""

import json
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any, NamedTuple

# What tells a row from the others, whatever else in it changes.
_NAMING = ("key", "option", "supply", "up_to", "reading")


class Merged(NamedTuple):
    """Both have everyone's changes. They differ only where two people changed the same thing."""

    mine: Any
    theirs: Any


def merge(base: Any, mine: Any, theirs: Any) -> Merged:
    """Join two versions of `base`, in which None is a value that is left out."""
    if mine in (base, theirs):
        return Merged(theirs, theirs)
    if theirs == base:
        return Merged(mine, mine)
    if isinstance(mine, dict) and isinstance(theirs, dict):
        old = base if isinstance(base, dict) else {}
        merged = {n: merge(old.get(n), mine.get(n), theirs.get(n)) for n in mine | theirs}
        return Merged(
            *({n: v[side] for n, v in merged.items() if v[side] is not None} for side in (0, 1))
        )
    if isinstance(mine, list) and isinstance(theirs, list) and base:
        rows = list(_merged_rows(base, mine, theirs))
        return Merged(*([row[side] for row in rows if row[side] is not None] for side in (0, 1)))
    return Merged(mine, theirs)


def _merged_rows(base: list[Any], mine: list[Any], theirs: list[Any]) -> Iterator[Merged]:
    (my_rows, my_new), (their_rows, their_new) = _traced(base, mine), _traced(base, theirs)
    for index in range(len(base) + 1):
        added = {_name(row): row for row in my_new[index]}
        for row in their_new[index]:
            yield merge(None, added.pop(_name(row), None), row)
        yield from (Merged(row, row) for row in added.values())
        if index < len(base):
            yield merge(base[index], my_rows.get(index), their_rows.get(index))


def _traced(base: list[Any], rows: list[Any]) -> tuple[dict[int, Any], dict[int, list[Any]]]:
    """Find what became of each old row, and which rows were added before each."""
    old, new = list(map(_name, base)), list(map(_name, rows))
    added: dict[int, list[Any]] = defaultdict(list)
    # Rows that repeat, such as the months' prices, are known by their places alone.
    if len(old) == len(new) and (len(set(old)) < len(old) or len(set(new)) < len(new)):
        return dict(enumerate(rows)), added
    kept: dict[int, Any] = {}
    for _tag, start, end, first, last in SequenceMatcher(None, old, new, False).get_opcodes():
        count = min(end - start, last - first)
        kept |= {start + n: rows[first + n] for n in range(count)}
        added[end] += rows[first + count : last]
    return kept, added


def _name(row: Any) -> str:
    names = [row[name] for name in _NAMING if name in row] if isinstance(row, dict) else []
    return json.dumps(names[:1] or row, sort_keys=True)
