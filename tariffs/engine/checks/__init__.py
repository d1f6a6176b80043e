"""Turns a document into a checked sheet, or names every fault in it."""

from tariffs.engine.checks.faults import Fault, Place, SheetError
from tariffs.engine.checks.parsing import Document, parse_model, parse_sheet, to_document

__all__ = ["Document", "Fault", "Place", "SheetError", "parse_model", "parse_sheet", "to_document"]
