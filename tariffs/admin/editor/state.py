"""A form's state: what is typed, under flat names such as `part:tiers:2:price`.

What a page does not show (keys, other pages of rows, settings that no longer apply) travels in
one signed field, so that nothing typed is lost and no table nears Django's limit on fields.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

from pydantic.fields import FieldInfo

from tariffs.engine.checks import Document, Place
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
class Node:
    """What a template draws. `kind` names the template."""

    kind: str
    path: str
    label: str = ""
    help: str = ""
    value: str = ""
    errors: list[str] = field(default_factory=list)
    choices: Sequence[Choice] = ()
    children: list["Node"] = field(default_factory=list)
    folded: list["Node"] = field(default_factory=list)
    buttons: list[Button] = field(default_factory=list)
    # A change of it decides which other settings are shown.
    refreshes: bool = False
    extra: dict[str, Any] = field(default_factory=dict)

    @property
    def template(self) -> str:
        return f"staff/controls/{self.kind}.html"

    @property
    def is_open(self) -> bool:
        return any(node.has_errors for node in self.folded)

    @property
    def has_errors(self) -> bool:
        return bool(self.errors) or any(n.has_errors for n in (*self.children, *self.folded))

    def labels(self, *around: str) -> Iterator[tuple[str, str]]:
        """This path and those inside it, in words: Tiers › Row 2 › Price."""
        yield self.path, " › ".join(dict.fromkeys(filter(None, (*around, self.label))))
        for node in (*self.children, *self.folded):
            yield from node.labels(*around, self.label)


@dataclass
class EditorState:
    document: Document
    # Figures are written and read in the language that the form was opened in.
    figures: Language
    reader: Language
    state: dict[str, list[str]] = field(default_factory=dict)
    files: Mapping[str, Any] = field(default_factory=dict)
    # The button that was pressed: a verb, the path that it is about, and its argument.
    action: tuple[str, ...] = ()
    errors: dict[str, list[str]] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)
    paths: dict[Place, str] = field(default_factory=dict)
    shown: set[str] = field(default_factory=set)
    questions: dict[str, Node] = field(default_factory=dict)
    # Set when something was pasted, which staff must see before it is saved.
    held: str = ""

    def get(self, path: str) -> str:
        return next(iter(self.state.get(path, ())), "")

    def put(self, path: str, text: str) -> None:
        self.state[path] = [text] if text else []

    def say(self, text: Any) -> str:
        """A message, or a utility's own text."""
        return self.reader.text(text)

    def wording(self, setting: FieldInfo) -> dict[str, Any]:
        texts = {"label": setting.title, "help": setting.description}
        return {name: self.reader.translate(text) for name, text in texts.items() if text}

    def vat_basis(self, *, printed: bool = False) -> str:
        """How this sheet's prices are entered, or how its other column prints them."""
        with_vat = bool(self.document.get("prices_include_vat")) != printed
        return self.say(Message("with VAT") if with_vat else Message("without VAT"))

    def printed_label(self) -> str:
        return self.say(Message("As printed {vat}", vat=self.vat_basis(printed=True)))

    def refuse(self, path: str, cause: Message) -> None:
        if self.say(cause) not in self.errors.setdefault(path, []):
            self.errors[path].append(self.say(cause))

    def path_to(self, place: Place) -> str | None:
        """The field that edits a place in the document, or else the nearest fieldset around it."""
        around = (place[:depth] for depth in range(len(place), 0, -1))
        return next((self.paths[one] for one in around if one in self.paths), None)

    def summary(self, root: Node) -> list[tuple[str, str]]:
        """Each error with its path, led by the labels around it."""
        names = dict(root.labels())
        return [
            (path, f"{names[path]}: {error}" if names.get(path) else error)
            for path, errors in self.errors.items()
            for error in errors
        ]

    def node(self, kind: str, path: str, **given: Any) -> Node:
        """The node of an input, whose value the page will send back."""
        self.shown.add(path)
        return Node(kind, path, value=self.get(path), errors=self.errors.get(path, []), **given)

    def choices(self, path: str, labels: Mapping[str, Any]) -> list[Choice]:
        chosen = self.state.get(path) or [""]
        return [Choice(key, self.say(label), key in chosen) for key, label in labels.items()]


class Control(Protocol):
    """Edits one value of a document. None is a value that is left out."""

    def write(self, form: EditorState, path: str, value: Any) -> None: ...

    def read(self, form: EditorState, path: str, place: Place) -> Any: ...

    def view(self, form: EditorState, path: str) -> Node: ...


def beside(path: str, name: str, up: int = 1) -> str:
    """The path of another setting of the same part, or of one that holds it."""
    return f"{path.rsplit(':', up)[0]}:{name}"
