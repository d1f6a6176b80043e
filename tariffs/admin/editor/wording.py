"""Labels and help that speak only of the case at hand. Other fields keep their schema's."""

from tariffs.admin.editor.state import EditorState, Widget, sibling
from tariffs.admin.editor.units import charge_in, unit_of_price
from tariffs.drafts.documents import field_extra
from tariffs.drafts.names import first_adjustment, reading_unit
from tariffs.engine import schema
from tariffs.engine.checks import Document
from tariffs.engine.inputs import MONTHS
from tariffs.language import Formula, Message, Month

Words = tuple[Message | None, Message | None]

_NO_HELP = Formula("")
_AS_DECLARED: Words = None, None
_LINES = {
    "percent": (Message("Percentage of which lines?"), Message("Usually the heat alone.")),
    "multiplier": (Message("Multiplies which lines?"), Message("Usually the heat alone.")),
    "full_price": (
        Message("Replaces the price of which line?"),
        Message("Usually the heat alone."),
    ),
    "price": (
        Message("Percentage of which lines?"),
        Message("Only needed if the rebate or surcharge is held to a percentage."),
    ),
}
_RATES = {
    "percent": Message("For example 1 or 0.5."),
    "multiplier": Message("0.015 changes the multiplier from 1 to 1.015."),
}


def reword(form: EditorState, model: type[schema.Model], name: str, widget: Widget) -> None:
    label, help_ = _words(form, model, name, widget.path)
    if label:
        widget.label = form.say(label)
    if help_:
        widget.help = form.say(help_)
    if renamed := _choices(form, model, name):
        widget.choices = [
            choice._replace(label=form.say(renamed.get(choice.value) or choice.label))
            for choice in widget.choices
        ]


def _words(form: EditorState, model: type[schema.Model], name: str, path: str) -> Words:
    charge = charge_in(form)
    effect = charge.get("effect", "percent")
    match model, name:
        case schema.Fee, "price" if form.get(sibling(path, "follows:on")):
            return None, Message("The base price, before it is multiplied.")
        case schema.Fee, "price_from":
            unit = unit_of_price(form.document, charge)
            return None, Message(
                "It must be in {unit}, {vat}.", unit=unit.text(form.language), vat=form.vat_basis()
            )
        case schema.Fee, "accumulate_from":
            return Message("For part of a year, the tiers"), _NO_HELP
        case schema.Fee, "min_amount" if charge.get("period") == "month":
            return None, Message("No month costs less than this.")
        case schema.Fee, "max_amount" if charge.get("period") == "month":
            return None, Message("No month costs more than this.")
        case schema.Follows, "reading":
            return Message("The prices are multiplied by"), _NO_HELP
        case schema.Option, "value":
            return None, Message("Only if a fee is multiplied by it: 1 is full price, 0.5 half.")
        case schema.Fee, "price" if not charge.get("quantity"):
            return None, Message("The whole sum. For a price per MWh or m², choose that above.")
        case schema.Fee, "price":
            return None, Message("You can type it with its unit, as your sheet prints it.")
        case schema.Fee, "by" if charge.get("variant") == "bands":
            return Message("What picks the band?"), Message(
                "Choose only if that is not what the fee is charged on."
            )
        case schema.Fee, "by":
            return Message("Which question picks the price?"), _NO_HELP
        case schema.Adjustment, "charges":
            return _LINES.get(effect, _AS_DECLARED)
        case ((schema.Side | schema.RateStep), "rate"):
            typed = Message("You can type it with its unit, as your sheet prints it.")
            return None, _RATES.get(effect, typed)
        case schema.Rule, ("neutral_from" | "neutral_to"):
            if form.get(sibling(path, "variant")) == "table":
                same = Message("Only if it is the same at every supply temperature.")
                return limit_label(charge, name), same
            return limit_label(charge, name), Message("The limit itself is neutral.")
        case schema.LimitRow, ("neutral_from" | "neutral_to"):
            return limit_label(charge, name), _NO_HELP
        case schema.Rule, ("rebate" | "surcharge"):
            reason = _side(charge.get("measure", "return_temp"), name)
            if not form.get(path):
                return None, reason
            return None, Message("{reason} Untick it if your tariff has none.", reason=reason)
        case schema.PrintedFigure, "vat":
            return None, _NO_HELP
        case _:
            return _AS_DECLARED


def side_of(charge: Document, limit: str) -> str:
    """Whether the rebate or the surcharge starts at this limit."""
    is_low, more_is_better = limit == "neutral_from", charge.get("measure") == "cooling"
    return "rebate" if is_low != more_is_better else "surcharge"


def limit_label(charge: Document, name: str) -> Message:
    return {
        ("rebate", "neutral_from"): Message("Rebate below"),
        ("rebate", "neutral_to"): Message("Rebate above"),
        ("surcharge", "neutral_from"): Message("Surcharge below"),
        ("surcharge", "neutral_to"): Message("Surcharge above"),
    }[side_of(charge, name), name]


def _side(measure: str, name: str) -> Message:
    rebate, surcharge = {
        "cooling": (Message("For good cooling."), Message("For poor cooling.")),
        "volume_per_mwh": (Message("For little water."), Message("For much water.")),
    }.get(measure, (Message("For a cold return."), Message("For a hot return.")))
    return rebate if name == "rebate" else surcharge


def _choices(form: EditorState, model: type[schema.Model], name: str) -> dict[str, Message]:
    match model, name:
        case schema.Fee, "quantity":
            return {"": Message("Nothing: it is a fixed sum")}
        case schema.Fee, "accumulate_from":
            anew = {str(n): Message("Start anew on 1 {month}", month=Month(n)) for n in MONTHS}
            return {"": Message("Are scaled to the period")} | anew
        case schema.Adjustment, "supply_rounding":
            return {"": Message("Not rounded")}
        case schema.PrintedFigure, "vat":
            return {"": Message("As the prices: {vat}", vat=form.vat_basis())}
        case schema.PrintedFigure, "of" if adjustment := first_adjustment(form.document):
            return _figure_kinds(form.document, adjustment)
        case _:
            return {}


def _figure_kinds(document: Document, adjustment: Document) -> dict[str, Message]:
    cell = {
        "price": Message("The rebate or surcharge per unit"),
        "full_price": Message("The price in the grid"),
        "multiplier": Message("The multiplier"),
    }.get(adjustment.get("effect", ""), Message("The rebate or surcharge, in %"))
    key = adjustment.get("measure", "return_temp")
    name = field_extra(schema.Adjustment.model_fields["measure"], "options")[key]
    measure = Formula("{name} ({unit})", name=Message(name), unit=reading_unit(document, key))
    return {"cell": cell, "measure": measure}
