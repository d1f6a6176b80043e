"""The switch between typing the cooling and typing the figure that it stands in for."""

from decimal import Decimal

from calculator.forms import SWITCH, ReadingsForm, as_typed, choices_in
from calculator.markers import LISTS, SAMPLE, marked, names_in, unmarked, untried
from calculator.prefill import sample_supply
from calculator.sheet_request import SheetRequest
from tariffs.engine import Tariff
from tariffs.engine.analysis.estimates import cooling_from_water, water_for_cooling
from tariffs.engine.inputs import without_month
from tariffs.engine.money import trimmed
from tariffs.engine.plan import WATER_USE


def replaced_by_cooling(tariff: Tariff, given: dict[str, str]) -> str | None:
    """`return_temp` or `volume`. None if the sheet has no use for a cooling."""
    choices = choices_in([tariff], given)
    usual, with_cooling = (
        {spec.key for spec in tariff.plan(choices | extra).inputs}
        for extra in ({}, {"cooling": ""})
    )
    return next((key for key in ("return_temp", "volume") if key in usual - with_cooling), None)


def switched(
    page: SheetRequest, given: dict[str, str], *, takes_samples: bool = True
) -> dict[str, str]:
    """The same home by the other figure, where that can be worked out."""
    replaced = replaced_by_cooling(page.tariff, given) if SWITCH in given else None
    if not replaced or given[SWITCH] not in ("cooling", replaced):
        return given
    given = untried(given)
    new, old = ("cooling", replaced) if given[SWITCH] == "cooling" else (replaced, "cooling")
    if takes_samples and old == "return_temp" and not given.get("supply_temp"):
        supply = as_typed(sample_supply(page.tariff), page.language)
        given = marked(given | supply, SAMPLE, {*supply, old})
    specs = [page.tariff.inputs[key] for key in ("energy", *WATER_USE)]
    form = ReadingsForm(specs, given, page.language)
    figures = {own.name: total for own in form.fields if (total := own.total()) and not own.months}
    rest = {name: text for name, text in given.items() if without_month(name) != old}
    rest |= unmarked(given, {old, new})
    for marker in LISTS:
        if old in names_in(given, marker):
            rest = marked(rest, marker, {new})
    value = _converted(page.tariff, figures, old, new)
    return rest | (as_typed({new: trimmed(value, 2)}, page.language) if value else {new: ""})


def _converted(tariff: Tariff, figures: dict[str, Decimal], old: str, new: str) -> Decimal | None:
    if old not in figures:
        return None
    if "volume" not in (old, new):
        supply = figures.get("supply_temp")
        return supply - figures[old] if supply and supply > figures[old] else None
    convert = cooling_from_water if new == "cooling" else water_for_cooling
    return convert(tariff, figures["energy"], figures[old]) if "energy" in figures else None
