"""Reads a document against the schema, in our words rather than pydantic's."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from functools import reduce
from operator import getitem
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from tariffs.engine.checks.faults import Fault, Place, SheetError, suggestion
from tariffs.engine.checks.sheet_checks import check_sheet
from tariffs.engine.schema import Model, TariffSheet
from tariffs.engine.schema.base import models_in
from tariffs.language import Message, Problem

# A sheet, or a part of one, as the database and the file hold it. It may be unfinished.
Document = dict[str, Any]

M = TypeVar("M", bound=Model)

_LISTS = ("readings", "charges", "other_prices", "examples")
_FILLERS: dict[str | int, object] = {"vat_percent": "0", "charges": []}


def to_document(model: Model) -> Document:
    """The plain form that the database and the file hold. Figures are strings."""
    return model.model_dump(mode="json", exclude_defaults=True)


def parse_model(model: type[M], document: object) -> M:
    """Check the shape of one part of a sheet. Raises SheetError."""
    try:
        return model.model_validate(document)
    except ValidationError as error:
        raise SheetError(_faults(model, error)) from None


def parse_sheet(document: object) -> TariffSheet:
    """The whole check. Raises SheetError with every fault."""
    try:
        sheet = parse_model(TariffSheet, document)
    except SheetError as error:
        raise SheetError([*error.faults, *_faults_in_the_rest(document, error.faults)]) from None
    if faults := list(check_sheet(sheet, ())):
        raise SheetError(faults)
    return sheet


def _faults_in_the_rest(document: object, known: list[Fault]) -> Iterator[Fault]:
    """Check what is left when the misshapen parts are set aside, so that one pass finds all."""
    if not isinstance(document, Mapping):
        return
    rest = deepcopy(dict(document))
    broken: set[str] = set()
    dropped: dict[str | int, set[str | int]] = {name: set() for name in _LISTS}
    for place, _message in [f for f in known if not _is_harmless_stray(rest, *f)]:
        name = place[0]
        broken.add(str(name))
        if name in dropped and len(place) > 1:
            dropped[name].add(place[1])
        elif name in _FILLERS:
            rest[name] = _FILLERS[name]
        else:
            rest.pop(name, None)
    kept = {}
    for name in _LISTS:
        items = list(rest.get(name, ()))
        kept[name] = [index for index in range(len(items)) if index not in dropped[name]]
        aside = (item for index, item in enumerate(items) if index in dropped[name])
        broken |= {str(item.get("key")) for item in aside if isinstance(item, Mapping)}
        rest[name] = [items[index] for index in kept[name]]
    try:
        sheet = parse_model(TariffSheet, rest)
    except SheetError:
        return
    for place, message in check_sheet(sheet, broken):
        if len(place) > 1 and isinstance(place[1], int):
            place = (place[0], kept[str(place[0])][place[1]], *place[2:])
        yield Fault(place, message)


def _is_harmless_stray(document: dict[Any, Any], place: Place, message: Message) -> bool:
    """Remove an unknown key, unless it seems to stand for a setting that is now missing."""
    hint = message.values.get("hint")
    if not isinstance(hint, Message):
        return False
    holder = reduce(getitem, place[:-1], document)
    if "name" in hint.values and hint.values["name"] not in holder:
        return False
    holder.pop(place[-1], None)
    return True


def _faults(model: type[Model], error: ValidationError) -> Iterator[Fault]:
    for detail in error.errors():
        place, owner = _locate(model, detail["loc"])
        if detail["type"].startswith("union_tag"):
            place = (*place, "kind")
        yield Fault(place, _message(detail, owner))


def _locate(model: type[Model], location: Place) -> tuple[Place, type[Model]]:
    """The place without pydantic's union tags, and the model that holds its last key."""
    place: list[str | int] = []
    owner, candidates = model, [model]
    for part in location:
        if isinstance(part, str) and len(candidates) > 1:
            candidates = [
                kind
                for kind in candidates
                if part in get_args(kind.model_fields["kind"].annotation)
            ]
            continue
        if isinstance(part, str) and candidates:
            owner = candidates[0]
            field = owner.model_fields.get(part)
            candidates = models_in(field.annotation) if field else []
        if part != "[key]":
            place.append(part)
    return tuple(place), owner


def _message(detail: ErrorDetails, owner: type[Model]) -> Message:
    context = detail.get("ctx", {})
    if isinstance(problem := context.get("error"), Problem):
        return problem.message
    match detail["type"]:
        case "missing" | "union_tag_not_found":
            return Message("This is missing. Fill it in.")
        case "extra_forbidden":
            name = str(detail["loc"][-1])[:60]
            if name.isdigit():
                return Message("A comma split a number here. Write it with a decimal point.")
            hint = suggestion(name, owner.model_fields)
            return Message("There is no setting “{name}” here. {hint}", name=name, hint=hint)
        case "literal_error" | "union_tag_invalid":
            options = context.get("expected") or context["expected_tags"]
            names = options.replace(" or ", ", ").replace("'", "").split(", ")
            return Message("Use one of: {options}.", options=names)
        case "too_long":
            return Message("There can be at most {most} of these.", most=context["max_length"])
        case "bool_parsing" | "bool_type":
            return Message("Write true or false.")
        case "tuple_type":
            return Message("Give a list here, like [a, b], or one item on each line after a dash.")
        case "model_type" | "model_attributes_type" | "dict_type":
            return Message("Give settings here, as name: value.")
        case "greater_than_equal":
            return Message("This must be at least {least}.", least=context["ge"])
        case "less_than_equal":
            return Message("This can be at most {most}.", most=context["le"])
        case kind if kind.startswith("int_"):
            return Message("This must be a whole number.")
        case _:
            return Message("Give a text here.")
