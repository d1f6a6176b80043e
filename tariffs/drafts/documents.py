"""Finds values and their schema fields in a document, which may be unfinished."""

from collections.abc import Iterator
from typing import Any, get_args

from pydantic.fields import FieldInfo

from tariffs.engine.checks import Document, Place
from tariffs.engine.schema import Model, TariffSheet
from tariffs.engine.schema.base import models_in


def field_extra(field: FieldInfo, name: str) -> Any:
    """A setting's `refers`, `options` or `money`."""
    extra = field.json_schema_extra
    return extra.get(name) if isinstance(extra, dict) else None


def kind_of(model: type[Model]) -> str | None:
    field = model.model_fields.get("kind")
    return str(get_args(field.annotation)[0]) if field else None


def model_for(field: FieldInfo, item: object) -> type[Model] | None:
    """The model of one value of a setting, if it has one."""
    if not isinstance(item, dict):
        return None
    return next((m for m in models_in(field.annotation) if kind_of(m) == item.get("kind")), None)


def parts(
    part: Document, model: type[Model] = TariffSheet, place: Place = ()
) -> Iterator[tuple[Place, type[Model], Document]]:
    """The document and every part inside it."""
    yield place, model, part
    for name, field in model.model_fields.items():
        value: Any = part.get(name)
        for index, item in enumerate(value if isinstance(value, list) else [value]):
            if inner := model_for(field, item):
                where = (*place, name, index) if isinstance(value, list) else (*place, name)
                yield from parts(item, inner, where)


def model_at(document: Document, place: Place) -> type[Model]:
    """The model of the part at a place."""
    model: type[Model] = TariffSheet
    for depth, step in enumerate(place, 1):
        if isinstance(step, str):
            field = model.model_fields[step]
        model = model_for(field, at(document, place[:depth])) or model
    return model


def at(document: Document, place: Place) -> Any:
    """The value at a place, or None."""
    value: Any = document
    for step in place:
        try:
            value = value[step]
        except (KeyError, IndexError, TypeError):
            return None
    return value
