"""What differs between two versions of a sheet, in words and values."""

import re
from collections.abc import Collection, Iterator
from datetime import date
from decimal import Decimal
from itertools import zip_longest
from typing import Any, NamedTuple

from pydantic.fields import FieldInfo

from tariffs.drafts.documents import at, field_extra, model_at, model_for
from tariffs.drafts.names import answers, charge_names, place_name, reading_name, reading_names
from tariffs.engine.checks import Document, Place
from tariffs.engine.money import PLAIN_NUMBER, ZERO, as_printed, trimmed
from tariffs.engine.schema import Model, TariffSheet
from tariffs.language import LANGUAGES, Formula, Message, Money, Month, joined

_UNSHOWN = ("key", "kind")
_NOTHING = Formula("–")
_MOST_SINGLE_CELLS = 3
_MOST_LISTED_CELLS = 20


class Difference(NamedTuple):
    where: Message
    before: Message
    after: Message


def differences(old: Document, new: Document) -> list[Difference]:
    return list(_Comparison(old, new).of_part(TariffSheet, (), ()))


def settings_in_words(document: Document, place: Place, names: Collection[str]) -> list[Message]:
    """Those of a part's settings that are given, each as its title and its value."""
    fields, part = model_at(document, place).model_fields, at(document, place)
    return [
        Formula(
            "{title} ({value})" if place and model_for(setting, part[name]) else "{title}: {value}",
            title=Message(setting.title or name),
            value=_written(document, (*place, name), setting),
        )
        for name, setting in fields.items()
        if name in names and name not in (*_UNSHOWN, "label") and _is_given(part.get(name), name)
    ]


def _is_given(value: object, name: str) -> bool:
    """`{}` is unfinished inside a charge, but on the sheet itself it means “use the defaults”."""
    return value not in (None, []) and (value != {} or name in TariffSheet.model_fields)


class _Comparison(NamedTuple):
    old: Document
    new: Document

    def of_part(self, model: type[Model], was: Place, now: Place) -> Iterator[Difference]:
        for name, field in model.model_fields.items():
            if name not in _UNSHOWN:
                yield from self._of_value(field, (*was, name), (*now, name))

    def _of_value(self, field: FieldInfo, was: Place, now: Place) -> Iterator[Difference]:
        before, after = at(self.old, was), at(self.new, now)
        if before == after or (before in (None, []) and after in (None, [])):
            return
        items = [v for value in (before, after) if isinstance(value, list) for v in value]
        model = model_for(field, after)
        if model and model is model_for(field, before):
            yield from self.of_part(model, was, now)
        elif now[-2:] == ("grid", "rows") and (change := _whole_grid(before, after)):
            yield Difference(place_name(self.new, now[:-1]), *change)
        elif any(model_for(field, item) for item in items):
            yield from self._of_list(field, was, now)
        elif now[-1] == "cells" and (cells := list(self._of_cells(was, now))):
            yield from cells
        elif now[-1] in ("monthly_values", "degree_days") and len(items) == 24:
            for month in range(12):
                yield from self._of_value(field, (*was, month), (*now, month))
        else:
            codes = {c for text in (before, after, *items) if isinstance(text, dict) for c in text}
            every = len(codes) > 1
            texts = _written(self.old, was, field, every), _written(self.new, now, field, every)
            yield Difference(place_name(self.new, now), *texts)

    def _of_cells(self, was: Place, now: Place) -> Iterator[Difference]:
        """Single cells, where few differ. Otherwise the whole row says it better."""
        before, after = at(self.old, was), at(self.new, now)
        columns = at(self.new, (*now[:-3], "columns"))
        if not len(before) == len(after) == len(columns):
            return
        changed = [cell for cell in zip(columns, before, after, strict=True) if cell[1] != cell[2]]
        for column, *figures in changed if len(changed) <= _MOST_SINGLE_CELLS else ():
            where = joined(" › ", [place_name(self.new, now[:-1]), Decimal(column)])
            yield Difference(where, *(joined("", [Decimal(figure)]) for figure in figures))

    def _of_list(self, field: FieldInfo, was: Place, now: Place) -> Iterator[Difference]:
        before, after = at(self.old, was) or [], at(self.new, now) or []
        pairs = _paired(before, after)
        for old, new in pairs:
            if old is None:
                added = _written(self.new, (*now, new or 0), field)
                yield Difference(place_name(self.new, (*now, new or 0)), _NOTHING, added)
            elif new is None:
                removed = _written(self.old, (*was, old), field)
                yield Difference(place_name(self.old, (*was, old)), removed, _NOTHING)
            else:
                yield from self._of_value(field, (*was, old), (*now, new))
        kept = [(old, new) for old, new in pairs if old is not None and new is not None]
        if kept != sorted(kept):
            yield Difference(
                Message("{list}: the order", list=place_name(self.new, now)),
                joined(", ", [place_name(self.old, (*was, old)) for old, _new in sorted(kept)]),
                joined(", ", [place_name(self.new, (*now, new)) for _old, new in kept]),
            )


def _whole_grid(before: list[Document], after: list[Document]) -> tuple[Message, Message] | None:
    """Sum up a grid that has the same rows as before, and too many new cells to list."""
    shapes = [
        [row | {"cells": len(row["cells"])} for row in rows or ()] for rows in (before, after)
    ]
    if shapes[0] != shapes[1]:
        return None
    old, new = ([Decimal(c) for row in rows for c in row["cells"]] for rows in (before, after))
    count = sum(a != b for a, b in zip(old, new, strict=True))
    if count <= _MOST_LISTED_CELLS:
        return None
    was, now = (Formula("{low} … {high}", low=min(c), high=max(c)) for c in (old, new))
    change = Message("{count} of {all} cells differ", count=count, all=len(new))
    if step := _common_step(old, new):
        change = Message("every cell {change}", change=step)
    return was, Formula("{change} ({now})", change=change, now=now)


def _common_step(old: list[Decimal], new: list[Decimal]) -> Message | None:
    """Find the amount, or the percentage short of rounding, by which every figure has moved."""
    pairs = list(zip(old, new, strict=True))
    sign = "+" * (sum(new) > sum(old))
    if len(steps := {after - before for before, after in pairs}) == 1:
        return Formula("{sign}{step}", sign=sign, step=steps.pop())
    ratio = sum(map(abs, new), ZERO) / (sum(map(abs, old)) or 1)
    for percent in (trimmed((ratio - 1) * 100, places) for places in range(4)):
        if all(as_printed(a * (100 + percent) / 100, b) == b for a, b in pairs):
            return Formula("{sign}{step}\u00a0%", sign="+" * (percent > 0), step=percent)
    return None


def _paired(before: list[Any], after: list[Any]) -> list[tuple[int | None, int | None]]:
    """Pairs of (old index, new index), matched by name or else by position."""
    left, found = list(range(len(before))), {}
    for new, item in enumerate(after):
        old = next((old for old in left if _identity(before[old]) == _identity(item)), None)
        if old is not None:
            found[new] = old
            left.remove(old)
    nameless = [old for old in left if not {"key", "option", "supply"} & set(before[old])]
    for old, new in zip_longest(nameless, [n for n in range(len(after)) if n not in found]):
        if old is not None and new is not None:
            found[new] = old
            left.remove(old)
    return [*((found.get(new), new) for new in range(len(after))), *((old, None) for old in left)]


def _identity(item: Document) -> object:
    return next((item[n] for n in ("key", "option", "supply", "label") if n in item), None)


def _written(document: Document, place: Place, field: FieldInfo, every: bool = False) -> Message:
    """A value in words. With `every`, a text is given in all its languages."""
    value = at(document, place)
    if value is None and not field.is_required():
        value = field.default
    if value is None or value in ((), []):
        return _NOTHING
    if model_for(field, value):
        given = settings_in_words(document, place, value)
        return joined(", ", given or [value.get("label") or Message("Yes")])
    if place[-2:] == ("grid", "rows") and len(value) > _MOST_SINGLE_CELLS:
        return joined("", [len(value)])
    if isinstance(value, list):
        items = [_written(document, (*place, n), field, every) for n in range(len(value))]
        return joined(" · ", items)
    if isinstance(value, dict) and place[-1] == "readings":
        choices = answers(document)
        given = [
            joined(" ", [reading_name(document, key), choices.get(key, {}).get(v) or _figure(v)])
            for key, v in value.items()
        ]
        return joined(", ", given)
    if isinstance(value, dict) and every:
        return joined("; ", [f"{LANGUAGES[code]}: {text}" for code, text in value.items()])
    return joined("", [_single(document, place, field, value)])


def _single(document: Document, place: Place, field: FieldInfo, value: Any) -> object:
    name = next(step for step in reversed(place) if isinstance(step, str))
    refers = field_extra(field, "refers")
    if isinstance(value, bool):
        return Message("Yes") if value else Message("No")
    if options := field_extra(field, "options"):
        return Message(options[value])
    if refers == "option":
        owners = ((*place[:-2], "reading"), (*place[:-3], "by"), (*place[:-1], "key"))
        choices = answers(document)
        labels = next((choices[k] for o in owners if (k := at(document, o)) in choices), {})
        return labels.get(value, value)
    if refers:
        return (charge_names if refers == "charges" else reading_names)(document).get(value, value)
    if field_extra(field, "money"):
        return Money(Decimal(value))
    if name in ("months", "accumulate_from"):
        return Month(int(value))
    if name in ("valid_from", "valid_to"):
        return date.fromisoformat(value)
    return value if name in ("title", "label", "product") else _figure(value)


def _figure(value: object) -> object:
    return Decimal(value) if isinstance(value, str) and re.fullmatch(PLAIN_NUMBER, value) else value
