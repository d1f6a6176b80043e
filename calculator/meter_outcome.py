"""What came of reading the meter's display or a file."""

from dataclasses import dataclass, field
from typing import Literal

from tariffs.intake import meter
from tariffs.language import Message


@dataclass
class MeterOutcome:
    """It `is_done` once the meter's figures are in the form."""

    method: Literal["registers", "file"]
    is_done: bool = False
    errors: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    # How each figure in the form was found, and then all else about a file.
    findings: list[Message] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    file: meter.MeterResult | None = None
    # For a file: what to ask, and what has been answered so far.
    question: meter.Question | None = None
    answers: dict[str, str] = field(default_factory=dict)
