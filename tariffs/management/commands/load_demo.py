from typing import Any

from django.core.management.base import CommandError

from tariffs import bootstrap
from tariffs.demo import load_demo
from tariffs.engine import SheetError
from tariffs.language import Problem
from tariffs.management.base import HeatbillCommand


class Command(HeatbillCommand):
    help = "Load the made-up utility, or add the sheets that it lacks for last, this and next year."

    def handle(self, *args: Any, **options: Any) -> None:
        bootstrap.migrate()
        try:
            loaded = load_demo()
        except Problem as problem:
            raise CommandError(f"Nothing was loaded. {problem.message}") from None
        except SheetError as error:
            raise CommandError(f"Nothing was loaded. {error.faults[0]}") from None
        self.stdout.write(
            "\n".join(f"Published {one}" for one in loaded) or "It has all three years."
        )
