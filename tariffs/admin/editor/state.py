"""A form's state: what is typed, under flat names such as `part:tiers:2:price`.

Hidden values (keys, other pages of rows, settings that no longer apply) go in one signed field.
So nothing typed is lost, and a long table stays under Django's limit on fields.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from pydantic.fields import FieldInfo

from tariffs.engine.checks import Document, Place
from tariffs.intake.pasting.cells import UnusedLine
from tariffs.language import Language, Message

ROOT = "part"


class Choice(NamedTuple):
    value: str
    label: str
    chosen: bool = False


class Button(NamedTuple):
    action: str
    label: str
    # What a screen reader adds, where many buttons have one label.
    of: str = ""


@dataclass
class Widget:
    """What a template draws. `kind` names the template."""

    kind: str
    path: str
    label: str = ""
    help: str = ""
    value: str = ""
    unit: str = ""
    notices: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    offer: Button | None = None
    choices: Sequence[Choice] = ()
    children: list["Widget"] = field(default_factory=list)
    folded: list["Widget"] = field(default_factory=list)
    buttons: list[Button] = field(default_factory=list)
    # Changing it redraws the form, because other fields depend on it.
    redraws: bool = False
    extra: dict[str, Any] = field(default_factory=dict)

    @property
    def template(self) -> str:
        return f"staff/controls/{self.kind}.html"

    @property
    def is_open(self) -> bool:
        return any(widget.has_errors for widget in self.folded)

    @property
    def has_errors(self) -> bool:
        return bool(self.errors) or any(n.has_errors for n in (*self.children, *self.folded))

    def labels(self, *around: str) -> Iterator[tuple[str, str]]:
        """This path and those inside it, in words: Tiers › Row 2 › Price."""
        yield self.path, " › ".join(dict.fromkeys(filter(None, (*around, self.label))))
        for widget in (*self.children, *self.folded):
            yield from widget.labels(*around, self.label)


@dataclass
class EditorState:
    document: Document
    # Figures are written and read in the language that the form was opened in.
    number_language: Language
    language: Language
    currency: str
    data: dict[str, list[str]] = field(default_factory=dict)
    files: Mapping[str, Any] = field(default_factory=dict)
    # The button that was pressed: a verb, the path that it is about, and its argument.
    action: tuple[str, ...] = ()
    errors: dict[str, list[str]] = field(default_factory=dict)
    # What was done with a typed figure, by field.
    notices: dict[str, list[str]] = field(default_factory=dict)
    # By field: the label of a button that converts what was typed.
    offers: dict[str, Message] = field(default_factory=dict)
    paths: dict[Place, str] = field(default_factory=dict)
    shown: set[str] = field(default_factory=set)
    questions: dict[str, Widget] = field(default_factory=dict)
    # The table or grid that a paste went into. The user must see it before it is saved.
    pasted_into: str = ""
    unused_lines: dict[str, Sequence[UnusedLine]] = field(default_factory=dict)

    def get(self, path: str) -> str:
        return next(iter(self.data.get(path, ())), "")

    def put(self, path: str, text: str) -> None:
        self.data[path] = [text] if text else []

    def say(self, text: Any) -> str:
        """A message, or a utility's own text."""
        return self.language.text(text)

    def label_and_help(self, setting: FieldInfo) -> dict[str, Any]:
        texts = {"label": setting.title, "help": setting.description}
        return {name: self.language.translate(text) for name, text in texts.items() if text}

    def vat_basis(self, *, printed: bool = False) -> str:
        """How this sheet's prices are entered, or how its other column prints them."""
        with_vat = bool(self.document.get("prices_include_vat")) != printed
        return self.say(Message("with VAT") if with_vat else Message("without VAT"))

    def printed_label(self) -> str:
        return self.say(Message("As printed {vat}", vat=self.vat_basis(printed=True)))

    def add_error(self, path: str, cause: Message) -> None:
        if self.say(cause) not in self.errors.setdefault(path, []):
            self.errors[path].append(self.say(cause))

    def add_notice(self, path: str, text: Message) -> None:
        self.notices.setdefault(path, []).append(self.say(text))

    def all_notices(self) -> list[str]:
        return [notice for notices in self.notices.values() for notice in notices]

    def path_to(self, place: Place) -> str | None:
        """The field that edits a place in the document, or else the nearest fieldset around it."""
        around = (place[:depth] for depth in range(len(place), 0, -1))
        return next((self.paths[one] for one in around if one in self.paths), None)

    def summary(self, root: Widget) -> list[tuple[str, str]]:
        """Each error with its path, led by the labels around it."""
        names = dict(root.labels())
        return [
            (path, f"{names[path]}: {error}" if names.get(path) else error)
            for path, errors in self.errors.items()
            for error in errors
        ]

    def input(self, kind: str, path: str, **given: Any) -> Widget:
        """An input. Its value will come back with the next POST."""
        self.shown.add(path)
        errors, notices = self.errors.get(path, []), self.notices.get(path, [])
        if offer := self.offers.get(path):
            given["offer"] = Button(f"convert|{path}", self.say(offer))
        return Widget(kind, path, value=self.get(path), errors=errors, notices=notices, **given)

    def choices(self, path: str, labels: Mapping[str, Any]) -> list[Choice]:
        chosen = self.data.get(path) or [""]
        return [Choice(key, self.say(label), key in chosen) for key, label in labels.items()]


class Control(Protocol):
    """Edits one value of a document, as a Django field does. None means that it is left out."""

    def fill(self, form: EditorState, path: str, value: Any) -> None: ...

    def clean(self, form: EditorState, path: str, place: Place) -> Any: ...

    def widget(self, form: EditorState, path: str) -> Widget: ...


def sibling(path: str, name: str, up: int = 1) -> str:
    """The path of another setting of the same part, or of one that holds it."""
    return f"{path.rsplit(':', up)[0]}:{name}"
