"""Our figures follow the householder's, so that a left-over sample makes up no surcharge."""

from decimal import Decimal

from calculator.assuming import by_own_water, still_neutral
from calculator.filling import needed_inputs
from calculator.forms import ReadingsForm, as_typed
from calculator.markers import ASSUMED, BEFORE, ESTIMATED, SAMPLE, SCALED, names_in, typed_names
from calculator.prefill import opening_readings
from calculator.sheet_request import SheetRequest
from calculator.yearly_use import yearly_readings
from tariffs.engine import Readings
from tariffs.engine.analysis.estimates import energy_from_area
from tariffs.engine.analysis.standard_homes import HOUSE, typical_volume
from tariffs.engine.money import EXACT, trimmed


def followed(page: SheetRequest, given: dict[str, str]) -> tuple[dict[str, str], dict[str, str]]:
    """What the yearly form holds afterwards, and the texts that followed."""
    if given.get(BEFORE):
        return given, {}
    by_water = by_own_water(page, given)
    follows = by_water | water_for_heat(page, given) | _use_for_area(page, given)
    follows |= still_neutral(page, given | follows)
    # A sample is an estimate only for as long as it follows the water.
    estimated = names_in(given, ESTIMATED) - names_in(given, SAMPLE) | set(by_water)
    return given | follows | {ESTIMATED: ",".join(sorted(estimated))}, follows


def _use_for_area(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """The example's heat would give a larger or smaller home a price that is far off."""
    sample, inputs = names_in(given, SAMPLE), page.tariff.inputs
    if (
        "energy" not in sample
        or "area" not in typed_names(given) & needed_inputs(page, given).keys()
    ):
        return {}
    form = ReadingsForm([inputs["energy"], inputs["area"]], given, page.language)
    heat, area = form.fields
    size = area.total()
    if form.errors or not size or any(month.text for month in heat.months):
        return {}
    energy = energy_from_area(page.tariff, size)
    if not (inputs["area"].is_usual(size) and inputs["energy"].is_usual(energy)):
        return {}
    follows = as_typed({"energy": energy}, page.language, form.unit or "MWh")
    as_own = {SAMPLE: ",".join(sample - {"energy"})}
    return follows | water_for_heat(page, given | follows | as_own)


def water_for_heat(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """Water that is not the householder's own keeps its m³ per MWh as the heat changes."""
    if "volume" not in given or (home := _home_behind_the_water(page, given)) is None:
        return {}
    specs = [page.tariff.inputs[key] for key in ("energy", "volume")]
    heat, water = ReadingsForm(specs, given, page.language).fields
    energy = heat.total()
    if not energy or heat.blocks_the_price or any(month.text for month in water.months):
        return {}
    its_heat, its_water = home.get("energy"), home.get("volume")
    if not (its_heat and isinstance(its_heat, Decimal) and isinstance(its_water, Decimal)):
        its_heat, its_water = HOUSE.energy, typical_volume(HOUSE.energy)
    volume = trimmed(EXACT.divide(EXACT.multiply(energy, its_water), its_heat), 1)
    return as_typed({"volume": volume}, page.language) if volume else {}


def _home_behind_the_water(page: SheetRequest, given: dict[str, str]) -> Readings | None:
    """None if the water is typed, or is of the same home as the heat. Empty for a typical home."""
    sample, scaled = names_in(given, SAMPLE), names_in(given, SCALED)
    if "energy" in sample:
        return None
    if "volume" in scaled:
        return None if "energy" in scaled else yearly_readings(page, given)
    if "volume" in sample:
        return opening_readings(page.tariff, "year")
    return {} if "volume" in names_in(given, ASSUMED) else None
