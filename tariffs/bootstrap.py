"""Makes a database ready: migrations, the demonstration sheets and the first administrator."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, transaction
from django.dispatch import Signal

from tariffs import publishing
from tariffs.intake.sheet_file import read_sheet_file
from tariffs.models import Installation, Utility

BUNDLED = Path(__file__).parent / "bundled"
ADMIN_NAME = "admin"
_MIGRATION_LOCK = 4_328_245

# Sent after the demonstration sheets are loaded, inside the same transaction.
demonstration_loaded = Signal()


@contextmanager
def _one_server_at_a_time() -> Iterator[None]:
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])


def migrate() -> None:
    with _one_server_at_a_time():
        call_command("migrate", verbosity=0, interactive=False)
        Installation.objects.get_or_create(id=1)


def migrate_if_empty() -> None:
    """Lets a command run before the first `serve`, without upgrading a database in use."""
    if Installation._meta.db_table not in connection.introspection.table_names():
        migrate()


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
    demonstration_loaded.send(None)


@transaction.atomic
def create_first_admin() -> str | None:
    """The generated password, the one time that an administrator is made."""
    first = Installation.objects.filter(admin_created=False).update(admin_created=True)
    users = User.objects.filter(is_superuser=True) | User.objects.filter(username=ADMIN_NAME)
    if not first or users.exists():
        return None
    password = secrets.token_hex(10)
    User.objects.create_superuser(ADMIN_NAME, password=password)
    return password
