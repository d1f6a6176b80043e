from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class BudgetConfig(AppConfig):
    name = "tariffs.budget"
    label = "budget"
    verbose_name = _("Budget")

    def ready(self) -> None:
        from tariffs.bootstrap import demonstration_loaded
        from tariffs.budget.demonstration import load_worksheet

        demonstration_loaded.connect(load_worksheet)
