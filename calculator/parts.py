"""The parts of the calculator that change as one types. Only those that did change are sent."""

from collections.abc import Callable
from typing import Any
from zlib import crc32

from markupsafe import Markup

from calculator.rendering import render_text
from calculator.sheet_request import SheetRequest

# The versions of the parts that the page already shows.
HAS = "_has"
# Parts that are out of sight. The page empties them, and asks again when they come into view.
UNSEEN = "_unseen"


def version_of(content: object) -> str:
    return format(crc32(str(content).encode()), "x")


class Parts(dict[str, Markup]):
    """Each part's HTML by its id. templates/calculator/parts/ has a template for each id."""

    def __init__(self, page: SheetRequest, *, is_fragment: bool) -> None:
        self._code = page.language.code
        self._swap = ' hx-swap-oob="true"' if is_fragment else ""
        self._shown = set(page.request.GET.get(HAS, "").split(".")) if is_fragment else set()
        self._unseen = page.request.GET.get(UNSEEN, "").split(".") if is_fragment else []

    @property
    def page_has_a_price(self) -> bool:
        return any(self._shown)

    def wants(self, name: str) -> bool:
        return name not in self._unseen

    def add(self, name: str, context: dict[str, Any] | None, tag: str = "div") -> None:
        """Without a context, the part is empty."""
        html = self._render(name, context)
        self._add(name, version_of(name + html), lambda: html, tag)

    def add_if_changed(
        self, name: str, version: str, context: Callable[[], dict[str, Any]], tag: str = "div"
    ) -> None:
        """For a large part that seldom changes, which is then not even rendered."""
        self._add(name, version, lambda: self._render(name, context()), tag)

    def _add(self, name: str, version: str, html: Callable[[], str], tag: str) -> None:
        if version not in self._shown:
            attributes = f'id="{name}" class="part" data-version="{version}"{self._swap}'
            self[name] = Markup(f"<{tag} {attributes}>{html()}</{tag}>")

    def _render(self, name: str, context: dict[str, Any] | None) -> str:
        if not context:
            return ""
        template = f"calculator/parts/{name.replace('-', '_')}.html"
        return render_text(template, context, self._code).strip()
