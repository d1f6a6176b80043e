"""The ways to the figures for someone without a statement: the area, the meter or a file."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any, Literal

from calculator.cooling_switch import replaced_by_cooling
from calculator.forms import ReadingsForm
from calculator.markers import ESTIMATED, SAMPLE, markers, names_in
from calculator.presenters.charts import use_chart
from calculator.presenters.fields import ShownField, present_fields
from calculator.registers import register_input, water_is_whole
from calculator.sheet_request import SheetRequest
from tariffs.engine.inputs import STANDARD, Input
from tariffs.engine.money import PER_MWH, from_mwh
from tariffs.engine.plan import WATER_USE
from tariffs.engine.schema import TariffSheet
from tariffs.intake.meter import LIMITS, MonthUse
from tariffs.language import Message, Month

Way = Literal["area", "heat", "water", "registers", "file"]
_FROM_A_METER = {"energy", "volume", "supply_temp", "return_temp", "cooling", "power"}
_DAYS = (
    Input("day_start", Message("First reading, date"), optional=True),
    Input("day_end", Message("Second reading, date"), optional=True),
)
SUPPLY_NOW = "_supply_now"
_T1 = replace(
    STANDARD["supply_temp"],
    key=SUPPLY_NOW,
    label=Message("T1 on the display"),
    help=Message(
        "The supply temperature right now. T2, the return, changes too fast to be of use."
    ),
    optional=True,
)


@dataclass
class Attempt:
    """What came of one of the ways. It is `done` if it filled in the form."""

    way: Way
    form: ReadingsForm | None = None
    done: bool = False
    is_estimate: bool = False
    errors: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    months: list[MonthUse] = field(default_factory=list)
    measured: set[str] = field(default_factory=set)
    assumed: set[str] = field(default_factory=set)
    # The days that a file was read for.
    days: Message | None = None
    # For a file: the question to answer, the earlier answers and so on.
    file: dict[str, Any] = field(default_factory=dict)


def area_form(page: SheetRequest, given: dict[str, str]) -> ReadingsForm:
    spec = replace(page.tariff.inputs["area"], key="_area", help=None, default=None)
    return ReadingsForm([spec], given, page.language)


def heat_form(page: SheetRequest, given: dict[str, str], unit: str) -> ReadingsForm:
    return ReadingsForm([_heat("_only_heat", unit)], given, page.language, unjudged={"_only_heat"})


def water_form(page: SheetRequest, given: dict[str, str], unit: str) -> ReadingsForm:
    specs = [_heat("_heat", unit), replace(STANDARD["volume"], key="_water", help=None)]
    return ReadingsForm(specs, given, page.language, unjudged={"_heat", "_water"})


def _heat(key: str, unit: str) -> Input:
    heat = STANDARD["energy"]
    usual = [from_mwh(limit or Decimal(0), unit) for limit in (heat.usual_from, heat.usual_to)]
    return Input(key, heat.label, usual_from=usual[0], usual_to=usual[1])


def registers_form(
    page: SheetRequest, needed: set[str], given: dict[str, str], unit: str
) -> ReadingsForm:
    """The start and end of each register that gives something that the sheet needs."""
    specs = [
        register_input(f"{key}_{end}", Message(label, register=name), shown, whole=whole)
        for key, name, shown, whole in (
            ("energy", Message("Energy"), "", unit == "kWh"),
            ("volume", Message("Volume"), "m³", water_is_whole(given, page.language)),
            ("e8", "E8", "", True),
            ("e9", "E9", "", True),
        )
        if key in _registers_for(needed)
        for end, label in (("start", _START.text), ("end", _END.text))
    ]
    specs = [replace(spec, optional=spec.key.startswith(("e8", "e9"))) for spec in specs]
    registers = {spec.key for spec in specs}
    specs += [_T1] if needed & {"supply_temp", "return_temp"} else []
    form = ReadingsForm(specs, given, page.language, unjudged=registers)
    form.add_dates(_DAYS if specs else ())
    return form


_START, _END = Message("{register}, start"), Message("{register}, end")


def _registers_for(needed: set[str]) -> set[str]:
    wanted = needed & {"energy", "volume"}
    if needed & {"return_temp", "cooling"}:
        wanted |= {"energy", "volume", "e9"}
    if needed & {"supply_temp", "cooling"}:
        wanted |= {"volume", "e8"}
    return wanted


def likeliest_way(form: ReadingsForm) -> str:
    """The id of the help for the figures that are still samples."""
    names = {own.name for own in form.fields}
    sample = names_in(form.given, SAMPLE) - names_in(form.given, ESTIMATED)
    left = [own for own in form.fields if own.name in sample and own.spec.default is None]
    if "energy" in names & sample:
        return "area-way" if "area" in names - sample else "ways"
    if "energy" in names and any(own.name in ("volume", "return_temp", "cooling") for own in left):
        return "ways"
    return next((f"help_{own.name}" for own in left if own.spec.help), "")


def present_ways(
    page: SheetRequest, form: ReadingsForm, attempt: Attempt | None
) -> dict[str, Any] | None:
    needed, language = {own.name for own in form.fields}, page.language
    if not needed & _FROM_A_METER:
        return None
    unit = page.request.GET.get("register_unit") or form.unit or "MWh"
    forms = {"registers": registers_form(page, needed, {}, "MWh")}
    if "energy" in needed:
        forms["area"] = area_form(page, {})
    if "energy" in needed and not needed.isdisjoint(WATER_USE):
        forms["heat"] = heat_form(page, {}, "MWh")
    if replaced_by_cooling(page.tariff, dict(form.given)) == "return_temp":
        forms["water"] = water_form(page, {}, "MWh")
    if attempt and attempt.form:
        forms[attempt.way] = attempt.form
    carried = form.values() | markers(form.given)
    return {
        "fields": {
            way: [_without_heat_unit(shown) for shown in present_fields(own, own.fields)]
            for way, own in forms.items()
        },
        "carried": carried | page.settings,
        "base": page.base,
        "unit": unit,
        "units": list(PER_MWH),
        "has_energy": "energy" in _registers_for(needed),
        "register_help": " ".join(map(language.say, _register_help(page.tariff.sheet, needed))),
        **present_upload(page, form, "meter-file/", attempt),
    }


def _without_heat_unit(shown: ShownField) -> ShownField:
    """These forms have a choice of unit of their own."""
    unit = "" if shown.in_heat_unit else shown.unit
    return shown._replace(unit=unit, energy_units=(), in_heat_unit=False)


def present_upload(
    page: SheetRequest, form: ReadingsForm, route: str, attempt: Attempt | None
) -> dict[str, Any]:
    say = page.language.say
    text = Message(
        "CSV or a spreadsheet from your meter or portal, up to {most} MB. Nothing is stored.",
        most=LIMITS.megabytes,
    )
    shown: dict[str, Any] = {"file_help": say(text), "most_megabytes": LIMITS.megabytes, "file": {}}
    shown["upload"] = page.link(page.base + route, form.values() | markers(form.given))
    if not attempt:
        return shown
    return shown | {
        "tried": attempt.way,
        "done": attempt.done,
        "is_estimate": attempt.is_estimate,
        "days": page.language.text(attempt.days),
        "errors": [say(error) for error in attempt.errors],
        "warnings": [say(warning) for warning in attempt.warnings],
        "notes": [say(note) for note in attempt.notes],
        "file": attempt.file,
        "chart": use_chart(attempt.months, form.unit or "MWh", page.language),
    }


def _register_help(sheet: TariffSheet, needed: set[str]) -> list[Message]:
    texts = [Message("Read the meter twice, a year apart or at least two winter weeks apart.")]
    if counters := sorted(key.upper() for key in _registers_for(needed) & {"e8", "e9"}):
        text = Message(
            "Many meters also show {registers} when you press their button. That gives a closer "
            "price, but can be left empty.",
            registers=counters,
        )
        texts.append(text)
    if counters and (window := own_window(sheet)):
        texts.append(window)
    return texts


def own_window(sheet: TariffSheet) -> Message | None:
    """Says so if the sheet's mean return is not simply the last year's."""
    rule = sheet.mean_return
    if not rule or (not rule.months and rule.look_back == 12):
        return None
    months = [Month(number) for number in rule.months]
    return Message(
        "This sheet takes the mean return of the last {count} months ({months}), so two readings "
        "give an estimate.",
        count=rule.look_back,
        months=months or Message("all year"),
    )
