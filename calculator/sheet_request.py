"""One request for one sheet's pages, on the full site, in an embed or as a draft's preview."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.utils.functional import cached_property

from calculator.markers import FILL, untried
from calculator.theme import hex_digits
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import Tariff
from tariffs.engine.plan import WATER_USE
from tariffs.language import Language

Mode = Literal["site", "embed", "preview"]
# The parts of the calculator that `show=` opens and `hide=` leaves out.
SECTIONS = ("bill", "grid", "savings", "examples")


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

    @property
    def given(self) -> dict[str, str]:
        given = self.request.GET.dict()
        if FILL in given or "typed_in" in given:
            # A cell that was only tried does not follow to another page or language.
            given = untried(given)
        if given.get("cooling") and not self.wants_fragment:
            # An address with a cooling and an empty return means the cooling.
            return {k: text for k, text in given.items() if text or k not in WATER_USE}
        return given

    def sections(self, parameter: Literal["show", "hide"]) -> list[str]:
        if parameter in self.tariff.inputs:
            return []
        named = ",".join(self.request.GET.getlist(parameter)).lower().replace(" ", ",").split(",")
        return [section for section in SECTIONS if section in named]

    @cached_property
    def wants_fragment(self) -> bool:
        # Not `request.htmx`, which first copies every header.
        sent = self.request.META.get
        return (
            sent("HTTP_HX_REQUEST") == "true" and sent("HTTP_HX_HISTORY_RESTORE_REQUEST") != "true"
        )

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

    def link(self, path: str, values: dict[str, str] | None = None) -> str:
        return f"{path}?{urlencode((values or {}) | self.settings)}"


SheetView = Callable[[HttpRequest, SheetRequest], HttpResponse]
