"""Puts the figures of a meter file into a household, and says how each was found."""

from collections.abc import Iterator
from dataclasses import replace

from calculator.meter_outcome import MeterOutcome
from calculator.page_form import PageForm
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import Input, month_keys, without_month
from tariffs.engine.money import from_mwh
from tariffs.engine.periods import SheetPeriod
from tariffs.engine.periods.usage import month_fractions
from tariffs.household import Figures, Household, PeriodUse
from tariffs.household.figures import given, number_for, register_keys, use_keys, without
from tariffs.intake.meter import MeterResult
from tariffs.language import Formula, Message


def with_the_file(form: PageForm, file: MeterResult, outcome: MeterOutcome) -> Household:
    """Put the file's figures in place of the household's, where the page has a use for them."""
    found, known = set(map(without_month, file.readings)), form.known
    asked = {field.name: field.spec for field in form.main + form.folded}
    # Of the cooling and what it stands in for, the file's figure takes the field.
    pair = {"cooling", form.replaced_by_cooling or "cooling"}
    measure = next((key for key in sorted(pair, reverse=True) if key in found), None)
    if measure and form.replaced_by_cooling:
        asked = {key: spec for key, spec in asked.items() if key not in pair - {measure}}
        for key in (measure, "supply_temp") if "cooling" in pair & asked.keys() else (measure,):
            asked.setdefault(key, form.tariff.inputs[key])
        known = replace(known, year=without(known.year, pair))
    taken = given({key: value for key, value in file.readings.items() if _is_asked(key, asked)})
    _report(form, file, taken, outcome)
    if form.asks == "year":
        return known.with_year(taken)
    keys, period = use_keys(form.tariff), known.period or PeriodUse()
    outdated = [name for key in keys for name in (key, *register_keys(key))]
    first, last = file.first_day, file.last_day
    # The other months were not read. As zeros, they would be priced if the days are changed.
    fractions = month_fractions(SheetPeriod("", form.tariff, first, last))
    unread = {
        m for key in keys for m, part in zip(month_keys(key), fractions, strict=True) if not part
    }
    use = {k: one for k, one in taken.items() if without_month(k) in keys and k not in unread}
    period = PeriodUse(first, last, without(period.figures, outdated) | use)
    return replace(known.with_year(without(taken, keys)), period=period)


def _is_asked(key: str, asked: dict[str, Input]) -> bool:
    spec = asked.get(without_month(key))
    return bool(spec and (spec.key == key or spec.monthly))


def _report(form: PageForm, file: MeterResult, taken: Figures, outcome: MeterOutcome) -> None:
    outcome.answers, outcome.warnings, outcome.notes = {}, [*file.warnings], [*file.notes]
    outcome.findings = list(_findings(form, file, taken))
    found, used = (set(map(without_month, figures)) for figures in (file.readings, taken))
    if unused := [spec.label for key, spec in form.tariff.inputs.items() if key in found - used]:
        outcome.notes.append(Message("The price does not need: {readings}.", readings=unused))
    filled = used | ({"cooling", form.replaced_by_cooling} if "cooling" in used else set())
    filled |= {"cooling"} if form.replaced_by_cooling in used else set()
    empty = (field for field in form.main if not field.is_filled and not field.spec.optional)
    if lacking := [field.spec.label for field in empty if field.name not in filled]:
        text = Message(
            "The file does not give these, so fill them in yourself: {readings}.", readings=lacking
        )
        outcome.warnings.append(text)


def _findings(form: PageForm, file: MeterResult, taken: Figures) -> Iterator[Message]:
    for key, spec in form.tariff.inputs.items():
        if (value := number_for(form.tariff, taken, key)) is None:
            continue
        unit = form.known.unit if key == "energy" else spec.unit
        figure: Message = with_unit(from_mwh(value, unit) if key == "energy" else value, unit, 3)
        if key not in taken:
            figure = Message("month by month")
        method = file.methods.get(key, "")
        yield Formula("{name}: {figure}. {method}", name=spec.label, figure=figure, method=method)
