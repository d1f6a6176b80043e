"""Renders the public pages, with Jinja because Django's templates are too slow for an answer."""

import re
from functools import cache
from typing import Any

from django.conf import settings
from django.http import HttpResponse
from django.templatetags.static import static
from django.urls import reverse
from jinja2 import Environment, FileSystemLoader

from tariffs.language import get_language

# A fragment, a page and each language are different answers at one address.
VARY = "Accept-Language, HX-Request, HX-History-Restore-Request"


_PHRASE = re.compile(r"""\{\{ _\((["'])(.*?)\1\) \}\}""")


class _Templates(Environment):
    """One language's templates. Their fixed phrases are translated once, as they are compiled."""

    def __init__(self, code: str) -> None:
        super().__init__(
            loader=FileSystemLoader(settings.ASSETS_DIR / "templates"),
            autoescape=True,
            auto_reload=settings.DEBUG,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self.language = get_language(code)
        self.globals = {
            "static": static,
            "url": reverse,
            "lang": code,
            "_": self.language.translate,
        }
        self.filters["capfirst"] = lambda text: text[:1].upper() + text[1:]

    def preprocess(self, source: str, name: str | None = None, filename: str | None = None) -> str:
        return _PHRASE.sub(lambda found: f"{{{{ {self.language.translate(found[2])!r} }}}}", source)

    def getattr(self, obj: Any, attribute: str) -> Any:
        # Jinja tries an attribute first, and the exception costs more than the lookup.
        if type(obj) is dict and attribute in obj:
            return obj[attribute]
        return super().getattr(obj, attribute)


_templates = cache(_Templates)


def render(template: str, context: dict[str, Any], code: str, status: int = 200) -> HttpResponse:
    """Templates get plain data and no request, so nothing in them can set a cookie."""
    html = _templates(code).get_template(template).render(context)
    return HttpResponse(html, status=status, headers={"Content-Language": code})


def cacheable(response: HttpResponse, vary: str = VARY) -> HttpResponse:
    """A proxy may keep it briefly. A browser asks again, so a reload never shows an old price."""
    response["Cache-Control"] = f"public, max-age=0, s-maxage={settings.PUBLIC_CACHE_SECONDS}"
    if vary:
        response["Vary"] = vary
    return response
