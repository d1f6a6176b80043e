"""A form's fields, as the template shows them."""

from typing import Any

from calculator.forms import ReadingField, ReadingsForm
from tariffs.engine.inputs import MONTHS
from tariffs.engine.money import PER_MWH
from tariffs.language import Language


def present_fields(form: ReadingsForm) -> list[dict[str, Any]]:
    language = form.language
    shown = []
    for own in form.fields:
        spec = own.spec
        months = [
            _input(month, language.month(number), language)
            for number, month in zip(MONTHS, own.months, strict=False)
        ]
        shown.append(
            _input(own, language.text(spec.label), language)
            | {
                "unit": spec.unit,
                "help": language.text(spec.help),
                "optional": spec.optional,
                "is_date": spec.key in ("from", "to"),
                # A phone's decimal keypad has no minus sign.
                "keypad": "text" if spec.minimum < 0 else "decimal",
                "options": [(option.key, language.text(option.label)) for option in spec.options],
                "unanswered": all(option.key != own.text for option in spec.options),
                "units": list(PER_MWH) if spec.key == "energy" else [],
                "chosen_unit": form.unit,
                "months": months,
                "months_open": any(month["text"] or month["invalid"] for month in months),
            }
        )
    return shown


def _input(own: ReadingField, label: str, language: Language) -> dict[str, Any]:
    return {
        "name": own.name,
        "label": label,
        "text": own.text,
        "kind": own.kind,
        "invalid": own.kind == "error",
        "remark": language.text(own.remark),
    }


def present_faults(form: ReadingsForm) -> list[dict[str, str]]:
    """Why there is no price, a field at a time."""
    language = form.language
    found = []
    for own in form.fields:
        # Of twelve months, the first fault is enough to lead there.
        if first := next((f for f in (own, *own.months) if f.kind == "error"), None):
            label, cause = language.text(own.spec.label), language.text(first.remark)
            found.append({"name": first.name, "label": label, "cause": cause})
    return found + [{"cause": language.say(cause)} for cause in form.other_errors]
