"""Reads the addresses of earlier releases, whose markers listed the figures that were ours."""

from collections.abc import Mapping
from contextlib import suppress
from urllib.parse import parse_qsl

from calculator.figure_text import as_typed, is_heat
from calculator.parameters import PERIOD, YEAR, Asks
from tariffs.engine import ReadingError, Tariff, read_plain
from tariffs.engine.inputs import without_month
from tariffs.engine.periods.calendar import year_end
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema.base import read_day
from tariffs.household.figures import use_keys
from tariffs.language import Language, Problem

_NOT_GIVEN = ("_sample", "_estimated", "_assumed", "_scaled")
# The fields that the forms under "I don't have these figures" had.
_RENAMED = {
    "_area": "area",
    "_only_heat": "energy",
    "_heat": "energy",
    "_water": "volume",
    "_supply_now": "supply_temp",
}
_OLD = {*_NOT_GIVEN, *_RENAMED, "_summed", "_before", "_yearly", "_days", "fill"}


def without_old_markers(
    parameters: Mapping[str, str], tariff: Tariff, asks: Asks, typed_in: Language
) -> Mapping[str, str]:
    """Return the address as it would be written today, with only what the householder gave."""
    if _OLD.isdisjoint(parameters):
        return parameters
    given = {**dict(_query(parameters, "_days")), **parameters, **_query(parameters, "_before")}
    ours = {name for marker in _NOT_GIVEN for name in parameters.get(marker, "").split(",")}
    ours -= set(parameters.get("_doubtful", "").split(","))
    summed = parameters.get("_summed", "").split(",")
    given = {
        name: text
        for name, text in given.items()
        if without_month(name) not in ours and name not in summed
    }
    if "fill" in parameters:
        # A link brought the use along as the page before had it.
        scope = PERIOD if _is_part_year(parameters) else YEAR
        keys = use_keys(tariff)
        given = {(scope if without_month(k) in keys else "") + k: text for k, text in given.items()}
    if asks != "year" or "fill" in parameters:
        given = _years_use(parameters, tariff, typed_in) | given
    unit = energy_unit(parameters.get("register_unit")) or "MWh"
    for old, new in _RENAMED.items():
        if text := parameters.get(old, "").strip():
            given[new] = f"{text} {unit}" if new == "energy" and text[-1].isdigit() else text
    return given


def _query(parameters: Mapping[str, str], marker: str) -> dict[str, str]:
    return dict(parse_qsl(parameters.get(marker, ""), keep_blank_values=True))


def _years_use(parameters: Mapping[str, str], tariff: Tariff, typed_in: Language) -> dict[str, str]:
    with suppress(ReadingError):
        plain = _query(parameters, "_yearly")
        unit = energy_unit(plain.get("unit")) or "MWh"
        typed = as_typed(read_plain(tariff, plain), typed_in, unit)
        return {YEAR + k: f"{text} {unit}" if is_heat(k) else text for k, text in typed.items()}
    return {}


def _is_part_year(parameters: Mapping[str, str]) -> bool:
    try:
        return year_end(read_day(parameters.get("from", ""))) != read_day(parameters.get("to", ""))
    except Problem:
        return bool(parameters.get("from") or parameters.get("to"))
