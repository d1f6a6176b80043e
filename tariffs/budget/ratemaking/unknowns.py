"""The figures of a sheet that can be solved for, and the sheet with another value for one."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal, localcontext
from functools import partial
from itertools import pairwise
from typing import Literal, NamedTuple

from tariffs.budget.ratemaking.price_grids import change_grid, grids_with_prices
from tariffs.engine import Tariff, to_document
from tariffs.engine.checks import Document, Place
from tariffs.engine.explain.labels import unit_of
from tariffs.engine.explain.price_list import prices_of, rounded_price
from tariffs.engine.lookup.grids import row_figures
from tariffs.engine.lookup.locator import replaced_fee
from tariffs.engine.money import CENT, EXACT, HUNDRED, ONE, ZERO, to_step
from tariffs.engine.schema import Adjustment, Charge, Fee, Grid, Rule
from tariffs.language import Formula, Message, Money, Problem

_HIGHEST_PRICE = Decimal(10) ** 9
_HIGHEST_LIMIT, _LONGEST_MOVE = Decimal(150), Decimal(50)
_LIMITS = ("neutral_from", "neutral_to", "reference")
_MARGINS = ("margin_below", "margin_above")
_TENTH = Decimal("0.1")

# Puts a value into a charge's document.
Setter = Callable[[Document, Decimal], None]


class Unknown(NamedTuple):
    """`key` is the charge's, with a suffix where it has several figures: `motivation.rebate`."""

    key: str
    # A `move` is no figure of the sheet, but how far several of them are moved.
    kind: Literal["price", "rate", "limit", "move"]
    charge: Charge
    detail: object
    write: Callable[[Decimal], Message]
    current: Decimal
    # The values to try are multiples of this, from `lowest` to `highest`.
    step: Decimal
    lowest: Decimal
    highest: Decimal
    put: Setter

    @property
    def label(self) -> Message:
        text = "{line}: {detail}" if self.detail else "{line}"
        return Formula(text, line=self.charge.label, detail=self.detail)


def unknowns(tariff: Tariff) -> list[Unknown]:
    found: list[Unknown] = []
    for index, charge in enumerate(tariff.sheet.charges):
        if isinstance(charge, Fee) and charge.purpose == "year":
            found += _of_fee(tariff, index, charge)
        elif isinstance(charge, Adjustment):
            found += _rates(tariff, charge)
            found += _limits(tariff, charge)
    return found


def find_unknown(tariff: Tariff, key: str) -> Unknown:
    """Raises Problem, naming what there is."""
    known = {unknown.key: unknown for unknown in unknowns(tariff)}
    if key in known:
        return known[key]
    if not known:
        raise Problem(Message("This sheet has no price or rate that can be solved for."))
    own = [one for one in known.values() if one.charge.key == key.partition(".")[0]]
    options = [Formula("{key} ({label})", key=u.key, label=u.label) for u in own or known.values()]
    text = Message("“{key}” is not one figure that can be solved for.", key=key)
    advice = Message("Use one of: {options}.", options=options)
    raise Problem(Formula("{text} {advice}", text=text, advice=advice))


def with_value(tariff: Tariff, unknown: Unknown, value: Decimal) -> Document:
    """The sheet with that value. A grid of whole prices moves with the fee that it replaces."""
    old, new = to_document(tariff.sheet), to_document(tariff.sheet)
    if value != unknown.current:
        with localcontext(EXACT):
            unknown.put(next(c for c in new["charges"] if c["key"] == unknown.charge.key), value)
            for charge, before, after in grids_with_prices(old, new):
                if after != before:
                    change_grid(charge["grid"], (after - before).__add__)
    return new


def _step_of(figure: Decimal, at_most: Decimal = CENT) -> Decimal:
    """0.01, or 0.001 for a figure with three decimals."""
    return min(at_most, ONE.scaleb(min(0, int(figure.as_tuple().exponent))))


def _money(per: object) -> Callable[[Decimal], Message]:
    return lambda value: Formula("{price} {per}", price=Money(value), per=per)


def _in_unit(unit: str) -> Callable[[Decimal], Message]:
    return lambda value: Formula("{figure}\u00a0{unit}", figure=value, unit=unit)


def _bare(value: Decimal) -> Message:
    return Formula("{figure}", figure=value)


def _move(unit: str) -> Callable[[Decimal], Message]:
    write = _in_unit(unit)
    return lambda value: Formula("+{move}" if value > 0 else "{move}", move=write(value))


def _of_fee(tariff: Tariff, index: int, fee: Fee) -> Iterator[Unknown]:
    listed = [price for price in prices_of(tariff, index, fee) if not price.is_limit]
    places: list[Place] = []
    for price in listed:
        # A band lists its fixed sum before its price.
        row = price.place[2:]
        is_sum = fee.bands and fee.bands[price.row or 0].fixed is not None
        places.append((*row, "fixed" if is_sum and (*row, "fixed") not in places else "price"))
    if len(listed) > 1:
        detail, put = Message("all its prices, in %"), partial(_raise_prices, places)
        yield Unknown(
            f"{fee.key}.percent",
            "move",
            fee,
            detail,
            _move("%"),
            ZERO,
            CENT,
            -HUNDRED,
            100 * HUNDRED,
            put,
        )
    for number, (price, place) in enumerate(zip(listed, places, strict=True), 1):
        is_alone = len(listed) == 1
        parts = [part for part in (price.detail, price.per) if part]
        yield Unknown(
            fee.key if is_alone else f"{fee.key}.{number}",
            "price",
            fee,
            None if is_alone else parts,
            _money(price.per),
            price.price,
            _step_of(price.price),
            ZERO if price.price >= 0 else -_HIGHEST_PRICE,
            _HIGHEST_PRICE if price.price >= 0 else ZERO,
            partial(_set_price, place),
        )


def _row(fee: Document, place: Place) -> Document:
    row: Document = fee[str(place[0])][place[1]] if len(place) > 1 else fee
    return row


def _set_price(place: Place, fee: Document, price: Decimal) -> None:
    row = _row(fee, place)
    row[str(place[-1])] = format(price, "f")
    # What was printed, and any erratum to it, belonged to the old price.
    if (place[-1] == "price" or "price" not in row) and row.pop("printed", None) is not None:
        row.pop("erratum", None)


def _raise_prices(places: Sequence[Place], fee: Document, percent: Decimal) -> None:
    for place in places:
        old = Decimal(_row(fee, place)[str(place[-1])])
        _set_price(place, fee, rounded_price(old * (HUNDRED + percent) / HUNDRED, old))


def _rates(tariff: Tariff, adjustment: Adjustment) -> Iterator[Unknown]:
    """The rate of each side, or a grid's step; and both together, where they are the same."""
    rates: dict[str, Decimal] = {}
    neutral = tariff.locators[adjustment.key].neutral
    for name in ("rebate", "surcharge"):
        if adjustment.grid and (step := _grid_step(adjustment.grid, neutral, name)):
            rates[name] = step
        elif side := adjustment.rule and getattr(adjustment.rule, name):
            rates[name] = side.rate
    if adjustment.grid:
        labels = (
            Message("the rebate's step"),
            Message("the surcharge's step"),
            Message("the step on both sides"),
        )
    else:
        labels = (
            Message("the rebate's rate"),
            Message("the surcharge's rate"),
            Message("both rates"),
        )
    named = zip(("rebate", "surcharge"), labels, strict=False)
    found: list[tuple[str, Message | None, dict[str, Decimal]]] = [
        (f".{name}", label, {name: rates[name]}) for name, label in named if name in rates
    ]
    if len(set(rates.values())) == 1:
        found.append(("", labels[2] if len(rates) > 1 else None, rates))
    highest = {"percent": HUNDRED, "multiplier": ONE}.get(adjustment.effect, _HIGHEST_PRICE)
    for suffix, label, sides in found:
        current, step = min(sides.values()), min(map(_step_of, sides.values()))
        put = (
            partial(_scale_grid, neutral, step, sides)
            if adjustment.grid
            else partial(_set_rates, sides)
        )
        write = _rate_writer(tariff, adjustment)
        yield Unknown(
            adjustment.key + suffix,
            "rate",
            adjustment,
            label,
            write,
            current,
            step,
            ZERO,
            max(highest, current),
            put,
        )


def _rate_writer(tariff: Tariff, adjustment: Adjustment) -> Callable[[Decimal], Message]:
    if adjustment.effect == "percent":
        write = _in_unit("%")
    elif adjustment.effect == "multiplier":
        write = _bare
    else:
        priced = (
            replaced_fee(tariff.sheet, adjustment)
            if adjustment.effect == "full_price"
            else adjustment
        )
        unit = unit_of(tariff, priced.quantity or "", priced.unit)
        write = _money(Message("per {unit}", unit=unit) if unit else Message("each"))
    if adjustment.grid:
        return write
    degree = tariff.describe(adjustment.measure).unit
    return lambda value: Message("{per}, for each {unit}", per=write(value), unit=degree)


def _set_rates(sides: dict[str, Decimal], adjustment: Document, rate: Decimal) -> None:
    for name in sides:
        adjustment["rule"][name]["rate"] = format(rate, "f")


def _grid_step(grid: Grid, neutral: Decimal, side: str) -> Decimal | None:
    """The most common gap between a side's figures: 8.75 in 515.00, 523.75, 532.50."""
    effects = {e for row in range(len(grid.rows)) for e in row_figures(grid, row)[1]}
    own = [e for e in effects if (e > neutral if side == "surcharge" else e < neutral)]
    gaps = Counter(b - a for a, b in pairwise(sorted([neutral, *own])))
    return min(gaps, key=lambda gap: (-gaps[gap], gap), default=None)


def _scale_grid(
    neutral: Decimal,
    places: Decimal,
    steps: dict[str, Decimal],
    adjustment: Document,
    step: Decimal,
) -> None:
    """Each cell stays as many steps from neutral as it was."""

    def scaled(effect: Decimal) -> Decimal:
        old = steps.get("surcharge" if effect > neutral else "rebate")
        if not old or effect == neutral:
            return effect
        return neutral + to_step((effect - neutral) * step / old, min(places, _step_of(effect)))

    change_grid(adjustment["grid"], scaled)


def _limits(tariff: Tariff, adjustment: Adjustment) -> Iterator[Unknown]:
    rule, unit = adjustment.rule, tariff.describe(adjustment.measure).unit
    given = [name for name in (*_LIMITS, *_MARGINS) if rule and getattr(rule, name) is not None]
    for name in given:
        current = getattr(rule, name)
        step = adjustment.round_to or _TENTH
        yield Unknown(
            f"{adjustment.key}.{name}",
            "limit",
            adjustment,
            Message(str(Rule.model_fields[name].title)),
            _in_unit(unit),
            current,
            _step_of(current, _step_of(step, ONE)) if current % step else step,
            min(ZERO, current),
            max(_HIGHEST_LIMIT, current),
            partial(_set_limit, name),
        )
    if not rule or (not rule.reference_reading and (rule.table or len({*given} & {*_LIMITS}) > 1)):
        step = adjustment.round_to or (_TENTH if rule else ONE)
        detail = Message("move the whole neutral zone")
        key = f"{adjustment.key}.shift"
        yield Unknown(
            key,
            "move",
            adjustment,
            detail,
            _move(unit),
            ZERO,
            step,
            -_LONGEST_MOVE,
            _LONGEST_MOVE,
            _shift,
        )


def _set_limit(name: str, adjustment: Document, limit: Decimal) -> None:
    adjustment["rule"][name] = format(limit, "f")


def _shift(adjustment: Document, by: Decimal) -> None:
    def moved(figure: str) -> str:
        return format(Decimal(figure) + by, "f")

    if rule := adjustment.get("rule"):
        steps = [s for side in ("rebate", "surcharge") for s in rule.get(side, {}).get("steps", ())]
        for part in (rule, *rule.get("table", ()), *steps):
            part |= {name: moved(part[name]) for name in (*_LIMITS, "past") if name in part}
    elif (grid := adjustment["grid"]).get("inside_out"):
        for row in grid["rows"]:
            row["cells"] = list(map(moved, row["cells"]))
    else:
        grid["columns"] = list(map(moved, grid["columns"]))
        grid.pop("column_labels", None)
