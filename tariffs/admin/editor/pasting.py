"""The box in which a grid or a table is pasted or uploaded, and its questions."""

from base64 import b64decode, b64encode
from collections.abc import Callable
from io import BytesIO
from typing import TypeVar

from tariffs.admin.editor.state import EditorState, Widget
from tariffs.intake.pasting.cells import LIMITS, as_pasted, file_as_text
from tariffs.intake.questions import Question
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message, Problem

T = TypeVar("T")


def read_paste(form: EditorState, owner: str, read: Callable[[str, dict[str, str]], T]) -> T | None:
    """The paste as `read` understands it. None if there is none, or it raised a question."""
    path = f"{owner}:paste"
    if upload := form.files.get(f"{path}:file"):
        # Carried with the form, since a browser forgets its file while a question is answered.
        form.put(f"{path}:upload", b64encode(upload.read(LIMITS.megabytes * MEGABYTE + 1)).decode())
        form.put(path, "")
    text, data = form.get(path), form.get(f"{path}:upload")
    if not text.strip() and not data:
        return None
    form.pasted_into = owner
    answers = _answers(form, path, fresh=bool(upload) or text != form.get(f"{path}:asked_about"))
    try:
        if not text.strip():
            text = file_as_text(BytesIO(b64decode(data)), form.number_language.code, answers)
        result = read(text, answers)
    except Question as question:
        _ask(form, path, question)
        return None
    except Problem as problem:
        form.add_error(path, problem.message)
        form.put(f"{path}:upload", "")
        return None
    form.unused_lines[owner] = as_pasted(form.unused_lines.get(owner, ()), text)
    for name in (path, f"{path}:upload"):
        form.put(name, "")
    _answers(form, path, fresh=True)
    return result


def pasted_text(form: EditorState, path: str) -> str:
    """Look at what a box holds, without taking it. A file that raises a question gives nothing."""
    if not (upload := form.files.get(f"{path}:file")):
        return form.get(path)
    data = upload.read(LIMITS.megabytes * MEGABYTE + 1)
    upload.seek(0)
    try:
        return file_as_text(BytesIO(data), form.number_language.code, {})
    except Problem:
        return ""


def _answers(form: EditorState, path: str, *, fresh: bool) -> dict[str, str]:
    if fresh:
        for option in form.data.pop(f"{path}:asked", ()):
            form.data.pop(f"{path}:answer:{option}", None)
    form.put(f"{path}:asked_about", form.get(path))
    asked = form.data.get(f"{path}:asked", ())
    return {option: form.get(f"{path}:answer:{option}") for option in asked}


def _ask(form: EditorState, path: str, question: Question) -> None:
    form.data.setdefault(f"{path}:asked", []).append(question.option)
    name = f"{path}:answer:{question.option}"
    choices = form.choices(name, dict(question.choices))
    form.questions[path] = Widget("question", name, form.say(question.message), choices=choices)


def paste_box(form: EditorState, owner: str, label: Message, hint: Message) -> Widget:
    path = f"{owner}:paste"
    widget = form.input("paste", path, label=form.say(label), help=form.say(hint))
    if question := form.questions.get(path):
        form.shown.add(question.path)
        widget.children.append(question)
    widget.extra["understood"] = form.pasted_into == owner and not question and not widget.errors
    unused = form.unused_lines.get(owner, ()) if widget.extra["understood"] else ()
    widget.extra["unused"] = [(line.number, line.text, form.say(line.why)) for line in unused]
    widget.extra["doubtful"] = any(line.matters for line in unused)
    widget.extra["changes"] = form.notices.get(owner, [])
    return widget
