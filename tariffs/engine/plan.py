"""Which charges a householder meets, in what order, and which readings those need."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from graphlib import TopologicalSorter
from typing import NamedTuple

from tariffs.engine.inputs import DERIVED, Input
from tariffs.engine.schema import Adjustment, Cap, Charge, Fee, Purpose, SumReading, TariffSheet

# The readings that tell how well the water is used.
WATER_USE = ("supply_temp", "return_temp", "cooling", "volume")


class Situation(NamedTuple):
    """All that a plan depends on besides the sheet, so that plans can be cached."""

    purpose: Purpose
    choices: tuple[tuple[str, object], ...]
    # Which of WATER_USE are given. Empty unless cooling is among them.
    with_cooling: frozenset[str]
    # (charge, reading): that reading is outside the charge's range.
    ruled_out: frozenset[tuple[str, str]]


class Plan(NamedTuple):
    inputs: tuple[Input, ...]
    sums: tuple[SumReading, ...]
    derived: tuple[str, ...]
    charges: tuple[Charge, ...]
    working_order: tuple[Charge, ...]
    # Fees that neither temperatures nor water volume can change.
    steady: frozenset[str]
    # The return temperature is the supply less the given cooling.
    return_from_cooling: bool = False


def depends_on(charge: Charge) -> tuple[str, ...]:
    if isinstance(charge, Fee):
        return ()
    return charge.charges + charge.of if isinstance(charge, Cap) else charge.charges


def in_working_order(charges: Iterable[Charge]) -> tuple[Charge, ...]:
    """Each charge after those it is taken of. Raises graphlib.CycleError if there is no order."""
    by_key = {charge.key: charge for charge in charges}
    graph = {key: depends_on(charge) for key, charge in by_key.items()}
    return tuple(by_key[key] for key in TopologicalSorter(graph).static_order() if key in by_key)


def sources_of(sheet: TariffSheet, key: str) -> tuple[str, ...]:
    """The readings that this one is worked out from."""
    if key == "cooling" and not sheet.cooling:
        return "supply_temp", "return_temp"
    if key in DERIVED:
        return "energy", "volume"
    sums = (own for own in sheet.readings if isinstance(own, SumReading) and own.key == key)
    return tuple(source for own in sums for source in own.sources)


def make_plan(sheet: TariffSheet, inputs: Mapping[str, Input], situation: Situation) -> Plan:
    given = situation.with_cooling
    choices, ruled_out = dict(situation.choices), dict(situation.ruled_out)
    # The sheet's own way to the cooling wins, whenever its figures are there.
    cooling_stands_in = bool(given) and not given >= set(sources_of(sheet, "cooling")) - {"energy"}

    def expanded(keys: Iterable[str]) -> Iterator[str]:
        for key in keys:
            yield key
            if key == "return_temp" and given and key not in given:
                yield from ("supply_temp", "cooling")
            elif key != "cooling" or not cooling_stands_in:
                yield from expanded(sources_of(sheet, key))

    charges: list[Charge] = []
    needed: set[str] = set()
    spare: set[str] = set()
    monthly: set[str] = set()
    steady: set[str] = set()
    for charge in (charge for charge in sheet.charges if charge.purpose == situation.purpose):
        questions, is_chosen = _questions(charge, choices)
        priced_on = set(expanded(_priced_on(charge))) if is_chosen else set()
        looked_at = priced_on | set(expanded(questions))
        if charge.key in ruled_out:
            needed.update(expanded([ruled_out[charge.key]]))
            spare |= looked_at
        else:
            needed |= looked_at
        if is_chosen:
            charges.append(charge)
            if charge.by_month:
                monthly |= priced_on
            if isinstance(charge, Fee) and looked_at.isdisjoint(WATER_USE):
                steady.add(charge.key)
    # A fee's included size is checked only if the householder gives it.
    optional = {fee.covers.reading for fee in charges if isinstance(fee, Fee) and fee.covers}
    used = needed | spare | optional
    sums = tuple(own for own in sheet.readings if isinstance(own, SumReading) and own.key in used)
    monthly.update(expanded(term.reading for own in sums for term in own.terms if term.months))
    return_from_cooling = bool(given) and "return_temp" in used - given
    cooling_is_input = cooling_stands_in or return_from_cooling
    derived = tuple(key for key in DERIVED if key in used)
    if cooling_is_input:
        derived = tuple(key for key in derived if key != "cooling")
    worked_out = {*derived, "return_temp"} if return_from_cooling else set(derived)
    return Plan(
        tuple(
            replace(
                spec,
                monthly=key in monthly and not spec.options,
                optional=key not in needed,
                spare=key not in needed | optional,
            )
            for key, spec in inputs.items()
            if key in used - worked_out
        ),
        sums,
        derived,
        tuple(charges),
        in_working_order(charges),
        frozenset(steady),
        return_from_cooling,
    )


def _questions(charge: Charge, choices: Mapping[str, object]) -> tuple[list[str], bool]:
    """The readings that decide whether the charge applies, and whether the choices allow it."""
    ranges = [condition.reading for condition in charge.when if not condition.one_of]
    asked = []
    # A later question is asked only if the earlier answers leave the charge possible.
    for condition in charge.when:
        if condition.one_of:
            asked.append(condition.reading)
            if (answer := choices[condition.reading]) not in condition.one_of:
                return asked + ranges if answer is None else asked, False
    return asked + ranges, True


def _priced_on(charge: Charge) -> list[str]:
    keys: list[str | None] = []
    if isinstance(charge, Fee):
        keys = [charge.quantity, charge.by, charge.price_from, charge.followed]
    elif isinstance(charge, Adjustment):
        keys = [
            charge.measure,
            "supply_temp" if charge.uses_supply else None,
            charge.quantity if charge.effect == "price" else None,
            charge.rule.reference_reading if charge.rule else None,
        ]
    return [key for key in keys if key]
