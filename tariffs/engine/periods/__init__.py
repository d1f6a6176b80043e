"""Prices any period, across sheets. docs/pricing.md states the rules."""

from tariffs.engine.periods.calendar import Stretch, cover
from tariffs.engine.periods.instalments import Instalment, instalment_plan
from tariffs.engine.periods.statement import Part, Statement, price_period

__all__ = [
    "Instalment",
    "Part",
    "Statement",
    "Stretch",
    "cover",
    "instalment_plan",
    "price_period",
]
