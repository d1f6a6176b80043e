"""What the forms for a utility's settings share."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from django import forms
from django_stubs_ext import StrOrPromise

from tariffs.admin.pages import writer
from tariffs.language import Message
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
        # The fields that this user and a colleague have both changed since the page was opened.
        self.clashes: list[forms.BoundField] = []
        if self.is_bound:
            self._keep_colleagues_changes()

    def _keep_colleagues_changes(self) -> None:
        """A field that was left as the page showed it takes what is stored now."""
        self.data = data = self.data.copy()  # type: ignore[attr-defined]
        for bound in (one for one in self._shown_fields() if one.html_initial_name in data):
            field, name = bound.field, bound.html_initial_name
            shown = field.hidden_widget().value_from_datadict(data, self.files, name)
            if not all(field.has_changed(bound.initial, one) for one in (shown, bound.data)):
                continue
            if _is_edited(bound, shown):
                self.clashes.append(bound)
            else:
                stored = field.prepare_value(bound.initial)
                values = stored if isinstance(stored, list) else [stored]
                data.setlist(bound.html_name, ["" if one is None else str(one) for one in values])

    def _shown_fields(self) -> list[forms.BoundField]:
        return [one for one in self if not isinstance(one.field, forms.FileField)]

    def first_values(self) -> Iterator[str]:
        """Yield hidden inputs, by which a save tells what the page showed."""
        for bound in self._shown_fields():
            value = bound.field.prepare_value(bound.initial)
            yield bound.field.hidden_widget().render(bound.html_initial_name, value)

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

    def replaced(self) -> Iterator[str]:
        """Yield a sentence for each of a colleague's changes that this save replaces."""
        for field in self.clashes:
            text = Message(
                "A colleague had changed “{field}” to {value} meanwhile. Yours has replaced it.",
                field=self.full_label(field),
                value=self._in_words(field, field.initial),
            )
            yield self.language.say(text)

    def full_label(self, field: forms.BoundField) -> str:
        return str(field.label)

    @staticmethod
    def _in_words(field: forms.BoundField, value: Any) -> str:
        if isinstance(value, list):
            return ", ".join(value) or "–"
        return "–" if value in (None, "") else str(field.field.prepare_value(value))[:200]


def _is_edited(bound: forms.BoundField, shown: Any) -> bool:
    try:
        return bound.field.has_changed(bound.field.to_python(shown), bound.data)
    except forms.ValidationError:
        return True
