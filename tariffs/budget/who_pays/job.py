"""What the server and the pricing process say to each other."""

from typing import Any, NamedTuple

from tariffs.budget.ratemaking.impact import Summary
from tariffs.intake.questions import Choices
from tariffs.language import Message

MAX_MEGABYTES = 50
MAX_SECONDS = 900


class Job(NamedTuple):
    before: dict[str, Any]
    after: dict[str, Any]
    budget_lines: list[str]
    answers: dict[str, str]
    # The arguments of get_language, for the bills' headings and figures.
    language: tuple[str, str, str]
    customer_list: bytes


class Progress(NamedTuple):
    """How many rows are done, and the CSV of those since the last time."""

    rows: int
    total: int
    csv: str


class Finished(NamedTuple):
    summary: Summary
    # How the list was understood.
    notes: list[Message]
    warnings: list[Message]


class Stopped(NamedTuple):
    """Why there is no report. With an option, it is a question to answer."""

    message: Message
    option: str = ""
    choices: Choices = ()


Event = Progress | Finished | Stopped
