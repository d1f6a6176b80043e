"""A utility's list of customers and their readings."""

from tariffs.intake.customers.reading import LIMITS, BadRow, Customer, CustomerList, read_customers
from tariffs.intake.customers.registers import READING_OF
from tariffs.intake.questions import Question

# A Question names one of these, or READING_column for the heading that holds a reading or the id.
OPTIONS = {
    "energy_unit": "the unit of the heat, if the list names none: kWh, MWh, GJ, Wh, MJ or GWh",
    "decimal_mark": "the mark before the decimals in figures like 1.234: comma or point",
    "worksheet": "the name of the worksheet, if the workbook has several",
}

# The opening and closing readings that can stand in place of a use.
REGISTER_NAMES = tuple(READING_OF)

__all__ = [
    "LIMITS",
    "OPTIONS",
    "REGISTER_NAMES",
    "BadRow",
    "Customer",
    "CustomerList",
    "Question",
    "read_customers",
]
