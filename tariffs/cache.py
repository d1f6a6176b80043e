"""Published revisions, parsed. Sheets share the parts that they have in common."""

import weakref
from hashlib import blake2b
from typing import Any

from django.db import connection
from pydantic import TypeAdapter
from pydantic_core import from_json, to_json

from tariffs.engine import Tariff, schema
from tariffs.keeping import keeper
from tariffs.models import Revision

# Measured with tracemalloc on the bundled sheets.
_BYTES_PER_TARIFF = 5_000
_BYTES_PER_READING = 500
_BYTES_PER_OBJECT = 750
_BYTES_PER_CHARACTER = 1

_LISTS: dict[str, TypeAdapter[Any]] = {
    name: TypeAdapter(schema.TariffSheet.model_fields[name].rebuild_annotation())
    for name in ("readings", "charges", "other_prices", "examples")
}
# Plain SQL, because building the same query with the ORM takes longer than parsing the sheet.
_CONTENT = f"SELECT CAST(content AS TEXT) FROM {Revision._meta.db_table} WHERE digest = %s LIMIT 1"


class _Part(weakref.ref[schema.Model]):
    __slots__ = ("fingerprint", "size")
    fingerprint: bytes
    size: int


_parts: dict[bytes, _Part] = {}


def tariff_of(digest: str) -> Tariff:
    tariff: Tariff | None = keeper.get(digest)
    if tariff is None:
        with connection.cursor() as cursor:
            cursor.execute(_CONTENT, [digest])
            content = from_json(cursor.fetchone()[0])
        for name in _LISTS.keys() & content.keys():
            content[name] = [_shared(name, item) for item in content[name]]
        # It passed the whole check when it was published.
        tariff = Tariff(schema.TariffSheet.model_validate(content))
        keeper.put(
            digest, tariff, _BYTES_PER_TARIFF + _BYTES_PER_READING * len(tariff.sheet.readings)
        )
    return tariff


def _shared(name: str, item: dict[str, Any]) -> schema.Model:
    text = to_json(item)
    fingerprint = blake2b(text, digest_size=16, person=name.encode()).digest()
    known = _parts.get(fingerprint)
    if known is None or (model := known()) is None:
        (model,) = _LISTS[name].validate_python([item])
        part = _Part(model, _forget)
        part.fingerprint = fingerprint
        part.size = text.count(b"{") * _BYTES_PER_OBJECT + len(text) * _BYTES_PER_CHARACTER
        if _parts.setdefault(fingerprint, part) is part:
            keeper.shared += part.size
    return model


def _forget(part: _Part) -> None:
    if _parts.get(part.fingerprint) is part:
        del _parts[part.fingerprint]
        keeper.shared -= part.size
