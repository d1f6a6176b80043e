"""Writes a household into an address, so that its figures follow from page to page."""

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from urllib.parse import urlencode

from calculator.figure_text import as_typed, is_far_from_usual, is_heat
from calculator.parameters import PERIOD, YEAR, Asks, name_on_page, specs_of
from calculator.sheet_request import SheetRequest
from tariffs.engine import Tariff
from tariffs.household import Household
from tariffs.household.figures import readings_of
from tariffs.language import Language, get_language


class Links:
    """Every link on a page. The household is written once for all that can share its figures."""

    def __init__(self, sheet_request: SheetRequest, household: Household) -> None:
        self._tariff, self._settings = sheet_request.tariff, sheet_request.settings
        self._household = household
        self._written: dict[tuple[str, Asks], dict[str, str]] = {}

    def to(self, path: str, asks: Asks = "year", changes: Mapping[str, str] = {}) -> str:
        """Return the address of a page that `asks` so. An empty change drops its parameter."""
        language = get_language(changes.get("lang") or self._settings["lang"])
        if (key := (language.decimal_mark, asks)) not in self._written:
            self._written[key] = parameters_for(self._tariff, self._household, language, asks)
        query = {**self._written[key], **self._settings, **changes}
        return f"{path}?{'&'.join([_encoded(*pair) for pair in query.items() if pair[1]])}"


@lru_cache(maxsize=256)
def _encoded(name: str, text: str) -> str:
    return urlencode({name: text})


def parameters_for(
    tariff: Tariff, household: Household, language: Language, asks: Asks | None
) -> dict[str, str]:
    """Write the household for a page that `asks` so, or with None by full names throughout."""
    specs, period, unit = specs_of(tariff), household.period, household.unit
    written = {}
    for scope, figures in ((YEAR, household.year), (PERIOD, period.figures if period else {})):
        for key, text in as_typed(readings_of(figures), language, unit).items():
            name = name_on_page(scope + key, specs, asks) if asks else scope + key
            value = figures[key].value
            # The unit goes with a figure that is out of sight, and with one that was confirmed.
            if (
                is_heat(key)
                and isinstance(value, Decimal)
                and (
                    name != key
                    or is_far_from_usual(tariff.inputs["energy"], value, is_a_year=key == "energy")
                )
            ):
                text = f"{text} {unit}"
            written[name] = text
    if unit != tariff.energy_unit or any(map(is_heat, written)):
        written["unit"] = unit
    if period and period.first and period.last:
        written |= {"from": period.first.isoformat(), "to": period.last.isoformat()}
    return written
