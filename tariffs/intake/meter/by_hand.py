"""A year's readings from two looks at the meter's display."""

from collections.abc import Mapping
from decimal import Decimal, localcontext

from tariffs.engine import ReadingError
from tariffs.engine.inputs import STANDARD
from tariffs.engine.money import EXACT, as_printed
from tariffs.engine.readings.validation import fault_in
from tariffs.engine.readings.values import Errors
from tariffs.language import Message

REGISTERS = ("energy", "volume", "e8", "e9")

_TENTH = Decimal("0.1")


def from_registers(start: Mapping[str, Decimal], end: Mapping[str, Decimal]) -> dict[str, Decimal]:
    """The use and the mean temperatures. Raises ReadingError, keyed like `volume_end`."""
    with localcontext(EXACT):
        rises = _rises(start, end)
        readings: dict[str, Decimal] = {
            key: rises[key] for key in ("energy", "volume") if key in rises
        }
        errors: Errors = {}
        for register, key in (("e8", "supply_temp"), ("e9", "return_temp")):
            if register not in rises:
                continue
            if not rises.get("volume"):
                text = Message("The temperatures need the water volume that passed the meter.")
                raise ReadingError({"volume_end": [text]})
            readings[key] = as_printed(rises[register] / rises["volume"], _TENTH)
            if not readings[key] or fault_in(STANDARD[key], readings[key]):
                errors[f"{register}_end"] = [
                    Message(
                        "This gives {value} °C, which is impossible. Check the figures.",
                        value=readings[key],
                    )
                ]
    if not errors and "e8" in rises and rises.get("e9", 0) > rises["e8"]:
        errors["e9_end"] = [Message("E9 cannot rise more than E8. Are the two swapped?")]
    if errors:
        raise ReadingError(errors)
    return readings


def _rises(start: Mapping[str, Decimal], end: Mapping[str, Decimal]) -> dict[str, Decimal]:
    rises: dict[str, Decimal] = {}
    errors: Errors = {}
    for key in REGISTERS:
        if key not in start and key not in end:
            continue
        faults = {
            f"{key}_{name}": [fault]
            for name, side in (("start", start), ("end", end))
            if (fault := fault_in(STANDARD["volume"], side.get(key)))
        }
        if faults:
            errors |= faults
        elif end[key] < start[key]:
            errors[f"{key}_end"] = [Message("The later reading cannot be below the earlier one.")]
        else:
            rises[key] = end[key] - start[key]
    if errors:
        raise ReadingError(errors)
    return rises
