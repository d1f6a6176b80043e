"""The translation catalogues: finding the texts, and compiling. Needs no gettext."""

from collections.abc import Iterator
from datetime import UTC, datetime
from io import BytesIO
from pathlib import Path
from typing import Any

from babel.messages import Catalog, mofile, pofile
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from django.utils.translation import templatize
from jinja2.ext import babel_extract

from tariffs.language import LANGUAGES, LOCALE_DIR

ROOT = Path(__file__).parent.parent
FOLDERS = ("calculator", "tariffs", "templates")
TRANSLATED = [code for code in LANGUAGES if code != "en"]

_JINJA_TEMPLATES = ROOT / "templates" / "calculator"
_KEYWORDS = DEFAULT_KEYWORDS | {
    **dict.fromkeys(("Message", "gettext_lazy", "gettext_noop")),
    **dict.fromkeys(("Plural", "ngettext_lazy"), DEFAULT_KEYWORDS["ngettext"]),
    "pgettext_lazy": DEFAULT_KEYWORDS["pgettext"],
}
# Fixed, so that a catalogue changes only when its texts do.
_DATED = datetime(2026, 1, 1, tzinfo=UTC)


def _sources() -> Iterator[tuple[Any, str]]:
    """Each file's text, and how Babel is to read it."""
    for folder in FOLDERS:
        for path in sorted((ROOT / folder).rglob("*")):
            if path.suffix == ".py" and "migrations" not in path.parts:
                yield "python", path.read_text()
            elif path.suffix == ".html" and path.is_relative_to(_JINJA_TEMPLATES):
                yield babel_extract, path.read_text()
            elif path.suffix == ".html":
                lines = templatize(path.read_text()).splitlines()
                yield "python", "\n".join(line.strip() for line in lines)


def texts_in_source() -> Catalog:
    found = Catalog()
    for method, code in _sources():
        for _line, text, _comments, context in extract(method, BytesIO(code.encode()), _KEYWORDS):
            found.add(text, context=context)
    return found


def path_of(code: str, suffix: str) -> Path:
    return LOCALE_DIR / code / "LC_MESSAGES" / f"django{suffix}"


def updated(code: str, source: Catalog) -> Catalog:
    """Today's texts, with the translations that the language's file has for them."""
    old = Catalog()
    if (path := path_of(code, ".po")).exists():
        with path.open("rb") as file:
            old = pofile.read_po(file)
    new = Catalog(
        locale=code,
        header_comment="# Heatbill. The translations are model-written.",
        project="Heatbill",
        version="1",
        creation_date=_DATED,
        revision_date=_DATED,
        last_translator="model-written",
        language_team="none",
        msgid_bugs_address="none",
        fuzzy=False,
    )
    # Sorted and without file names, so that moving code changes no catalogue.
    for message in sorted(list(source)[1:], key=lambda message: str(message.id)):
        known = old.get(message.id, message.context)
        translation = known.string if known else None
        new.add(message.id, translation, context=message.context).flags.clear()
    return new


def compiled(catalogue: Catalog) -> bytes:
    written = BytesIO()
    mofile.write_mo(written, catalogue)
    return written.getvalue()
