"""The control for a part: the settings of one model."""

from dataclasses import dataclass
from typing import Any

from pydantic.fields import FieldInfo

from tariffs.admin.editor.fields import MISSING
from tariffs.admin.editor.state import ROOT, Control, EditorState, Widget, sibling
from tariffs.admin.editor.visibility import FIRST, VARIANT, VARIANTS, applies, is_in_use, is_rare
from tariffs.admin.editor.wording import reword
from tariffs.drafts.documents import kind_of
from tariffs.drafts.names import new_key, row_name, taken_keys
from tariffs.engine.checks import Document, Place
from tariffs.engine.inputs import STANDARD
from tariffs.engine.schema import ChoiceReading, Model, NumberReading


@dataclass
class Fieldset:
    model: type[Model]
    controls: dict[str, Control]
    field: FieldInfo | None = None
    # A tick says whether the part is there at all.
    optional: bool = False

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        part: Document = value or {}
        form.put(f"{path}:on", "" if value is None else "on")
        form.put(f"{path}:key", part.get("key", ""))
        form.data[f"{path}:used"] = list(part)
        if variants := VARIANTS.get(self.model):
            given = [name for name in variants.options if name in part]
            form.put(f"{path}:{VARIANT}", (given or [*variants.options])[0])
        for name, control in self.controls.items():
            control.fill(form, f"{path}:{name}", part.get(name))

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        if self.optional and not form.get(f"{path}:on"):
            return None
        part: Document = {}
        for name, control in self._applying(form, path).items():
            value = control.clean(form, f"{path}:{name}", (*place, name))
            # An empty table is kept if it was chosen, so that the choice is not forgotten.
            wanted = self._is_required(name) or name == form.get(f"{path}:{VARIANT}")
            if value is not None and (value != [] or wanted):
                part[name] = value
        if (part or path == ROOT) and "label" not in part and self._needs_label(form, path):
            form.errors.setdefault(f"{path}:label", [form.say(MISSING)])
        return self._identity(form, path, part) | part

    def widget(self, form: EditorState, path: str) -> Widget:
        wording = form.label_and_help(self.field) if self.field else {}
        widget = Widget("fieldset", path, errors=form.errors.get(path, []), **wording)
        if self.optional:
            widget.extra["switch"] = form.input("checkbox", f"{path}:on", redraws=True, **wording)
            if not form.get(f"{path}:on"):
                return widget
        controls = self._applying(form, path)
        rare = [name for name in controls if is_rare(self.model, name, form, f"{path}:{name}")]
        usual = [name for name in controls if name not in rare]
        for name in dict.fromkeys([*FIRST.get(self.model, ()), *usual, *rare]):
            inner = f"{path}:{name}"
            if name == VARIANT:
                widget.children.append(self._variants(form, inner))
            elif name in controls:
                child = controls[name].widget(form, inner)
                reword(form, self.model, name, child.extra.get("switch", child))
                folded = name in rare and not is_in_use(self.model, name, form, path)
                (widget.folded if folded else widget.children).append(child)
        return widget

    def _variants(self, form: EditorState, path: str) -> Widget:
        label, help_, options = VARIANTS[self.model]
        widget = form.input("select", path, label=form.say(label), help=form.say(help_))
        widget.choices, widget.redraws = form.choices(path, options), True
        widget.extra["long"] = True
        return widget

    def _applying(self, form: EditorState, path: str) -> dict[str, Control]:
        return {
            name: control
            for name, control in self.controls.items()
            if applies(self.model, name, form, f"{path}:{name}")
        }

    def _is_required(self, name: str) -> bool:
        return self.model.model_fields[name].is_required()

    def _needs_label(self, form: EditorState, path: str) -> bool:
        if self.model is NumberReading:
            return form.get(f"{path}:key") not in STANDARD
        return "label" in self.controls and self._is_required("label")

    def _identity(self, form: EditorState, path: str, part: Document) -> Document:
        """The key that the part has, or one made from its label; and its kind."""
        key, kind = form.get(f"{path}:key"), kind_of(self.model)
        if "key" not in self.model.model_fields or not (key or "label" in part):
            return {}
        if not kind:
            rows = form.data.get(sibling(path, "rows"), ())
            taken = {form.get(sibling(path, f"{row}:key")) for row in rows}
            key = key or new_key(part["label"], taken, any_start=True)
            form.put(f"{path}:key", key)
            return {"key": key}
        group = "readings" if kind in ("number", "choice", "sum", "value") else "charges"
        return {
            "key": key or new_key(part["label"], taken_keys(form.document, group)),
            "kind": kind,
        }


@dataclass
class DefaultAnswer:
    """A choice's default. It names a row, since a new answer has no key until it is read."""

    def fill(self, form: EditorState, path: str, value: Any) -> None:
        rows = self._rows(form, path).items()
        form.put(
            path, next((n for n, row in rows if value and form.get(f"{row}:key") == value), "")
        )

    def clean(self, form: EditorState, path: str, place: Place) -> Any:
        form.paths[place] = path
        row = self._rows(form, path).get(form.get(path))
        return (row and form.get(f"{row}:key")) or None

    def widget(self, form: EditorState, path: str) -> Widget:
        labels = {
            name: form.get(f"{row}:label") or row_name("options", number)
            for number, (name, row) in enumerate(self._rows(form, path).items(), 1)
        }
        wording = form.label_and_help(ChoiceReading.model_fields["default"])
        return form.input("select", path, choices=form.choices(path, {"": "–"} | labels), **wording)

    @staticmethod
    def _rows(form: EditorState, path: str) -> dict[str, str]:
        options = sibling(path, "options")
        return {name: f"{options}:{name}" for name in form.data.get(f"{options}:rows", ())}
