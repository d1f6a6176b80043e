"""Renders the public pages. Jinja draws an answer in a fifth of the time of Django's templates."""

from pathlib import Path
from typing import Any

from django.conf import settings
from django.http import HttpResponse
from django.templatetags.static import static
from django.urls import reverse
from jinja2 import Environment, FileSystemLoader

from tariffs.language import get_language

# A fragment, a page and each language are different answers at one address.
VARY = "Accept-Language, HX-Request, HX-History-Restore-Request"


class _Templates(Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        # Jinja tries an attribute first, and the exception costs more than the lookup.
        if type(obj) is dict and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)


_templates = _Templates(
    loader=FileSystemLoader(Path(__file__).parent / "jinja2"),
    autoescape=True,
    auto_reload=settings.DEBUG,
    trim_blocks=True,
    lstrip_blocks=True,
)
_templates.globals = {"static": static, "url": reverse}
_templates.filters["capfirst"] = lambda text: text[:1].upper() + text[1:]


def render(template: str, context: dict[str, Any], code: str, status: int = 200) -> HttpResponse:
    """Templates get plain data and no request, so nothing in them can set a cookie."""
    html = _templates.get_template(template).render(
        context, lang=code, _=get_language(code).translate
    )
    return HttpResponse(html, status=status, headers={"Content-Language": code})


def cacheable(response: HttpResponse, vary: str = VARY) -> HttpResponse:
    """A proxy may keep it briefly. A browser asks again, so a reload never shows an old price."""
    response["Cache-Control"] = f"public, max-age=0, s-maxage={settings.PUBLIC_CACHE_SECONDS}"
    if vary:
        response["Vary"] = vary
    return response
