"""Finds the position for a measure, by an adjustment's grid or its rule."""

from decimal import Decimal

from tariffs.engine.lookup.grids import GridIndex
from tariffs.engine.lookup.position import Position
from tariffs.engine.lookup.rules import limits_at, locate_by_rule
from tariffs.engine.money import ONE, ZERO, settled, to_step
from tariffs.engine.schema import Adjustment, Fee, TariffSheet


def replaced_fee(sheet: TariffSheet, adjustment: Adjustment) -> Fee:
    """The fee whose price a `full_price` adjustment takes the place of."""
    return next(
        fee for fee in sheet.charges if fee.key == adjustment.charges[0] and isinstance(fee, Fee)
    )


def neutral_value(sheet: TariffSheet, adjustment: Adjustment) -> Decimal:
    """The effect that changes nothing."""
    if adjustment.effect == "full_price":
        return replaced_fee(sheet, adjustment).price or ZERO
    return ONE if adjustment.effect == "multiplier" else ZERO


class Locator:
    __slots__ = ("_index", "adjustment", "measure", "neutral", "reference_reading", "uses_supply")

    def __init__(self, sheet: TariffSheet, adjustment: Adjustment) -> None:
        self.adjustment = adjustment
        self.neutral = neutral_value(sheet, adjustment)
        self.measure, self.uses_supply = adjustment.measure, adjustment.uses_supply
        self.reference_reading = adjustment.rule.reference_reading if adjustment.rule else None
        grid = adjustment.grid
        self._index = grid and GridIndex(grid, self.neutral, adjustment.round_to)

    def locate(
        self, measure: Decimal, supply: Decimal | None, reference: Decimal | None
    ) -> Position:
        adjustment = self.adjustment
        if adjustment.round_to:
            measure = to_step(measure, adjustment.round_to, adjustment.rounding)
        if supply is not None and adjustment.supply_rounding:
            supply = to_step(supply, ONE, adjustment.supply_rounding)
        if self._index:
            return self._index.locate(measure if adjustment.round_to else settled(measure), supply)
        assert adjustment.rule
        limits = limits_at(adjustment, adjustment.rule, supply, reference)
        # Settled only where it matters: at an edge, a division's residue must not tip the zone.
        if adjustment.measure != "return_temp" and settled(measure) in limits:
            measure = settled(measure)
        return locate_by_rule(adjustment, adjustment.rule, measure, supply, limits, self.neutral)
