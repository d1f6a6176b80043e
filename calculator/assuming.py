"""Temperatures for a householder who knows none: those that give no rebate and no surcharge."""

from collections.abc import Collection
from contextlib import suppress
from decimal import Decimal
from urllib.parse import urlencode

from calculator.forms import ReadingsForm, as_typed
from calculator.markers import ASSUMED, names_in
from tariffs.engine import ReadingError, Readings, Tariff, quote
from tariffs.engine.analysis.savings import neutral_readings
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.inputs import TEMPERATURES, without_month


def neutral_figures(tariff: Tariff, known: Readings, wanted: Collection[str]) -> dict[str, Decimal]:
    """The `wanted` readings of a standard house with the `known` ones, in the neutral zone."""
    readings = {**home_readings(tariff, HOUSE, "year"), **known}
    if "cooling" in wanted:
        readings.pop("return_temp", None)
        readings["cooling"] = Decimal(30)
    with suppress(ReadingError):
        changes = neutral_readings(quote(tariff, readings))
        readings |= {key: value for key, value in changes.items() if key in wanted}
        found = quote(tariff, readings).adjustment()
        if found and not found[1].total:
            return {k: v for k, v in readings.items() if k in wanted and isinstance(v, Decimal)}
    return {}


def offer_to_assume(tariff: Tariff, form: ReadingsForm) -> str:
    """A query that fills in the empty temperatures. None is offered if the measure is given."""
    empty = [own.name for own in form.fields if own.name in TEMPERATURES and own.total() is None]
    if empty in ([], ["supply_temp"]):
        return ""
    # On a period's page the use is not a year's, so the standard house keeps its own.
    known = {
        name: value
        for name, value in form.readings.items()
        if (spec := tariff.inputs.get(without_month(name))) and not spec.adds_up and value != ""
    }
    if not (found := neutral_figures(tariff, known, empty)):
        return ""
    assumed = ",".join(sorted(names_in(form.given, ASSUMED) | set(found)))
    return urlencode(as_typed(found, form.language) | {ASSUMED: assumed})
