import os
import socket
import sys
from typing import Any

from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connections

from config.server import server_command, server_environment
from tariffs import bootstrap

UNUSED_FILES = ["htmax-*", "htmx-4*"]


class Command(BaseCommand):
    help = "Prepare the database and serve the site."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default=os.environ.get("HEATBILL_BIND", "127.0.0.1"))
        parser.add_argument("--port", type=int, default=os.environ.get("PORT") or "8000")
        parser.add_argument("--workers", type=int, default=os.environ.get("HEATBILL_WORKERS", "2"))

    def handle(self, *args: Any, **options: Any) -> None:
        host, port = options["host"], options["port"]
        _check_free(host, port)
        bootstrap.migrate()
        bootstrap.offer_demonstration()
        call_command("collectstatic", verbosity=0, interactive=False, ignore_patterns=UNUSED_FILES)
        if password := bootstrap.create_first_admin():
            self.stdout.write(f"Admin user: {bootstrap.ADMIN_NAME}\nAdmin password: {password}")
        self.stdout.write(f"Heatbill is at http://{host}:{port}/, and its admin at /admin/.")
        self.stdout.flush()
        connections.close_all()
        # In place of this process, so that the workers start clean and signals reach the server.
        command = server_command("config.wsgi", host, port, options["workers"])
        os.execve(sys.executable, command, server_environment())


def _check_free(host: str, port: int) -> None:
    # The workers share their port, so a second server on it would start without a word.
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except (OSError, OverflowError) as error:
        raise CommandError(f"Cannot listen on {host}:{port} ({error}). Set PORT.") from None
