"""A form's fields, as the templates show them."""

import re
from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import NamedTuple
from urllib.parse import urlencode

from calculator.forms import ReadingsForm
from calculator.reading_field import ReadingField
from tariffs.engine.inputs import MONTHS, READINGS, STANDARD, TEMPERATURES, Input, so_far_key
from tariffs.engine.money import PER_MWH
from tariffs.language import Language, Message

SHORT_NAMES = {
    "energy": Message("Heat"),
    "area": Message("Area"),
    "supply_temp": Message("Supply"),
    "return_temp": Message("Return"),
    "cooling": Message("Cooling"),
    "volume": Message("Water"),
}
# Too long for half a phone in some languages. A sheet's own label is left as it is.
_SUPPLY_LABEL = STANDARD["supply_temp"].label
# A sheet's answer as long as this names its question by itself, as "One-pipe system" does.
_TELLING_ANSWER = 15
# A period's payments and instalments. They change no price, and the result shows them.
_SHOWN_IN_THE_RESULT = ("paid", "plan")


class Remark(NamedTuple):
    """`offers` has each button's label, and a query with the fields that it sets."""

    name: str
    kind: str
    label: str
    text: str
    is_at_fault: bool
    offers: list[tuple[str, str]]


class SwitchOption(NamedTuple):
    key: str
    label: str
    is_chosen: bool


class ShownField(NamedTuple):
    name: str
    label: str
    text: str
    remark: Remark
    unit: str = ""
    help: str = ""
    placeholder: str = ""
    is_date: bool = False
    is_sample: bool = False
    is_wide: bool = False
    # Its unit follows the one that is chosen for the heat.
    in_heat_unit: bool = False
    short_label: str = ""
    keypad: str = "decimal"
    # A smaller figure is probably still being typed.
    usual_from: str = ""
    options: Sequence[tuple[str, str]] = ()
    energy_units: Sequence[tuple[str, str]] = ()
    switch: Sequence[SwitchOption] = ()
    months: Sequence["ShownField"] = ()

    @property
    def months_need_attention(self) -> bool:
        return any(month.remark.kind in ("error", "missing", "hint") for month in self.months)


def present_remark(own: ReadingField, language: Language) -> Remark:
    is_month = own.name != own.spec.key
    text = "" if own.kind == "missing" else language.text(own.remark)
    if text and is_month and not own.text.strip():
        # The rule stands once, above the twelve.
        text = language.say(Message("Missing"))
    return Remark(
        own.name,
        own.kind,
        "" if is_month else language.text(own.spec.label),
        text,
        own.is_at_fault,
        [(language.say(offer.label), urlencode(offer.sets)) for offer in own.offers],
    )


def present_fields(
    form: ReadingsForm,
    fields: Sequence[ReadingField],
    sample: Collection[str] = (),
    replaced_by_cooling: str | None = None,
) -> list[ShownField]:
    """Two to a row. A choice, or a figure that is left over, takes a whole row."""
    shown = [_field(form, own, own.name in sample, replaced_by_cooling) for own in fields]
    run: list[int] = []
    for index, own in enumerate([*shown, None]):
        if own and not own.is_wide:
            run.append(index)
            continue
        if len(run) % 2:
            alone = next(at for at in run[::2] if at == run[-1] or not _opens_a_pair(shown[at]))
            shown[alone] = shown[alone]._replace(is_wide=True)
        run = []
    return shown


def _opens_a_pair(shown: ShownField) -> bool:
    return shown.is_date or shown.name.endswith("_start")


def main_and_folded(
    form: ReadingsForm, unfolded: Collection[str] = ()
) -> tuple[list[ReadingField], list[ReadingField]]:
    """Fields with a default fold away. The temperatures come last, next to the price."""
    folded = [
        own
        for own in form.fields
        if own.name not in unfolded and (own.spec.default is not None or own.spec.optional)
    ]
    main = [own for own in form.fields if own not in folded]
    if not main:
        return folded, []
    return sorted(main, key=lambda own: (not own.is_date, own.name in TEMPERATURES)), folded


def defaults_line(
    folded: Sequence[ReadingField],
    with_folded_months: Sequence[ReadingField],
    language: Language,
    heat_unit: str,
) -> str:
    """The folded fields' values: "Meter size: 1.5 m³ · Leak control: No"."""
    parts = []
    for own in (own for own in folded if own.name not in _SHOWN_IN_THE_RESULT):
        label, answers = language.text(own.spec.label), dict(own.spec.options)
        unit = heat_unit if own.name == so_far_key("energy") else own.spec.unit
        value = language.text(answers.get(own.text)) or f"{own.text}\u00a0{unit}".strip()
        value = re.sub(r"(?<=\d) ", "\u00a0", value)
        if not own.text:
            parts.append(f"{label}: –")
        else:
            is_the_sheets = not isinstance(own.spec.label, Message)
            is_telling = is_the_sheets and answers and len(value) > _TELLING_ANSWER
            parts.append(value if is_telling else f"{label}: {value}")
    parts += [
        f"{language.text(own.spec.label)}: {language.say(Message('Month by month'))}"
        for own in with_folded_months
        if any(month.text for month in own.months)
    ]
    return " · ".join(parts)


def _field(
    form: ReadingsForm, own: ReadingField, is_sample: bool, replaced_by_cooling: str | None
) -> ShownField:
    spec, language = own.spec, form.language
    pair = (replaced_by_cooling, "cooling") if replaced_by_cooling else ()
    # The pair of a period's energy registers has one unit, which stands at the first.
    has_units = own.name == "energy" or (own.name == "energy_start" and not spec.unit)
    in_heat_unit = own.name in ("energy_end", so_far_key("energy"))
    return ShownField(
        own.name,
        language.text(spec.label),
        own.text,
        present_remark(own, language),
        (form.unit or "") if in_heat_unit else spec.unit,
        language.text(spec.help),
        _placeholder(spec, language),
        own.is_date,
        is_sample and not spec.options and own.value != spec.default,
        is_wide=bool(spec.options),
        in_heat_unit=in_heat_unit,
        short_label=language.say(SHORT_NAMES[own.name]) if spec.label is _SUPPLY_LABEL else "",
        # A phone's decimal keypad has no minus sign.
        keypad="text" if spec.minimum < 0 else "decimal",
        usual_from=str(spec.usual_from or "") if spec.unit == "°C" else "",
        options=[(key, language.text(label)) for key, label in spec.options],
        energy_units=[(unit, str(size)) for unit, size in PER_MWH.items()] if has_units else (),
        switch=[
            SwitchOption(key, language.say(SHORT_NAMES[key]), key == own.name)
            for key in (pair if own.name in pair else ())
        ],
        months=[
            ShownField(month.name, language.month(n), month.text, present_remark(month, language))
            for n, month in zip(MONTHS, own.months, strict=False)
        ],
    )


def _placeholder(spec: Input, language: Language) -> str:
    if spec.optional:
        return language.say(Message("optional"))
    # Nobody has a feel for a reading that only this sheet asks for.
    if spec.key not in READINGS and isinstance(spec.typical, Decimal):
        return language.say(Message("e.g. {figure}", figure=spec.typical))
    return ""


def present_faults(form: ReadingsForm) -> list[tuple[str, str, str]]:
    """Why there is no price: a field's name, its label, and the cause unless it is just empty."""
    language = form.language
    found = []
    for own in form.fields:
        # Of twelve months, the first fault is enough to lead there.
        if first := next((f for f in (own, *own.months) if f.blocks_the_price), None):
            is_empty = first.kind == "missing" or (first is own and not own.text.strip())
            cause = "" if is_empty else language.text(first.remark)
            found.append((first.name, language.text(own.spec.label), cause))
    return found + [("", "", language.say(cause)) for cause in form.other_errors]
