"""The controls for an example: the readings that this sheet asks for, and a printed result."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from pydantic.fields import FieldInfo

from tariffs.admin.editor.fields import clean_number, fill_number
from tariffs.admin.editor.fieldsets import Fieldset
from tariffs.admin.editor.state import EditorState, Widget, sibling
from tariffs.admin.editor.typed_units import split_unit
from tariffs.admin.editor.units import FieldUnit
from tariffs.drafts.documents import model_for
from tariffs.drafts.finished import finished_part
from tariffs.drafts.names import first_adjustment
from tariffs.engine import SheetError
from tariffs.engine.checks import Document, Place, parse_model
from tariffs.engine.inputs import READINGS, STANDARD, Input, month_keys, own_input
from tariffs.engine.money import PER_MWH, to_mwh
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import ChoiceReading, NumberReading, PublishedValue, TariffSheet
from tariffs.intake.numbers import TypedNumber
from tariffs.intake.price_units import quantity_named, read_price_unit
from tariffs.intake.units import same_unit
from tariffs.language import Message


@dataclass
class ExampleReadings:
    field: FieldInfo

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        given = value or {}
        form.put(f"{path}:unit", energy_unit(given.get("unit")) or "MWh")
        for spec in _all_inputs(form.document):
            if spec.options:
                form.put(f"{path}:{spec.key}", spec.find_option(given.get(spec.key, "")) or "")
                continue
            for key in (spec.key, *month_keys(spec.key)):
                if key in given:
                    fill_number(form, f"{path}:{key}", given[key])

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        typed = quantity_named(split_unit(form.get(f"{path}:energy"))[1])
        if typed in PER_MWH and not _has_months(form, path, STANDARD["energy"]):
            form.put(f"{path}:unit", typed)
        unit = energy_unit(form.get(f"{path}:unit")) or "MWh"
        readings: Document = {"unit": None if unit == "MWh" else unit}
        for spec in self._asked(form, path):
            for key in (spec.key,) if spec.options else (spec.key, *month_keys(spec.key)):
                name = form.paths[(*place, key)] = f"{path}:{key}"
                if spec.options:
                    readings[key] = spec.find_option(form.get(name))
                else:
                    readings[key] = _figure(form, name, spec, unit, month=key != spec.key)
        return {key: value for key, value in readings.items() if value is not None}

    def widget(self, form: EditorState, path: str) -> Widget:
        label = form.label_and_help(self.field)["label"]
        widget = Widget("fieldset", path, label, errors=form.errors.get(path, []))
        if first_adjustment(form.document):
            hint = Message("Fill in what the example gives. A percentage needs no consumption.")
            widget.help = form.say(hint)
        for spec in self._asked(form, path):
            name = f"{path}:{spec.key}"
            if spec.options:
                labels = {"": "–"} | {option.key: option.label for option in spec.options}
                select = form.input("select", name, label=form.say(spec.label), redraws=True)
                select.choices = form.choices(name, labels)
                widget.children.append(select)
                continue
            unit = form.get(f"{path}:unit") if spec.key == "energy" else spec.unit
            widget.children.append(
                form.input("number", name, label=form.say(spec.label), unit=unit)
            )
            if spec.published:
                own = Message("Leave it empty if the example uses the sheet's present value.")
                widget.children[-1].help = form.say(own)
            if spec.key == "energy":
                units = form.choices(f"{path}:unit", {unit: unit for unit in PER_MWH})
                title = form.say(Message("Energy unit"))
                widget.children.append(
                    form.input("select", f"{path}:unit", label=title, choices=units, redraws=True)
                )
            widget.children += _months(form, path, spec)
        return widget

    @staticmethod
    def _asked(form: EditorState, path: str) -> list[Input]:
        """What the sheet needs for the answers given, and whatever else already has a value."""
        inputs = _all_inputs(form.document)
        if not (tariff := finished_part(form.document | {"examples": []}).tariff):
            return inputs
        made = {spec.key: form.get(f"{path}:{spec.key}") for spec in inputs}
        connecting = form.get(sibling(path, "purpose")) == "connection"
        plan = tariff.plan(made, "connection" if connecting else "year")
        needed = {spec.key: spec for spec in plan.inputs}
        if "cooling" in plan.derived:
            needed.setdefault("cooling", READINGS["cooling"])
        return [
            needed.get(spec.key, spec)
            for spec in inputs
            if spec.key in needed or made[spec.key] or _has_months(form, path, spec)
        ]


class PrintedFigureFieldset(Fieldset):
    """A typed unit says what the figure is: −2 % is the percentage, and never −2 kr."""

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        typed = split_unit(form.get(f"{path}:printed"))[1]
        price, meant = read_price_unit(typed), {}
        adjustment = first_adjustment(form.document)
        if typed == "%" and adjustment.get("effect") == "percent":
            meant["of"] = "cell"
        elif adjustment and same_unit(typed, "°C"):
            meant["of"] = "measure"
        elif price and form.get(f"{path}:of") in ("bill", "adjustment"):
            if price.per in PER_MWH and adjustment.get("effect") in ("price", "full_price"):
                meant["of"] = "cell"
            elif price.period == "month" and form.get(f"{path}:of") == "bill":
                meant["of"] = "month"
        if price and price.with_vat is not None:
            meant["vat"] = "with" if price.with_vat else "without"
        for name, value in meant.items():
            form.put(f"{path}:{name}", value)
        return super().clean(form, path, place)


def _all_inputs(document: Document) -> list[Input]:
    inputs = dict(READINGS)
    for stored in document.get("readings", ()):
        model = model_for(TariffSheet.model_fields["readings"], stored)
        with suppress(SheetError):
            if model and isinstance(
                own := parse_model(model, stored), NumberReading | ChoiceReading | PublishedValue
            ):
                inputs[own.key] = own_input(own)
    return list(inputs.values())


def _figure(form: EditorState, name: str, spec: Input, unit: str, *, month: bool) -> str | None:
    is_energy = spec.key == "energy"

    def usual(typed: TypedNumber) -> bool:
        return spec.is_usual(to_mwh(typed.value, unit) if is_energy else typed.value, month=month)

    return clean_number(form, name, FieldUnit(unit if is_energy else spec.unit), usual)


def _has_months(form: EditorState, path: str, spec: Input) -> bool:
    return any(form.get(f"{path}:{key}") for key in month_keys(spec.key))


def _months(form: EditorState, path: str, spec: Input) -> list[Widget]:
    used = _has_months(form, path, spec)
    if not (spec.monthly or spec.default_months or used):
        return []
    months = [
        form.input("number", f"{path}:{key}", label=form.language.month(month).capitalize())
        for month, key in enumerate(month_keys(spec.key), 1)
    ]
    label = form.say(Message("{reading}, month by month", reading=form.say(spec.label)))
    return [
        Widget("months", f"{path}:{spec.key}:months", label, folded=months, extra={"used": used})
    ]
