"""Writes a sheet's history: its revisions, and who edited the draft between them.

Only `publishing` calls these, inside its transactions.
"""

import hashlib
import json

from django.db.models import Max

from tariffs.engine.checks import Document
from tariffs.models import Edit, Revision, Sheet
from tariffs.models.sheet import HasSource


def log_edit(sheet: Sheet, author: str, before: Document, *, changed_source: bool = False) -> None:
    """Note a save. One that follows the same person's last is added to it."""
    edit = sheet.edits.filter(revision=None).last()
    if not edit or edit.author != author or edit.restored or edit.after != before:
        edit = Edit(sheet=sheet, author=author, before=before)
    edit.after = sheet.draft
    edit.changed_source |= changed_source
    edit.save()


def set_aside(sheet: Sheet) -> None:
    """Keep the draft as a revision, unless the history has it already."""
    kept = sheet.revisions.filter(digest=_digest(sheet.draft), source=sheet.source_id)
    if sheet.draft and not kept.exists():
        revision = record(sheet, Revision.Action.SET_ASIDE, sheet.draft, sheet, sheet.edited_by)
        sheet.edits.filter(revision=None).update(revision=revision)


def go_live(sheet: Sheet, content: Document, holder: HasSource, author: str, note: str) -> Revision:
    sheet.live = record(sheet, Revision.Action.PUBLISHED, content, holder, author, note)
    sheet.save(update_fields=["live"])
    return sheet.live


def record(
    sheet: Sheet, action: str, content: Document, holder: HasSource, author: str, note: str = ""
) -> Revision:
    """Add a revision. `holder` is the draft or the revision whose document it keeps."""
    last = sheet.revisions.aggregate(last=Max("number"))["last"] or 0
    listed = ("title", "product", "valid_from", "valid_to")
    revision = sheet.revisions.create(
        number=last + 1,
        action=action,
        content=content,
        digest=_digest(content),
        author=author,
        note=note,
        **holder.attachment,
        **{name: content.get(name) for name in listed if action == Revision.Action.PUBLISHED},
    )
    revision.refresh_from_db()
    return revision


def _digest(content: Document) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
