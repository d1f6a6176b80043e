"""Puts a bill's working into words. The factors shown reproduce their line."""

from tariffs.engine.explain.adjustments import effect_figure, neutral_zone
from tariffs.engine.explain.fees import fee_arithmetic
from tariffs.engine.explain.figures import equals, in_month, shortest_factor
from tariffs.engine.explain.lines import steps

__all__ = [
    "effect_figure",
    "equals",
    "fee_arithmetic",
    "in_month",
    "neutral_zone",
    "shortest_factor",
    "steps",
]
