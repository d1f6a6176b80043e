"""Which days make a heat year, and which year it is compared with."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, Tariff
from tariffs.engine.periods import SheetPeriod
from tariffs.engine.periods.calendar import DAY, add_months, year_end
from tariffs.engine.schema import TariffSheet
from tariffs.household.change import HeatYear
from tariffs.household.inputs import WEATHER_LAST, WEATHER_NOW
from tariffs.language import Message
from tariffs.settlement import covering

LAST_SHEET = "last.sheet"


def nearest_day(listing: Listing, day: date) -> date:
    """Return the day, or the nearest one on which the sheet holds."""
    return min(max(day, listing.valid_from or day), listing.valid_to or date.max)


def _first_days(sheet: TariffSheet, day: date) -> Iterator[date]:
    """Yield the days on which this day's heat year may have begun, the likeliest first."""

    def latest(start: date) -> date:
        first = add_months(start, 12 * (day.year - start.year))
        return first if first <= day else add_months(first, -12)

    start, end = sheet.valid_from, sheet.valid_to
    if sheet.instalments and sheet.instalments.year_starts:
        yield latest(date(day.year, sheet.instalments.year_starts, 1))
        return
    if start and (not end or end >= year_end(start)):
        yield latest(start)
    yield date(day.year, 1, 1)
    yield from (latest(one) for one in (start, end and end + DAY) if one)


def heat_year_start(utility: PublicUtility, listing: Listing, tariff: Tariff, day: date) -> date:
    """Return the first day of this day's heat year. One that has prices throughout goes first."""
    starts = list(_first_days(tariff.sheet, day))
    for first in starts:
        with suppress(ReadingError):
            covering(utility, listing, tariff, first, year_end(first))
            return first
    return starts[0]


def _heat_year(utility: PublicUtility, listing: Listing, tariff: Tariff, day: date) -> HeatYear:
    """Where some of its days have no prices, the sheet stands for the whole year."""
    first = heat_year_start(utility, listing, tariff, day)
    with suppress(ReadingError):
        return covering(utility, listing, tariff, first, year_end(first))
    return [SheetPeriod(listing.key, tariff, first, year_end(first))]


class TwoYears(NamedTuple):
    """Without an earlier sheet, `last` has this year's prices."""

    last: HeatYear
    this: HeatYear
    last_began: date
    earlier: Listing | None

    @property
    def names(self) -> tuple[str, str]:
        """Return "2025" and "2026", or "2025/26" and "2026/27"."""
        firsts = self.last_began, self.this[0].first
        if self.earlier and firsts[0] == firsts[1]:
            return self.last[0].key, self.this[0].key
        last, this = (
            str(day.year) if (day.month, day.day) == (1, 1) else f"{day.year}/{year_end(day):%y}"
            for day in firsts
        )
        return last, this

    def on_the_sheets_scale(
        self, utility: PublicUtility, degree_days: tuple[Decimal, Decimal] | None
    ) -> tuple[Decimal, Decimal] | None:
        to_sheet = utility.degree_days.to_sheet
        return degree_days and (
            to_sheet(degree_days[0], self.last[-1].tariff),
            to_sheet(degree_days[1], self.this[-1].tariff),
        )

    def degree_days(
        self, utility: PublicUtility, last: Decimal | None, now: Decimal | None
    ) -> tuple[Decimal, Decimal] | None:
        """Take the utility's where none is given. Raises ReadingError if only one is known."""
        known, today = utility.degree_days, utility.today()
        found = (
            last or known.of_year(self.last_began, self.last[-1].tariff, today),
            now or known.of_year(self.this[0].first, self.this[-1].tariff, today),
        )
        if found[0] and found[1]:
            return found[0], found[1]
        if last or now:
            text = Message("Give both years' degree days, or neither.")
            raise ReadingError({WEATHER_NOW if last else WEATHER_LAST: [text]})
        return None


def two_years(
    utility: PublicUtility, listing: Listing, tariff: Tariff, last_sheet: str | None = None
) -> TwoYears:
    """Return the sheet's first heat year and the one before. Raises ReadingError."""
    this = _heat_year(
        utility, listing, tariff, listing.valid_from or nearest_day(listing, utility.today())
    )
    first = this[0].first
    if last_sheet and last_sheet not in utility.sheets:
        text = Message("Choose one of: {options}.", options=list(utility.sheets))
        raise ReadingError({LAST_SHEET: [text]})
    older = [
        other
        for other in utility.same_product_as(listing)
        if other.key != listing.key
        and (other.valid_from or date.min) < (listing.valid_from or first)
    ]
    before = [other for other in older if (other.valid_from or date.min) < first] or older
    earlier = utility.sheets[last_sheet] if last_sheet else before[-1] if before else None
    if not earlier or earlier.key == listing.key:
        # A sheet that has held for years is asked about the latest of them.
        day = nearest_day(listing, utility.today())
        this = _heat_year(utility, listing, tariff, day) if len(this) == 1 else this
        return TwoYears(this, this, add_months(this[0].first, -12), None)
    last = _heat_year(utility, earlier, earlier.tariff, nearest_day(earlier, first - DAY))
    if last[0].first == first:
        # Two sheets of one year are each taken for a whole year.
        days = first, year_end(first)
        last = [SheetPeriod(earlier.key, earlier.tariff, *days)]
        this = [SheetPeriod(listing.key, tariff, *days)]
    return TwoYears(last, this, last[0].first, earlier)
