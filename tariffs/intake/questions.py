"""What a file leaves unclear is asked, never guessed."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

from tariffs.intake.units import units_of
from tariffs.language import Message, Problem, joined

Choices = Sequence[tuple[str, Message | str]]


class Question(Problem):
    """Ask the user, then read the file again with `{option: the chosen key}` among the options."""

    def __init__(self, message: Message, option: str, choices: Choices) -> None:
        super().__init__(message)
        self.option = option
        self.choices = list(choices)


def answer(options: Mapping[str, str], option: str, question: Message, choices: Choices) -> str:
    """The choice that the option names, in any letter case. Raises Question if it names none."""
    given = options.get(option, "").strip()
    keys = [key for key, _label in choices]
    for key in [given] if given in keys else keys:
        if key.casefold() == given.casefold():
            return key
    raise Question(question, option, choices)


def ask_energy_unit(options: Mapping[str, str], column: str) -> str:
    question = Message("Which unit is “{column}” in?", column=column)
    return answer(options, "energy_unit", question, [(unit, unit) for unit in units_of("energy")])


def ask_column(
    options: Mapping[str, str],
    key: str,
    reading: object,
    columns: Mapping[str, Iterable[str]],
    unknown: Iterable[str],
) -> str:
    """The name of one of the columns, or "none". Each is offered with its first cells."""
    question = Message("Which column holds this reading: {reading}?", reading=reading)
    if left_over := list(dict.fromkeys(unknown))[:8]:
        warning = Message(
            "These words in the headings may change what the figures mean: {words}.",
            words=left_over,
        )
        question = joined(" ", [question, warning])
    choices = [
        (name, f"{name}: {'; '.join(cell[:20] for cell in islice(cells, 3))} …")
        for name, cells in columns.items()
    ]
    return answer(options, f"{key}_column", question, [*choices, ("none", Message("None of them"))])
