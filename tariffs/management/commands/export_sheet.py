from typing import Any

from django.core.management.base import CommandError, CommandParser

from tariffs import bootstrap
from tariffs.management.base import HeatbillCommand
from tariffs.models import Sheet
from tariffs.publishing import export_sheet


class Command(HeatbillCommand):
    help = "Print a sheet file: the published sheet, or the draft of one that is not published."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("sheet", metavar="UTILITY/SHEET")
        parser.add_argument("--draft", action="store_true", help="the draft, even if published")

    def handle(self, *args: Any, **options: Any) -> None:
        bootstrap.migrate()
        bootstrap.offer_demonstration()
        utility, _slash, key = options["sheet"].strip("/").partition("/")
        if not (sheet := Sheet.objects.filter(utility__key=utility, key=key).first()):
            raise CommandError(f"There is no sheet “{options['sheet']}”. Name it as UTILITY/SHEET.")
        document = sheet.live.content if sheet.live and not options["draft"] else sheet.draft
        self.stdout.write(export_sheet(sheet, document))
