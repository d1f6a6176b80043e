"""A sheet made ready for pricing: its order of work, and what it needs to be told."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from graphlib import TopologicalSorter
from typing import Any, NamedTuple

from tariffs.engine.inputs import DERIVED, STANDARD, Input, own_input
from tariffs.engine.lookup.locator import Locator
from tariffs.engine.profile import month_shares
from tariffs.engine.schema import Adjustment, Cap, Charge, Fee, Purpose, SumReading, TariffSheet

_MOST_PLANS = 64
_WATER_USE = ("supply_temp", "return_temp", "volume")


def depends_on(charge: Charge) -> tuple[str, ...]:
    if isinstance(charge, Fee):
        return ()
    return charge.charges + charge.of if isinstance(charge, Cap) else charge.charges


def in_working_order(charges: Iterable[Charge]) -> tuple[Charge, ...]:
    """Each charge after those it is taken of. Raises graphlib.CycleError if there is no order."""
    by_key = {charge.key: charge for charge in charges}
    graph = {key: depends_on(charge) for key, charge in by_key.items()}
    return tuple(by_key[key] for key in TopologicalSorter(graph).static_order() if key in by_key)


class Plan(NamedTuple):
    """What one set of choices leads to."""

    inputs: tuple[Input, ...]
    sums: tuple[SumReading, ...]
    derived: tuple[str, ...]
    charges: tuple[Charge, ...]
    working_order: tuple[Charge, ...]
    # Fees that neither temperatures nor water volume can change.
    steady: frozenset[str]


class Tariff:
    """A checked sheet, with all that follows from the sheet alone worked out once."""

    def __init__(self, sheet: TariffSheet) -> None:
        self.sheet = sheet
        self.shares = month_shares(sheet.profile)
        self.sums = {own.key: own for own in sheet.readings if isinstance(own, SumReading)}
        self.inputs = STANDARD | {
            own.key: own_input(own) for own in sheet.readings if not isinstance(own, SumReading)
        }
        self.locators = {
            charge.key: Locator(sheet, charge)
            for charge in sheet.charges
            if isinstance(charge, Adjustment)
        }
        self._choice_keys = tuple(key for key, spec in self.inputs.items() if spec.options)
        self._plan_for = lru_cache(_MOST_PLANS)(self._make_plan)
        # For `tariffs.cache.cached_on_tariff`: what is built from the tariff goes when it goes.
        self.caches: dict[object, Callable[..., Any]] = {}

    def describe(self, key: str) -> Input:
        """The label and unit of any reading, derived ones too."""
        if own := self.sums.get(key):
            # Divided or rounded, a year's use has become a capacity, which no month has a share of.
            used_up = all(self.describe(term.reading).adds_up for term in own.terms)
            adds_up = used_up and not own.divide_by and not own.round_to
            return Input(key, own.label, own.unit or "", adds_up=adds_up)
        return self.inputs.get(key) or DERIVED[key]

    def prices(self, purpose: Purpose) -> bool:
        return any(charge.purpose == purpose for charge in self.sheet.charges)

    def plan(self, readings: Mapping[str, object], purpose: Purpose = "year") -> Plan:
        """The charges and inputs for the choices among `readings`; the rest take their defaults."""
        made = [readings.get(key) or self.inputs[key].default for key in self._choice_keys]
        return self._plan_for(purpose, *made)

    def _make_plan(self, purpose: Purpose, *made: object) -> Plan:
        choices = dict(zip(self._choice_keys, made, strict=True))
        asked: set[str] = set()
        charges = tuple(
            charge
            for charge in self.sheet.charges
            if charge.purpose == purpose and _is_chosen(charge, choices, asked)
        )
        monthly: set[str] = set()
        optional: set[str] = set()
        steady: set[str] = set()
        for charge in charges:
            priced_on = set(self._sources(_priced_on(charge)))
            looked_at = priced_on | set(self._sources(rule.reading for rule in charge.when))
            asked |= looked_at
            if isinstance(charge, Fee) and looked_at.isdisjoint(_WATER_USE):
                steady.add(charge.key)
            if charge.by_month:
                monthly |= priced_on
            if isinstance(charge, Fee) and charge.covers:
                optional.add(charge.covers.reading)
        inputs = tuple(
            replace(spec, monthly=key in monthly and not spec.options, optional=key not in asked)
            if key in monthly or key not in asked
            else spec
            for key, spec in self.inputs.items()
            if key in asked or key in optional
        )
        return Plan(
            inputs,
            tuple(own for key, own in self.sums.items() if key in asked),
            tuple(key for key in DERIVED if key in asked),
            charges,
            in_working_order(charges),
            frozenset(steady),
        )

    def _sources(self, keys: Iterable[str]) -> Iterator[str]:
        """The keys, and everything that they are derived from."""
        for key in keys:
            yield key
            if key in self.sums:
                yield from self._sources(term.reading for term in self.sums[key].terms)
            elif key == "cooling" and not self.sheet.cooling:
                yield from ("supply_temp", "return_temp")
            elif key in DERIVED:
                yield from ("energy", "volume")


def _is_chosen(charge: Charge, choices: Mapping[str, object], asked: set[str]) -> bool:
    # A later question is asked only if the earlier answers keep the charge alive.
    for condition in charge.when:
        if condition.one_of:
            asked.add(condition.reading)
            if choices[condition.reading] not in condition.one_of:
                return False
    return True


def _priced_on(charge: Charge) -> list[str]:
    keys: list[str | None] = []
    if isinstance(charge, Fee):
        keys = [charge.quantity, charge.by]
    elif isinstance(charge, Adjustment):
        keys = [
            charge.measure,
            "supply_temp" if charge.uses_supply else None,
            charge.quantity if charge.effect == "price" else None,
            charge.rule.reference_reading if charge.rule else None,
        ]
    return [key for key in keys if key]


def purpose_of(charge: Charge) -> Purpose:
    return charge.purpose


def is_monthly(charge: Charge) -> bool:
    return charge.by_month
