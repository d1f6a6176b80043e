import json
from datetime import date
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError, CommandParser

from tariffs.catalogue import PublicUtility
from tariffs.engine import ReadingError, Tariff
from tariffs.engine.schema import Purpose
from tariffs.intake import meter
from tariffs.language import LANGUAGES, Language
from tariffs.management.base import HeatbillCommand
from tariffs.management.files import add_options, opened
from tariffs.serializers import (
    BillJson,
    StatementJson,
    period_json,
    quote_json,
    unknown_names,
)
from tariffs.settlement import PERIOD_NAMES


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
        answer: BillJson | StatementJson
        try:
            if given.keys().isdisjoint(PERIOD_NAMES):
                answer = _bill(utility, listing.tariff, given, language, options)
            elif options["meter_file"] or options["connection"]:
                raise CommandError("A period takes typed readings: the use in that period.")
            else:
                answer = period_json(utility, listing, given, language)
        except ReadingError as error:
            causes = (f"{key}: {language.say(all_[0])}" for key, all_ in error.errors.items())
            raise CommandError("\n".join(causes)) from None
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
    if not (result := _from_meter(utility, tariff, options)):
        return quote_json(tariff, given, purpose, language, utility.currency)
    answer = quote_json(tariff, given, purpose, language, utility.currency, result.readings)
    answer["notes"] += map(language.say, [*result.warnings, *result.notes])
    answer["warnings"] += map(language.say, result.warnings)
    return answer


def _pairs(arguments: list[str]) -> dict[str, str]:
    for argument in arguments:
        if "=" not in argument:
            raise CommandError(f"Write “{argument}” as name=value, like energy=18.1.")
    return dict(argument.split("=", 1) for argument in arguments)


def _from_meter(
    utility: PublicUtility, tariff: Tariff, options: dict[str, Any]
) -> meter.MeterResult | None:
    if not (path := options["meter_file"]):
        return None
    answers = {name: options[name] for name in meter.OPTIONS if options[name]}
    with opened(path, utility.writer(options["lang"]), meter.OPTIONS) as file:
        return meter.read_meter_file(
            file, tariff, time_zone=utility.time_zone, on=options["on"], options=answers
        )
