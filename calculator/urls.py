from collections.abc import Iterator
from functools import partial

from django.urls import URLPattern, include, path, register_converter
from django.urls.converters import SlugConverter

from calculator.api import views as api
from calculator.pages import PAGES, YEARLY, Page
from calculator.sheet_request import Mode, SheetView
from calculator.views import calculator, dispatch, grid_cell, meter, site
from calculator.views.document import document
from calculator.views.home import home
from calculator.views.tariff_sheet import tariff_sheet
from tariffs.answers.change import change_json
from tariffs.answers.forecast import forecast_json
from tariffs.answers.switch import switch_json
from tariffs.engine.schema.sheet import RESERVED_UTILITY_KEYS


class UtilityKey(SlugConverter):
    def to_python(self, value: str) -> str:
        if value in RESERVED_UTILITY_KEYS:
            raise ValueError(value)
        return value


register_converter(UtilityKey, "utility")

_yearly = partial(calculator.calculator, page=YEARLY)


def _view(page: Page) -> SheetView:
    return partial(calculator.calculator if page.form else tariff_sheet, page=page)


def _routes() -> Iterator[tuple[str, SheetView, str]]:
    """Yield what each sheet has on the full site, in an embed and in a draft's preview."""
    for page in PAGES:
        yield page.path, _view(page), page.name
        for pane in page.panes:
            route = f"{page.path}pane/{pane.name}/"
            yield route, partial(calculator.pane, page=page, pane=pane), f"{page.name}-{pane.name}"
        if page.reads_files:
            route = page.path + "meter-file/"
            yield route, partial(meter.from_file, page=page), route[:-1].replace("/", "-")
    yield "meter/", meter.from_registers, "meter"
    yield "try/", grid_cell.try_cell, "try"
    yield "estimate/", _yearly, "estimate"


def _public(mode: Mode, start: str, prefix: str) -> list[URLPattern]:
    utility = f"{start}<utility:utility>/"
    in_force = {page.name: _view(page) for page in PAGES if page.path}
    return [
        *(
            path(
                f"{utility}<slug:sheet>/{route}",
                dispatch.public,
                {"view": view, "mode": mode, "pages": {} if route else in_force},
                prefix + name,
            )
            for route, view, name in _routes()
        ),
        path(utility, dispatch.public, {"view": _yearly, "mode": mode}, prefix + "utility"),
    ]


_SHEET = "<slug:utility>/<slug:sheet>/"

api_patterns = [
    path(_SHEET + "quote", api.yearly_quote, name="api-quote"),
    path(_SHEET + "connection", api.connection, name="api-connection"),
    path(_SHEET + "period", api.period, name="api-period"),
    path(_SHEET + "forecast", api.answer(forecast_json), name="api-forecast"),
    path(_SHEET + "change", api.answer(change_json), name="api-change"),
    path(_SHEET + "switch", api.answer(switch_json), name="api-switch"),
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
            f"admin/preview/<int:pk>/{route}",
            dispatch.preview,
            {"view": view},
            f"preview-{name}" if route else "preview",
        )
        for route, view, name in _routes()
    ),
    path("", home, name="utilities"),
    path("<utility:utility>/logo.png", site.logo, name="logo"),
    path(
        "<utility:utility>/<slug:sheet>/document.pdf",
        dispatch.public,
        {"view": document, "mode": "site"},
        "document",
    ),
    path("embed.js", site.embed_script, name="embed-script"),
    path("theme.css", site.theme_stylesheet, name="theme"),
    path("health", site.health, name="health"),
    path("health/", site.health),
]
