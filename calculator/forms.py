"""Reads what a householder typed, and keeps it with a message at each field."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar

from tariffs.engine import ReadingError, Readings, Tariff
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import Input, month_keys, without_month
from tariffs.engine.money import PER_MWH, from_mwh, to_mwh, trimmed
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.readings.values import Errors, fault_in
from tariffs.intake.numbers import TypedNumber, read_number
from tariffs.language import LANGUAGES, Language, Message, Problem

Result = TypeVar("Result")

_THOUSAND = re.compile(r"^[1-9][0-9]{0,2}[.,][0-9]{3}$")


@dataclass(slots=True)
class ReadingField:
    """One input. `remark` is its error, or a hint, or how the text was understood."""

    spec: Input
    name: str
    text: str
    value: Decimal | str | None = None
    remark: Message | None = None
    kind: str = ""
    months: list["ReadingField"] = field(default_factory=list)

    def total(self) -> Decimal | None:
        """The sum of its months if any are given, or else its own figure."""
        months = [month.value for month in self.months if isinstance(month.value, Decimal)]
        own = self.value if isinstance(self.value, Decimal) else None
        return sum(months, Decimal(0)) if months else own

    def note(self, kind: str, remark: Message) -> None:
        if self.kind != "error":
            self.kind, self.remark = kind, remark


def choices_in(tariffs: Iterable[Tariff], given: Mapping[str, str]) -> dict[str, str]:
    return {
        key: spec.find_option(given[key]) or given[key]
        for tariff in tariffs
        for key, spec in tariff.inputs.items()
        if spec.options and given.get(key)
    }


def as_typed(readings: Readings, language: Language, unit: str = "MWh") -> dict[str, str]:
    """Readings as a reader of that language would type them."""
    typed = {}
    for key, value in readings.items():
        if isinstance(value, Decimal):
            figure = from_mwh(value, unit) if without_month(key) == "energy" else value
            value = language.number(trimmed(figure), grouped=False)
        typed[key] = value
    return typed


def _is_self_evident(text: str, plain: str) -> bool:
    """It is written as we would write it, or with the other mark where that cannot mislead."""
    return text == plain or (
        text.replace(",", ".") == plain.replace(",", ".") and not _THOUSAND.search(text)
    )


class ReadingsForm:
    def __init__(
        self, specs: Iterable[Input], given: Mapping[str, str], language: Language
    ) -> None:
        self.language = language
        self.given = given
        self.unit = energy_unit(given.get("unit"))
        # After a switch of language, the figures are still as they were typed in the first.
        typed_in = given.get("typed_in", "")
        self._typed_in = typed_in if typed_in in LANGUAGES else language.code
        self.fields = [self._field(spec) for spec in specs]
        self.other_errors: list[Message] = []
        self.readings = {f.name: f.value for f in self.all_fields() if f.value is not None}

    def all_fields(self) -> Iterator[ReadingField]:
        for own in self.fields:
            yield own
            yield from own.months

    @property
    def errors(self) -> list[ReadingField]:
        return [own for own in self.all_fields() if own.kind == "error"]

    def values(self) -> dict[str, str]:
        """What the address must hold to bring this form back."""
        typed = {own.name: own.text for own in self.all_fields() if own.text}
        has_energy = any(own.name == "energy" for own in self.fields)
        return typed | ({"unit": self.unit} if has_energy and self.unit else {})

    def price(self, how: Callable[[Readings], Result]) -> Result | None:
        """The result, or None with the causes put at their fields."""
        unread = bool(self.errors)
        try:
            result = how(self.readings)
        except ReadingError as error:
            self.add_errors(error.errors)
            return None
        return None if unread else result

    def add_errors(self, errors: Errors) -> None:
        by_name = {own.name: own for own in self.all_fields()}
        for name, causes in errors.items():
            if own := by_name.get(name) or by_name.get(without_month(name)):
                own.note("error", causes[0])
            else:
                self.other_errors += causes

    def _field(self, spec: Input) -> ReadingField:
        own = ReadingField(spec, spec.key, self.given.get(spec.key, ""))
        if spec.options:
            own.value = (spec.find_option(own.text) or own.text) if own.text else spec.default
            own.text = str(own.value or "")
            return own
        if spec.key not in self.given and isinstance(spec.default, Decimal):
            own.text = self.language.number(spec.default, grouped=False)
        self._read(own, month=False)
        keys = month_keys(spec.key)
        if spec.monthly or not self.given.keys().isdisjoint(keys):
            own.months = [ReadingField(spec, key, self.given.get(key, "")) for key in keys]
            for month in own.months:
                self._read(month, month=True)
            if any(month.text.strip() for month in own.months):
                own.note(
                    "understood", Message("The months below are used in place of this figure.")
                )
        if spec.key == "energy" and not self.unit:
            own.note("error", Message("Use one of: {options}.", options=list(PER_MWH)))
        return own

    def _read(self, own: ReadingField, *, month: bool) -> None:
        if not own.text.strip():
            return
        spec, is_energy = own.spec, own.spec.key == "energy"
        unit = (self.unit or "MWh") if is_energy else spec.unit

        def in_engine_unit(typed: TypedNumber) -> Decimal:
            return to_mwh(typed.value, typed.unit or unit) if is_energy else typed.value

        def usual(typed: TypedNumber) -> bool:
            return spec.is_usual(in_engine_unit(typed), month=month)

        try:
            units = list(PER_MWH) if is_energy else [unit] if unit else []
            typed = read_number(own.text, language=self._typed_in, units=units, usual=usual)
        except Problem as problem:
            own.note("error", problem.message)
            return
        own.value = value = in_engine_unit(typed)
        plain = self.language.number(typed.value, grouped=False)
        if self._typed_in != self.language.code:
            own.text = f"{plain} {typed.unit}" if typed.unit else plain
        if fault := fault_in(spec, value):
            own.note("error", fault)
        elif (value or not spec.adds_up) and value != spec.default and not usual(typed):
            figure = with_unit(typed.value, typed.unit or unit)
            others = (u for u in PER_MWH if is_energy and usual(TypedNumber(typed.value, u)))
            if likely := next(others, None):
                hint = Message("{figure}: did you mean {unit}?", figure=figure, unit=likely)
            else:
                hint = Message("{figure} is unusual. Check it.", figure=figure)
            own.note("hint", hint)
        elif not _is_self_evident(own.text.strip().rstrip(".,"), plain):
            figure = with_unit(typed.value, typed.unit or unit)
            own.note("understood", Message("Read as {figure}.", figure=figure))
