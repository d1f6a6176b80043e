import json
from typing import Any

from django.core.management.base import CommandError, CommandParser

from tariffs.budget.ratemaking.solving import Solution, Solver
from tariffs.budget.ratemaking.unknowns import find_unknown
from tariffs.engine import ReadingError, Tariff
from tariffs.engine.money import cents, read_plain_number
from tariffs.intake.customers import BadRow, Customer, CustomerList
from tariffs.language import Language, Problem
from tariffs.management.customer_list import CustomerListCommand


class Command(CustomerListCommand):
    help = "Find the price or rate at which a customer list brings in a sum. Prints JSON."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--vary",
            required=True,
            metavar="CHARGE[.rebate|.surcharge]",
            help="the key of a fee, or of an adjustment and its side",
        )
        parser.add_argument(
            "--target",
            required=True,
            metavar="AMOUNT",
            help="the sum to bring in, before VAT; negative for rebates beyond the surcharges",
        )
        parser.add_argument(
            "--of", metavar="CHARGE,...", help="the lines that count (default: all of them)"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        utility, listing = self.published(options["sheet"])
        tariff, language = listing.tariff, utility.writer(options["lang"])
        try:
            unknown = find_unknown(tariff, options["vary"])
            target = read_plain_number(str(options["target"]))
        except Problem as problem:
            raise CommandError(language.say(problem.message)) from None
        solver = Solver(tariff, unknown, target, _lines(tariff, options["of"]), names_keys=True)
        with self.customer_list([tariff], language, options) as listed:
            solution = self._solve(solver, listed, language)
        if solution.doubt:
            self.stderr.write(language.say(solution.doubt))
        figures = {
            "value": solution.best.value,
            "reached": solution.best.amount,
            "target": cents(target),
            "left_over": cents(solution.left_over),
            "current_value": solution.current.value,
            "current_amount": solution.current.amount,
        }
        answer = {name: format(figure, "f") for name, figure in figures.items()}
        counts = {"customers": solution.customers, "unpriced": self.bad_rows}
        self.stdout.write(json.dumps({**answer, "currency": utility.currency, **counts}, indent=2))
        self.fail_on_bad_rows(listed.total)

    def _solve(self, solver: Solver, listed: CustomerList, language: Language) -> Solution:
        for row in listed:
            if isinstance(row, Customer):
                try:
                    solver.add(row.readings)
                except ReadingError as error:
                    row = listed.refused(row, error)
            if isinstance(row, BadRow):
                self.tell_bad_row(row, language)
        try:
            for value in solver.trials():
                self.progress(f"Trying {value}…")
            return solver.solution()
        except Problem as problem:
            raise CommandError(language.say(problem.message)) from None


def _lines(tariff: Tariff, named: str | None) -> list[str]:
    known = [charge.key for charge in tariff.sheet.charges if charge.purpose == "year"]
    lines = [] if named is None else [key.strip() for key in named.split(",")]
    for key in lines:
        if key not in known:
            raise CommandError(
                f"“{key}” is no line of a year's bill. There are: {', '.join(known)}."
            )
    return lines
