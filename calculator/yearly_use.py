"""A year's use on its way between the pages. A shorter period gets its share, never all of it."""

from contextlib import suppress
from datetime import date
from decimal import Decimal
from urllib.parse import parse_qsl, urlencode

from calculator.forms import ReadingsForm, as_typed, typed_in
from calculator.markers import DAYS, FILL, FILLED, SAMPLE, SCALED, YEARLY, marked, names_in
from calculator.prefill import opening_readings
from calculator.sheet_request import SheetRequest
from tariffs.engine import ReadingError, Readings, read_plain
from tariffs.engine.analysis.estimates import use_in_period
from tariffs.engine.inputs import MONTHS, month_keys, without_month
from tariffs.engine.money import ZERO, from_mwh, to_mwh, trimmed
from tariffs.engine.periods.calendar import SheetPeriod, year_end
from tariffs.engine.periods.usage import is_by_month
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import Profile
from tariffs.engine.schema.base import read_day
from tariffs.language import Problem, get_language


def usual_climate(page: SheetRequest) -> Profile:
    """For a sheet without a profile of its own."""
    return Profile(climate="denmark" if page.utility.currency == "DKK" else "southern_finland")


def remembered(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """Keeps the householder's use for a year, where a link has brought it."""
    if FILLED in given:
        return _marked_where_untouched(page, given)
    if FILL not in given:
        return given
    if scaled := names_in(given, SCALED) & _used_up(page):
        # With their names there, no sample is put in their place.
        return dict.fromkeys(scaled, "") | given
    return given if _is_part_year(given) else given | as_a_years_use(page, given)


def as_a_years_use(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """The markers that make the typed use a year's, of which the period gets its share."""
    typed = {without_month(name) for name, text in given.items() if text}
    scaled = names_in(given, SCALED) & _used_up(page)
    names = sorted(_used_up(page) & typed - names_in(given, SAMPLE) - scaled)
    form = ReadingsForm([page.tariff.inputs[key] for key in names], given, page.language)
    if not names or form.errors or not form.unit:
        return {}
    year = _only(yearly_readings(page, given), scaled) | form.readings
    plain = as_typed(year, get_language("en"), form.unit) | {"unit": form.unit}
    return {YEARLY: urlencode(plain), SCALED: ",".join(sorted({*names, *scaled}))}


def for_the_period(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """The texts of the fields that hold a sample or the year's use, for the days given."""
    if not (days := _days(given)) or days[1] < days[0]:
        return {}
    use = _only(opening_readings(page.tariff, "year"), names_in(given, SAMPLE) & _used_up(page))
    use |= _only(yearly_readings(page, given), names_in(given, SCALED) & _used_up(page))
    names = set(map(without_month, use))
    if _is_part_year(given):
        use = {k: v for key in names for k, v in _share(page, key, use, days, _unit(given)).items()}
    return {month: "" for key in names for month in month_keys(key)} | _spelt(page, given, use)


def is_estimated(given: dict[str, str]) -> bool:
    return bool(names_in(given, SCALED)) and _is_part_year(given)


def for_a_year(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    """A part year's use that a link brings is no year's use, so the year's own comes back."""
    if FILL not in given:
        return given
    dropped = _used_up(page) if _is_part_year(given) else names_in(given, SCALED) & _used_up(page)
    dropped |= {YEARLY, SCALED}
    kept = {k: text for k, text in given.items() if without_month(k) not in dropped}
    back = _only(yearly_readings(page, given), _used_up(page) - set(map(without_month, kept)))
    if _days(given):
        days = {name: given[name] for name in ("from", "to") if _is_part_year(given)}
        kept[DAYS] = urlencode(days)
    return kept | _spelt(page, given, back)


def earlier_days(given: dict[str, str]) -> dict[str, str]:
    """The period that the householder left for a page without days."""
    days = dict(parse_qsl(given.get(DAYS, "")))
    return {name: days[name] for name in ("from", "to")} if _days(days) else {}


def _marked_where_untouched(page: SheetRequest, given: dict[str, str]) -> dict[str, str]:
    filled = dict(parse_qsl(given[FILLED]))
    changed = {without_month(k) for k, text in given.items() if text != filled.get(k, "")}
    untouched = set(map(without_month, filled)) - changed
    own = untouched & set(map(without_month, yearly_readings(page, given)))
    return marked(marked(given, SCALED, own), SAMPLE, untouched - own)


def _used_up(page: SheetRequest) -> set[str]:
    return {key for key, spec in page.tariff.inputs.items() if spec.adds_up}


def yearly_readings(page: SheetRequest, given: dict[str, str]) -> Readings:
    with suppress(ReadingError):
        return read_plain(page.tariff, dict(parse_qsl(given.get(YEARLY, ""))))
    return {}


def years_heat(page: SheetRequest, given: dict[str, str]) -> Decimal:
    heat = _only(yearly_readings(page, given), {"energy"})
    whole = heat.pop("energy", ZERO)
    return sum(heat.values(), ZERO) or whole


def _only(readings: Readings, names: set[str]) -> dict[str, Decimal]:
    return {
        k: v for k, v in readings.items() if without_month(k) in names and isinstance(v, Decimal)
    }


def _spelt(page: SheetRequest, given: dict[str, str], use: Readings) -> dict[str, str]:
    """As the address spells its other figures."""
    return as_typed(use, typed_in(given, page.language), _unit(given))


def _is_part_year(given: dict[str, str]) -> bool:
    """True for any days but exactly a year, also while one of the two is missing."""
    if days := _days(given):
        return year_end(days[0]) != days[1]
    return bool(given.get("from") or given.get("to"))


def _days(given: dict[str, str]) -> tuple[date, date] | None:
    with suppress(Problem):
        return read_day(given.get("from", "")), read_day(given.get("to", ""))
    return None


def _unit(given: dict[str, str]) -> str:
    return energy_unit(given.get("unit")) or "MWh"


def _share(
    page: SheetRequest, key: str, yearly: Readings, days: tuple[date, date], unit: str
) -> dict[str, Decimal]:
    """The householder's own months stay months. One that lies whole in the period is unchanged."""
    months = use_in_period(page.tariff, key, yearly, days, usual_climate(page))
    if not is_by_month(page.tariff.inputs[key], yearly):
        return {key: _rounded(key, sum(months, ZERO), unit)}
    inside = {month for month, _within, _length in SheetPeriod("", page.tariff, *days).months()}
    own = {
        name: use if use == yearly.get(name) else _rounded(key, use, unit)
        for month, name, use in zip(MONTHS, month_keys(key), months, strict=True)
        if month in inside
    }
    return own | {key: sum(own.values(), ZERO)}


def _rounded(key: str, use: Decimal, unit: str) -> Decimal:
    """More digits would only look exact."""
    if key != "energy":
        return trimmed(use, 1)
    return to_mwh(trimmed(from_mwh(use, unit), 0 if unit == "kWh" else 2), unit)
