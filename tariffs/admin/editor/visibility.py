"""Which settings a form shows, folds away or hides. One that is not named here is shown."""

from collections.abc import Callable
from typing import NamedTuple

from tariffs.admin.editor.state import EditorState, sibling
from tariffs.drafts.names import answers
from tariffs.engine.inputs import STANDARD
from tariffs.engine.schema import (
    Adjustment,
    Band,
    Cap,
    Condition,
    Fee,
    Model,
    NumberReading,
    OtherPrice,
    PrintedFigure,
    Profile,
    Rule,
    Side,
    TariffSheet,
)
from tariffs.language import Message

# The state's name for the choice between a part's variants.
VARIANT = "variant"


class Variants(NamedTuple):
    """Settings that exclude each other, such as a price and tiers. The first is the default."""

    label: Message
    help: Message | None
    options: dict[str, Message]


VARIANTS: dict[type[Model], Variants] = {
    Fee: Variants(
        Message("Kind of price"),
        None,
        {
            "price": Message("One price"),
            "tiers": Message("Tiers: each part at its own price"),
            "bands": Message("Bands: one row prices it all"),
            "monthly_prices": Message("A price for each month"),
            "choice_prices": Message("A price for each answer to a choice"),
        },
    ),
    Adjustment: Variants(
        Message("Given as"),
        Message(
            "A rule is a neutral zone and a rate per degree. A grid is pasted as you print it."
        ),
        {"rule": Message("Rule"), "grid": Message("Printed grid")},
    ),
    Rule: Variants(
        Message("The limits are"),
        None,
        {
            "fixed": Message("The same for everyone"),
            "slide": Message("Sliding with supply"),
            "table": Message("Table by supply"),
        },
    ),
}

# Folded away while they are empty, in every part that has them or in one model.
_RARE = {"when", "note", "status", "erratum"}
_RARE_IN: dict[type[Model], set[str]] = {
    TariffSheet: {"product", "source_url", "not_included_in_connection"},
    Fee: {
        "limit_starts_next_band", "min_quantity", "max_quantity", "factor", "min_amount",
        "max_amount", "covers", "vat_free",
    },
    Adjustment: {"quantity", "round_effect_to", "months", "whole_years_only"},
    Rule: {"reference_reading", "margin_below", "margin_above", "degrees"},
    Side: {"count_from", "steps", "max_percent"},
    Cap: {"min_percent", "max_amount", "min_amount"},
    NumberReading: {"usual_from", "usual_to", "minimum", "maximum", "whole", "adds_up"},
    PrintedFigure: {"label"},
}  # fmt: skip

# Shown before the rest, because the rest depends on them.
FIRST: dict[type[Model], tuple[str, ...]] = {
    Fee: ("label", "quantity", "unit", "period", VARIANT, "by"),
    Adjustment: (
        "label",
        "measure",
        "effect",
        "charges",
        "quantity",
        "unit",
        VARIANT,
        "grid",
        "rule",
    ),
    Rule: (VARIANT, "table", "interpolate"),
}

# Changing one of these redraws the form.
REDRAWING = {"quantity", "by", "effect", "reading", "of", "climate", "purpose"}

TypedText = Callable[[str], str]
Test = Callable[[TypedText], object]

_APPLIES: dict[tuple[type[Model], str], Test] = {
    (Fee, "unit"): lambda get: "energy" in (get("quantity"), get(VARIANT) == "bands" and get("by")),
    (Fee, "printed"): lambda get: get(VARIANT) == "price",
    (Fee, "by"): lambda get: get(VARIANT) in ("bands", "choice_prices"),
    (Fee, "limit_starts_next_band"): lambda get: get(VARIANT) == "bands",
    (Fee, "min_quantity"): lambda get: get("quantity"),
    (Fee, "max_quantity"): lambda get: get("quantity"),
    (Adjustment, "quantity"): lambda get: get("effect") == "price",
    (Adjustment, "unit"): lambda get: (get("effect"), get("quantity")) == ("price", "energy"),
    (Adjustment, "round_effect_to"): lambda get: get(VARIANT) == "rule",
    (Rule, "interpolate"): lambda get: get(VARIANT) == "table",
    (PrintedFigure, "charges"): lambda get: get("of") in ("charges", "unit_price"),
    (NumberReading, "unit"): lambda get: get("key") not in STANDARD,
    (NumberReading, "adds_up"): lambda get: get("key") not in STANDARD,
    (Profile, "degree_days"): lambda get: not get("climate"),
}


def applies(model: type[Model], name: str, form: EditorState, path: str) -> bool:
    """Whether the setting at `path` has an effect with what its part now holds."""

    def get(other: str) -> str:
        return form.get(sibling(path, other))

    if model in VARIANTS and name in VARIANTS[model].options:
        return get(VARIANT) == name
    if model is Condition and name != "reading":
        is_choice = get("reading") in answers(form.document)
        return bool(get("reading")) and is_choice == (name == "one_of")
    test = _APPLIES.get((model, name))
    return not test or bool(test(get))


def is_rare(model: type[Model], name: str, form: EditorState, path: str) -> bool:
    variant = form.get(sibling(path, VARIANT))
    if model is Rule and name in ("neutral_from", "neutral_to", "reference"):
        return variant == "table"
    if name == "above":
        return model is not Condition
    if model is Band and name == "printed":
        return True
    if model is OtherPrice and name == "note":
        return False
    return name in _RARE or name in _RARE_IN.get(model, ())
