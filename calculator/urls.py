from django.urls import URLPattern, include, path, register_converter
from django.urls.converters import SlugConverter

from calculator.sheet_request import Mode
from calculator.views import (
    api,
    calculator,
    estimates,
    grid_cell,
    meter_file,
    period,
    site,
    tariff_sheet,
)
from calculator.views import dispatch as entry
from tariffs.engine.schema.sheet import RESERVED_UTILITY_KEYS


class UtilityKey(SlugConverter):
    def to_python(self, value: str) -> str:
        if value in RESERVED_UTILITY_KEYS:
            raise ValueError(value)
        return value


register_converter(UtilityKey, "utility")

# Each sheet has these pages on the full site, in an embed and in a draft's preview.
PAGES = (
    ("", calculator.yearly, "calculator"),
    ("prices/", tariff_sheet.tariff_sheet, "prices"),
    ("connection/", calculator.connection, "connection"),
    ("period/", period.period, "period"),
    ("period/meter-file/", meter_file.period_from_file, "period-meter-file"),
    ("moving/", period.moving, "moving"),
    ("estimate/", estimates.estimate, "estimate"),
    ("try/", grid_cell.try_cell, "try"),
    ("meter/", estimates.from_registers, "meter"),
    ("meter-file/", meter_file.from_file, "meter-file"),
)


def _public(mode: Mode, start: str, prefix: str) -> list[URLPattern]:
    utility = f"{start}<utility:utility>/"
    return [
        *(
            path(
                f"{utility}<slug:sheet>/{page}",
                entry.public,
                {"view": view, "mode": mode},
                prefix + name,
            )
            for page, view, name in PAGES
        ),
        path(utility, entry.public, {"view": calculator.yearly, "mode": mode}, prefix + "utility"),
    ]


_SHEET = "<slug:utility>/<slug:sheet>/"

api_patterns = [
    path(_SHEET + "quote", api.yearly_quote, name="api-quote"),
    path(_SHEET + "connection", api.connection, name="api-connection"),
    path(_SHEET + "period", api.period, name="api-period"),
    path(_SHEET, api.sheet_inputs, name="api-sheet"),
    path("<slug:utility>/", api.utility_sheets, name="api-utility"),
    path("", api.utilities, name="api-utilities"),
    path("openapi.json", api.openapi, name="api-description"),
]

urlpatterns = [
    path("api/v1/", include(api_patterns)),
    *_public("site", "", ""),
    *_public("embed", "embed/", "embed-"),
    *(
        path(
            f"admin/preview/<int:pk>/{page}",
            entry.preview,
            {"view": view},
            f"preview-{name}" if page else "preview",
        )
        for page, view, name in PAGES
    ),
    path("", site.utilities, name="utilities"),
    path("embed.js", site.embed_script, name="embed-script"),
    path("theme.css", site.theme_stylesheet, name="theme"),
    path("health", site.health, name="health"),
    path("health/", site.health),
]
