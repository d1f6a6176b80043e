"""Lets a form be left to add the figure or choice that it needs, and leads back to it."""

from django.urls import reverse
from django.utils.http import urlencode

from tariffs.admin.editor.sections import NEW_ITEMS
from tariffs.admin.editor.state import ROOT, Button, EditorState
from tariffs.admin.editor.visibility import VARIANT
from tariffs.admin.faults import page_of
from tariffs.admin.sheets.next_steps import FIRST_VISIT
from tariffs.drafts.documents import at
from tariffs.drafts.names import answers
from tariffs.engine.checks import Document, Place
from tariffs.language import Language
from tariffs.models import Sheet

# In a form's address: the parts that wait for it, the nearest last, each as `group.key`.
BACK = "back"
_GROUPS = ("charges", "readings")


def detour_buttons(item: Document, language: Language) -> list[Button]:
    """A sum can use only the sums above it, so it is offered no new one."""
    kind = item.get("kind")
    return [
        Button(f"save|{new}", language.say(label))
        for new, (label, _blank) in NEW_ITEMS["readings"].items()
        if kind in ("fee", "adjustment", "cap") or (kind == "sum" and new != "sum")
    ]


def lacks_its_reading(form: EditorState) -> bool:
    """True if the fee's kind of price needs a reading of the sheet's own, and there is none."""
    variant = form.get(f"{ROOT}:{VARIANT}")
    if variant == "price_from" or form.get(f"{ROOT}:follows:on"):
        return not form.document.get("readings")
    return variant == "choice_prices" and not answers(form.document)


def detour_address(sheet: Sheet, current: Place, kind: str, trail: list[str]) -> str:
    here = [f"{current[0]}.{at(sheet.draft, (*current, 'key'))}"] if current else []
    address = reverse("admin:sheet_new_item", args=[sheet.pk, "readings", kind])
    return with_trail(address, [*trail, *here])


def address_back(sheet: Sheet, trail: list[str]) -> str | None:
    """None if nothing waits, or it has been deleted."""
    group, _dot, key = (trail[-1] if trail else "").partition(".")
    keys = [item["key"] for item in sheet.draft.get(group, ())] if group in _GROUPS else []
    if key not in keys:
        return None
    query = urlencode({FIRST_VISIT: "", BACK: trail[:-1]}, doseq=True)
    return f"{page_of(sheet, (group, keys.index(key)))}?{query}"


def with_trail(address: str, trail: list[str]) -> str:
    return f"{address}?{urlencode({BACK: trail}, doseq=True)}" if trail else address
