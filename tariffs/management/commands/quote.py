import json
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import ReadingError, Tariff, quote, read_plain
from tariffs.engine.analysis.hints import hints, period_hints
from tariffs.engine.periods import price_period
from tariffs.engine.schema import Purpose
from tariffs.intake import meter
from tariffs.language import LANGUAGES, Language
from tariffs.management.base import HeatbillCommand
from tariffs.management.files import add_options
from tariffs.management.meter_file import MeterFile
from tariffs.serializers import (
    BillJson,
    StatementJson,
    period_json,
    quote_json,
    unknown_names,
)
from tariffs.settlement import PERIOD_NAMES, stretches_for


class Command(HeatbillCommand):
    help = "Print the JSON quote of a published sheet: for a year, or with from= and to= a period."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sheet", metavar="UTILITY/SHEET")
        parser.add_argument("readings", nargs="*", metavar="name=value")
        parser.add_argument("--meter-file", type=Path, help="take the readings from this file")
        parser.add_argument(
            "--on", type=date.fromisoformat, help="the meter year ends before this day (YYYY-MM-DD)"
        )
        parser.add_argument("--connection", action="store_true", help="price connecting instead")
        parser.add_argument("--lang", choices=LANGUAGES, default="en")
        add_options(parser, meter.OPTIONS)
        # Readings may stand after the options too.
        parser.parse_args = parser.parse_intermixed_args  # type: ignore[method-assign]

    def handle(self, *args: Any, **options: Any) -> None:
        utility, listing = self.published(options["sheet"])
        given = _pairs(options["readings"])
        language = utility.writer(given.get("lang", options["lang"]))
        is_period = not given.keys().isdisjoint(PERIOD_NAMES)
        if is_period and (options["connection"] or (options["meter_file"] and options["on"])):
            raise CommandError("A period goes by from= and to=, without --connection or --on.")
        answer: BillJson | StatementJson
        try:
            if is_period:
                answer = _period(utility, listing, given, language, options)
            else:
                answer = _bill(utility, listing.tariff, given, language, options)
        except ReadingError as error:
            causes = (f"{key}: {language.say(all_[0])}" for key, all_ in error.errors.items())
            # What the file lacks is often explained by its warnings.
            raise CommandError("\n".join([*causes, *getattr(error, "__notes__", ())])) from None
        self.stdout.write(json.dumps(answer, ensure_ascii=False, indent=2))


def _bill(
    utility: PublicUtility,
    tariff: Tariff,
    given: dict[str, str],
    language: Language,
    options: dict[str, Any],
) -> BillJson:
    if unknown := unknown_names([tariff], given):
        known = ", ".join(tariff.inputs)
        raise CommandError(f"There is no reading “{unknown[0]}”. This sheet knows: {known}.")
    purpose: Purpose = "connection" if options["connection"] else "year"
    if not tariff.prices(purpose):
        raise CommandError(f"This sheet has no prices for a {purpose}.")
    if not options["meter_file"]:
        return quote_json(tariff, given, purpose, language, utility.currency)
    read = partial(meter.read_meter_file, on=options["on"])
    file = MeterFile(read, utility, tariff, given, language, options)
    with file.explaining_errors():
        answer = quote_json(tariff, file.readings, purpose, language, utility.currency)
    readings = read_plain(tariff, file.readings, purpose)
    bill = quote(tariff, readings, purpose)
    file.add_remarks(answer, hints(bill, readings, file.unit), bill)
    return answer


def _period(
    utility: PublicUtility,
    listing: Listing,
    given: dict[str, str],
    language: Language,
    options: dict[str, Any],
) -> StatementJson:
    if not options["meter_file"]:
        return period_json(utility, listing, given, language)
    stretches = stretches_for(utility, listing, listing.tariff, given)
    read = partial(meter.read_meter_period, first=stretches[0].first, last=stretches[-1].last)
    file = MeterFile(read, utility, stretches[-1].tariff, given, language, options)
    with file.explaining_errors():
        answer = period_json(utility, listing, file.readings, language)
    readings = {k: v for one in stretches for k, v in read_plain(one.tariff, file.readings).items()}
    statement = price_period(stretches, readings)
    found = period_hints(statement, readings, file.unit)
    file.add_remarks(answer, found, statement.parts[0].year)
    return answer


def _pairs(arguments: list[str]) -> dict[str, str]:
    for argument in arguments:
        if "=" not in argument:
            raise CommandError(f"Write “{argument}” as name=value, like energy=18.1.")
    return dict(argument.split("=", 1) for argument in arguments)
