"""Chooses the track for each reading, and asks where more than one could be meant."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from statistics import median_low

from tariffs.engine.inputs import STANDARD, TEMPERATURES, Input
from tariffs.intake.headings import OUTDOOR_TEMP
from tariffs.intake.meter.agreement import (
    Comparison,
    compare,
    is_calendar_year,
    join_opening_and_closing,
)
from tariffs.intake.meter.clock import DAY, usual_step
from tariffs.intake.meter.plausibility.doubts import may_be_wrong
from tariffs.intake.meter.report import Remarks
from tariffs.intake.meter.table import MeterTable
from tariffs.intake.meter.tracks import Track
from tariffs.intake.questions import Question, ask_column
from tariffs.intake.rows import first_few
from tariffs.intake.units import units_of
from tariffs.intake.unused_columns import unused_factor
from tariffs.language import Message, joined

# No price depends on it, so only a file has it. The usual range is that of a file's median.
OUTDOOR = Input(
    OUTDOOR_TEMP,
    Message("Outdoor temperature"),
    "°C",
    usual_from=Decimal(-35),
    usual_to=Decimal(25),
)
IN_DEGREES = (*TEMPERATURES, OUTDOOR_TEMP)


class TrackChooser:
    def __init__(
        self, table: MeterTable, tracks: list[Track], options: Mapping[str, str], remarks: Remarks
    ) -> None:
        self._table, self._tracks, self._options, self._remarks = table, tracks, options, remarks
        self._chosen: dict[str, Track] = {}
        # Known once the heat is chosen: whether each row's use is that since the row before.
        self.since_last = False

    def is_chosen(self, key: str) -> bool:
        """Whether an option names the reading's column."""
        return bool(self._options.get(f"{key}_column"))

    def having(self, meaning: str, *, understood: bool = False) -> list[str]:
        """The names of the tracks with this meaning."""
        found = (track for track in self._tracks if track.heading.meaning == meaning)
        return [track.name for track in found if not (understood and track.heading.unknown)]

    def column(self, key: str) -> str:
        """The name of the track that a reading was read from."""
        product = {"supply_temp": "e8", "return_temp": "e9"}.get(key, key)
        return (self._chosen.get(key) or self._chosen[product]).name

    def is_momentary(self, key: str) -> bool:
        """Whether a temperature's figures are from single moments, and not periods' means."""
        wording = self._chosen[key].heading.wording
        return wording.has("momentary") or (self._table.states and not wording.has("mean"))

    def choose(self, key: str, label: object, *, ask: bool) -> Track | None:
        """Only a heading that is fully understood is taken unasked. Raises Question.

        With `ask`, unused columns that could hold the reading are offered if no heading names it.
        """
        found = self._candidates(key)
        pair = compare(found, self._table) if key in ("energy", "volume") else None
        agreed = pair if pair and pair.agrees else None
        sure = [agreed.track] if agreed else found
        if len(sure) == 1 and not sure[0].heading.unknown and not self.is_chosen(key):
            track: Track | None = sure[0]
        else:
            track = self._ask(key, label, found or (self._offers(key) if ask else []), pair)
        if not track:
            return None
        if agreed and agreed.clashes:
            self._remarks.warnings.append(joined(" ", [self._clash(agreed), may_be_wrong()]))
        self._remarks.warnings += unused_factor(track.heading)
        if key == "energy":
            self.since_last = agreed.since_last if agreed else self._says_since(track)
        self._chosen[key] = track
        return track

    def _candidates(self, key: str) -> list[Track]:
        found = [track for track in self._tracks if track.heading.meaning == key]
        if key == "energy":
            unnamed = [track for track in self._tracks if not track.heading.meaning]
            # Beside a use, a plain "Reading" is its register.
            counts = [t for t in unnamed if t.heading.kind and not t.heading.unknown]
            are_uses = all(track.heading.kind == "use" for track in found)
            found = found + counts if found and are_uses else found or unnamed
        understood = [track for track in found if not track.heading.unknown]
        # A heading that says heat is never passed over for one that does not.
        heat = [track for track in found if track.heading.wording.has("heat") and not track.per]
        is_rivalled = bool(heat) and all(track.heading.unknown for track in heat)
        return join_opening_and_closing(found if is_rivalled else understood or found)

    def _offers(self, key: str) -> list[Track]:
        taken = {track.name for track in self._chosen.values()}
        return [
            track
            for track in self._tracks
            if track.name not in taken
            and (could_hold(key, track) or (key == "energy" and self._table.states))
        ]

    def _ask(
        self, key: str, label: object, found: Sequence[Track], pair: Comparison | None
    ) -> Track | None:
        """An option can name any column. A question offers only those `found`."""
        if not found and not self.is_chosen(key):
            return None
        named = {t.name: t for t in ([*found, *self._tracks] if self.is_chosen(key) else found)}
        columns = {name: track.filled() for name, track in named.items()}
        unknown = [word for track in found for word in track.heading.unknown]
        try:
            return named.get(ask_column(self._options, key, label, columns, unknown))
        except Question as question:
            if not pair or pair.agrees:
                raise
            text = joined(" ", [self._clash(pair), question.message])
            raise Question(text, question.option, question.choices) from None

    def _clash(self, pair: Comparison) -> Message:
        starts, moments = self._table.starts, set(pair.clashes)
        rows = [self._table.numbers[at] for at in pair.track.places if starts[at] in moments]
        return Message(
            "“{one}” and “{other}” disagree about the use in these rows: {rows}.",
            one=pair.track.name,
            other=pair.other.name,
            rows=first_few(rows),
        )

    def _says_since(self, track: Track) -> bool:
        """Whether the headings say that a row's use ends at its date, as at a reading."""
        table = self._table
        if track.heading.wording.has("since"):
            return True
        is_read = table.date_heading.wording.has("register") or bool(track.opening)
        is_sparse = is_read and usual_step(sorted(table.starts)) > DAY
        return (
            is_sparse
            and table.date_heading.meaning == "date"
            and not is_calendar_year(table.starts)
        )


def could_hold(key: str, track: Track) -> bool:
    """Whether a track that no heading claims has the kind of figures that the reading has."""
    heading, sample = track.heading, [value for value in track.sample() if value]
    if key == "energy":
        # Such as a figure corrected for the weather, which is never taken unasked.
        return heading.unit in units_of("energy")
    if key not in IN_DEGREES:
        return key == "volume" and heading.meaning in (None, "water") and bool(sample)
    return (
        heading.meaning in (None, "temperature")
        and bool(sample)
        and (OUTDOOR if key == OUTDOOR_TEMP else STANDARD[key]).is_usual(median_low(sample))
    )
