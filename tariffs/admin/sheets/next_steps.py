"""Leads from one form of a draft to the next, so that a first sheet needs no detours."""

from typing import NamedTuple

from django.urls import reverse

from tariffs.admin.editor.state import Button
from tariffs.admin.faults import page_of
from tariffs.drafts.finished import finished_part
from tariffs.drafts.names import item_name
from tariffs.engine.checks import Place
from tariffs.language import Language, Message
from tariffs.models import Sheet

# In a form's address: it is opened for the first time, so what is missing is no error yet.
FIRST_VISIT = "new"
_MOST_STEPS = 10


class FormStep(NamedTuple):
    name: str
    url: str
    is_done: bool
    is_current: bool


def unfinished(sheet: Sheet) -> list[Place]:
    done = finished_part(sheet.draft).kept.get("charges", [])
    return [("charges", n) for n in range(len(sheet.draft.get("charges", ()))) if n not in done]


def form_steps(sheet: Sheet, current: Place, language: Language) -> list[FormStep]:
    """The charges and examples of a short sheet that is not yet published."""
    todo = unfinished(sheet)
    places: list[Place] = [
        (group, index)
        for group in ("charges", "examples")
        for index in range(len(sheet.draft.get(group, ())))
    ]
    return [
        FormStep(
            language.text(item_name(sheet.draft, place)),
            page_of(sheet, place) + f"?{FIRST_VISIT}" * (place in todo),
            place not in todo,
            place == current,
        )
        for place in (() if sheet.live or len(places) > _MOST_STEPS else places)
    ]


def save_buttons(sheet: Sheet, current: Place, language: Language) -> list[Button]:
    """The first is the one that Enter presses."""
    offered = {"save": Message("Save the draft")}
    if following := _following(sheet, current):
        name = item_name(sheet.draft, following)
        offered = {"save|next": Message("Save and go on to {name}", name=name)} | offered
    elif not sheet.live and current[:1] in (("charges",), ("examples",)):
        offered = {"save|publish": Message("Save and check")} | offered
    return [Button(action, language.say(label)) for action, label in offered.items()]


def further_buttons(sheet: Sheet, current: Place, language: Language) -> list[Button]:
    """What else may follow the last charge of a new sheet."""
    if sheet.live or current[:1] != ("charges",) or _following(sheet, current):
        return []
    offered = {"save|fee": Message("Save and add a fee")}
    if not sheet.draft.get("examples"):
        offered["save|example"] = Message("Save and add an example")
    return [Button(action, language.say(label)) for action, label in offered.items()]


def address_after(sheet: Sheet, current: Place, target: str) -> str:
    """Where a save button leads."""
    match target:
        case "next" if following := _following(sheet, current):
            return f"{page_of(sheet, following)}?{FIRST_VISIT}"
        case "fee":
            return reverse("admin:sheet_new_item", args=[sheet.pk, "charges", "fee"])
        case "example":
            return reverse("admin:sheet_new_item", args=[sheet.pk, "examples", "example"])
        case "publish":
            return reverse("admin:sheet_publish", args=[sheet.pk])
        case _:
            return page_of(sheet, ())


def _following(sheet: Sheet, current: Place) -> Place | None:
    others = [place for place in unfinished(sheet) if place != current]
    later = [place for place in others if current[:1] == place[:1] and place > current]
    return next(iter(later or others), None)
