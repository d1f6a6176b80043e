"""What the forms for a utility's settings share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from django import forms
from django_stubs_ext import StrOrPromise

from tariffs.admin.pages import writer
from tariffs.models import Utility


@dataclass(frozen=True)
class Table:
    """Each row is a heading, or none, and its fields. None is an empty cell."""

    headings: Sequence[StrOrPromise]
    rows: Sequence[tuple[StrOrPromise, Sequence[forms.BoundField | None]]]


@dataclass(frozen=True)
class Card:
    heading: StrOrPromise
    fields: Sequence[forms.BoundField] = ()
    text: StrOrPromise = ""
    table: Table | None = None
    folded: Sequence[forms.BoundField] = ()

    @property
    def is_open(self) -> bool:
        return any(field.errors or field.value() for field in self.folded)


class SettingsForm(forms.Form):
    initial: dict[str, Any]
    title: ClassVar[StrOrPromise]
    # Fields that are the model's own, and are stored as they come.
    model_fields: ClassVar[tuple[str, ...]] = ()
    preview_template: ClassVar[str] = ""

    def __init__(self, utility: Utility, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files, label_suffix="")
        self.utility, self.language = utility, writer(utility)
        self.fields |= forms.fields_for_model(Utility, self.model_fields)
        self.initial = {name: getattr(utility, name) for name in self.model_fields}
        self.add_fields()

    def add_fields(self) -> None:
        """Add the fields that depend on the utility, with what they hold now."""

    def cards(self) -> list[Card]:
        return [Card("", list(self))]

    def values(self) -> dict[str, Any]:
        """Return what to store, by the model's fields."""
        return {name: self.cleaned_data[name] for name in self.model_fields}

    def doubts(self) -> Iterator[str]:
        """Yield what was saved, but looks like a slip."""
        yield from ()

    def named(self, *names: str) -> list[forms.BoundField]:
        return [self[name] for name in names]

    def changes(self) -> Iterator[str]:
        """Yield each change in words, for the utility's history."""
        for name in self.changed_data:
            field = self[name]
            old, new = (
                self._in_words(field, one) for one in (field.initial, self.cleaned_data[name])
            )
            if old != new:
                yield f"{self.full_label(field)}: {old} → {new}"

    def full_label(self, field: forms.BoundField) -> str:
        return str(field.label)

    @staticmethod
    def _in_words(field: forms.BoundField, value: Any) -> str:
        if isinstance(value, list):
            return ", ".join(value) or "–"
        return "–" if value in (None, "") else str(field.field.prepare_value(value))[:200]
