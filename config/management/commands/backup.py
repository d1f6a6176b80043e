import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connection


class Command(BaseCommand):
    help = "Copy the SQLite database to a new file. Safe while the site is running."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        path = options["file"]
        if connection.vendor != "sqlite":
            raise CommandError("This database is not SQLite. Back PostgreSQL up with pg_dump.")
        if not connection.introspection.table_names():
            raise CommandError("The database is empty. Is HEATBILL_DATA_DIR the right folder?")
        if path.exists():
            raise CommandError(f"{path} cannot be created: it exists.")
        try:
            _copy_to(path)
        except OSError as error:
            raise CommandError(f"{path} cannot be created: {error.strerror}.") from None
        except sqlite3.Error as error:
            raise CommandError(f"{path} cannot be created: {error}.") from None
        self.stdout.write(f"Saved {path}")


def _copy_to(path: Path) -> None:
    """The copy gets its name only once it is whole."""
    with TemporaryDirectory(prefix=".heatbill-", dir=path.parent) as folder:
        draft = Path(folder, path.name)
        # It holds password hashes.
        draft.touch(mode=0o600)
        with closing(sqlite3.connect(draft)) as copy:
            connection.connection.backup(copy)
        draft.rename(path)
