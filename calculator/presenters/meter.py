"""The two ways to fill the form from a meter: its registers, or a file."""

from typing import Any

from calculator.forms import ReadingsForm
from calculator.presenters.fields import present_fields
from calculator.sheet_request import SheetRequest
from tariffs.engine.inputs import Input
from tariffs.engine.money import PER_MWH
from tariffs.intake.meter import LIMITS
from tariffs.language import Message

_FROM_A_METER = {"energy", "volume", "supply_temp", "return_temp", "power"}


def register_inputs(needed: set[str], unit: str) -> list[Input]:
    """The start and end of each register that gives something that the sheet needs."""
    temperatures = needed & {"supply_temp", "return_temp"}
    registers = [
        ("energy", Message("Energy"), unit, "energy" in needed),
        ("volume", Message("Volume"), "m³", "volume" in needed or temperatures),
        ("e8", "E8", "", "supply_temp" in needed),
        ("e9", "E9", "", "return_temp" in needed),
    ]
    return [
        spec
        for key, name, unit, wanted in registers
        if wanted
        for spec in (
            Input(f"{key}_start", Message("{register}, start", register=name), unit),
            Input(f"{key}_end", Message("{register}, end", register=name), unit),
        )
    ]


def present_meter_forms(
    page: SheetRequest, form: ReadingsForm, outcome: dict[str, Any] | None
) -> dict[str, Any] | None:
    """`outcome` is what came of using one of them."""
    needed = {own.name for own in form.fields}
    if not needed & _FROM_A_METER:
        return None
    outcome = outcome or {}
    registers = outcome.get("registers") or ReadingsForm(
        register_inputs(needed, ""), {}, page.language
    )
    return outcome | {
        "carried": form.values() | page.settings,
        "base": page.base,
        "upload": page.link(page.base + "meter-file/", form.values()),
        "register_fields": present_fields(registers),
        "register_unit": page.request.GET.get("register_unit") or form.unit,
        "most_megabytes": str(LIMITS.megabytes),
        "file_help": page.language.say(
            Message(
                "CSV or xlsx from your meter or portal, with at least a year of readings, "
                "up to {most} MB. Nothing is stored.",
                most=LIMITS.megabytes,
            )
        ),
        "units": list(PER_MWH),
        "has_energy": "energy" in needed,
        "has_temperatures": bool(needed & {"supply_temp", "return_temp"}),
    }
