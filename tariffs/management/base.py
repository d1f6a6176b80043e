"""What the commands share."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from tariffs import bootstrap, catalogue
from tariffs.engine import ReadingError
from tariffs.engine.analysis.fixed_part import why_no_bill
from tariffs.language import LANGUAGES, Language, Problem


class HeatbillCommand(BaseCommand):
    requires_system_checks: list[str] = []

    def published(self, address: str) -> tuple[catalogue.PublicUtility, catalogue.Listing]:
        bootstrap.migrate()
        bootstrap.offer_demonstration()
        try:
            return catalogue.find(address)
        except Problem as problem:
            raise CommandError(problem.message) from None


class AnswerCommand(HeatbillCommand):
    """Prints what the API answers for a published sheet and the same parameters."""

    answer: Callable[..., Mapping[str, object]]

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sheet", metavar="UTILITY/SHEET")
        parser.add_argument("readings", nargs="*", metavar="name=value")
        parser.add_argument("--lang", choices=LANGUAGES, default="en")
        # Readings may stand after the options too.
        parser.parse_args = parser.parse_intermixed_args  # type: ignore[method-assign]

    def handle(self, *args: Any, **options: Any) -> None:
        utility, listing = self.published(options["sheet"])
        given = _pairs(options["readings"])
        language = utility.writer(given.get("lang", options["lang"]))
        try:
            answer = self.work_out(utility, listing, given, language, options)
        except ReadingError as error:
            causes = (f"{key}: {language.say(all_[0])}" for key, all_ in error.errors.items())
            # What a meter file lacks is often explained by its warnings.
            raise CommandError("\n".join([*causes, *getattr(error, "__notes__", ())])) from None
        self.stdout.write(json.dumps(answer, ensure_ascii=False, indent=2))

    def work_out(
        self,
        utility: catalogue.PublicUtility,
        listing: catalogue.Listing,
        given: dict[str, str],
        language: Language,
        options: dict[str, Any],
    ) -> Mapping[str, object]:
        if cause := why_no_bill(listing.tariff):
            raise CommandError(language.say(cause))
        return self.answer(utility, listing, given, language)


def _pairs(arguments: list[str]) -> dict[str, str]:
    for argument in arguments:
        if "=" not in argument:
            raise CommandError(f"Write “{argument}” as name=value, like energy=18.1.")
    return dict(argument.split("=", 1) for argument in arguments)


def unreadable(path: Path, error: OSError) -> CommandError:
    return CommandError(f"{path} cannot be read: {error.strerror}.")


def read_start(path: Path, most: int) -> bytes:
    """Read a file, or just enough of it to show that it has more than `most` bytes."""
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise unreadable(path, error) from None
