"""Readings from the file that a meter or a utility's portal exports."""

from tariffs.intake.meter.by_hand import from_registers
from tariffs.intake.meter.plausibility.hints import hints_beside_a_file
from tariffs.intake.meter.reading import read_meter_file, read_meter_period
from tariffs.intake.meter.report import Gap, MeterResult, MonthUse, PowerDay
from tariffs.intake.meter.table import LIMITS
from tariffs.intake.questions import Question

# Every option that a Question can name.
OPTIONS = {
    "energy_unit": "the unit of the heat, if the file names none: kWh, MWh, GJ, Wh, MJ or GWh",
    "energy_column": "the heading or entity that holds the heat",
    "volume_column": "the heading or entity that holds the water volume, or none",
    "supply_temp_column": "the heading or entity that holds the supply temperature, or none",
    "return_temp_column": "the heading or entity that holds the return temperature, or none",
    "cooling_column": "the heading or entity that holds the cooling, or none",
    "outdoor_temp_column": "the heading or entity that holds the outdoor temperature, or none",
    "e8_column": "the heading or entity that holds the E8 register, or none",
    "e9_column": "the heading or entity that holds the E9 register, or none",
    "date_column": "the heading of the dates",
    "date_order": "the order of day, month and year: dmy, mdy or ymd",
    "decimal_mark": "the mark before the decimals in figures like 1.234: comma or point",
    "kind": "what the heat's figures show: use (in each period) or register (counts up)",
    "repeated": "what a figure that all a day's rows repeat is the use of: day or row",
    "stamps": "whether a row's time is the start or the end of its period",
    "meter": "the number of the meter, if the file holds several",
    "worksheet": "the name of the worksheet, if the workbook has several",
}

__all__ = [
    "LIMITS",
    "OPTIONS",
    "Gap",
    "MeterResult",
    "MonthUse",
    "PowerDay",
    "Question",
    "from_registers",
    "hints_beside_a_file",
    "read_meter_file",
    "read_meter_period",
]
