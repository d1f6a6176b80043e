"""Pages and files that belong to no one sheet."""

import logging
import sys
from functools import cache

from django.conf import settings
from django.db import Error
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils import translation
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_safe

from calculator import theme
from calculator.errors import embedded_utility
from calculator.headers import ADMIN
from calculator.languages import page_language
from calculator.rendering import render
from tariffs import catalogue
from tariffs.connections import is_pool_full

logger = logging.getLogger(__name__)

EMBED_SCRIPT = settings.ASSETS_DIR / "static" / "calculator" / "embed.js"
HOUR = 3600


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
    code = page_language(request, utility, embedded=embedded)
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
    code = page_language(request, utility, embedded=embedded)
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
    is_dark = request.GET.get("background") == "dark"
    rules = theme.stylesheet(digits, is_dark=is_dark) if digits else ""
    return HttpResponse(rules, content_type="text/css")


@require_safe
@cache_control(public=True, max_age=24 * HOUR)
def logo(request: HttpRequest, utility: str) -> HttpResponse:
    """The pages add a checksum to its address, so a new one shows at once."""
    if not (found := catalogue.utility(utility)) or not found.look.logo:
        raise Http404
    return HttpResponse(found.look.logo, content_type="image/png")


@require_safe
@never_cache
def health(request: HttpRequest) -> HttpResponse:
    if catalogue.watcher.database_answers():
        return JsonResponse({"status": "ok"})
    return JsonResponse({"status": "the database does not answer"}, status=503)
