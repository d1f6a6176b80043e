"""The `heatbill` command: manage.py, with our own version and help."""

import io
import os
import sys

from django.core.exceptions import ImproperlyConfigured
from django.core.management import BaseCommand, ManagementUtility, get_commands
from django.db import OperationalError

from tariffs.connections import bypass_pool, one_line

_OUR_APPS = ("config", "tariffs")
_FOR_DEVELOPERS = ("sheet_reference", "update_messages")
_BORROWED = {
    "changepassword": "Set a user's password, which also lifts a lock-out.",
    "createsuperuser": "Add an administrator.",
    "check": "Check the settings. With --deploy, check them for production.",
}


class HeatbillUtility(ManagementUtility):
    def fetch_command(self, subcommand: str) -> BaseCommand:
        self._check_settings()
        bypass_pool()
        return super().fetch_command(subcommand)

    def main_help_text(self, commands_only: bool = False) -> str:
        self._check_settings()
        if commands_only:
            return super().main_help_text(commands_only)
        ours = [
            name
            for name, app in sorted(get_commands().items())
            if app.startswith(_OUR_APPS) and name not in _FOR_DEVELOPERS
        ]
        helps = {name: self.fetch_command(name).help for name in ["serve", *ours]} | _BORROWED
        width = max(map(len, helps))
        return "\n".join(
            [
                "Usage: heatbill COMMAND [OPTIONS]\n",
                *(f"  {name:{width}}  {text}" for name, text in helps.items()),
                "\n`heatbill help COMMAND` lists a command's options.",
                "`heatbill help --commands` also lists Django's, which all work.",
            ]
        )

    def _check_settings(self) -> None:
        """Django would carry on without them, and with none of our commands."""
        if self.settings_exception:
            raise self.settings_exception


def main() -> None:
    if sys.argv[1:] in (["--version"], ["version"]):
        # Slow to import, and no other command needs it.
        from importlib.metadata import version

        print(f"Heatbill {version('heatbill')}")
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    # Sheet files, JSON and CSV are UTF-8 wherever they are printed.
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        HeatbillUtility(sys.argv).execute()
    except ImproperlyConfigured as error:
        sys.exit(f"Heatbill is not set up right.\n{error}")
    except OperationalError as error:
        sys.exit(f"The database cannot be used: {one_line(error)}")
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:
        # `heatbill … | head` is not a failure worth a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
