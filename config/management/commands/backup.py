import sqlite3
from contextlib import closing
from pathlib import Path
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
        try:
            # It holds password hashes, and must not replace an earlier backup.
            path.touch(mode=0o600, exist_ok=False)
        except OSError as error:
            raise CommandError(f"{path} cannot be created: {error.strerror}.") from None
        with closing(sqlite3.connect(path)) as copy:
            connection.connection.backup(copy)
        self.stdout.write(f"Saved {path}")
