"""The two lists on the admin's front page, and the address of every page under them."""

from typing import Any, TypeVar

from django.contrib import admin
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from tariffs.admin.access import utilities_of
from tariffs.admin.pages import BaseAdmin, status_of
from tariffs.budget.admin import balances, drafting, editing, overview, who_pays, worksheets
from tariffs.budget.admin.pages import sheet_label
from tariffs.budget.models import WhoPays, Worksheet

M = TypeVar("M", bound=Model)


class OwnUtilitiesAdmin(BaseAdmin[M]):
    """Editors and publishers alike. Of Django's own pages only the list is used."""

    actions = None
    routes: list[tuple[str, Any, str]] = []

    def get_urls(self) -> list[URLPattern]:
        listing = ("", self.changelist_view, f"{self.opts.model_name}_changelist")
        return [
            path(route, self.admin_site.admin_view(view), name=f"budget_{name}")
            for route, view, name in (listing, *self.routes)
        ]

    def get_queryset(self, request: HttpRequest) -> QuerySet[M]:
        own = super().get_queryset(request).filter(utility__in=utilities_of(request.user))
        return own.select_related("utility")

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        return False

    def has_module_permission(self, request: HttpRequest) -> bool:
        return utilities_of(request.user).exists()

    def has_view_permission(self, request: HttpRequest, obj: M | None = None) -> bool:
        return self.has_module_permission(request)

    has_add_permission = has_change_permission = has_delete_permission = has_view_permission


@admin.register(Worksheet)
class WorksheetAdmin(OwnUtilitiesAdmin[Worksheet]):
    list_display = ["name", "utility", "edited_by"]
    search_fields = ["name", "utility__name"]
    routes = [
        ("add/", worksheets.add, "worksheet_add"),
        ("<int:pk>/", overview.overview, "worksheet_change"),
        ("<int:pk>/details/", worksheets.details, "worksheet_details"),
        ("<int:pk>/balances/", balances.take_over, "worksheet_balances"),
        ("<int:pk>/delete/", worksheets.delete, "worksheet_delete"),
        ("<int:pk>/parts/<slug:name>/<int:index>/", editing.edit, "part"),
        ("<int:pk>/parts/<slug:name>/<int:index>/delete/", editing.delete, "part_delete"),
        ("<int:pk>/draft/<slug:key>/", drafting.choose_start, "draft_start"),
        ("<int:pk>/draft/<slug:key>/<int:base>/", drafting.make_draft, "draft"),
    ]


@admin.register(WhoPays)
class WhoPaysAdmin(OwnUtilitiesAdmin[WhoPays]):
    list_display = ["title", "utility", "status"]
    list_display_links = None
    search_fields = ["key", "utility__name"]
    routes = [("<int:pk>/", who_pays.who_pays, "who_pays")]

    def has_add_permission(self, request: HttpRequest, obj: WhoPays | None = None) -> bool:
        return False

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return super().changelist_view(request, {"title": _("Who pays: choose the draft")})

    @admin.display(description=_("Title"), ordering="key")
    def title(self, sheet: WhoPays) -> str:
        url = reverse("admin:budget_who_pays", args=[sheet.pk])
        return format_html('<a href="{}">{}</a>', url, sheet_label(sheet))

    @admin.display(description=_("Status"))
    def status(self, sheet: WhoPays) -> str:
        return status_of(sheet).text
