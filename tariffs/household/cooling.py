"""The cooling stands in for the return or for the water, so a household keeps one of the two."""

from collections.abc import Iterable

from tariffs.engine import Readings, Tariff
from tariffs.engine.inputs import without_month
from tariffs.household.figures import Figures, readings_of, register_keys, without


def replaced_by_cooling(tariff: Tariff, choices: Readings) -> str | None:
    """Return `return_temp` or `volume`, or None if the sheet has no use for a cooling."""
    choices = {key: one for key, one in choices.items() if isinstance(one, str)}
    usual, with_cooling = (
        {spec.key for spec in tariff.plan({**choices, **extra}).inputs}
        for extra in ({}, {"cooling": ""})
    )
    return next((key for key in ("return_temp", "volume") if key in usual - with_cooling), None)


def rival_measure(replaced: str | None, newer: Iterable[str]) -> str | None:
    """Return the one of the two that these newer readings put out of date."""
    keys = set(map(without_month, newer))
    if replaced and not keys.isdisjoint((replaced, *register_keys(replaced))):
        return "cooling"
    return replaced if "cooling" in keys else None


def without_rival_measure(tariff: Tariff, older: Figures, newer: Iterable[str]) -> Figures:
    rival = rival_measure(replaced_by_cooling(tariff, readings_of(older)), newer)
    return without(older, [rival] if rival else [])
