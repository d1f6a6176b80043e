"""The water that a home draws beyond what the same heat would take at the neutral limit.

600 m³ cooled by 25 °C would be 500 m³ at a limit of 30 °C, so 100 m³ are in excess.
"""

from decimal import Decimal, localcontext

from tariffs.engine.analysis.savings import measured
from tariffs.engine.analysis.standard_homes import WATER_PER_MWH_DEGREE
from tariffs.engine.bill import AdjustmentLine, Bill
from tariffs.engine.inputs import STANDARD
from tariffs.engine.money import EXACT, ONE, ZERO, to_step

_TYPICAL_SUPPLY = STANDARD["supply_temp"].typical or ZERO


def judged_line(bill: Bill) -> AdjustmentLine | None:
    """The dearest of the adjustments that have something to measure."""
    lines = [line for line in bill.adjustments if line.position]
    return max(lines, key=lambda line: line.amount, default=None)


def excess_water(bill: Bill, line: AdjustmentLine) -> Decimal | None:
    """In whole m³ a year. Zero on the good side of the limit, and None if it cannot be told.

    Without a volume it follows from the heat and the cooling, and without a supply temperature
    from the typical one.
    """
    assert line.position
    year, limits, upward = bill.values.year, line.position.limits, line.charge.higher_is_better
    edge, energy, volume = (
        limits.low if upward else limits.high,
        year.get("energy"),
        year.get("volume"),
    )
    if edge is None or not (energy or volume):
        return None
    if line.position.outside >= 0 if upward else line.position.outside <= 0:
        return ZERO
    with localcontext(EXACT):
        measure = measured(bill, line)
        short_by = max(ZERO, edge - measure if upward else measure - edge)
        if line.charge.measure == "volume_per_mwh":
            return to_step(short_by * (energy or ZERO), ONE)
        if upward:
            cooling = measure
        elif "supply_temp" not in year and energy and volume:
            cooling = energy * WATER_PER_MWH_DEGREE / volume
        else:
            cooling = year.get("supply_temp", _TYPICAL_SUPPLY) - measure
        # No cooling at all would be endless water.
        cooling = max(cooling, ONE)
        drawn = volume or (energy or ZERO) * WATER_PER_MWH_DEGREE / cooling
        return to_step(drawn * short_by / (cooling + short_by), ONE)
