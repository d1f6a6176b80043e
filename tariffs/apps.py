from django.apps import AppConfig


class TariffsConfig(AppConfig):
    name = "tariffs"

    def ready(self) -> None:
        # Importing it connects its signal receivers.
        from tariffs import logins  # noqa: F401
