"""Every change to a sheet: saving a draft, publishing, withdrawing and importing."""

import hashlib
import json
from contextlib import suppress
from datetime import date, timedelta
from itertools import count

from django.db import transaction
from django.db.models import F, Max
from django.utils import timezone

from tariffs.drafts.values import NewValues, changes_carried_over, with_values
from tariffs.engine import Fault, SheetError, Tariff, parse_sheet, schema, to_document
from tariffs.engine.analysis.verification import mismatches
from tariffs.engine.checks import Document, parse_model
from tariffs.intake.sheet_file import SheetFile, write_sheet_file
from tariffs.language import Message, Problem
from tariffs.models import Installation, Revision, Sheet, Utility
from tariffs.products import same_product


class DraftChanged(Problem):
    """Somebody else saved the draft after this editor opened it."""

    def __init__(self, sheet: Sheet) -> None:
        super().__init__(
            Message("{name} changed this draft meanwhile.", name=sheet.edited_by or "?")
        )


def save_draft(sheet: Sheet, document: Document, *, author: str, version: int) -> None:
    """Store the draft if it is still at `version`. Raises DraftChanged."""
    saved = Sheet.objects.filter(pk=sheet.pk, draft_version=version).update(
        draft=document,
        draft_version=F("draft_version") + 1,
        edited_by=author,
        edited_at=timezone.now(),
    )
    sheet.refresh_from_db()
    if not saved:
        raise DraftChanged(sheet)


@transaction.atomic
def replace_draft(sheet: Sheet, document: Document, *, author: str) -> None:
    """Put in a whole new draft. Unpublished work in the old one goes into the history."""
    Installation.touch()
    sheet.refresh_from_db()
    if sheet.draft == document:
        return
    if sheet.draft and not sheet.revisions.filter(digest=_digest(sheet.draft)).exists():
        _record(sheet, Revision.Action.SET_ASIDE, sheet.draft, sheet.edited_by)
    save_draft(sheet, document, author=author, version=sheet.draft_version)


@transaction.atomic
def create_sheet(utility: Utility, name: str, document: Document, *, author: str) -> Sheet:
    """A new draft, called `name` in addresses, or `name-v2` and so on if that is taken."""
    Installation.touch()
    taken = set(utility.sheets.values_list("key", flat=True))
    key = next(k for n in count(1) if (k := name if n == 1 else f"{name[:44]}-v{n}") not in taken)
    return utility.sheets.create(key=key, draft=document, edited_by=author)


def was_published(sheet: Sheet) -> bool:
    return sheet.revisions.filter(action=Revision.Action.PUBLISHED).exists()


@transaction.atomic
def rename(sheet: Sheet, name: str) -> None:
    """Change the sheet's name in addresses. Raises Problem if links may use it, or it is taken."""
    Installation.touch()
    if was_published(sheet):
        raise Problem(Message("The sheet has been published, so links may point to its name."))
    if sheet.utility.sheets.filter(key=name).exclude(pk=sheet.pk).exists():
        raise Problem(Message("Another sheet is called “{name}”. Pick another name.", name=name))
    sheet.key = name
    sheet.save(update_fields=["key"])


def compared_with(sheet: Sheet, parsed: schema.TariffSheet) -> Revision | None:
    """What the draft replaces: the sheet as published, or else its product's sheet before it."""
    others = sheet.utility.sheets.exclude(pk=sheet.pk).select_related("live")
    earlier = [
        other.live
        for other in (() if sheet.live else others)
        if other.live
        and same_product(other.live.product, parsed.product)
        and (other.live.valid_from or date.min) <= (parsed.valid_from or date.max)
    ]
    return max(earlier, key=lambda revision: revision.valid_from or date.min, default=sheet.live)


def verified(document: Document) -> Tariff:
    """The check that publishing makes of a sheet by itself. Raises SheetError."""
    tariff = Tariff(parse_sheet(document))
    if faults := mismatches(tariff):
        raise SheetError(faults)
    return tariff


def overlapping(sheet: Sheet, parsed: schema.TariffSheet) -> list[Revision]:
    """The live revisions of the same product's other sheets that share a day with this one."""
    others = Sheet.objects.filter(utility=sheet.utility).exclude(pk=sheet.pk).select_related("live")
    return [
        other.live
        for other in others
        if other.live
        and same_product(other.live.product, parsed.product)
        and (other.live.valid_from or date.min) <= (parsed.valid_to or date.max)
        and (parsed.valid_from or date.min) <= (other.live.valid_to or date.max)
    ]


def overlap_fault(other: Revision) -> Fault:
    text = Message(
        "These dates overlap the sheet “{other}”, of the same product. Change the dates of one of "
        "them, or name another product.",
        other=other.sheet.key,
    )
    return Fault(("valid_from",), text)


def can_end_before(earlier: Revision, parsed: schema.TariffSheet) -> bool:
    """Whether ending that sheet the day before this one starts would leave no day uncovered."""
    return (
        parsed.valid_from is not None
        and (earlier.valid_from or date.min) < parsed.valid_from
        and (earlier.valid_to is None or earlier.valid_to <= (parsed.valid_to or date.max))
    )


@transaction.atomic
def publish(
    sheet: Sheet,
    *,
    author: str,
    note: str = "",
    version: int | None = None,
    end_earlier: bool = False,
) -> Revision:
    """Publish the draft, as it was at `version` if given. Raises SheetError or DraftChanged.

    With `end_earlier`, a sheet that this one takes over from ends the day before.
    """
    # This also queues publications, so that two at once cannot both pass the overlap check.
    Installation.touch()
    sheet.refresh_from_db()
    if version is not None and version != sheet.draft_version:
        raise DraftChanged(sheet)
    parsed = verified(sheet.draft).sheet
    faults = []
    for other in overlapping(sheet, parsed):
        if end_earlier and parsed.valid_from and can_end_before(other, parsed):
            _end(other.sheet, parsed.valid_from - timedelta(days=1), author)
        else:
            faults.append(overlap_fault(other))
    if faults:
        raise SheetError(faults)
    content = to_document(parsed)
    Sheet.objects.filter(pk=sheet.pk).update(draft=content)
    sheet.draft = content
    if sheet.live and sheet.live.content == content:
        return sheet.live
    return _go_live(sheet, content, author, note)


@transaction.atomic
def publish_values(
    sheet: Sheet, values: NewValues, *, author: str, revision: int, note: str = ""
) -> Revision:
    """Publish new values on the live `revision`, and nothing else of the draft.

    The draft gets them too, so that publishing it does not bring the old ones back. Raises
    SheetError, or Problem if another revision is live by now.
    """
    Installation.touch()
    sheet.refresh_from_db()
    if not sheet.live or sheet.live.number != revision:
        raise Problem(Message("The sheet was published or withdrawn meanwhile."))
    old = sheet.live.content
    content = to_document(verified(with_values(old, values)).sheet)
    if with_values(old, values) == old:
        return sheet.live
    draft = content if sheet.draft == old else changes_carried_over(sheet.draft, old, content)
    save_draft(sheet, draft, author=author, version=sheet.draft_version)
    return _go_live(sheet, content, author, note)


@transaction.atomic
def withdraw(sheet: Sheet, *, author: str, note: str = "") -> None:
    Installation.touch()
    sheet.refresh_from_db()
    if sheet.live:
        _record(sheet, Revision.Action.WITHDRAWN, sheet.live.content, author, note)
        sheet.live = None
        sheet.save(update_fields=["live"])


@transaction.atomic
def import_sheet(file: SheetFile, *, author: str) -> Sheet:
    """Make the file the sheet's draft. The utility and the sheet are created if they are new."""
    Installation.touch()
    details = file.utility.model_dump() | {"contact_url": file.utility.contact_url or ""}
    utility, _new = Utility.objects.get_or_create(key=details.pop("key"), defaults=details)
    if utility.currency != file.utility.currency:
        text = Message(
            "The file's prices are in {theirs}, but this utility's are in {ours}.",
            theirs=file.utility.currency,
            ours=utility.currency,
        )
        raise SheetError([Fault(("utility", "currency"), text)])
    sheet, _new = Sheet.objects.get_or_create(utility=utility, key=file.key)
    replace_draft(sheet, to_document(file.sheet), author=author)
    return sheet


def export_sheet(sheet: Sheet, document: Document) -> str:
    """A draft or a revision as a sheet file. An unfinished draft goes out as it stands."""
    with suppress(SheetError):
        # PostgreSQL reorders keys; the schema's order is the readable one.
        document = to_document(parse_model(schema.TariffSheet, document))
    return write_sheet_file(sheet.utility.details(), sheet.key, document)


def _end(sheet: Sheet, last_day: date, author: str) -> None:
    assert sheet.live
    ending = {"valid_to": last_day.isoformat()}
    _go_live(sheet, sheet.live.content | ending, author, "")
    save_draft(sheet, sheet.draft | ending, author=author, version=sheet.draft_version)


def _go_live(sheet: Sheet, content: Document, author: str, note: str) -> Revision:
    sheet.live = _record(sheet, Revision.Action.PUBLISHED, content, author, note)
    sheet.save(update_fields=["live"])
    return sheet.live


def _record(sheet: Sheet, action: str, content: Document, author: str, note: str = "") -> Revision:
    last = sheet.revisions.aggregate(last=Max("number"))["last"] or 0
    listed = ("title", "product", "valid_from", "valid_to")
    revision = sheet.revisions.create(
        number=last + 1,
        action=action,
        content=content,
        digest=_digest(content),
        author=author,
        note=note,
        **{name: content.get(name) for name in listed if action == Revision.Action.PUBLISHED},
    )
    revision.refresh_from_db()
    return revision


def _digest(content: Document) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
