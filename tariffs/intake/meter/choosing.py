"""Chooses the track for each reading, and asks where more than one could be meant."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from statistics import median_low

from tariffs.engine.inputs import STANDARD, TEMPERATURES, Input
from tariffs.intake.headings import OUTDOOR_TEMP
from tariffs.intake.meter.tracks import Track
from tariffs.intake.questions import answer
from tariffs.intake.units import units_of
from tariffs.language import Message

# No price depends on it, so only a file has it. The usual range is that of a file's median.
OUTDOOR = Input(
    OUTDOOR_TEMP,
    Message("Outdoor temperature"),
    "°C",
    usual_from=Decimal(-35),
    usual_to=Decimal(25),
)
IN_DEGREES = (*TEMPERATURES, OUTDOOR_TEMP)


def choose_track(
    key: str,
    label: object,
    tracks: Sequence[Track],
    options: Mapping[str, str],
    offers: Sequence[Track] = (),
) -> Track | None:
    """If no heading names the reading, the `offers` are asked about. Raises Question."""
    option = f"{key}_column"
    found = [track for track in tracks if track.heading.meaning == key]
    if key == "energy" and not found:
        found = [track for track in tracks if not track.heading.meaning]
    # Beside a register's readings, the use that the portal worked out is the safer one.
    uses = [track for track in found if track.heading.kind == "use"]
    if len(uses) == 1 and all(track.heading.kind for track in found):
        found = uses
    if len(found) < 2 and (found or not offers) and not options.get(option):
        return next(iter(found), None)
    named = {track.name: track for track in (tracks if options.get(option) else found or offers)}
    choices: list[tuple[str, Message | str]] = [(name, name) for name in named]
    if key != "energy":
        choices.append(("none", Message("None of them")))
    question = Message("Which column holds this reading: {reading}?", reading=label)
    return named.get(answer(options, option, question, choices))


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
