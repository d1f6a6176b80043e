"""Prices any period, across sheets. docs/pricing.md states the rules."""

from tariffs.engine.periods.calendar import SheetPeriod, cover
from tariffs.engine.periods.instalments import Instalment, instalment_plan
from tariffs.engine.periods.statement import Statement, StatementPart, price_period

__all__ = [
    "Instalment",
    "SheetPeriod",
    "Statement",
    "StatementPart",
    "cover",
    "instalment_plan",
    "price_period",
]
