"""Reads what a householder typed, and keeps it with a remark at each field."""

import re
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from decimal import Decimal
from typing import TypeVar

from calculator.markers import SUMMED, names_in
from calculator.offers import figure_offer, offer_to_fit_months, unit_offer, with_lost_mark
from calculator.reading_field import ReadingField
from tariffs.engine import ReadingError, Readings, Tariff
from tariffs.engine.analysis.hints import Hint, unusual
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import Input, is_energy, is_given, month_keys, without_month
from tariffs.engine.money import PER_MWH, from_mwh, to_mwh, trimmed
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.readings.validation import fault_in
from tariffs.engine.readings.values import Errors
from tariffs.intake.numbers import TwoReadingsError, TypedNumber, read_number
from tariffs.language import LANGUAGES, NBSP, Language, Message, Problem, get_language

Priced = TypeVar("Priced")

# Asks for this reading's field: "cooling", or the one that cooling stands in for.
SWITCH = "_switch"
_THOUSAND = re.compile(r"^[1-9][0-9]{0,2}[.,][0-9]{3}$")


def choices_in(tariffs: Iterable[Tariff], given: Mapping[str, str]) -> dict[str, str]:
    return {
        key: spec.find_option(given[key]) or given[key]
        for tariff in tariffs
        for key, spec in tariff.inputs.items()
        if spec.options and given.get(key)
    }


def typed_in(given: Mapping[str, str], language: Language) -> Language:
    """After a switch of language, the figures are still as they were typed in the first."""
    code = given.get("typed_in", "")
    return get_language(code) if code in LANGUAGES else language


def as_typed(readings: Readings, language: Language, unit: str = "MWh") -> dict[str, str]:
    """Readings as a reader of that language would type them."""
    typed = {}
    for key, value in readings.items():
        if isinstance(value, Decimal):
            figure = from_mwh(value, unit) if is_energy(key) else value
            value = language.number(trimmed(figure), grouped=False)
        typed[key] = value
    return typed


def _is_self_evident(text: str, plain: str, grouped: str) -> bool:
    """True if it is written as we would write it, or with the other mark and no doubt."""
    return text in (plain, grouped, grouped.replace(NBSP, " ")) or (
        text.replace(",", ".") == plain.replace(",", ".") and not _THOUSAND.search(text)
    )


def _differs_from_its_months(own: ReadingField) -> bool:
    """Beyond the residue that GJ leave in MWh."""
    total = own.total()
    return (
        isinstance(own.value, Decimal) and total is not None and trimmed(total - own.value, 6) != 0
    )


class ReadingsForm:
    """`unjudged` names the fields that get no hint, such as registers, which can be any size."""

    def __init__(
        self,
        specs: Iterable[Input],
        given: Mapping[str, str],
        language: Language,
        unjudged: Container[str] = (),
    ) -> None:
        self.language = language
        self.given = given
        self.unit = energy_unit(given.get("unit"))
        self._unjudged = unjudged
        # New texts for fields that follow from the others.
        self.follows: dict[str, str] = {}
        self._typed_in = typed_in(given, language).code
        # Nobody types the utility's own values, but a worked example may bring its own.
        self.fields = [self._field(s) for s in specs if not s.published or is_given(s.key, given)]
        self.other_errors: list[Message] = []
        self.readings = {f.name: f.value for f in self.all_fields() if f.value is not None}
        if (cooling := self.find("cooling")) and cooling.total() is None:
            # Left out, it would make the engine ask for a return temperature, which has no field.
            self.readings["cooling"] = ""

    def all_fields(self) -> Iterator[ReadingField]:
        for own in self.fields:
            yield own
            yield from own.months

    def find(self, key: str) -> ReadingField | None:
        """The field for a reading: its own, its year's, or its closing register's."""
        by_name = {own.name: own for own in self.all_fields()}
        year = without_month(key)
        return by_name.get(key) or by_name.get(year) or by_name.get(f"{year}_end")

    def add_dates(self, specs: Iterable[Input]) -> None:
        self.fields[:0] = [
            ReadingField(spec, spec.key, self.given.get(spec.key, ""), is_date=True)
            for spec in specs
        ]

    def keep_only(self, keys: Container[str]) -> None:
        self.fields = [own for own in self.fields if own.name in keys]
        self.readings = {k: value for k, value in self.readings.items() if without_month(k) in keys}

    @property
    def errors(self) -> list[ReadingField]:
        return [own for own in self.all_fields() if own.blocks_the_price]

    def values(self) -> dict[str, str]:
        """What the address must hold to bring this form back."""
        typed = {own.name: own.text for own in self.all_fields() if own.text}
        return typed | ({"unit": self.unit} if self.unit and self.find("energy") else {})

    def price(self, how: Callable[[Readings], Priced]) -> Priced | None:
        """The result, or None with the causes put at their fields."""
        unread = bool(self.errors)
        try:
            result = how(self.readings)
        except ReadingError as error:
            self.add_errors(error.errors)
            return None
        return None if unread else result

    def add_errors(self, errors: Errors) -> None:
        for name, causes in errors.items():
            if not (own := self.find(name)):
                self.other_errors += causes
            elif own.text.strip() or own.name != own.spec.key:
                own.note("error", causes[0])
            else:
                own.is_at_fault = True
                own.note("error" if self._was_submitted(own) else "missing", causes[0])

    def _was_submitted(self, own: ReadingField) -> bool:
        return own.name in self.given and self.given.get(SWITCH) != own.name

    def add_hints(self, hints: Iterable[Hint]) -> None:
        found = list(hints)
        # A wrong unit is the cause of the other hints too.
        if any(own.kind == "hint" and own.offers for own in self.fields):
            return
        for hint in [hint for hint in found if hint.likely_unit] or found:
            # A cooling that was given and not used has no field, so the hint goes beside it.
            if own := self.find(hint.key) or self.find("return_temp") or self.find("volume"):
                own.note("hint", hint.message)
                if hint.likely_unit and own.remark is hint.message:
                    own.offers = [unit_offer(hint.likely_unit)]

    def keep_hints(self, names: Container[str]) -> None:
        for own in self.all_fields():
            if own.kind == "hint" and own.name not in names:
                own.kind, own.remark, own.offers = "", None, []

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
            if spec.adds_up and spec.key in names_in(self.given, SUMMED):
                self._add_up_months(own)
            if _differs_from_its_months(own) and not own.blocks_the_price:
                offer_to_fit_months(own, self.unit or "MWh", self.language)
        if spec.key == "energy" and not self.unit:
            own.note("error", Message("Use one of: {options}.", options=list(PER_MWH)))
        return own

    def _add_up_months(self, own: ReadingField) -> None:
        if all(month.value is not None for month in own.months) and (total := own.total()):
            self.follows |= as_typed({own.name: total}, self.language, self.unit or "MWh")
            own.text, own.value, own.kind, own.remark = self.follows[own.name], total, "", None

    def _spelt(self, typed: TypedNumber) -> str:
        plain = self.language.number(typed.value, grouped=False)
        return f"{plain} {typed.unit}" if typed.unit else plain

    def _read(self, own: ReadingField, *, month: bool) -> None:
        if not own.text.strip():
            return
        spec, in_unit = own.spec, is_energy(own.name)
        unit = (self.unit or "MWh") if in_unit else spec.unit

        def in_engine_unit(typed: TypedNumber) -> Decimal:
            return to_mwh(typed.value, typed.unit or unit) if in_unit else typed.value

        def usual(typed: TypedNumber) -> bool:
            return spec.is_usual(in_engine_unit(typed), month=month)

        try:
            units = list(PER_MWH) if in_unit else [unit] if unit else []
            typed = read_number(own.text, language=self._typed_in, units=units, usual=usual)
        except Problem as problem:
            own.is_at_fault = True
            own.note("error", problem.message)
            if isinstance(problem, TwoReadingsError):
                own.offers = [figure_offer(own.name, self._spelt(one)) for one in problem.readings]
            return
        own.value = value = in_engine_unit(typed)
        plain = self.language.number(typed.value, grouped=False)
        if self._typed_in != self.language.code:
            own.text = self._spelt(typed)
        hint = unusual(spec, value, typed.unit or unit, month=month)
        if fault := fault_in(spec, value):
            own.is_at_fault = True
            own.note("error", fault)
        elif own.name not in self._unjudged and (meant := with_lost_mark(own, self.language)):
            own.note("hint", Message("Did you mean {figure}?", figure=meant))
            own.offers = [figure_offer(own.name, meant)]
        elif hint and own.name not in self._unjudged:
            own.note("hint", hint.message)
            if hint.likely_unit:
                own.offers = [unit_offer(hint.likely_unit, **{own.name: plain})]
        elif not _is_self_evident(
            own.text.strip().rstrip(".,"), plain, self.language.number(typed.value)
        ):
            figure = with_unit(typed.value, typed.unit or unit)
            own.note("understood", Message("Read as {figure}.", figure=figure))
