"""One request for one sheet's pages, on the full site, in an embed or as a draft's preview."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, cast

from django.http import HttpRequest, HttpResponse
from django.utils.functional import cached_property
from django_htmx.middleware import HtmxDetails

from calculator.theme import hex_digits
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import Tariff
from tariffs.language import Language
from tariffs.models import Utility
from tariffs.public_pages import PUBLIC_PAGES

Mode = Literal["site", "embed", "preview"]
# The parts of the calculator that `show=` opens and `hide=` leaves out.
SECTIONS = ("bill", "grid", "savings", "examples")
_BACKGROUNDS = Utility.Background.values


class HtmxRequest(HttpRequest):
    htmx: HtmxDetails


@dataclass(frozen=True)
class SheetRequest:
    request: HttpRequest
    mode: Mode
    utility: PublicUtility
    listing: Listing
    tariff: Tariff
    language: Language
    # The address of the sheet's calculator; its other pages lie under it.
    base: str
    # In a preview, the way back to the admin.
    draft_address: str = ""

    def sections(self, parameter: Literal["show", "hide"]) -> list[str]:
        if parameter not in self.request.GET or parameter in self.tariff.inputs:
            return []
        named = ",".join(self.request.GET.getlist(parameter)).lower().replace(" ", ",").split(",")
        return [section for section in SECTIONS if section in named]

    def _embed_option(self, name: str) -> str:
        """A reading of the same name goes first."""
        is_an_option = self.mode == "embed" and name not in self.tariff.inputs
        return self.request.GET.get(name, "") if is_an_option else ""

    @cached_property
    def chosen_pages(self) -> list[str]:
        """The pages that an embed's menu is limited to, if it is."""
        return [name for name in self._embed_option("_pages").split(",") if name in PUBLIC_PAGES]

    def links_to(self, page: str) -> bool:
        chosen = self.chosen_pages
        return page not in self.utility.pages_off and (not chosen or page in chosen)

    @property
    def wants_fragment(self) -> bool:
        htmx = cast(HtmxRequest, self.request).htmx
        return bool(htmx) and not htmx.history_restore_request

    @cached_property
    def settings(self) -> dict[str, str]:
        """What every link and form carries along."""
        background = self._embed_option("_background")
        settings = {
            "lang": self.language.code,
            "colour": hex_digits(self._embed_option("colour")),
            "_background": background if background in _BACKGROUNDS else "",
            "_pages": ",".join(self.chosen_pages),
            "events": "1" if self._embed_option("events") == "1" else "",
            "show": ",".join(self.sections("show")),
            "hide": ",".join(self.sections("hide")),
        }
        return {name: value for name, value in settings.items() if value}

    def address_of(self, sheet_key: str) -> str:
        if sheet_key == self.listing.key:
            return self.base
        return f"{'/embed' if self.mode == 'embed' else ''}/{self.utility.key}/{sheet_key}/"


SheetView = Callable[[HttpRequest, SheetRequest], HttpResponse]
