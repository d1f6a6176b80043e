"""What the admin's home page lists."""

from typing import Any

from django import template
from django.db.models import Prefetch

from tariffs.admin.access import AnyUser, sheets_of, utilities_of
from tariffs.admin.pages import Status, has_live_values, sheet_name, status_of
from tariffs.admin.to_do import tasks_of
from tariffs.models import Sheet, Utility

register = template.Library()

MOST_UTILITIES = 20
MOST_SHEETS = 6


@register.simple_tag
def own_utilities(user: AnyUser) -> list[dict[str, Any]]:
    """The first utilities, each with its newest sheets. The lists have the rest."""
    newest = Prefetch("sheets", sheets_of(user).order_by("-id"), to_attr="newest")
    utilities = utilities_of(user).prefetch_related(newest)[:MOST_UTILITIES]
    return [_entry(utility, utility.newest) for utility in utilities]


def _entry(utility: Utility, sheets: list[Sheet]) -> dict[str, Any]:
    tasks = tasks_of(utility, sheets)
    return {
        "utility": utility,
        "sheets": _listed(sheets[:MOST_SHEETS]),
        "tasks": tasks,
        # A link that a task has is not repeated beside its sheet.
        "offered": [task.url for task in tasks],
    }


def _listed(sheets: list[Sheet]) -> list[tuple[int, str, Status, bool]]:
    """Sheets with one title are told apart by their short names."""
    names = [sheet_name(sheet) for sheet in sheets]
    return [
        (
            sheet.pk,
            f"{name} ({sheet.key})" if names.count(name) > 1 else name,
            status_of(sheet),
            has_live_values(sheet),
        )
        for sheet, name in zip(sheets, names, strict=True)
    ]
