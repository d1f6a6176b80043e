"""What the commands that read a customer list share."""

import gc
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from tariffs.engine import Tariff
from tariffs.engine.inputs import without_month
from tariffs.intake import customers
from tariffs.language import LANGUAGES, Language
from tariffs.management.base import HeatbillCommand
from tariffs.management.files import add_options, opened

_CLEAR_LINE = "\r\x1b[K"


class CustomerListCommand(HeatbillCommand):
    """Remarks and progress go to standard error, so that the output stays a file."""

    bad_rows = 0

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sheet", metavar="UTILITY/SHEET")
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument(
            "--column",
            action="append",
            default=[],
            metavar="NAME=HEADING",
            help="the column that holds a reading or the id; may be repeated",
        )
        parser.add_argument("--lang", choices=LANGUAGES, default="en")
        add_options(parser, customers.OPTIONS)

    @contextmanager
    def customer_list(
        self, tariffs: Sequence[Tariff], language: Language, options: Mapping[str, Any]
    ) -> Iterator[customers.CustomerList]:
        if not tariffs[0].prices("year"):
            raise CommandError("This sheet has no prices for a year.")
        answers = _answers(tariffs, options)
        with opened(options["file"], language, customers.OPTIONS) as file, _rare_collections():
            self.progress("Reading the list…")
            try:
                listed = customers.read_customers(file, tariffs, options=answers)
                for remark in (*listed.notes, *listed.warnings):
                    self.tell(language.say(remark))
                yield listed
            finally:
                self.progress("")

    def tell_bad_row(self, row: customers.BadRow, language: Language) -> None:
        self.bad_rows += 1
        causes = " ".join(map(language.say, row.causes))
        self.tell(f"Row {row.row}" + (f" ({row.id})" if row.id else "") + f": {causes}")

    def fail_on_bad_rows(self, total: int) -> None:
        if self.bad_rows:
            raise CommandError(f"{self.bad_rows} of {total} rows could not be priced.")

    def tell(self, text: str) -> None:
        # The list's own text must not steer the terminal.
        printable = "".join(letter if letter.isprintable() else " " for letter in text)
        self.progress("")
        self.stderr.write(printable, style_func=str)

    def progress(self, text: str) -> None:
        if self.stderr.isatty():
            self.stderr.write(_CLEAR_LINE + text, style_func=str, ending="")
            self.stderr.flush()


@contextmanager
def _rare_collections() -> Iterator[None]:
    """Rows and bills are freed as they go, so looking for cycles among them only takes time."""
    usual = gc.get_threshold()
    gc.set_threshold(100_000)
    try:
        yield
    finally:
        gc.set_threshold(*usual)


def _answers(tariffs: Sequence[Tariff], options: Mapping[str, Any]) -> dict[str, str]:
    answers = {name: options[name] for name in customers.OPTIONS if options[name]}
    asked = {key: 0 for one in tariffs for key, spec in one.inputs.items() if not spec.published}
    names = ("id", "unit", *asked, *customers.REGISTER_NAMES)
    for pair in options["column"]:
        key, _sign, heading = pair.partition("=")
        if without_month(key) in tariffs[0].inputs.keys() - asked:
            raise CommandError(f"The sheet publishes “{key}”, so no column can replace it.")
        if not heading or without_month(key) not in names:
            known = ", ".join(names)
            raise CommandError(f"Write “{pair}” as NAME=HEADING. The names are: {known}.")
        answers[f"{key}_column"] = heading
    return answers
