import os
import signal
import sys
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import connections

from config.environment import Environment
from config.listening import Listening, listen, listening
from config.server import SIGNALS, server_command, server_environment
from config.settings import env as settings_read
from config.storage import collect_if_changed
from tariffs import bootstrap
from tariffs.logins import forget_old_logins

_VARIABLES = {"host": "HEATBILL_BIND", "port": "PORT", "workers": "HEATBILL_WORKERS"}


class Command(BaseCommand):
    help = "Prepare the database and serve the site."

    def add_arguments(self, parser: CommandParser) -> None:
        for option, variable in _VARIABLES.items():
            parser.add_argument(f"--{option}", help=f"In place of {variable}.")

    def handle(self, *args: Any, **options: Any) -> None:
        # As a container's first process, it would ignore a signal that has no handler.
        signal.signal(signal.SIGTERM, lambda *_: os._exit(0))
        host, port, workers = self._listening(options)
        shown = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
        try:
            listeners = listen(host, port, workers)
        except OSError as error:
            cause = os.strerror(error.errno or 0)
            text = f"Cannot listen on {shown} ({cause}). Set PORT or HEATBILL_BIND."
            raise CommandError(text) from None
        bootstrap.migrate()
        bootstrap.offer_demonstration()
        forget_old_logins()
        try:
            collect_if_changed()
        except OSError as error:
            self.stderr.write(
                f"{settings.STATIC_ROOT} cannot be written ({error.strerror}), so scripts and "
                "styles are served uncompressed."
            )
        if password := bootstrap.create_first_admin():
            self.stdout.write(f"Admin user: {bootstrap.ADMIN_NAME}\nAdmin password: {password}")
        self.stdout.write(f"Heatbill is at http://{shown}/, and its admin at /admin/.")
        self.stdout.flush()
        connections.close_all()
        # A signal now waits until the server takes it.
        signal.pthread_sigmask(signal.SIG_BLOCK, SIGNALS)
        for listener in listeners:
            listener.set_inheritable(True)
        command = server_command("config.wsgi", listeners)
        # In place of this process, so that the workers start clean and signals reach the server.
        os.execve(sys.executable, command, server_environment())

    def _listening(self, options: dict[str, Any]) -> Listening:
        given = {name: str(options[key]) for key, name in _VARIABLES.items() if options[key]}
        env = Environment({**os.environ, **given})
        found = listening(env)
        env.check()
        env.names |= settings_read.names
        for warning in env.misspellings():
            self.stderr.write(warning)
        return found
