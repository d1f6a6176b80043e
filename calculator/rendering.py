"""Renders the public pages, with Jinja because Django's templates are too slow for an answer."""

from collections.abc import MutableMapping
from functools import cache
from typing import Any

from django.conf import settings
from django.http import HttpResponse
from django.template import engines
from django.template.backends.jinja2 import Jinja2
from django.templatetags.static import static
from django.urls import reverse
from jinja2 import Environment, Undefined

from calculator.bundles import bundle
from calculator.presenters.figures import capitalised
from tariffs.language import get_language

# A fragment, a page and each language are different answers at one address.
VARY = "Accept-Language, HX-Request, HX-History-Restore-Request"


class _FixedGlobals(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> dict[str, Any]:
        # Jinja's ChainMap lets globals change later, and is slow to copy for each part.
        return {**self.globals, **(d or {})}


def environment(**options: Any) -> Environment:
    # With DEBUG, Django would print a name that a template leaves undefined.
    options["undefined"] = Undefined
    jinja = _FixedGlobals(**options, trim_blocks=True, lstrip_blocks=True)
    jinja.globals = {"bundle": bundle, "static": static, "url": reverse}
    jinja.filters["capfirst"] = capitalised
    return jinja


@cache
def _jinja() -> Environment:
    backend = engines["jinja2"]
    assert isinstance(backend, Jinja2)
    return backend.env


def render_text(template: str, context: dict[str, Any], code: str) -> str:
    """Templates get plain data and no request, so nothing in them can set a cookie."""
    context = context | {"lang": code, "_": get_language(code).translate}
    return _jinja().get_template(template).render(context)


def render(template: str, context: dict[str, Any], code: str, status: int = 200) -> HttpResponse:
    html = render_text(template, context, code)
    return HttpResponse(
        html.encode(), status=status, charset="utf-8", headers={"Content-Language": code}
    )


def cacheable(response: HttpResponse, vary: str = VARY) -> HttpResponse:
    """A proxy may keep it briefly. A browser asks again, so a reload never shows an old price."""
    response["Cache-Control"] = f"public, max-age=0, s-maxage={settings.PUBLIC_CACHE_SECONDS}"
    if vary:
        response["Vary"] = vary
    return response
