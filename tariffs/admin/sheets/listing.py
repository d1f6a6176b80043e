"""The list of sheets, and the addresses of every page about one."""

from typing import Any
from zoneinfo import ZoneInfo

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import URLPattern, path
from django.utils.translation import gettext_lazy as _

from tariffs.admin.access import is_superuser, sheets_of, utilities_of
from tariffs.admin.pages import BaseAdmin, sheet_name, status_of
from tariffs.admin.sheets import (
    creating,
    editing,
    files,
    history,
    overview,
    publication,
    source,
    values,
)
from tariffs.models import Sheet

_ITEM = "<int:pk>/parts/<slug:group>/<int:index>/"


@admin.register(Sheet)
class SheetAdmin(BaseAdmin[Sheet]):
    list_display = ["title", "utility", "status", "key", "edited"]
    search_fields = ["key", "utility__name", "utility__key"]
    actions = None

    def get_urls(self) -> list[URLPattern]:
        routes: list[tuple[str, Any, str]] = [
            ("", self.changelist_view, "tariffs_sheet_changelist"),
            ("add/", creating.new_sheet, "tariffs_sheet_add"),
            ("import/", files.import_file, "sheet_import"),
            ("<int:pk>/", overview.overview, "tariffs_sheet_change"),
            ("<int:pk>/settings/<slug:page>/", editing.settings, "sheet_settings"),
            ("<int:pk>/prices/<int:page>/", editing.prices, "sheet_prices"),
            (_ITEM, editing.item, "sheet_item"),
            (_ITEM + "up/", editing.move_up, "sheet_move_up"),
            ("<int:pk>/parts/charges/<int:index>/duplicate/", editing.duplicate, "sheet_duplicate"),
            (_ITEM + "delete/", editing.delete_item, "sheet_delete_item"),
            ("<int:pk>/parts/<slug:group>/new/<slug:kind>/", editing.new_item, "sheet_new_item"),
            ("<int:pk>/document/", source.source, "sheet_source"),
            ("<int:pk>/document/file/", source.source_file, "sheet_source_file"),
            (
                "<int:pk>/history/<int:number>/document/",
                source.source_file,
                "sheet_revision_source",
            ),
            ("<int:pk>/tidy/", editing.tidy, "sheet_tidy"),
            ("<int:pk>/copy/", creating.copy, "sheet_copy"),
            ("<int:pk>/rename/", creating.rename, "sheet_rename"),
            ("<int:pk>/publish/", publication.publish, "sheet_publish"),
            ("<int:pk>/values/", values.update_values, "sheet_values"),
            ("<int:pk>/withdraw/", publication.withdraw, "sheet_withdraw"),
            ("<int:pk>/history/", history.history, "tariffs_sheet_history"),
            ("<int:pk>/history/<int:number>/restore/", history.restore, "sheet_restore"),
            ("<int:pk>/history/<int:number>/export/", files.export, "sheet_export_revision"),
            ("<int:pk>/export/", files.export, "sheet_export"),
            ("<int:pk>/delete/", files.delete, "tariffs_sheet_delete"),
        ]
        guarded = self.admin_site.admin_view
        return [path(route, guarded(view), name=name) for route, view, name in routes]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Sheet]:
        return sheets_of(request.user)

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        return lookup == "utility__id__exact"

    def has_module_permission(self, request: HttpRequest) -> bool:
        return is_superuser(request.user) or utilities_of(request.user).exists()

    def has_view_permission(self, request: HttpRequest, obj: Sheet | None = None) -> bool:
        return self.has_module_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Sheet | None = None) -> bool:
        return self.has_module_permission(request)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return utilities_of(request.user).exists()

    @admin.display(description=_("Title"), ordering="key")
    def title(self, sheet: Sheet) -> str:
        return sheet_name(sheet)

    @admin.display(description=_("Status"))
    def status(self, sheet: Sheet) -> str:
        return status_of(sheet).text

    @admin.display(description=_("Edited"), ordering="edited_at")
    def edited(self, sheet: Sheet) -> str:
        when = sheet.edited_at.astimezone(ZoneInfo(sheet.utility.time_zone))
        return f"{when:%Y-%m-%d %H:%M} {sheet.edited_by}"
