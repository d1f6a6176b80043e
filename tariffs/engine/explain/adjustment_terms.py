"""A rebate or surcharge in plain sentences: Above 37 °C, each degree adds 1 % of Heat."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from tariffs.engine.explain.labels import cell_unit, vat_form, with_unit
from tariffs.engine.lookup.grids import row_figures
from tariffs.engine.lookup.rules import limits_at, sides
from tariffs.engine.money import ONE, Rounding
from tariffs.engine.schema import Adjustment, Grid, Rule, Side, Slide
from tariffs.engine.tariff import Tariff
from tariffs.language import Formula, Message, Money, Month, joined

_PARTS_OF_A_STEP = {
    "exact": Message("Fractions count too"),
    "nearest": Message("The distance from the limit is rounded to the nearest whole number"),
    "down": Message("The distance from the limit is rounded down to a whole number"),
    "up": Message("The distance from the limit is rounded up to a whole number"),
}


def names_of(tariff: Tariff, keys: tuple[str, ...]) -> Message:
    """Heat + Subscription"""
    return joined(" + ", [charge.label for charge in tariff.sheet.charges if charge.key in keys])


def tabled_limits(rule: Rule) -> list[tuple[Message, list[tuple[Decimal, Decimal]]]]:
    """Each limit that the rule gives by supply temperature, as pairs of supply and limit."""
    rows = sorted(rule.table, key=lambda row: row.supply)
    return [
        (title, [(row.supply, getattr(row, name)) for row in rows])
        for name, title in (
            ("reference", Message("the expected value")),
            ("neutral_from", Message("the lower limit")),
            ("neutral_to", Message("the upper limit")),
        )
        if any(getattr(row, name) is not None for row in rows)
    ]


def adjustment_terms(
    tariff: Tariff, adjustment: Adjustment, *, with_limits: bool = True
) -> Iterator[Message]:
    """Beside a table of `tabled_limits`, pass `with_limits=False`."""
    yield _measure(tariff, adjustment)
    if adjustment.rule:
        yield from _RuleTerms(tariff, adjustment, adjustment.rule).terms(with_limits=with_limits)
    elif adjustment.grid:
        yield from _grid_terms(tariff, adjustment, adjustment.grid)
    if adjustment.round_to:
        measure = tariff.describe(adjustment.measure)
        step = with_unit(adjustment.round_to, measure.unit)
        yield _rounded(measure.label, step, adjustment.rounding)
    if adjustment.supply_rounding and adjustment.uses_supply:
        supply = tariff.describe("supply_temp").label
        yield _rounded(supply, with_unit(ONE, "°C"), adjustment.supply_rounding)
    if adjustment.months:
        months = [Month(number) for number in adjustment.months]
        if adjustment.by_quarter:
            yield Message("It is worked out for each quarter, from: {months}", months=months)
        else:
            yield Message("It is worked out for each of these months: {months}", months=months)
    if adjustment.whole_years_only:
        yield Message("It applies to whole years only")


def _measure(tariff: Tariff, adjustment: Adjustment) -> Message:
    match adjustment.measure:
        case "return_temp":
            return Message("It depends on the return temperature")
        case "volume_per_mwh":
            return Message("It depends on the m³ of water used for each MWh of heat")
        case "cooling":
            if not (cooling := tariff.sheet.cooling):
                return Message("It depends on the cooling: supply minus return temperature")
            return Message(
                "It depends on the cooling: heat in {unit} × {constant} ÷ water in m³",
                unit=cooling.unit,
                constant=cooling.constant,
            )


def _rounded(name: object, step: Message, rounding: Rounding) -> Message:
    match rounding:
        case "nearest":
            return Message("{name} is rounded to the nearest {step}", name=name, step=step)
        case "down":
            return Message("{name} is rounded down, in steps of {step}", name=name, step=step)
        case "up":
            return Message("{name} is rounded up, in steps of {step}", name=name, step=step)


def _per(tariff: Tariff, adjustment: Adjustment) -> Message:
    unit = cell_unit(tariff, adjustment)
    per = Message("per {unit}", unit=unit) if unit else Message("each")
    return Formula("{per} ({vat})", per=per, vat=vat_form(tariff.sheet))


def _amount(tariff: Tariff, adjustment: Adjustment, figure: Decimal) -> Message:
    """A rate or a maximum with its unit: 1 % of Heat, or 4.74 kr per MWh (without VAT)."""
    match adjustment.effect:
        case "percent":
            return _share(tariff, adjustment, figure)
        case "multiplier":
            return _share(tariff, adjustment, figure.scaleb(2))
        case "price" | "full_price":
            return joined(" ", [Money(figure), _per(tariff, adjustment)])


def _share(tariff: Tariff, adjustment: Adjustment, figure: Decimal) -> Message:
    percent = with_unit(figure, "%")
    if not adjustment.charges:
        return percent
    charges = names_of(tariff, adjustment.charges)
    return Message("{percent} of {charges}", percent=percent, charges=charges)


def _each(adjustment: Adjustment) -> object:
    return "m³/MWh" if adjustment.measure == "volume_per_mwh" else Message("degree")


def _grid_terms(tariff: Tariff, adjustment: Adjustment, grid: Grid) -> Iterator[Message]:
    charges = names_of(tariff, adjustment.charges)
    match adjustment.effect:
        case "percent" if not adjustment.charges:
            yield Message("The grid gives the rebate or surcharge in percent")
        case "percent":
            yield Message("The grid gives a percentage of {charges}", charges=charges)
        case "multiplier":
            yield Message("The grid gives a figure that multiplies {charges}", charges=charges)
        case "price":
            per = _per(tariff, adjustment)
            yield Message("The grid gives the rebate or surcharge {per}", per=per)
        case "full_price":
            per = _per(tariff, adjustment)
            yield Message(
                "The grid gives the whole price of {charges} {per}", charges=charges, per=per
            )
    if step := grid_step(grid):
        amount = _amount(tariff, adjustment, step)
        yield Message("Each {step} changes it by {amount}", step=_each(adjustment), amount=amount)


def grid_step(grid: Grid) -> Decimal | None:
    """What one degree is worth outside the neutral cells, if that is the same all over the grid."""
    steps = {
        (abs(right[0] - left[0]), abs(right[1] - left[1]))
        for row in range(len(grid.rows))
        for left, right in pairwise(zip(*row_figures(grid, row), strict=True))
        if left[1] != right[1]
    }
    if len(steps) != 1:
        return None
    [(degrees, change)] = steps
    return change if degrees == ONE else None


class _RuleTerms:
    def __init__(self, tariff: Tariff, adjustment: Adjustment, rule: Rule) -> None:
        self.tariff, self.adjustment, self.rule = tariff, adjustment, rule
        self.unit = tariff.describe(adjustment.measure).unit
        self.is_on_water = adjustment.measure == "volume_per_mwh"

    def terms(self, *, with_limits: bool) -> Iterator[Message]:
        rule = self.rule
        below, above = sides(self.adjustment, rule)
        low, high = self._limit("neutral_from"), self._limit("neutral_to")
        if below:
            yield from self._side(below, Message("Below {limit}", limit=low))
        if below and above and str(low) != str(high):
            yield Message(
                "From {low} to {high} there is no rebate or surcharge", low=low, high=high
            )
        if above:
            yield from self._side(above, Message("Above {limit}", limit=high))
        if not rule.rebate:
            yield Message("There is no rebate")
        if not rule.surcharge:
            yield Message("There is no surcharge")
        if rule.slide:
            yield from self._slide(rule.slide)
        if rule.table:
            yield from self._table(with_limits=with_limits)
        if rule.degrees != "exact" or not self.adjustment.round_to:
            in_parts = self.is_on_water and rule.degrees == "exact"
            yield Message("Parts of a m³ count too") if in_parts else _PARTS_OF_A_STEP[rule.degrees]
        if step := self.adjustment.round_effect_to:
            yield self._rounded_result(step)

    def _rounded_result(self, step: Decimal) -> Message:
        if self.adjustment.effect == "multiplier":
            return Message("The multiplier is rounded to the nearest {step}", step=step)
        return Message("The result is rounded to the nearest {step}", step=step)

    def _is_tabled(self, name: str) -> bool:
        return any(getattr(row, name) is not None for row in self.rule.table)

    def _reference(self) -> object:
        if self.rule.reference_reading:
            return self.tariff.describe(self.rule.reference_reading).label
        if self.rule.reference is None:
            return Message("the expected value")
        return with_unit(self.rule.reference, self.unit)

    def _limit(self, name: str) -> object:
        rule, is_low = self.rule, name == "neutral_from"
        if self._is_tabled(name):
            return Message("the lower limit") if is_low else Message("the upper limit")
        limits = limits_at(self.adjustment, rule, None, None)
        if (figure := limits.low if is_low else limits.high) is not None:
            return with_unit(figure, self.unit)
        if not (margin := rule.margin_below if is_low else rule.margin_above):
            return self._reference()
        return joined(" − " if is_low else " + ", [self._reference(), with_unit(margin, self.unit)])

    def _side(self, side: Side, where: Message) -> Iterator[Message]:
        def amount(figure: Decimal) -> Message:
            return _amount(self.tariff, self.adjustment, figure)

        def rate(where: Message, figure: Decimal) -> Message:
            values = {"where": where, "step": _each(self.adjustment), "amount": amount(figure)}
            if is_rebate:
                return Message("{where}, each {step} takes off {amount}", **values)
            return Message("{where}, each {step} adds {amount}", **values)

        is_rebate = side is self.rule.rebate
        yield rate(where, side.rate)
        if side.count_from == "reference" and self.is_on_water:
            yield Message(
                "The m³ are then counted all the way from {start}", start=self._reference()
            )
        elif side.count_from == "reference":
            yield Message("It is then counted all the way from {start}", start=self._reference())
        for step in side.steps:
            if step.after:
                where = Message("After the first {size}", size=with_unit(step.after, self.unit))
            elif step.past is not None:
                where = Message("Past {limit}", limit=with_unit(step.past, self.unit))
            yield rate(where, step.rate)
        limits = [] if side.max is None else [amount(side.max)]
        if side.max_percent is not None:
            limits.append(_share(self.tariff, self.adjustment, side.max_percent))
        for most in limits:
            if is_rebate:
                yield Message("The rebate is at most {amount}", amount=most)
            else:
                yield Message("The surcharge is at most {amount}", amount=most)

    def _slide(self, slide: Slide) -> Iterator[Message]:
        supply = with_unit(slide.supply, "°C")
        if not slide.per_degree_above:
            yield Message("These limits hold at a supply of {supply} or more", supply=supply)
        elif not slide.per_degree_below:
            yield Message("These limits hold at a supply of {supply} or less", supply=supply)
        else:
            yield Message("These limits hold at a supply of {supply}", supply=supply)
        for where, change in (
            (Message("For each degree of supply below {at}", at=supply), slide.per_degree_below),
            (Message("For each degree of supply above {at}", at=supply), slide.per_degree_above),
        ):
            if change:
                size = with_unit(abs(change), self.unit)
                if change > 0:
                    yield Message("{where}, the limits rise by {size}", where=where, size=size)
                else:
                    yield Message("{where}, the limits fall by {size}", where=where, size=size)

    def _table(self, *, with_limits: bool) -> Iterator[Message]:
        for title, pairs in tabled_limits(self.rule):
            if with_limits:
                yield Message(
                    "The supply temperature (°C) sets {limit} ({unit}): {pairs}",
                    limit=title,
                    unit=self.unit,
                    pairs=joined("; ", [joined("\u00a0→\u00a0", pair) for pair in pairs]),
                )
            else:
                yield Message("The table gives {limit} for each supply temperature", limit=title)
        if self.rule.interpolate:
            yield Message("Between two of these supply temperatures, the limit moves evenly")
        else:
            yield Message("Each of these holds up to the next supply temperature")
        yield Message("Outside them, the nearest one holds")
