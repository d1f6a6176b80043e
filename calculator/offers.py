"""Slips that one tap can mend."""

import re
from decimal import Decimal

from calculator.reading_field import Offer, ReadingField
from tariffs.engine.analysis.estimates import scaled_to
from tariffs.engine.explain.labels import with_unit
from tariffs.engine.inputs import is_energy
from tariffs.engine.money import from_mwh, trimmed
from tariffs.engine.periods.calendar import DAY, UncoveredDaysError
from tariffs.engine.schema.base import read_day
from tariffs.language import Formula, Language, Message

_LEADING_ZERO = re.compile("0([0-9]*[1-9])")


def unit_offer(unit: str, **besides: str) -> Offer:
    return Offer(Message("Use {unit}", unit=unit), besides | {"unit": unit})


def figure_offer(name: str, text: str) -> Offer:
    return Offer(Message("Use {figure}", figure=text), {name: text})


def with_lost_mark(own: ReadingField, language: Language) -> str:
    """025 is 0.25, where that is a usual figure."""
    if is_energy(own.name) or not (match := _LEADING_ZERO.fullmatch(own.text.strip())):
        return ""
    meant = Decimal(f"0.{match[1]}")
    return language.number(meant) if own.spec.is_usual(meant) and not own.spec.whole else ""


def offer_to_fit_months(own: ReadingField, energy_unit: str, language: Language) -> None:
    """For a field whose own figure is not used, because its months are."""
    own.kind = "understood"
    months = [month.value for month in own.months if isinstance(month.value, Decimal)]
    can_scale = own.spec.adds_up and len(months) == 12 and min(months) >= 0 and any(months)
    if not can_scale or not isinstance(own.value, Decimal):
        own.remark = Message("Your months are used in place of this figure.")
        own.offers = [Offer(Message("Empty the months"), {month.name: "" for month in own.months})]
        return
    total, wanted, unit = sum(months, Decimal(0)), own.value, own.spec.unit
    if is_energy(own.name):
        total, wanted, unit = (
            from_mwh(total, energy_unit),
            from_mwh(wanted, energy_unit),
            energy_unit,
        )
    own.remark = Message(
        "The price is for your months, which add up to {total}.", total=with_unit(total, unit, 3)
    )
    scaled = [language.number(trimmed(use), grouped=False) for use in scaled_to(wanted, months)]
    label = Message("Scale them to {total}", total=with_unit(wanted, unit, 3))
    names = [month.name for month in own.months]
    own.offers = [Offer(label, dict(zip(names, scaled, strict=True)))]


def offer_covered_days(days: list[ReadingField], gap: UncoveredDaysError) -> None:
    """For the fields of the first and the last day."""
    own = days[0] if gap.name == "from" else days[1]
    advice = Message("Ask the utility about those days.")
    own.remark = Formula("{cause} {advice}", cause=own.remark, advice=advice)
    if gap.name == "to":
        day = gap.first - DAY
        own.offers = [Offer(Message("End on {day}", day=day), {"to": day.isoformat()})]
    elif (day := gap.last + DAY) <= read_day(days[1].text.strip()):
        own.offers = [Offer(Message("Start on {day}", day=day), {"from": day.isoformat()})]
