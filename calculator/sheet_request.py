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

Mode = Literal["site", "embed", "preview"]
# The parts of the calculator that `show=` opens and `hide=` leaves out.
SECTIONS = ("bill", "grid", "savings", "examples")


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

    @property
    def wants_fragment(self) -> bool:
        htmx = cast(HtmxRequest, self.request).htmx
        return bool(htmx) and not htmx.history_restore_request

    @cached_property
    def settings(self) -> dict[str, str]:
        """What every link and form carries along."""
        colour = hex_digits(self.request.GET.get("colour", "")) if self.mode == "embed" else None
        settings = {
            "lang": self.language.code,
            "colour": colour,
            "show": ",".join(self.sections("show")),
            "hide": ",".join(self.sections("hide")),
        }
        return {name: value for name, value in settings.items() if value}

    def address_of(self, sheet_key: str) -> str:
        if sheet_key == self.listing.key:
            return self.base
        return f"{'/embed' if self.mode == 'embed' else ''}/{self.utility.key}/{sheet_key}/"


SheetView = Callable[[HttpRequest, SheetRequest], HttpResponse]
