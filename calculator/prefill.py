"""What a form opens with when the address does not say."""

from contextlib import suppress
from decimal import Decimal

from calculator.forms import ReadingsForm, as_typed
from calculator.markers import FILL, SAMPLE, names_in
from calculator.quoting import outline
from calculator.sheet_request import SheetRequest
from tariffs.engine import ReadingError, Readings, Tariff, quote, read_plain
from tariffs.engine.analysis.standard_homes import HOUSE, home_readings
from tariffs.engine.inputs import without_month
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import Purpose
from tariffs.engine.tariff import cached_on_tariff

_MOST_DEGREES_WARMER = 10


def own_values(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """The sheet's readings among what was given, spelt for this page's language."""
    present = {without_month(name) for name, text in given.items() if text}
    specs = [spec for key, spec in page.tariff.inputs.items() if key in present]
    return ReadingsForm(specs, given, page.language).values()


def prefilled(page: SheetRequest, given: dict[str, str], purpose: Purpose) -> dict[str, str]:
    """What was given, with sample figures on a first visit, or where a link asks for them."""
    tariff, inputs = page.tariff, page.tariff.inputs
    figures = {k for k in map(without_month, given) if k in inputs and not inputs[k].options}
    # An address with a figure for heat and no unit has always meant MWh.
    unit = energy_unit(given.get("unit") or ("MWh" if "energy" in figures else tariff.energy_unit))
    if not figures:
        given = {name: text for name, text in given.items() if name != "typed_in"}
        readings = opening_readings(tariff, purpose)
    elif FILL in given:
        home = sample_supply(tariff) | home_readings(tariff, HOUSE, purpose)
        needed = tariff.plan(outline([tariff], given), purpose).inputs
        missing = (s.key for s in needed if s.default is None and s.key not in figures)
        readings = {key: home[key] for key in missing if key in home and not inputs[key].options}
    else:
        return given if "energy" in figures else given | {"unit": unit or "MWh"}
    typed = as_typed(readings, page.language, unit or "MWh")
    sample = names_in(given, SAMPLE) | set(map(without_month, typed))
    return typed | given | {"unit": unit or "MWh", SAMPLE: ",".join(sorted(sample))}


def sample_supply(tariff: Tariff) -> dict[str, Decimal | str]:
    """A cooling needs a supply, also on a sheet that has no other use for one."""
    return {"supply_temp": tariff.inputs["supply_temp"].typical or ""}


@cached_on_tariff
def opening_readings(tariff: Tariff, purpose: Purpose) -> Readings:
    """The first worked example that is a whole home's, or else the standard house."""
    for example in tariff.sheet.examples:
        with suppress(ReadingError):
            readings = read_plain(tariff, example.readings, example.purpose)
            quote(tariff, readings, example.purpose)
            has_heat = all(readings.get(key, True) for key in ("energy", "energy_07"))
            if example.purpose == purpose and has_heat:
                inputs = tariff.inputs
                return {k: v for k, v in readings.items() if not inputs[without_month(k)].published}
    return _within_the_rule(tariff, home_readings(tariff, HOUSE, purpose), purpose)


def _within_the_rule(tariff: Tariff, home: Readings, purpose: Purpose) -> Readings:
    """A rule that begins at a warmer return would leave the example without its grid."""
    if tariff.has_ranges and isinstance(usual := home.get("return_temp"), Decimal):
        for degrees in range(_MOST_DEGREES_WARMER + 1):
            warmer = {**home, "return_temp": usual + degrees}
            with suppress(ReadingError):
                if not any(line.waived for line in quote(tariff, warmer, purpose).adjustments):
                    return warmer
    return home


def without_samples(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    ours = names_in(given, SAMPLE) | {SAMPLE}
    own = {name: text for name, text in given.items() if without_month(name) not in ours}
    return {"unit": "MWh" if "energy_start" in given else page.tariff.energy_unit} | own
