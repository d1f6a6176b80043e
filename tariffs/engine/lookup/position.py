"""Where readings fall in an adjustment's grid or rule."""

from decimal import Decimal
from typing import Literal, NamedTuple

Zone = Literal["rebate", "neutral", "surcharge"]


class NeutralZone(NamedTuple):
    """The neutral zone. None is an open end."""

    low: Decimal | None
    high: Decimal | None
    reference: Decimal | None = None

    @property
    def edges(self) -> list[Decimal]:
        return [edge for edge in (self.low, self.high) if edge is not None]


class Position(NamedTuple):
    """Where readings fall in a grid or under a rule. `value` is in the unit of the effect."""

    zone: Zone
    value: Decimal
    measure: Decimal
    supply: Decimal | None
    limits: NeutralZone
    row: int | None = None
    column: int | None = None
    stretches: tuple[tuple[Decimal, Decimal], ...] = ()
    capped: bool = False

    @property
    def outside(self) -> Decimal:
        """How far the measure is above (positive) or below (negative) the neutral zone."""
        low, high, _reference = self.limits
        if high is not None and self.measure > high:
            return self.measure - high
        return self.measure - low if low is not None and self.measure < low else Decimal(0)
