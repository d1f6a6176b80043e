"""Static files that are served as one, since a file's headers can outweigh a small script."""

from django.conf import settings
from django.contrib.staticfiles.storage import staticfiles_storage
from django.templatetags.static import static

BUNDLES = {
    "calculator/bundle.css": (
        "calculator/page.css",
        "calculator/results.css",
        "calculator/embed.css",
    ),
    "calculator/bundle.js": (
        "calculator/before-htmx.js",
        "django_htmx/htmx-2.min.js",
        "calculator/typing.js",
        "calculator/calculator.js",
        "calculator/grid.js",
        "calculator/meter.js",
    ),
}


def bundle(name: str) -> list[str]:
    """Its address once `serve` has collected it, and until then those of its files."""
    is_collected = not settings.DEBUG and name in getattr(staticfiles_storage, "hashed_files", ())
    return [static(one) for one in ([name] if is_collected else BUNDLES[name])]
