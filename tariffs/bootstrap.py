"""Makes a database ready: migrations, the demonstration sheets and the first administrator."""

import secrets
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.dispatch import Signal

from tariffs import publishing
from tariffs.demo import load_demo
from tariffs.intake.sheet_file import read_sheet_file
from tariffs.language import Problem
from tariffs.models import Installation, Utility

BUNDLED = Path(__file__).parent / "bundled"
ADMIN_NAME = "admin"
_MIGRATION_LOCK = 4_328_245

# Sent after the demonstration sheets are loaded, inside the same transaction.
demonstration_loaded = Signal()


def migrate() -> None:
    """Apply all migrations or none, one server at a time.

    Django records some migrations only after their own transaction, and a stop in between would
    leave tables that it then fails to create again.
    """
    executor = MigrationExecutor(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        # SQLite can alter a table only with its checks off, and cannot turn them off later.
        with connection.constraint_checks_disabled(), transaction.atomic():
            if connection.vendor == "postgresql":
                with connection.cursor() as cursor:
                    cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_MIGRATION_LOCK])
                    # A table with checks still to be made cannot be altered.
                    cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
            call_command("migrate", verbosity=0, interactive=False)
    Installation.objects.get_or_create(id=1)


# Its released name. A command cannot read a database that lacks today's columns either.
migrate_if_empty = migrate


def offer_demonstration() -> None:
    """Load the bundled sheets, once: a restart never undoes what staff did to them."""
    if Installation.objects.filter(sheets_offered=True).exists():
        return
    with transaction.atomic():
        Installation.touch()
        first = Installation.objects.filter(sheets_offered=False).update(sheets_offered=True)
        if first and settings.DEMO_SHEETS:
            load_bundled_sheets()


def load_bundled_sheets() -> None:
    taken = set(Utility.objects.values_list("key", flat=True))
    for path in sorted(BUNDLED.glob("*.yaml")):
        file = read_sheet_file(path.read_bytes())
        if file.utility.key not in taken:
            publishing.publish(publishing.import_sheet(file, author=""), author="")
    if not Installation.objects.filter(predates_demo=True).exists():
        # The one thing that stops it is a real utility with its name, which must be left alone.
        with suppress(Problem):
            load_demo()
    demonstration_loaded.send(None)


def create_first_admin() -> str | None:
    """The generated password, the one time that an administrator is made."""
    if Installation.objects.filter(admin_created=True).exists():
        return None
    with transaction.atomic():
        first = Installation.objects.filter(admin_created=False).update(admin_created=True)
        users = User.objects.filter(is_superuser=True) | User.objects.filter(username=ADMIN_NAME)
        if not first or users.exists():
            return None
        password = secrets.token_hex(10)
        User.objects.create_superuser(ADMIN_NAME, password=password)
    return password
