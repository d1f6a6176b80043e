"""The units that may follow a typed figure. Any other would be dropped and change its meaning."""

import re

from pydantic.fields import FieldInfo

from tariffs.admin.editor.state import ROOT, EditorState
from tariffs.drafts.walk import declared
from tariffs.engine.schema.fee import PRINTED
from tariffs.intake.units import unit_pattern

# 25 % of something is 0.25 of it.
SHARES = ("weight", "factor")
_IN_THE_EFFECTS_UNIT = ("rate", "max", "cell")
_IN_BRACKETS = re.compile(r"\((.+)\)$")


def units_for(form: EditorState, path: str, field: FieldInfo | None = None) -> tuple[str, ...]:
    name, money = path.rpartition(":")[2], form.figures.symbol
    title = (field and field.title) or ""
    if name in SHARES or "%" in title:
        return ("%",)
    if title == PRINTED or (field and declared(field, "money")):
        return (money,)
    if named := _IN_BRACKETS.search(title):
        return (named[1],)
    if name in _IN_THE_EFFECTS_UNIT and not (name == "cell" and _is_typed("°C", form.get(path))):
        units = {"percent": ("%",), "": ("%",), "multiplier": ()}
        return units.get(form.get(f"{ROOT}:effect"), (money,))
    # The rest name no unit, so a refusal should not offer one that was not typed.
    harmless = [money, "°C", form.get(f"{ROOT}:unit"), "%" if name == "printed" else ""]
    typed = form.get(path)
    return tuple(unit for unit in harmless if unit and _is_typed(unit, typed))


def _is_typed(unit: str, text: str) -> bool:
    return unit[0] in text or bool(re.search(rf"{unit_pattern(unit)}$", text.strip().lower()))
