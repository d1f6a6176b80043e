"""Pages and files that belong to no one sheet."""

import logging
import sys
from functools import cache

from django.conf import settings
from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils import translation
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_safe

from calculator import theme
from calculator.errors import embedded_utility
from calculator.headers import ADMIN
from calculator.languages import page_language
from calculator.presenters.page import language_links
from calculator.rendering import cacheable, render
from tariffs import catalogue
from tariffs.connections import is_pool_full

logger = logging.getLogger(__name__)

EMBED_SCRIPT = settings.ASSETS_DIR / "static" / "calculator" / "embed.js"
HOUR = 3600


@require_safe
def utilities(request: HttpRequest) -> HttpResponse:
    code = page_language(request, "en")
    context = {
        "languages": language_links(lambda other: f"/?lang={other}", code),
        "utilities": catalogue.utility_names(),
        "query": f"?lang={code}" if "lang" in request.GET else "",
    }
    return cacheable(render("calculator/utilities.html", context, code))


def not_found(
    request: HttpRequest,
    exception: Exception | None = None,
    *,
    utility: catalogue.PublicUtility | None = None,
    embedded: bool = False,
) -> HttpResponse:
    if request.path.startswith(ADMIN):
        context: dict[str, str | None] = {"staff_home": reverse("admin:index")}
        return render("calculator/not_found.html", context, translation.get_language() or "en", 404)
    code = page_language(request, utility.language if utility else "en", embedded=embedded)
    current = None
    if utility and utility.sheets:
        current = f"{'/embed' if embedded else ''}/{utility.key}/?lang={code}"
    context = {"mode": "embed" if embedded else "site", "current": current}
    return render("calculator/not_found.html", context, code, status=404)


def server_error(request: HttpRequest) -> HttpResponse:
    error = sys.exception()
    outage = isinstance(error, Error) and not catalogue.watcher.database_answers()
    if not outage and is_pool_full(error):
        logger.warning("A request got no database connection, because all were in use.")
        outage = True
    return error_page(request, outage=outage)


def error_page(request: HttpRequest, *, outage: bool) -> HttpResponse:
    embedded = request.path.startswith("/embed/")
    utility = embedded_utility(request)
    code = page_language(request, utility.language if utility else "en", embedded=embedded)
    context = {
        "mode": "embed" if embedded else "site",
        "staff": request.path.startswith(ADMIN),
        "outage": outage,
    }
    return render("calculator/server_error.html", context, code, status=503 if outage else 500)


@cache
def _embed_script() -> bytes:
    return EMBED_SCRIPT.read_bytes()


@require_safe
@cache_control(public=True, max_age=HOUR)
def embed_script(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_embed_script(), content_type="text/javascript; charset=utf-8")


@require_safe
@cache_control(public=True, max_age=24 * HOUR)
def theme_stylesheet(request: HttpRequest) -> HttpResponse:
    """A file rather than an inline style, which the CSP forbids."""
    digits = theme.hex_digits(request.GET.get("colour", ""))
    return HttpResponse(theme.stylesheet(digits) if digits else "", content_type="text/css")


@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    if catalogue.watcher.database_answers():
        return JsonResponse({"status": "ok"})
    return JsonResponse({"status": "the database does not answer"}, status=503)
