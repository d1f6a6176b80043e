import zlib
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers

from calculator.headers import ADMIN, GetResponse
from calculator.views.site import error_page
from tariffs import catalogue
from tariffs.language import LANGUAGES

# Two packets, which leave together anyway.
_WORTH_COMPRESSING = 2800
# Adding 16 to the window's bits gives gzip's format. Setting up a full window takes longer than
# packing a short answer.
_QUICK_GZIP: dict[str, Any] = {"level": 1, "wbits": 16 + 12, "memLevel": 4}
_SMALL_GZIP: dict[str, Any] = {"level": 6, "wbits": 16 + 15}


def compression(get_response: GetResponse) -> GetResponse:
    """Gzip the public pages. They hold no secret, so they need no padding."""

    def compress(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if response.streaming or request.path.startswith(ADMIN):
            return response
        if len(content := response.content) < _WORTH_COMPRESSING:
            return response
        patch_vary_headers(response, ["Accept-Encoding"])
        accepted = request.META.get("HTTP_ACCEPT_ENCODING", "").replace(" ", "").split(",")
        if any(part == "gzip" or part.startswith("gzip;q=1") for part in accepted):
            # A whole page is worth making small, and a keystroke's answer is worth sending soon.
            is_keystroke = "HTTP_HX_REQUEST" in request.META
            packer = zlib.compressobj(**(_QUICK_GZIP if is_keystroke else _SMALL_GZIP))
            response.content = packer.compress(content) + packer.flush()
            response["Content-Encoding"] = "gzip"
            response["Content-Length"] = len(response.content)
        return response

    return compress


def request_limits(get_response: GetResponse) -> GetResponse:
    def limit(request: HttpRequest) -> HttpResponse:
        query = request.META.get("QUERY_STRING", "")
        most = settings.MAX_QUERY_LENGTH
        if len(query) > most or query.count("&") >= settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:
            text = f"The address is too long. Its query can have at most {most} characters."
            return HttpResponse(text, status=414, content_type="text/plain")
        if "\x00" in request.path or "%00" in query:
            text = "The address holds a zero byte. Remove it."
            return HttpResponse(text, status=400, content_type="text/plain")
        return get_response(request)

    return limit


def admin_outage(get_response: GetResponse) -> GetResponse:
    """Waiting for a database that is known to be away would take threads from the prices."""

    def refuse(request: HttpRequest) -> HttpResponse:
        if request.path.startswith(ADMIN) and catalogue.watcher.outage:
            return error_page(request, outage=True)
        return get_response(request)

    return refuse


def admin_language(get_response: GetResponse) -> GetResponse:
    """The admin follows `lang=`, which it remembers, and otherwise the browser."""

    def choose(request: HttpRequest) -> HttpResponse:
        if not request.path.startswith(ADMIN):
            return get_response(request)
        asked = request.GET.get("lang", "")
        code = asked if asked in LANGUAGES else translation.get_language_from_request(request)
        with translation.override(code):
            response = get_response(request)
        if asked in LANGUAGES:
            response.set_cookie(
                settings.LANGUAGE_COOKIE_NAME,
                code,
                max_age=365 * 24 * 3600,
                path=settings.LANGUAGE_COOKIE_PATH,
                secure=settings.LANGUAGE_COOKIE_SECURE,
                samesite="Lax",
            )
        return response

    return choose


def client_address(request: HttpRequest) -> str:
    """Who is logging in. Only the last forwarded address is the proxy's own word."""
    forwarded = request.META.get("HTTP_X_FORWARDED_FOR", "") if settings.BEHIND_HTTPS_PROXY else ""
    return str(forwarded.split(",")[-1].strip() or request.META.get("REMOTE_ADDR", ""))
