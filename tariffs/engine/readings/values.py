"""Readings, checked and completed: defaults, months, sums and cooling."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from tariffs.engine.inputs import MONTH_ENDINGS, MONTHS, Input, month_keys, without_month
from tariffs.engine.money import MAX_WHOLE_DIGITS, ONE, ZERO, from_mwh, settled, trimmed
from tariffs.engine.plan import Plan, sources_of
from tariffs.engine.profile import month_shares
from tariffs.engine.readings.sums import FigureOf, finished_sum, unrounded_sum
from tariffs.engine.schema import Condition, Purpose, SumReading
from tariffs.engine.tariff import Tariff
from tariffs.language import Formula, Message

# Energy is in MWh. A month is `energy_01` to `energy_12`, and a choice is its option's key.
Readings = Mapping[str, Decimal | str]
Errors = dict[str, list[Message]]

YEAR = 0
MOST_COOLING = Decimal(200)
_TOO_LARGE = Decimal(10) ** MAX_WHOLE_DIGITS


class ReadingError(Exception):
    """Readings that cannot be priced, each with its causes."""

    def __init__(self, errors: Errors) -> None:
        super().__init__(errors)
        self.errors = errors

    def __str__(self) -> str:
        return " ".join(f"{key}: {cause}" for key, all_ in self.errors.items() for cause in all_)


class Values:
    """Every figure that the charges of one plan can ask for, by year and by month."""

    __slots__ = ("monthly", "plan", "tariff", "year")

    def __init__(
        self,
        tariff: Tariff,
        plan: Plan,
        year: dict[str, Any],
        monthly: dict[str, tuple[Decimal, ...]],
    ) -> None:
        self.tariff = tariff
        self.plan = plan
        self.year = year
        self.monthly = monthly
        if plan.return_from_cooling:
            self._set_return_from_cooling()
        for key in monthly:
            if tariff.inputs[key].adds_up:
                year[key] = settled(sum(monthly[key], ZERO))
            else:
                year[key] = max(monthly[key]) if key == "power" else self.mean(key, MONTHS)
        for key in plan.derived:
            if all(source in year for source in sources_of(tariff.sheet, key)):
                year[key] = self.derive(key, YEAR)
        for own in plan.sums:
            if all(source in year for source in own.sources):
                year[own.key] = self._sum(own, YEAR)

    def _set_return_from_cooling(self) -> None:
        supply, cooling = (
            self.monthly.get(key) or ((self.year[key],) * 12 if key in self.year else None)
            for key in ("supply_temp", "cooling")
        )
        if supply and cooling:
            returns = tuple(came - fell for came, fell in zip(supply, cooling, strict=True))
            if "supply_temp" in self.monthly or "cooling" in self.monthly:
                self.monthly["return_temp"] = returns
            else:
                self.year["return_temp"] = returns[0]

    def get(self, key: str, month: int = YEAR) -> Decimal:
        """Raises ReadingError for a figure that the plan could do without, and that is absent."""
        if key not in self.year:
            raise ReadingError({key: [Message("Fill in this figure.")]})
        value: Decimal = self.year[key]
        if month == YEAR:
            return value
        if key in self.monthly:
            return self.monthly[key][month - 1]
        if own := self.tariff.sums.get(key):
            return self._sum(own, month)
        return value * self.tariff.shares[month - 1] if self.tariff.inputs[key].adds_up else value

    def figure(self, key: str, month: int = YEAR) -> Decimal:
        """Like `get`, for all that a price can follow: the cooling and a choice too."""
        if figures := self.tariff.describe(key).figures:
            return dict(figures)[str(self.get(key))]
        return self.measure(key, month) or ZERO

    def figures_for(self, own: SumReading, month: int) -> FigureOf:
        describe = self.tariff.describe
        spread = [term.reading for term in own.terms if not term.months]
        spread += [term.times for term in own.terms if term.times]
        if month and not describe(own.key).adds_up and any(describe(k).adds_up for k in spread):
            # A size that is worked out from the year's use is the same in every month.
            month = YEAR
        return lambda key, months: self._over(key, months) if months else self.figure(key, month)

    def _over(self, key: str, months: tuple[int, ...]) -> Decimal:
        figures = [self.figure(key, month) for month in months]
        if self.tariff.describe(key).adds_up:
            return settled(sum(figures, ZERO))
        if key == "power":
            return max(figures)
        return self.mean(key, months) if key in self.monthly else sum(figures, ZERO) / len(months)

    def measure(self, key: str, month: int = YEAR) -> Decimal | None:
        """Like `get`, for the derived readings too, which have no value without any heat."""
        if key not in self.plan.derived:
            return self.get(key, month)
        return self.derive(key, month) if month else self.get(key)

    def mean(self, key: str, months: Iterable[int], *, by: str | None = None) -> Decimal:
        """The mean of a reading's months: a temperature's weighted by use, another's by days."""
        if key not in self.monthly:
            return self.get(key)
        weights = month_shares(None)
        if self.tariff.inputs[key].unit == "°C":
            use = self.monthly.get(by or "volume") or self.monthly.get("energy")
            weights = use or self.tariff.shares
        pairs = [(self.monthly[key][month - 1], weights[month - 1]) for month in months]
        if not any(weight for _value, weight in pairs):
            pairs = [(value, ONE) for value, _weight in pairs]
        return settled(sum((v * w for v, w in pairs), ZERO) / sum(w for _v, w in pairs))

    def derive(self, key: str, month: int) -> Decimal | None:
        if key == "cooling" and not self.tariff.sheet.cooling:
            return self.get("supply_temp", month) - self.get("return_temp", month)
        return self.ratio(key, self.get("energy", month), self.get("volume", month))

    def ratio(self, key: str, energy: Decimal, volume: Decimal) -> Decimal | None:
        cooling = self.tariff.sheet.cooling
        if key == "cooling" and cooling:
            return from_mwh(energy, cooling.unit) * cooling.constant / volume if volume else None
        return volume / energy if energy else None

    def holds(self, condition: Condition) -> bool:
        if condition.one_of:
            return self.year.get(condition.reading) in condition.one_of
        if (value := self.year.get(condition.reading)) is None:
            return False
        value = settled(value)
        return (
            (condition.above is None or value > condition.above)
            and (condition.at_least is None or value >= condition.at_least)
            and (condition.below is None or value < condition.below)
            and (condition.at_most is None or value <= condition.at_most)
        )

    def readings(self) -> dict[str, Decimal | str]:
        """The inputs as they were understood, defaults included."""
        found = {
            spec.key: self.year[spec.key] for spec in self.plan.inputs if spec.key in self.year
        }
        if "return_temp" in self.year:
            found["return_temp"] = self.year["return_temp"]
        for key, months in self.monthly.items():
            found.update(zip(month_keys(key), months, strict=True))
        return found

    def _sum(self, own: SumReading, month: int) -> Decimal:
        return finished_sum(own, unrounded_sum(own, self.figures_for(own, month)))


def published_values(tariff: Tariff) -> Values:
    """The utility's own values, and the sums that need nothing else."""
    inputs = tuple(spec for spec in tariff.inputs.values() if spec.published)
    plan = Plan(inputs, tuple(tariff.sums.values()), (), (), (), frozenset())
    return validate_readings(tariff, plan, {})


def plan_for(tariff: Tariff, readings: Readings, purpose: Purpose = "year") -> Plan:
    """The plan for these readings, which needs nothing for a charge whose range they miss."""
    plan = tariff.plan(readings, purpose)
    if not tariff.has_ranges:
        return plan
    year, monthly, errors = _collect(plan, readings)
    for key in map(without_month, errors):
        year.pop(key, None)
        monthly.pop(key, None)
    known = Values(tariff, plan, year, monthly)
    ruled_out = {
        charge.key: condition.reading
        for charge in tariff.sheet.charges
        for condition in reversed(charge.when)
        if not condition.one_of and condition.reading in year and not known.holds(condition)
    }
    return tariff.plan(readings, purpose, frozenset(ruled_out.items()))


def validate_readings(tariff: Tariff, plan: Plan, readings: Readings) -> Values:
    """Check what the plan needs and ignore the rest. Raises ReadingError."""
    year, monthly, errors = _collect(plan, readings)
    if not errors:
        values = Values(tariff, plan, year, monthly)
        errors = _contradictions(values)
    if errors:
        raise ReadingError(errors)
    return values


def faults_in(plan: Plan, readings: Readings) -> Errors:
    """What is missing or impossible, reading by reading."""
    return _collect(plan, readings)[2]


def _collect(
    plan: Plan, readings: Readings
) -> tuple[dict[str, Any], dict[str, tuple[Any, ...]], Errors]:
    year: dict[str, Any] = {}
    monthly: dict[str, tuple[Any, ...]] = {}
    errors: Errors = {}
    by_month = {key[:-3] for key in readings if key.endswith(MONTH_ENDINGS)}
    for spec in plan.inputs:
        if spec.key in by_month and not spec.options:
            monthly[spec.key] = tuple(readings.get(key) for key in month_keys(spec.key))
            for key, value in zip(month_keys(spec.key), monthly[spec.key], strict=True):
                if value is None:
                    errors[key] = [Message("Fill in all twelve months, or none. Zero will do.")]
                elif fault := fault_in(spec, value):
                    errors[key] = [fault]
        elif spec.key not in readings and spec.default_months:
            monthly[spec.key] = spec.default_months
        elif spec.key not in readings and spec.default is not None:
            year[spec.key] = spec.default
        elif (value := readings.get(spec.key)) is not None or not spec.optional:
            year[spec.key] = value
            if fault := fault_in(spec, value):
                errors[spec.key] = [fault]
    return year, monthly, errors


def fault_in(spec: Input, value: object) -> Message | None:
    if spec.options:
        for option in spec.options:
            if option.key == value:
                return None
        if value is None:
            return Message("Choose an answer.")
        both = [Formula("{key} ({label})", key=key, label=label) for key, label in spec.options]
        return Message("Choose one of: {options}.", options=both)
    if value is None or value == "":
        return Message("Fill in this figure.")
    if not isinstance(value, Decimal) or not value.is_finite() or value >= _TOO_LARGE:
        return Message("This is not a figure that can be priced.")
    if value < spec.minimum:
        if not spec.minimum:
            return Message("This cannot be negative.")
        return Message("This must be at least {least}.", least=spec.minimum)
    if spec.maximum is not None and value > spec.maximum:
        return Message("This can be at most {most}.", most=spec.maximum)
    if spec.whole and value != value.to_integral_value():
        return Message("This must be a whole number.")
    return None


def _contradictions(values: Values) -> Errors:
    errors: Errors = {}
    year = values.year
    for month in (*MONTHS, YEAR) if values.monthly else (YEAR,):
        if month == YEAR and errors:
            break
        if "supply_temp" in year and "return_temp" in year:
            supply = values.get("supply_temp", month)
            if values.plan.return_from_cooling:
                if values.get("cooling", month) > supply:
                    text = Message(
                        "The cooling cannot be more than the supply ({supply} °C).",
                        supply=trimmed(supply, 2),
                    )
                    errors[_field(values, "cooling", month)] = [text]
            elif values.get("return_temp", month) > supply:
                errors[_field(values, "return_temp", month)] = [
                    Message(
                        "The return cannot be hotter than the supply ({supply} °C). "
                        "Are the two swapped?",
                        supply=trimmed(supply, 2),
                    )
                ]
        given = month == YEAR or "volume" in values.monthly
        if (
            values.plan.derived
            and "energy" in year
            and "volume" in year
            and given
            and (fault := _check_volume(values, month))
        ):
            errors[_field(values, "volume", month)] = [fault]
    return errors


def _check_volume(values: Values, month: int) -> Message | None:
    if not values.tariff.sheet.cooling and "volume_per_mwh" not in values.plan.derived:
        return None
    if values.get("energy", month) and not values.get("volume", month):
        return Message("Heat cannot arrive without water. Type the volume that carried it.")
    cooling = values.year.get("cooling") if month == YEAR else None
    if cooling and cooling > MOST_COOLING:
        return Message(
            "This heat from this little water would be {cooling} °C of cooling, which is "
            "impossible. Check both figures, and the unit of the heat.",
            cooling=trimmed(cooling, 0),
        )
    return None


def _field(values: Values, key: str, month: int) -> str:
    return month_keys(key)[month - 1] if month and key in values.monthly else key
