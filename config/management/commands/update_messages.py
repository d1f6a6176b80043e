from typing import Any

from babel.messages import pofile
from django.core.management.base import BaseCommand

from config import messages


class Command(BaseCommand):
    help = "Bring the .po files in step with the source, and compile them."
    requires_system_checks: list[str] = []

    def handle(self, *args: Any, **options: Any) -> None:
        source = messages.texts_in_source()
        for code in messages.TRANSLATED:
            catalogue, path = messages.updated(code, source), messages.path_of(code, ".po")
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as file:
                pofile.write_po(file, catalogue, width=0, include_lineno=False)
            messages.path_of(code, ".mo").write_bytes(messages.compiled(catalogue))
            missing = sum(not any(message.string or "") for message in list(catalogue)[1:])
            self.stdout.write(f"{path}: {missing} of {len(catalogue)} left to translate")
