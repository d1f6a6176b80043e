"""What is published, as each process keeps it. The public side reads nothing else."""

from dataclasses import dataclass, field
from datetime import date, datetime
from time import monotonic
from typing import NamedTuple
from zoneinfo import ZoneInfo

from django.conf import settings

from tariffs.cache import tariff_of
from tariffs.engine import Tariff, schema
from tariffs.language import Language, Message, Problem, get_language
from tariffs.models import Installation, Sheet, Utility
from tariffs.models.utility import SITE
from tariffs.products import same_product


class Listing(NamedTuple):
    """A published sheet, before it is parsed."""

    key: str
    digest: str
    title: schema.Text | None
    product: schema.Text | None
    valid_from: date | None
    valid_to: date | None

    @property
    def tariff(self) -> Tariff:
        return tariff_of(self.digest)

    def covers(self, day: date) -> bool:
        return (self.valid_from or day) <= day <= (self.valid_to or day)


@dataclass(frozen=True, slots=True, eq=False)
class PublicUtility:
    key: str
    name: str
    language: str
    currency: str
    time_zone: str
    contact_url: str
    colour: str
    demonstration: bool
    embed_sites: tuple[str, ...]
    tips: dict[str, str]
    # In the order in which they were first entered.
    sheets: dict[str, Listing]

    def writer(self, code: str) -> Language:
        return get_language(code, self.currency, self.language)

    def today(self) -> date:
        return datetime.now(ZoneInfo(self.time_zone)).date()

    def same_product_as(self, listing: Listing) -> list[Listing]:
        """That product's sheets, oldest first."""
        found = [s for s in self.sheets.values() if same_product(s.product, listing.product)]
        return sorted(found, key=lambda sheet: sheet.valid_from or date.min)

    def neighbours(self, listing: Listing) -> tuple[Listing | None, Listing | None]:
        """That product's sheets just before and just after this one."""
        start = listing.valid_from or date.min
        earlier = later = None
        for other in self.same_product_as(listing):
            if other.key != listing.key and not later:
                if (other.valid_from or date.min) > start:
                    later = other
                else:
                    earlier = other
        return earlier, later

    def current(self, day: date) -> Listing | None:
        """The sheet in force; failing that the latest that is over, or else the next to come."""
        sheets = self.sheets.values()
        if in_force := [sheet for sheet in sheets if sheet.covers(day)]:
            # The first product stays first when its next sheet is entered after another's.
            return next(
                s for first in sheets for s in in_force if same_product(s.product, first.product)
            )
        over = [sheet for sheet in sheets if sheet.valid_to and sheet.valid_to < day]
        if over:
            return max(over, key=lambda sheet: sheet.valid_to or day)
        return min(sheets, key=lambda sheet: sheet.valid_from or day, default=None)


@dataclass
class _Snapshot:
    stamp: object = None
    checked_at: float = float("-inf")
    utilities: dict[str, PublicUtility] = field(default_factory=dict)
    names: list[tuple[str, str]] | None = None


_snapshot = _Snapshot()


def _fresh() -> _Snapshot:
    global _snapshot
    snapshot, now = _snapshot, monotonic()
    if now - snapshot.checked_at >= settings.CATALOGUE_POLL_SECONDS:
        stamp = Installation.objects.values_list("stamp", flat=True).first()
        if stamp != snapshot.stamp:
            # A new object, so that a slow reader cannot put an old utility into it.
            snapshot = _snapshot = _Snapshot(stamp)
        snapshot.checked_at = now
    return snapshot


def utility_names() -> list[tuple[str, str]]:
    """(key, name) of every utility with a published sheet."""
    snapshot = _fresh()
    if snapshot.names is None:
        listed = Utility.objects.filter(sheets__live__isnull=False).distinct()
        snapshot.names = list(listed.values_list("key", "name"))
    return snapshot.names


def utility(key: str) -> PublicUtility | None:
    kept = _fresh().utilities
    if key not in kept:
        if not (row := Utility.objects.filter(key=key).first()):
            return None
        kept[key] = public_utility(row)
    return kept[key]


def public_utility(row: Utility) -> PublicUtility:
    live = Sheet.objects.filter(utility=row, live__isnull=False).order_by("id")
    columns = ["key", *(f"live__{name}" for name in Listing._fields[1:])]
    return PublicUtility(
        row.key,
        row.name,
        row.language,
        row.currency,
        row.time_zone,
        row.contact_url,
        row.colour,
        row.demonstration,
        tuple(site for site in row.embed_sites.split() if SITE.fullmatch(site)),
        row.tips,
        {values[0]: Listing(*values) for values in live.values_list(*columns)},
    )


def find(address: str) -> tuple[PublicUtility, Listing]:
    """The published sheet at UTILITY/SHEET. Raises Problem, naming what there is."""
    utility_key, _slash, sheet_key = address.strip("/").partition("/")
    if not (found := utility(utility_key)):
        known = [key for key, _name in utility_names()[:31]]
        known[30:] = ["…"] * len(known[30:])
        text = Message(
            "There is no utility “{key}”. There are: {known}.", key=utility_key, known=known
        )
        raise Problem(text)
    if sheet_key not in found.sheets:
        raise Problem(
            Message(
                "“{address}” is not a published sheet. This utility has: {known}.",
                address=address,
                known=[f"{utility_key}/{key}" for key in found.sheets],
            )
        )
    return found, found.sheets[sheet_key]
