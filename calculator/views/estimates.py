"""Fills the calculator from the area, from heat and perhaps water, or from the meter's display."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.assuming import in_place_of_samples
from calculator.cooling_switch import replaced_by_cooling
from calculator.filling import filled_in, needed_inputs, swapped_in
from calculator.forms import ReadingsForm
from calculator.markers import typed_names
from calculator.presenters.estimates import (
    SUPPLY_NOW,
    Attempt,
    area_form,
    heat_form,
    own_window,
    registers_form,
    water_form,
)
from calculator.sheet_request import SheetRequest
from calculator.views.calculator import calculator_page
from calculator.yearly_use import usual_climate
from tariffs.engine import ReadingError, Readings
from tariffs.engine.analysis import estimates
from tariffs.engine.analysis.standard_homes import typical_volume
from tariffs.engine.explain.figures import comes_to
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import READINGS
from tariffs.engine.money import EXACT, HUNDRED, ONE, from_mwh, to_mwh, trimmed
from tariffs.engine.periods.calendar import DAY, year_end
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema.base import read_day
from tariffs.intake import meter
from tariffs.language import Formula, Message, Problem

Figures = dict[str, Decimal]
_REGISTERS = {"energy": "energy", "volume": "volume", "supply_temp": "e8", "return_temp": "e9"}


@require_safe
def estimate(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    if "_water" in page.given:
        return _from_water(page)
    if "_only_heat" in page.given:
        return _from_heat(page)
    form = area_form(page, page.given)
    attempt = Attempt("area", form)
    if not (typed := form.price(lambda readings: _more_than_zero(form, readings))):
        return _shown(page, page.given, attempt)
    tariff, area = page.tariff, typed["_area"]
    energy = estimates.energy_from_area(tariff, area)
    product = Formula(
        "{area} × {use}",
        area=with_unit(area, "m²"),
        use=with_unit(estimates.kwh_per_m2(tariff), "kWh/m²", 1),
    )
    text = (
        Message("{product} ≈ {heat}, by the utility's usual use per m².")
        if tariff.sheet.kwh_per_m2
        else Message(
            "{product} ≈ {heat}, by a standard house's use per m². Yours may differ a lot."
        )
    )
    heat = with_unit(from_mwh(energy, unit := _form_unit(page)), unit, 2)
    attempt.notes = [Message(text.text, product=product, heat=heat)]
    found = {"area": area, "energy": energy, "volume": typical_volume(energy)}
    found |= _sizes_for(page, attempt, energy)
    found |= _assume_neutral(page, attempt, found)
    return _shown(page, filled_in(page, attempt, found, found.keys() - {"area"}), attempt)


def _from_heat(page: SheetRequest) -> HttpResponse:
    unit = _way_unit(page)
    form = heat_form(page, page.given, unit)
    attempt = Attempt("heat", form)
    if not (typed := form.price(lambda readings: _more_than_zero(form, readings))):
        return _shown(page, page.given, attempt)
    found = {"energy": to_mwh(typed["_only_heat"], unit)}
    found |= _sizes_for(page, attempt, found["energy"])
    found |= _assume_neutral(page, attempt, found)
    return _shown(page, filled_in(page, attempt, found, found.keys() - {"energy"}), attempt)


def _sizes_for(page: SheetRequest, attempt: Attempt, energy: Decimal) -> Figures:
    """The power and the flow, where they are needed and not typed."""
    wanted = needed_inputs(page).keys() - typed_names(page.given)
    sizes = {k: size for k, size in estimates.sizes_for(page.tariff, energy).items() if k in wanted}
    for key in sizes:
        text = Message(
            "{reading}: in proportion to a standard house's. The utility sets the real figure.",
            reading=page.tariff.inputs[key].label,
        )
        attempt.notes.append(text)
    return sizes


def _assume_neutral(page: SheetRequest, attempt: Attempt, home: Figures) -> Figures:
    if assumed := in_place_of_samples(page, home):
        attempt.assumed = set(assumed)
        attempt.notes.append(
            Message(
                "The estimate starts in the neutral zone. Your own temperatures may give a rebate "
                "or a surcharge."
            )
        )
    return assumed


def _from_water(page: SheetRequest) -> HttpResponse:
    unit = _way_unit(page)
    form = water_form(page, page.given, unit)
    attempt = Attempt("water", form)
    if typed := form.price(lambda readings: _more_than_zero(form, readings)):
        found = {"energy": to_mwh(typed["_heat"], unit), "volume": typed["_water"]}
        if _add_cooling(page, attempt, found):
            return _shown(page, filled_in(page, attempt, found, {"cooling"}), attempt)
    return _shown(page, page.given, attempt)


@require_safe
def from_registers(request: HttpRequest, page: SheetRequest) -> HttpResponse:
    given, needed = page.given, set(needed_inputs(page))
    unit = _way_unit(page)
    form = registers_form(page, needed, given, unit)
    attempt = Attempt("registers", form)
    supply_now = form.readings.pop(SUPPLY_NOW, None)
    found = form.price(lambda readings: _between(readings, unit))
    share = form.price(lambda _readings: _share_of_year(page, given))
    if not found or not share:
        attempt.errors = form.other_errors
        if not attempt.errors and not form.errors:
            attempt.errors = [Message("Type a start and an end.")]
        return _shown(page, given, attempt)
    attempt.notes = list(_arithmetic(form.readings, found, unit))
    estimated = set(found) if share != ONE else set()
    if "return_temp" in found and (window := own_window(page.tariff.sheet)):
        estimated.add("return_temp")
        attempt.notes.append(window)
    wants_cooling = "cooling" in needed or replaced_by_cooling(page.tariff, given) == "return_temp"
    if "cooling" in needed and {"supply_temp", "return_temp"} <= found.keys():
        found["cooling"] = found["supply_temp"] - found.pop("return_temp")
        estimated |= {"cooling"} if estimated else set()
    elif (
        wants_cooling and "return_temp" not in found and found.get("energy") and found.get("volume")
    ):
        if not _add_cooling(page, attempt, found):
            return _shown(page, given, attempt)
        estimated.add("cooling")
    needs_supply = "supply_temp" in needed or ("cooling" in found and "cooling" not in needed)
    if isinstance(supply_now, Decimal) and needs_supply and "supply_temp" not in found:
        found["supply_temp"] = supply_now
        estimated.add("supply_temp")
        attempt.notes.append(Message("T1 on the display stands for the year's supply temperature."))
    if share != ONE:
        for key in found.keys() & {"energy", "volume"}:
            found[key] = trimmed(EXACT.divide(found[key], share), 2 if key == "energy" else 0)
        text = Message(
            "These days have {share} of a normal year's heat, so the use is scaled to a year.",
            share=with_unit(share * HUNDRED, "%", 0),
        )
        attempt.notes.append(text)
    return _shown(page, filled_in(page, attempt, found, estimated), attempt)


def _shown(page: SheetRequest, given: dict[str, str], attempt: Attempt) -> HttpResponse:
    return swapped_in(calculator_page(page, given, "year", attempt), attempt)


def _way_unit(page: SheetRequest) -> str:
    return energy_unit(page.given.get("register_unit")) or "MWh"


def _form_unit(page: SheetRequest) -> str:
    return energy_unit(page.given.get("unit")) or "MWh"


def _more_than_zero(form: ReadingsForm, readings: Readings) -> Figures:
    if empty := [own.name for own in form.fields if not readings.get(own.name)]:
        zero, missing = Message("This must be more than zero."), Message("Fill in this figure.")
        raise ReadingError({name: [zero if name in readings else missing] for name in empty})
    return {name: Decimal(value) for name, value in readings.items()}


def _add_cooling(page: SheetRequest, attempt: Attempt, found: Figures) -> bool:
    """False, with an error, if the heat and the water cannot be of one meter."""
    cooling = estimates.cooling_from_water(page.tariff, found["energy"], found["volume"])
    if not ONE <= cooling <= HUNDRED:
        text = Message(
            "This heat from this water would be {cooling} of cooling. Check both figures, and "
            "the unit of the heat.",
            cooling=with_unit(cooling, "°C", 1),
        )
        attempt.errors = [text]
        return False
    constant, unit = estimates.cooling_constant(page.tariff)
    quotient = Formula(
        "{heat} × {constant} ÷ {volume}",
        heat=with_unit(from_mwh(found["energy"], unit), unit),
        constant=constant,
        volume=with_unit(found["volume"], "m³"),
    )
    attempt.notes.append(_named("cooling", comes_to(quotient, cooling, "°C", places=1)))
    found["cooling"] = trimmed(cooling, 1)
    return True


def _between(readings: Readings, unit: str) -> Figures:
    ends: dict[str, Figures] = {"start": {}, "end": {}}
    for name, value in readings.items():
        register, end = name.rsplit("_", 1)
        ends[end][register] = to_mwh(Decimal(value), unit if register == "energy" else "MWh")
    return meter.from_registers(ends["start"], ends["end"])


def _share_of_year(page: SheetRequest, given: Mapping[str, str]) -> Decimal:
    """Readings without dates are a year apart. Raises ReadingError."""
    if not given.get("day_start") and not given.get("day_end"):
        return ONE
    days: list[date] = []
    name = ""
    try:
        for name in ("day_start", "day_end"):
            days.append(read_day(given.get(name, "")))
        if year_end(days[0]) in (days[1], days[1] - DAY):
            return ONE
        return estimates.share_of_year(page.tariff, days[0], days[1] - DAY, usual_climate(page))
    except Problem as problem:
        raise ReadingError({name: [problem.message]}) from None


def _arithmetic(typed: Readings, found: Figures, unit: str) -> Iterator[Message]:
    for key, register in _REGISTERS.items():
        if key not in found:
            continue
        start, end = (Decimal(typed[f"{register}_{name}"]) for name in ("start", "end"))
        rise = Formula("{end} − {start}", end=end, start=start)
        if register == key:
            shown = unit if key == "energy" else READINGS[key].unit
            yield _named(key, comes_to(rise, end - start, shown, places=9))
        else:
            mean = Formula("({rise}) ÷ {volume}", rise=rise, volume=found["volume"])
            exact = EXACT.divide(end - start, found["volume"])
            yield _named(key, comes_to(mean, exact, "°C", places=1))


def _named(key: str, arithmetic: Message) -> Message:
    return Formula("{label}: {arithmetic}", label=READINGS[key].label, arithmetic=arithmetic)
