"""Puts estimated or measured figures into the form, in place of those that were there."""

from collections.abc import Mapping
from decimal import Decimal

from django.http import HttpResponse
from django_htmx.http import reselect, reswap, retarget

from calculator.forms import as_typed
from calculator.markers import (
    ASSUMED,
    DOUBTFUL,
    ESTIMATED,
    FILL,
    marked,
    typed_names,
    unmarked,
    untried,
)
from calculator.presenters.estimates import Attempt
from calculator.quoting import outline
from calculator.sheet_request import SheetRequest
from tariffs.engine.inputs import Input, without_month
from tariffs.engine.readings.plain import energy_unit
from tariffs.language import Message


def needed_inputs(page: SheetRequest, given: dict[str, str] | None = None) -> dict[str, Input]:
    plan = page.tariff.plan(outline([page.tariff], page.given if given is None else given))
    return {spec.key: spec for spec in plan.inputs}


def filled_in(
    page: SheetRequest,
    attempt: Attempt,
    found: Mapping[str, Decimal],
    estimated: set[str],
    *,
    for_period: bool = False,
) -> dict[str, str]:
    """What the form holds afterwards. `estimated` names the figures that are not measured."""
    given, keys = untried(page.given), set(map(without_month, found))
    # Cooling and the figures that it stands in for: the newer one takes the field.
    if "cooling" in keys and "return_temp" not in keys:
        outdated = {"return_temp"}
    else:
        outdated = {"cooling"} if keys & {"return_temp", "volume"} - estimated else set()
    given = {name: text for name, text in given.items() if without_month(name) not in outdated}
    needed = needed_inputs(page, given | dict.fromkeys(keys - {"volume"}, ""))
    taken = {
        key: value
        for key, value in found.items()
        if (spec := needed.get(without_month(key)))
        and (spec.key == key or spec.monthly or (for_period and spec.adds_up))
    }
    if attempt.way == "file" and (unused := keys - set(map(without_month, taken))):
        labels = [spec.label for key, spec in page.tariff.inputs.items() if key in unused]
        attempt.notes.append(Message("The price does not need: {readings}.", readings=labels))
    keys = set(map(without_month, taken))
    kept = {name: text for name, text in given.items() if without_month(name) not in keys}
    unit = energy_unit(kept.get("unit")) or "MWh"
    filled = kept | as_typed(taken, page.language, unit) | unmarked(given, keys | outdated)
    filled = marked(filled | {"unit": unit, FILL: "1"}, ESTIMATED, estimated & keys)
    filled = marked(filled, ASSUMED, attempt.assumed & keys)
    if attempt.warnings:
        filled = marked(filled, DOUBTFUL, keys)
    settled = keys | typed_names(given)
    rest = [
        s for s in needed.values() if s.key not in settled and s.default is None and not s.options
    ]
    if rest:
        text = Message("Check these yourself: {readings}.")
        if attempt.way == "file":
            text = Message("The file does not give these, so fill them in yourself: {readings}.")
        attempt.warnings.append(Message(text.text, readings=[spec.label for spec in rest]))
    attempt.done, attempt.is_estimate = True, bool(estimated & keys)
    return filled


def swapped_in(response: HttpResponse, attempt: Attempt) -> HttpResponse:
    """After a failure only its messages are swapped, so that a chosen file stays chosen."""
    part = "#workspace" if attempt.done else f"#{attempt.way}-outcome"
    return reswap(reselect(retarget(response, part), part), "outerHTML")
