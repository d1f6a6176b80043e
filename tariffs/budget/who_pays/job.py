"""What the server and the pricing process say to each other."""

from decimal import Decimal
from typing import Any, NamedTuple

from tariffs.budget.ratemaking.impact import Summary
from tariffs.budget.ratemaking.solving import Solution
from tariffs.budget.who_pays.letters import LettersFormat
from tariffs.intake.questions import Choices
from tariffs.language import Message

MAX_MEGABYTES = 50
MAX_SECONDS = 900


class SolveFor(NamedTuple):
    unknown: str
    target: Decimal
    lines: list[str]


class WriteLetters(NamedTuple):
    file_format: LettersFormat
    # The address of the draft's public page.
    calculator: str


class Job(NamedTuple):
    """Without a `task`, it compares the two sheets. A utility's first sheet has no `before`."""

    before: dict[str, Any] | None
    after: dict[str, Any]
    budget_lines: list[str]
    answers: dict[str, str]
    # The arguments of get_language, for the bills' headings and figures.
    language: tuple[str, str, str]
    customer_list: bytes
    task: SolveFor | WriteLetters | None = None


class Progress(NamedTuple):
    """How many rows are done, and the bills or the letters of those since the last time."""

    rows: int
    total: int
    csv: str = ""
    letters: bytes = b""
    # What is going on, where the rows do not tell.
    status: Message | None = None


class Finished(NamedTuple):
    summary: Summary
    # How the list was understood.
    notes: list[Message]
    warnings: list[Message]


class Solved(NamedTuple):
    solution: Solution
    # The heat of the customers that were priced, in MWh.
    energy: Decimal
    warnings: list[Message]


class LettersWritten(NamedTuple):
    rows: int
    warnings: list[Message]


class Stopped(NamedTuple):
    """Why there is no report. With an option, it is a question to answer."""

    message: Message
    option: str = ""
    choices: Choices = ()


Outcome = Finished | Solved | LettersWritten | Stopped
Event = Progress | Outcome
