"""Sheet + readings -> bill. Pure Python on Decimal, with no Django and no clock."""

from tariffs.engine.bill import Bill, Totals
from tariffs.engine.checks import Fault, SheetError, parse_sheet, to_document
from tariffs.engine.pricing import quote
from tariffs.engine.readings.plain import read_plain
from tariffs.engine.readings.values import ReadingError, Readings
from tariffs.engine.tariff import Tariff

__all__ = [
    "Bill",
    "Fault",
    "ReadingError",
    "Readings",
    "SheetError",
    "Tariff",
    "Totals",
    "parse_sheet",
    "quote",
    "read_plain",
    "to_document",
]
