from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class BudgetConfig(AppConfig):
    name = "budget"
    verbose_name = _("Budget")

    def ready(self) -> None:
        from budget.demonstration import load_worksheet
        from tariffs.installing import demonstration_loaded

        demonstration_loaded.connect(load_worksheet)
