"""How the commands that read a table take its options and report what is wrong with it."""

import shlex
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from django.core.management.base import CommandError, CommandParser

from tariffs.intake.questions import Question
from tariffs.language import Language, Problem
from tariffs.management.base import unreadable


def add_options(parser: CommandParser, options: Mapping[str, str]) -> None:
    for name, text in options.items():
        parser.add_argument(_flag(name), help=text)


@contextmanager
def opened(path: Path, language: Language, flags: Mapping[str, str]) -> Iterator[BinaryIO]:
    """The file, made seekable. A question about it names the option that answers it."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise unreadable(path, error) from None
    try:
        with file:
            if file.seekable():
                yield file
                return
            with tempfile.TemporaryFile() as copy:
                shutil.copyfileobj(file, copy)
                yield copy
    except Question as question:
        ways = "".join(
            f"\n  {_way(question.option, key, flags)}"
            + ("" if label == key else f"  ({language.text(label)})")
            for key, label in question.choices
        )
        cause = language.say(question.message)
        raise CommandError(f"{path}: {cause} Pass one of:{ways}") from None
    except Problem as problem:
        raise CommandError(f"{path}: {language.say(problem.message)}") from None


def _flag(option: str) -> str:
    return "--" + option.replace("_", "-")


def _way(option: str, key: str, flags: Mapping[str, str]) -> str:
    if option in flags:
        return f"{_flag(option)} {shlex.quote(key)}"
    return "--column " + shlex.quote(f"{option.removesuffix('_column')}={key}")
