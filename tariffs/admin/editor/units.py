"""Which unit each number field is in, given the rest of its form."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from pydantic.fields import FieldInfo

from tariffs.admin.editor.state import ROOT, EditorState, sibling
from tariffs.budget.ratemaking.price_grids import replaced_fee
from tariffs.drafts.documents import field_extra
from tariffs.drafts.names import adds_up, first_adjustment, reading_unit
from tariffs.engine import schema
from tariffs.engine.checks import Document
from tariffs.language import Language, Message

_IN_BRACKETS = re.compile(r"\((.+)\)$")
_PERIODS = {"year": Message("year"), "month": Message("month"), "day": Message("day")}
_PRICED_ROWS = (schema.Fee, schema.Tier, schema.Band, schema.MonthPrice, schema.ChoicePrice)
_READINGS = (schema.NumberReading, schema.SumReading, schema.PublishedValue)
_RULE_PARTS = (schema.Adjustment, schema.Rule, schema.LimitRow, schema.Side, schema.RateStep)


class FieldUnit(NamedTuple):
    """Either a plain unit such as °C, or money, which may be per a quantity and a period."""

    name: str = ""
    is_money: bool = False
    per: str = ""
    period: str = ""
    # The unit of the measure, for a rule's rate.
    per_step: str = ""
    with_vat: bool | None = None
    # The item's own rate, where the form does not have it.
    vat_percent: Decimal | None = None
    # A typed 25 % is 0.25.
    is_share: bool = False

    def text(self, language: Language) -> str:
        """kr/m²/year"""
        first = language.symbol if self.is_money else self.name
        period = language.say(_PERIODS[self.period]) if self.period in _PERIODS else ""
        unit = "/".join(filter(None, (first, self.per, period)))
        if self.per_step == "°C":
            return language.say(Message("{unit} per degree", unit=unit)).strip()
        if self.per_step:
            return language.say(Message("{unit} per {step}", unit=unit, step=self.per_step)).strip()
        return unit


def charge_in(form: EditorState) -> Document:
    """What the form now says about the settings of its charge that decide units."""
    names = ("quantity", "unit", "period", "measure", "effect", "variant")
    charge: Document = {name: typed for name in names if (typed := form.get(f"{ROOT}:{name}"))}
    if charge.get("variant") == "bands":
        charge["by"] = form.get(f"{ROOT}:by")
    return charge | {"charges": form.data.get(f"{ROOT}:charges", [])}


def unit_in_form(
    form: EditorState, path: str, model: type[schema.Model], field: FieldInfo
) -> FieldUnit:
    if model is schema.PublishedValue and path.rpartition(":")[2].isdecimal():
        path = path.rpartition(":")[0]
    name = path.rpartition(":")[2]
    return unit_of_setting(
        form.document, charge_in(form), model, name, field, lambda n: form.get(sibling(path, n))
    )


def unit_of_setting(
    document: Document,
    charge: Document,
    model: type[schema.Model],
    name: str,
    field: FieldInfo,
    get: Callable[[str], str | None],
) -> FieldUnit:
    """`get` gives the other settings of the same part."""
    title = field.title or ""
    if name in ("weight", "factor") or model is schema.Option:
        return FieldUnit(is_share=True)
    if "%" in title:
        return FieldUnit("%")
    if model is schema.PrintedFigure:
        return _printed_figure(document, get)
    if model in _PRICED_ROWS:
        return _in_fee(document, charge, name, is_sum=model is schema.Band and not get("price"))
    if model in _RULE_PARTS or model is schema.Slide:
        return _in_rule(document, charge, name)
    if (model, name) == (schema.Follows, "round_to"):
        return FieldUnit(is_money=True)
    if model in (schema.Condition, schema.Cover, schema.Term, schema.Follows):
        return FieldUnit(reading_unit(document, get("reading") or ""))
    if (model, name) == (schema.SumReading, "constant"):
        # It is added before the sum is divided, and so may be in another unit.
        return FieldUnit("" if get("divide_by") else get("unit") or "", is_share=not get("unit"))
    if model in _READINGS and name != "divide_by":
        return FieldUnit(get("unit") or reading_unit(document, get("key") or ""))
    if field_extra(field, "money") or name == "printed":
        period = "year" if model is schema.Cap else ""
        return _money(document, printed=name == "printed")._replace(period=period)
    named = _IN_BRACKETS.search(title)
    return FieldUnit(named[1] if named else "")


def effect_unit(document: Document, charge: Document) -> FieldUnit:
    """The unit of an adjustment's grid cells."""
    if charge.get("effect") not in ("price", "full_price"):
        return FieldUnit("" if charge.get("effect") == "multiplier" else "%")
    priced = charge if charge["effect"] == "price" else replaced_fee(document, charge)
    per = reading_unit(document, priced.get("quantity", "energy"), priced.get("unit", "MWh"))
    return _money(document)._replace(per=per)


def unit_of_price(document: Document, fee: Document) -> FieldUnit:
    return _in_fee(document, fee, "price", is_sum=False)


def _money(document: Document, *, printed: bool = False) -> FieldUnit:
    return FieldUnit(is_money=True, with_vat=bool(document.get("prices_include_vat")) != printed)


def _in_fee(document: Document, fee: Document, name: str, *, is_sum: bool) -> FieldUnit:
    key, energy = fee.get("quantity") or "", fee.get("unit", "MWh")
    if name in ("above", "up_to"):
        return FieldUnit(reading_unit(document, fee.get("by") or key, energy))
    if name.endswith("_quantity"):
        return FieldUnit(reading_unit(document, key, energy))
    money = _money(document, printed=name == "printed")._replace(period=fee.get("period", "year"))
    if name not in ("price", "printed") or (name == "printed" and is_sum):
        return money
    if fee.get("variant") == "monthly_prices" or "monthly_prices" in fee:
        money = money._replace(period="month")
    return money._replace(
        per=reading_unit(document, key, energy),
        period="" if adds_up(document, key) else money.period,
    )


def _in_rule(document: Document, charge: Document, name: str) -> FieldUnit:
    measure = reading_unit(document, charge.get("measure", "return_temp"))
    if name == "rate":
        return effect_unit(document, charge)._replace(per_step=measure)
    if name in ("max", "round_effect_to"):
        return effect_unit(document, charge)
    if name.startswith("per_degree"):
        return FieldUnit(measure, per_step="°C")
    return FieldUnit("°C" if name == "supply" else measure)


def _printed_figure(document: Document, get: Callable[[str], str | None]) -> FieldUnit:
    adjustment = first_adjustment(document)
    stated = {"with": True, "without": False}.get(get("vat") or "")
    with_vat = bool(document.get("prices_include_vat")) if not get("vat") else stated
    match get("of"):
        case "measure":
            return FieldUnit(reading_unit(document, adjustment.get("measure", "return_temp")))
        case "cell":
            unit = effect_unit(document, adjustment)
            return unit._replace(with_vat=with_vat) if unit.is_money else unit
        case "month":
            return FieldUnit(is_money=True, period="month", with_vat=with_vat)
        case "unit_price":
            fees = (c for c in document.get("charges", ()) if c["key"] == get("charges"))
            fee: Document = next(fees, {})
            per = reading_unit(document, fee.get("quantity", "energy"), fee.get("unit", "MWh"))
            return FieldUnit(is_money=True, per=per, with_vat=with_vat)
        case _:
            return FieldUnit(is_money=True, with_vat=with_vat)
