"""What the commands share."""

from pathlib import Path

from django.core.management.base import BaseCommand, CommandError

from tariffs import bootstrap, catalogue
from tariffs.language import Problem


class HeatbillCommand(BaseCommand):
    requires_system_checks: list[str] = []

    def published(self, address: str) -> tuple[catalogue.PublicUtility, catalogue.Listing]:
        bootstrap.migrate_if_empty()
        bootstrap.offer_demonstration()
        try:
            return catalogue.find(address)
        except Problem as problem:
            raise CommandError(problem.message) from None


def unreadable(path: Path, error: OSError) -> CommandError:
    return CommandError(f"{path} cannot be read: {error.strerror}.")


def read_start(path: Path, most: int) -> bytes:
    """Read a file, or just enough of it to show that it has more than `most` bytes."""
    try:
        with path.open("rb") as file:
            return file.read(most + 1)
    except OSError as error:
        raise unreadable(path, error) from None
