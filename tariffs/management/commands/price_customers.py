import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import CommandError, CommandParser

from tariffs.budget.who_pays.letters import Letters
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, Tariff
from tariffs.intake.customers import BadRow, Customer, CustomerList
from tariffs.intake.spreadsheet import PLAIN
from tariffs.language import Language
from tariffs.management.customer_list import CustomerListCommand

_BATCH = 1000
_THIS_MACHINE = "http://127.0.0.1:8000"


class Command(CustomerListCommand):
    help = "Price a customer list (CSV or a workbook) on a published sheet. Prints CSV."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--letters",
            type=Path,
            metavar="OUTPUT",
            help="also write a table for a mail merge, to a file that ends in .xlsx or .csv",
        )
        parser.add_argument(
            "--compare-with",
            metavar="SHEET",
            help="for the letters' change: one of the utility's sheets, or none (default: the "
            "product's sheet before this one)",
        )
        parser.add_argument(
            "--site",
            metavar="URL",
            help="where the letters' links go (default: the first of HEATBILL_HOSTS)",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        utility, listing = self.published(options["sheet"])
        tariff, language = listing.tariff, utility.writer(options["lang"])
        before, calculator = None, ""
        if output := options["letters"]:
            _check_output(Path(output), Path(options["file"]))
            before = self._earlier(utility, listing, options["compare_with"])
            calculator = f"{self._site(options['site'])}/{utility.key}/{listing.key}/"
        elif options["compare_with"] or options["site"]:
            raise CommandError("--compare-with and --site are for the letters. Add --letters.")
        with self.customer_list([tariff, *filter(None, [before])], language, options) as listed:
            for lines in self._batches(listed, tariff, language):
                self.stdout.write(lines, ending="")
            if output:
                letters = Letters(listed, before, tariff, calculator, language)
                self._write(letters, Path(output), listed.total)
                for warning in letters.warnings():
                    self.tell(language.say(warning))
        self.fail_on_bad_rows(listed.total)

    def _batches(self, listed: CustomerList, tariff: Tariff, language: Language) -> Iterator[str]:
        yield PLAIN.line(("id", "net", "vat", "total"))
        done = 0
        while rows := list(islice(listed, _BATCH)):
            lines = []
            for row in rows:
                if isinstance(row, Customer):
                    try:
                        net, vat, total = listed.bill(tariff, row).totals
                        lines.append(f"{PLAIN.cell(row.id)},{net},{vat},{total}\n")
                    except ReadingError as error:
                        row = listed.refused(row, error)
                if isinstance(row, BadRow):
                    self.tell_bad_row(row, language)
            self.progress("")
            yield "".join(lines)
            done += len(rows)
            self.progress(f"{done:,} of {listed.total:,} customers")

    def _earlier(self, utility: PublicUtility, listing: Listing, name: str | None) -> Tariff | None:
        if name == "none":
            return None
        if name:
            return self.published(name if "/" in name else f"{utility.key}/{name}")[1].tariff
        if not (earlier := utility.neighbours(listing)[0]):
            self.tell("There is no earlier sheet, so the letters have no change.")
            return None
        self.tell(f"The letters compare with {earlier.key}. --compare-with picks another, or none.")
        return earlier.tariff

    def _site(self, given: str | None) -> str:
        if given:
            if not re.fullmatch(r"https?://[^/?#\s][^?#\s]*", given):
                raise CommandError("Write --site as an address, like https://heat.example.")
            return given.rstrip("/")
        host = settings.ALLOWED_HOSTS[0].lstrip(".")
        site = _THIS_MACHINE if host in ("localhost", "*") else f"https://{host}"
        self.tell(f"The links go to {site}. Pass --site if your customers use another address.")
        return site

    def _write(self, letters: Letters, path: Path, total: int) -> None:
        try:
            with path.open("wb") as file:
                for part in letters.file("xlsx" if path.suffix.lower() == ".xlsx" else "csv"):
                    file.write(part.content)
                    self.progress(f"{part.rows:,} of {total:,} letters")
        except OSError as error:
            raise CommandError(f"{path} cannot be written: {error.strerror}.") from None


def _check_output(output: Path, customer_list: Path) -> None:
    if output.suffix.lower() not in (".xlsx", ".csv"):
        raise CommandError("The name of the letters' file must end in .xlsx or .csv.")
    if output.exists() and customer_list.exists() and output.samefile(customer_list):
        raise CommandError("The letters would replace the customer list. Name another file.")
