"""The control for an example's readings: the fields that this sheet's calculator asks for."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from pydantic.fields import FieldInfo

from tariffs.admin.editor.fields import clean_number, fill_number
from tariffs.admin.editor.state import EditorState, Widget, sibling
from tariffs.drafts.documents import model_for
from tariffs.engine import SheetError, Tariff, parse_sheet
from tariffs.engine.checks import Document, Place, parse_model
from tariffs.engine.inputs import STANDARD, Input, month_keys, own_input
from tariffs.engine.money import PER_MWH, to_mwh
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import ChoiceReading, NumberReading, TariffSheet
from tariffs.intake.numbers import TypedNumber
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
        for spec in self._asked(form, path):
            name = f"{path}:{spec.key}"
            if spec.options:
                labels = {"": "–"} | {option.key: option.label for option in spec.options}
                select = form.input("select", name, label=form.say(spec.label), redraws=True)
                select.choices = form.choices(name, labels)
                widget.children.append(select)
                continue
            unit = f" ({spec.unit})" if spec.unit and spec.key != "energy" else ""
            widget.children.append(form.input("number", name, label=form.say(spec.label) + unit))
            if spec.key == "energy":
                units = form.choices(f"{path}:unit", {unit: unit for unit in PER_MWH})
                title = form.say(Message("Energy unit"))
                widget.children.append(
                    form.input("select", f"{path}:unit", label=title, choices=units)
                )
            widget.children += _months(form, path, spec)
        return widget

    @staticmethod
    def _asked(form: EditorState, path: str) -> list[Input]:
        """What the sheet needs for the answers given, and whatever else already has a value."""
        inputs = _all_inputs(form.document)
        try:
            tariff = Tariff(parse_sheet(form.document | {"examples": []}))
        except SheetError:
            return inputs
        made = {spec.key: form.get(f"{path}:{spec.key}") for spec in inputs}
        connecting = form.get(sibling(path, "purpose")) == "connection"
        plan = tariff.plan(made, "connection" if connecting else "year")
        needed = {spec.key: spec for spec in plan.inputs}
        return [
            needed.get(spec.key, spec)
            for spec in inputs
            if spec.key in needed or made[spec.key] or _has_months(form, path, spec)
        ]


def _all_inputs(document: Document) -> list[Input]:
    inputs = dict(STANDARD)
    for stored in document.get("readings", ()):
        model = model_for(TariffSheet.model_fields["readings"], stored)
        with suppress(SheetError):
            if model and isinstance(
                own := parse_model(model, stored), NumberReading | ChoiceReading
            ):
                inputs[own.key] = own_input(own)
    return list(inputs.values())


def _figure(form: EditorState, name: str, spec: Input, unit: str, *, month: bool) -> str | None:
    is_energy = spec.key == "energy"

    def usual(typed: TypedNumber) -> bool:
        return spec.is_usual(to_mwh(typed.value, unit) if is_energy else typed.value, month=month)

    return clean_number(form, name, (unit if is_energy else spec.unit,), usual)


def _has_months(form: EditorState, path: str, spec: Input) -> bool:
    return any(form.get(f"{path}:{key}") for key in month_keys(spec.key))


def _months(form: EditorState, path: str, spec: Input) -> list[Widget]:
    used = _has_months(form, path, spec)
    if not spec.monthly and not used:
        return []
    months = [
        form.input("number", f"{path}:{key}", label=form.language.month(month).capitalize())
        for month, key in enumerate(month_keys(spec.key), 1)
    ]
    label = form.say(Message("{reading}, month by month", reading=form.say(spec.label)))
    return [
        Widget("months", f"{path}:{spec.key}:months", label, folded=months, extra={"used": used})
    ]
