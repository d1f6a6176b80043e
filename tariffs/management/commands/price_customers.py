from collections.abc import Iterator
from pathlib import Path
from time import monotonic
from typing import Any

from django.core.management.base import CommandError, CommandParser

from tariffs.engine import ReadingError, Tariff, quote
from tariffs.engine.inputs import without_month
from tariffs.intake import customers
from tariffs.intake.spreadsheet import PLAIN
from tariffs.language import LANGUAGES, Language
from tariffs.management.base import HeatbillCommand
from tariffs.management.files import add_options, opened

_BATCH = 1000
_SECONDS_BETWEEN_UPDATES = 0.2
_CLEAR_LINE = "\r\x1b[K"


class Command(HeatbillCommand):
    help = "Price a customer list (CSV or a workbook) on a published sheet. Prints CSV."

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

    def handle(self, *args: Any, **options: Any) -> None:
        utility, listing = self.published(options["sheet"])
        tariff, language = listing.tariff, utility.writer(options["lang"])
        if not tariff.prices("year"):
            raise CommandError("This sheet has no prices for a year.")
        answers = {name: options[name] for name in customers.OPTIONS if options[name]}
        names = ("id", "unit", *tariff.inputs, *customers.REGISTER_NAMES)
        for pair in options["column"]:
            key, _sign, heading = pair.partition("=")
            if not heading or without_month(key) not in names:
                known = ", ".join(names)
                raise CommandError(f"Write “{pair}” as NAME=HEADING. The names are: {known}.")
            answers[f"{key}_column"] = heading
        self._bad_rows = 0
        self._on_terminal = self.stderr.isatty()
        with opened(options["file"], language, customers.OPTIONS) as file:
            self._progress("Reading the list…")
            try:
                listed = customers.read_customers(file, [tariff], options=answers)
                for remark in (*listed.notes, *listed.warnings):
                    self._tell(language.say(remark))
                for lines in self._batches(listed, tariff, language):
                    self.stdout.write(lines, ending="")
            finally:
                self._progress("")
        if self._bad_rows:
            raise CommandError(f"{self._bad_rows} of {listed.total} rows could not be priced.")

    def _batches(
        self, listed: customers.CustomerList, tariff: Tariff, language: Language
    ) -> Iterator[str]:
        lines = [PLAIN.line(("id", "net", "vat", "total"))]
        shown = 0.0
        for count, row in enumerate(listed, 1):
            if isinstance(row, customers.Customer):
                try:
                    lines.append(PLAIN.line((row.id, *quote(tariff, row.readings).totals)))
                except ReadingError as error:
                    row = listed.refused(row, error)
            if isinstance(row, customers.BadRow):
                self._bad_rows += 1
                causes = " ".join(map(language.say, row.causes))
                self._tell(f"Row {row.row}" + (f" ({row.id})" if row.id else "") + f": {causes}")
            if count % _BATCH == 0:
                if self.stdout.isatty():
                    self._progress("")
                yield "".join(lines)
                lines = []
                if monotonic() - shown > _SECONDS_BETWEEN_UPDATES:
                    shown = monotonic()
                    self._progress(f"{count:,} of {listed.total:,} customers")
        self._progress("")
        yield "".join(lines)

    def _tell(self, text: str) -> None:
        # The list's own text must not steer the terminal.
        printable = "".join(letter if letter.isprintable() else " " for letter in text)
        self._progress("")
        self.stderr.write(printable, style_func=str)

    def _progress(self, text: str) -> None:
        if self._on_terminal:
            self.stderr.write(_CLEAR_LINE + text, style_func=str, ending="")
            self.stderr.flush()
