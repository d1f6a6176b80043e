"""A household's figures: those that were given, and estimates of the rest."""

from tariffs.household.complete import complete
from tariffs.household.figures import Basis, Figure, Figures, Household, PeriodUse, Source
from tariffs.household.period import complete_period

__all__ = [
    "Basis",
    "Figure",
    "Figures",
    "Household",
    "PeriodUse",
    "Source",
    "complete",
    "complete_period",
]
