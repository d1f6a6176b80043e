"""Checks readings against a plan, and names what is missing, impossible or contradictory."""

from decimal import Decimal
from typing import Any

from tariffs.engine.inputs import MONTH_ENDINGS, MONTHS, Input, month_keys, without_month
from tariffs.engine.money import MAX_WHOLE_DIGITS, trimmed
from tariffs.engine.plan import Plan
from tariffs.engine.readings.values import YEAR, Errors, ReadingError, Readings, Values
from tariffs.engine.schema import Purpose
from tariffs.engine.tariff import Tariff
from tariffs.language import Formula, Message

MOST_COOLING = Decimal(200)
_TOO_LARGE = Decimal(10) ** MAX_WHOLE_DIGITS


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
