"""Reads a meter file that anyone may have sent."""

from collections.abc import Callable
from functools import partial
from io import BytesIO

from tariffs.engine import Tariff
from tariffs.engine.schema import TariffSheet
from tariffs.intake.capped import call_capped
from tariffs.intake.meter.report import MeterResult

MAX_SECONDS = 30


def read_upload(read: Callable[..., MeterResult], content: bytes, tariff: Tariff) -> MeterResult:
    """`read(file, tariff)`, in a capped process."""
    return call_capped(partial(_read, read, content, tariff.sheet), MAX_SECONDS)


def _read(read: Callable[..., MeterResult], content: bytes, sheet: TariffSheet) -> MeterResult:
    return read(BytesIO(content), Tariff(sheet))
