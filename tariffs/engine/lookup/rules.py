"""Works out an adjustment's rule: its neutral zone, and the degrees outside it."""

from decimal import Decimal
from itertools import pairwise

from tariffs.engine.lookup.grids import index_at, zone_of
from tariffs.engine.lookup.position import NeutralZone, Position
from tariffs.engine.money import ONE, ZERO, to_step
from tariffs.engine.schema import Adjustment, LimitRow, Rule, Side


def sides(adjustment: Adjustment, rule: Rule) -> tuple[Side | None, Side | None]:
    """What applies below the neutral zone, and what above."""
    if adjustment.higher_is_better:
        return rule.surcharge, rule.rebate
    return rule.rebate, rule.surcharge


def limits_at(
    adjustment: Adjustment, rule: Rule, supply: Decimal | None, reference: Decimal | None
) -> NeutralZone:
    low, high = rule.neutral_from, rule.neutral_to
    reference = rule.reference if reference is None else reference
    if rule.table and supply is not None:
        tabled = _from_table(rule, supply)
        low, high, reference = (
            fixed if found is None else found
            for found, fixed in zip(tabled, (low, high, reference), strict=True)
        )
    if reference is not None:
        low = reference - (rule.margin_below or ZERO) if low is None else low
        high = reference + (rule.margin_above or ZERO) if high is None else high
    shift = ZERO
    if rule.slide and supply is not None:
        gap = supply - rule.slide.supply
        rate = rule.slide.per_degree_above if gap > 0 else rule.slide.per_degree_below
        shift = abs(gap) * (rate or ZERO)
    below, above = sides(adjustment, rule)
    return NeutralZone(
        low + shift if below and low is not None else None,
        high + shift if above and high is not None else None,
        None if reference is None else reference + shift,
    )


def _row_limits(row: LimitRow) -> NeutralZone:
    return NeutralZone(row.neutral_from, row.neutral_to, row.reference)


def _from_table(rule: Rule, supply: Decimal) -> NeutralZone:
    if rule.interpolate:
        for under, over in pairwise(sorted(rule.table, key=lambda row: row.supply)):
            if under.supply < supply < over.supply:
                gone, span = supply - under.supply, over.supply - under.supply
                return NeutralZone._make(
                    None if start is None or end is None else start + (end - start) * gone / span
                    for start, end in zip(_row_limits(under), _row_limits(over), strict=True)
                )
    return _row_limits(rule.table[index_at([row.supply for row in rule.table], supply)])


def locate_by_rule(
    adjustment: Adjustment,
    rule: Rule,
    measure: Decimal,
    supply: Decimal | None,
    limits: NeutralZone,
    neutral: Decimal,
) -> Position:
    below, above = sides(adjustment, rule)
    if above and limits.high is not None and measure > limits.high:
        side, edge, outward = above, limits.high, ONE
    elif below and limits.low is not None and measure < limits.low:
        side, edge, outward = below, limits.low, -ONE
    else:
        return Position("neutral", neutral, measure, supply, limits)

    from_reference = side.count_from == "reference" and limits.reference is not None
    origin = limits.reference if from_reference and limits.reference is not None else edge
    degrees = max(ZERO, (measure - origin) * outward)
    if rule.degrees != "exact":
        degrees = to_step(degrees, ONE, rule.degrees)
    stretches = _stretches(side, degrees, origin, outward)
    size = ZERO
    for length, rate in stretches:
        size += length * rate
    capped = side.max is not None and size > side.max
    if capped and side.max is not None:
        size = side.max
    value = neutral + size if side is rule.surcharge else neutral - size
    if adjustment.round_effect_to:
        value = to_step(value, adjustment.round_effect_to)
    zone = zone_of(value, neutral)
    return Position(zone, value, measure, supply, limits, None, None, stretches, capped)


def _stretches(
    side: Side, degrees: Decimal, origin: Decimal, outward: Decimal
) -> tuple[tuple[Decimal, Decimal], ...]:
    """The degrees split by rate, as (degrees, rate)."""
    found = []
    start, rate = ZERO, side.rate
    for step in side.steps:
        begins = step.after or max(ZERO, ((step.past or ZERO) - origin) * outward)
        if degrees <= begins:
            break
        if begins > start:
            found.append((begins - start, rate))
        start, rate = max(start, begins), step.rate
    return (*found, (degrees - start, rate))
