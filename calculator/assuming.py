"""Temperatures for a householder who knows none: by the water, or else in the neutral zone."""

from collections.abc import Collection
from contextlib import suppress
from decimal import Decimal
from urllib.parse import urlencode

from calculator.filling import needed_inputs
from calculator.forms import ReadingsForm, as_typed
from calculator.markers import ASSUMED, SAMPLE, names_in, untried
from calculator.sheet_request import SheetRequest
from tariffs.engine import ReadingError, Readings, Tariff, quote
from tariffs.engine.analysis.estimates import cooling_from_water
from tariffs.engine.analysis.savings import neutral_readings
from tariffs.engine.analysis.standard_homes import (
    HOUSE,
    TYPICAL_COOLING,
    home_readings,
    typical_volume,
)
from tariffs.engine.inputs import TEMPERATURES, without_month
from tariffs.engine.money import trimmed
from tariffs.engine.plan import WATER_USE


def by_own_water(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """Once heat and water are typed, a sample return or cooling follows from them."""
    sample = names_in(given, SAMPLE)
    name = next((key for key in ("return_temp", "cooling") if key in sample and key in given), "")
    if not name or "volume" not in given or sample & {"energy", "volume"}:
        return {}
    specs = [page.tariff.inputs[key] for key in ("energy", "volume", "supply_temp")]
    form = ReadingsForm(specs, given, page.language)
    energy, volume, supply = (own.total() for own in form.fields)
    if form.errors or not (energy and volume and supply) or form.fields[-1].months:
        return {}
    cooling = trimmed(cooling_from_water(page.tariff, energy, volume), 1)
    value = cooling if name == "cooling" else supply - cooling
    # A return that followed a mistyped figure would agree with it, and so hide its hint.
    inputs = page.tariff.inputs
    is_likely = (
        0 < cooling < supply
        and inputs["cooling"].is_usual(cooling)
        and inputs[name].is_usual(value)
    )
    return as_typed({name: trimmed(value)}, page.language) if is_likely else {}


def in_place_of_samples(page: SheetRequest, home: Readings) -> dict[str, Decimal]:
    """For an estimated home, of which a sample's surcharge says nothing."""
    given, needed = untried(page.given), needed_inputs(page)
    replaced = names_in(given, SAMPLE) | names_in(given, ASSUMED) | set(home)
    typed = ReadingsForm(needed.values(), given, page.language).readings
    own = {
        k: value for k, value in typed.items() if without_month(k) not in replaced and value != ""
    }
    if own.keys() & {"return_temp", "cooling"}:
        return {}
    # In the neutral zone, it does not matter where a rule's own limit lies.
    rules = (charge.rule for charge in page.tariff.sheet.charges if charge.kind == "adjustment")
    limits = {rule.reference_reading for rule in rules if rule}
    wanted = {key for key in needed if key in WATER_USE or key in limits} - own.keys()
    return _neutral_figures(page.tariff, {**own, **home}, wanted)


def still_neutral(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """The assumed figures, moved to where the neutral zone lies for the typed ones."""
    if not (assumed := names_in(given, ASSUMED) & set(WATER_USE) & given.keys()):
        return {}
    form = ReadingsForm(needed_inputs(page, given).values(), given, page.language)
    # The water has followed the heat, and moves again only if it decides the zone.
    known = {k: value for k, value in form.readings.items() if k not in assumed - {"volume"}}
    found = {} if form.errors else _neutral_figures(page.tariff, known, assumed)
    return as_typed(found, page.language)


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
    if not (found := _neutral_figures(tariff, known, empty)):
        return ""
    assumed = ",".join(sorted(names_in(form.given, ASSUMED) | set(found)))
    return urlencode(as_typed(found, form.language) | {ASSUMED: assumed})


def _neutral_figures(
    tariff: Tariff, known: Readings, wanted: Collection[str]
) -> dict[str, Decimal]:
    """The `wanted` readings of a standard house with the `known` ones, in the neutral zone."""
    readings = home_readings(tariff, HOUSE, "year")
    if "volume" in readings and isinstance(energy := known.get("energy"), Decimal):
        readings["volume"] = typical_volume(energy)
    readings |= known
    if "cooling" in wanted:
        readings.pop("return_temp", None)
        readings["cooling"] = TYPICAL_COOLING
    with suppress(ReadingError):
        changes = neutral_readings(quote(tariff, readings))
        readings |= {key: value for key, value in changes.items() if key in wanted}
        found = quote(tariff, readings).adjustment()
        if found and not found[1].total:
            return {k: v for k, v in readings.items() if k in wanted and isinstance(v, Decimal)}
    return {}
